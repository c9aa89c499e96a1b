package org.cutrank.rank.input;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.jspecify.annotations.Nullable;

/** The plain results of one algorithm on one instance. Costs have the input's own sign. */
public final class RunSummary {
  public final NamedInstance instance;
  public final String algorithm;

  /** Of the valid runs. */
  public final DoubleSummaryStatistics costs = new DoubleSummaryStatistics();

  /** Of all the runs that have a time. */
  public final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();

  public long runs;

  /** The file of its best run's partition. */
  public @Nullable Path partition;

  RunSummary(TableRows.TableRun first) {
    instance = first.named();
    algorithm = first.algorithm();
  }

  void add(RunOutcomes.RunOutcome run) {
    runs++;
    if (run.failure() == null) {
      costs.accept(run.cost());
    }
    if (!Double.isNaN(run.seconds())) {
      seconds.accept(run.seconds());
    }
  }
}
