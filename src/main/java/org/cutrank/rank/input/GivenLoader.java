package org.cutrank.rank.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutrank.measure.given.GivenGraphRuns;
import org.cutrank.measure.given.GivenRun;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.RunOutcomes.RunOutcome;
import org.cutrank.rank.input.TableRows.TableRun;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Loads the runs that were made on a user's graphs. Their meaning is known, so nothing is guessed.
 */
public final class GivenLoader {
  private static final int MAX_NAMED = 3;

  private GivenLoader() {}

  /** Unless they are a set, the graphs are one ensemble of their mean size. */
  public static Dataset of(GivenGraphRuns measured, boolean asSet) {
    return of(measured, asSet ? Grouping.AS_SET : Grouping.POOLED);
  }

  /** Reads a measured folder, its table of runs, or any other tables. */
  public static Dataset read(TableRequest request, boolean asSet) throws IOException {
    Path path = request.files().get(0);
    Grouping grouping = asSet ? Grouping.AS_SET : Grouping.BY_SIZE;
    boolean alone = request.files().size() == 1 && request.isPlain();
    if (request.files().stream().anyMatch(GivenGraphRuns::isIn) && !alone) {
      throw new InputException(
          "a measured folder is ranked alone and as it is; to join or filter, name its "
              + GivenGraphRuns.TABLE);
    } else if (GivenGraphRuns.isIn(path)) {
      return of(GivenGraphRuns.read(path), asSet);
    }
    GivenGraphRuns measured = alone && path.endsWith(GivenGraphRuns.TABLE) ? beside(path) : null;
    if (measured == null) {
      return TableLoader.read(request, grouping);
    }
    Dataset dataset = of(measured, grouping);
    if (dataset.runs().sizes().size() > 1) {
      dataset
          .remarks()
          .warnings()
          .add(
              "the table puts each graph at its own size; 'rank --results' with its folder ranks them together, as 'rank --graph' did");
    }
    return dataset;
  }

  /**
   * Returns the runs that a folder's {@code graph-cuts.csv} and {@code graph-timings.csv} sum up.
   * Those tables give every run the mean time, and so may name another winner.
   */
  public static Optional<Dataset> behind(Dataset cuts, Path cutsFile, Path timingsFile)
      throws IOException {
    boolean own =
        cutsFile.endsWith("graph-cuts.csv")
            && timingsFile.equals(cutsFile.resolveSibling("graph-timings.csv"));
    GivenGraphRuns measured = own ? beside(cutsFile) : null;
    if (measured == null) {
      return Optional.empty();
    }
    Dataset dataset = of(measured, false);
    dataset
        .remarks()
        .note(
            "ranking the "
                + GivenGraphRuns.TABLE
                + " beside these tables, which has each run's own time");
    return Optional.of(dataset).filter(all -> validRuns(all.runs()).equals(validRuns(cuts.runs())));
  }

  private static Map<String, Long> validRuns(Runs runs) {
    return runs.samplesAt(runs.sizes().get(0)).stream()
        .collect(Collectors.toMap(Sample::algorithm, Sample::runs));
  }

  /**
   * Returns null for a table that is not of a measured folder, or that somebody has since edited.
   */
  private static @Nullable GivenGraphRuns beside(Path file) throws IOException {
    try {
      return GivenGraphRuns.isIn(file.resolveSibling(""))
          ? GivenGraphRuns.read(file.resolveSibling(""))
          : null;
    } catch (InputException edited) {
      return null;
    }
  }

  private static Dataset of(GivenGraphRuns measured, Grouping grouping) {
    Map<String, Integer> sizes = new TreeMap<>();
    measured.runs().forEach(run -> sizes.put(run.instance(), run.size()));
    InstanceNames names = new InstanceNames();
    do {
      sizes.forEach((name, size) -> names.name(name, size));
    } while (names.revise());
    RunCollector collector =
        new RunCollector(grouping, GivenGraphRuns.meanSize(sizes.values()), false);
    for (GivenRun run : measured.runs()) {
      String name = names.name(run.instance(), run.size());
      String failure = run.failure() == null ? null : "status is '" + run.failure() + "'";
      RunOutcome outcome = new RunOutcome(run.cost(), run.seconds(), failure, run.reason());
      collector.add(
          new TableRun(run.algorithm(), name, RunRows.id(name), run.size(), Runs.UNKNOWN, outcome),
          () -> run.algorithm() + " on " + run.instance());
    }
    String subject =
        sizes.size() <= MAX_NAMED ? String.join(", ", sizes.keySet()) : sizes.size() + " graphs";
    Remarks remarks =
        new Remarks(
            new TreeMap<>(measured.leftOut()),
            new ArrayList<>(measured.notes()),
            new ArrayList<>());
    return collector.dataset(GivenGraphRuns.TABLE, subject, measured.timings(), remarks);
  }
}
