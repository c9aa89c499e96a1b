package org.cutrank.rank.input;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.cutrank.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Loads the runs made on a user's graphs. Their meaning is known, so nothing is guessed. */
public final class GivenLoader {
  private static final int MAX_NAMED = 3;

  private GivenLoader() {}

  /** Reads measured folders, which are grouped as asked, or any tables, which are never pooled. */
  public static Dataset read(TableRequest request, Grouping asked) throws IOException {
    List<Path> files = request.files();
    if (files.stream().anyMatch(GivenGraphRuns::isIn)) {
      refuseIf(
          !request.isPlain() || !files.stream().allMatch(GivenGraphRuns::isIn),
          "measured folders are ranked as they are; to filter one, or to join it with other tables, name its %s",
          GivenGraphRuns.TABLE);
      return of(GivenGraphRuns.read(files), asked);
    }
    Grouping grouping = asked == Grouping.POOLED ? Grouping.BY_SIZE : asked;
    var tables = files.stream().filter(file -> file.endsWith(GivenGraphRuns.TABLE));
    List<Path> folders =
        tables.map(file -> file.resolveSibling("")).filter(GivenGraphRuns::isIn).toList();
    GivenGraphRuns measured = null;
    List<String> warnings = new ArrayList<>();
    try {
      measured = folders.isEmpty() ? null : GivenGraphRuns.read(folders);
    } catch (InputException editedOrUnlike) {
      warnings.addAll(
          folders.size() > 1 ? List.of(String.valueOf(editedOrUnlike.getMessage())) : List.of());
    }
    boolean whole = measured != null && folders.size() == files.size() && request.isPlain();
    Dataset dataset =
        measured != null && whole ? of(measured, grouping) : TableLoader.read(request, grouping);
    if (whole && asked == Grouping.POOLED && dataset.runs().sizes().size() > 1) {
      warnings.add(
          "the table puts each graph at its own size; 'rank --results' with its folder ranks them together, as 'rank --graph' did");
    }
    dataset.remarks().warnings().addAll(warnings);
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
    GivenGraphRuns measured = own ? measuredIn(cutsFile.resolveSibling("")) : null;
    if (measured == null) {
      return Optional.empty();
    }
    Dataset dataset = of(measured, Grouping.POOLED);
    String note = "ranking the %s beside these tables, which has each run's own time";
    dataset.remarks().note(note, GivenGraphRuns.TABLE);
    return Optional.of(dataset).filter(all -> validRuns(all.runs()).equals(validRuns(cuts.runs())));
  }

  private static Map<String, Long> validRuns(Runs runs) {
    return runs.samplesAt(runs.sizes().get(0)).stream()
        .collect(Collectors.toMap(Sample::algorithm, Sample::runs));
  }

  /** Returns null for a folder that was not measured, or that somebody has since edited. */
  private static @Nullable GivenGraphRuns measuredIn(Path folder) throws IOException {
    try {
      return GivenGraphRuns.isIn(folder) ? GivenGraphRuns.read(List.of(folder)) : null;
    } catch (InputException edited) {
      return null;
    }
  }

  public static Dataset of(GivenGraphRuns measured, Grouping grouping) {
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
      String failure = run.isValid() ? null : "status is '" + run.status() + "'";
      RunOutcome outcome = new RunOutcome(run.cost(), run.seconds(), failure, run.reason());
      collector.add(
          new TableRun(run.algorithm(), name, RunRows.id(name), run.size(), Runs.UNKNOWN, outcome),
          () -> run.algorithm() + " on " + run.instance());
    }
    String graphs =
        sizes.size() <= MAX_NAMED ? String.join(", ", sizes.keySet()) : sizes.size() + " graphs";
    double percent = Numbers.round(100 * measured.imbalance(), 6);
    String subject =
        graphs + (percent == 0 ? ", equal halves" : ", imbalance " + Numbers.plain(percent) + "%");
    Remarks remarks =
        new Remarks(
            new TreeMap<>(measured.leftOut), new ArrayList<>(measured.notes), new ArrayList<>());
    if (measured.machines().size() > 1) {
      String warning =
          "the graphs were measured on %s kinds of machine, which runs.json names; --relative with --units NAME cancels their speeds";
      remarks.warnings().add(warning.formatted(measured.machines().size()));
    }
    if (grouping != Grouping.BY_SIZE && Set.copyOf(sizes.values()).size() > 1) {
      remarks.note(
          "these graphs have several sizes; --by-size%s draws the (N, τ) diagram over them",
          grouping == Grouping.AS_SET ? ", in place of --relative," : "");
    }
    Dataset dataset = collector.dataset(GivenGraphRuns.TABLE, subject, measured.timings(), remarks);
    Map<List<String>, Path> partitions = new HashMap<>();
    for (var best : measured.partitions().entrySet()) {
      String graph = best.getKey().get(1);
      String name = names.name(graph, sizes.getOrDefault(graph, 0));
      partitions.put(List.of(best.getKey().get(0), name), best.getValue());
    }
    for (RunSummary each : dataset.summaries()) {
      each.partition = partitions.get(List.of(each.algorithm, each.instance.name()));
    }
    return dataset;
  }
}
