package org.cutrank.measure.cuts;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.cutrank.contestant.Attempt;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.graph.Graph;
import org.cutrank.measure.cuts.PendingRuns.RunRange;
import org.cutrank.measure.store.LineAppender;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.Progress;
import org.jspecify.annotations.Nullable;

/** One thread's part of sampling. It keeps its graph and its runner for as long as they serve. */
final class SampleWorker {
  private final Plan plan;
  private final FailureLog failures;
  private final Map<RunBlock, Double> roughSeconds = new HashMap<>();
  private final StringBuilder lines = new StringBuilder();
  private @Nullable Graph graph;
  private int graphIndex;
  private @Nullable CheckedRunner runner;
  private String bound = "";

  SampleWorker(Plan plan, FailureLog failures) {
    this.failures = failures;
    this.plan = plan;
  }

  void drain(PendingRuns pending, LineAppender appender, Progress progress) throws IOException {
    try {
      for (var batch = pending.nextBatch(); !batch.isEmpty(); batch = pending.nextBatch()) {
        double work = 0;
        for (RunRange range : batch) {
          long start = System.nanoTime();
          sample(range);
          range.pending().secondsPerRun = 1e-9 * (System.nanoTime() - start + 1) / range.runs();
          RunBlock block = range.pending().block;
          work += range.runs() * roughSeconds.computeIfAbsent(block, plan::roughSecondsPerRun);
        }
        appender.append(lines);
        lines.setLength(0);
        progress.advance(work);
      }
    } finally {
      // After a failure, this stops the other threads too.
      pending.abandon();
      release();
    }
  }

  private void sample(RunRange range) throws IOException {
    RunBlock block = range.pending().block;
    String algorithm = block.algorithm();
    boolean outside = plan.contestant(block).isOutside();
    for (int run = range.firstRun(); run < range.firstRun() + range.runs(); run++) {
      if (outside && failures.isGivenUp(block)) {
        return;
      }
      Graph current = graph(block.n(), range.graph());
      long seed = Seeds.ofRun(plan.seed(), block.n(), graphIndex, algorithm, run);
      Attempt outcome = runner(block, current).attempt(seed);
      FailedRunException cause = outcome.failed();
      int n = block.n();
      if (cause == null) {
        new CutRow(algorithm, n, graphIndex, run, outcome.cut(), current.edges()).appendTo(lines);
        if (outside) {
          failures.succeeded(algorithm, n);
        }
      } else {
        var failed = new FailedRun(algorithm, n, graphIndex, run, cause.failure, cause.reason);
        if (!outside) {
          throw new RunException(failed.describe() + "; mend the heuristic or leave it out");
        }
        failures.failed(failed);
      }
    }
  }

  private Graph graph(int n, int index) {
    if (graph == null || graph.vertices() != n || graphIndex != index) {
      // Free the old graph first: two large ones may not fit.
      release();
      graph = null;
      graph = plan.ensemble().generate(n, Seeds.ofGraph(plan.seed(), n, index));
      graphIndex = index;
    }
    return graph;
  }

  private CheckedRunner runner(RunBlock block, Graph current) {
    if (runner == null || !bound.equals(block.algorithm())) {
      release();
      runner = new CheckedRunner(plan.contestant(block), current);
      bound = block.algorithm();
    }
    return runner;
  }

  private void release() {
    if (runner != null) {
      runner.close();
      runner = null;
    }
  }
}
