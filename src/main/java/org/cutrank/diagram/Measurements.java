package org.cutrank.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.ensemble.Ensemble;
import org.cutrank.io.InputException;
import org.cutrank.ranking.Contest;
import org.cutrank.runs.Cuts;
import org.cutrank.runs.Results;
import org.cutrank.stats.Estimate;
import org.cutrank.stats.Runs;
import org.cutrank.stats.TimeCurve;
import org.cutrank.timing.Kernel;
import org.cutrank.timing.Machine;
import org.cutrank.timing.Timing;
import org.cutrank.timing.TimingFiles;
import org.cutrank.timing.Timings;

/**
 * A contest with what is known of its sources.
 *
 * @param caption names the graphs and the machine
 * @param warnings the doubts about the cuts, the timings and their match, for the user to see
 */
public record Measurements(
    Contest contest, Timings timings, String caption, List<String> warnings) {

  /** Reads tables or result folders. No names means every algorithm in the cuts. */
  public static Measurements read(Path cuts, Path timings, List<String> names) throws IOException {
    return of(Cuts.read(cuts), TimingFiles.read(timings), names);
  }

  public static Measurements of(Cuts cuts, Timings timings, List<String> names) {
    Ensemble ensemble = cuts.ensemble();
    if (ensemble != null
        && timings.ensemble() != null
        && !ensemble.id().equals(timings.ensemble())) {
      throw new InputException(
          "the cuts are of the ensemble %s, but the timings are of %s; run 'bench' on the cuts' ensemble"
              .formatted(ensemble.id(), timings.ensemble()));
    }
    Contest contest = new Contest(cuts.runs(), curves(timings), names, false);
    Map<String, Kernel> kernels = new TreeMap<>(cuts.kernels());
    kernels.keySet().retainAll(contest.algorithms());
    List<String> warnings = warnings(contest, timings);
    warnings.addAll(timings.mismatches("the cuts", kernels));
    String caption = caption(ensemble == null ? "" : ensemble.label(), timings);
    return new Measurements(contest, timings, caption, List.copyOf(warnings));
  }

  /** Joins runs and timings made in this process, on the graphs that {@code subject} names. */
  public static Measurements of(Runs runs, Timings timings, String subject) {
    Contest contest = Contest.of(runs, curves(timings));
    return new Measurements(
        contest, timings, caption(subject, timings), List.copyOf(warnings(contest, timings)));
  }

  /** Reads any solver's runs, which carry their own times. */
  public static Measurements readResults(Path file, List<String> names, boolean maximize)
      throws IOException {
    Results results = Results.read(file, maximize);
    Contest contest = new Contest(results.runs(), results.times(), names, maximize);
    String name = String.valueOf(file.getFileName());
    return new Measurements(contest, Timings.of(name, List.of()), name, contest.warnings());
  }

  private static Map<String, TimeCurve> curves(Timings timings) {
    Map<String, TimeCurve> curves = new TreeMap<>();
    for (String algorithm : timings.algorithms()) {
      Map<Integer, Estimate> seconds = new TreeMap<>();
      for (Timing cell : timings.series(algorithm)) {
        seconds.put(cell.n(), new Estimate(cell.cpuSeconds(), cell.standardError()));
      }
      curves.put(algorithm, new TimeCurve(seconds));
    }
    return curves;
  }

  private static List<String> warnings(Contest contest, Timings timings) {
    List<Timing> used =
        timings.cells().stream()
            .filter(
                cell -> contest.algorithms().stream().anyMatch(cell.algorithm()::equalsIgnoreCase))
            .toList();
    List<String> warnings = new ArrayList<>(contest.warnings());
    warnings.addAll(timings.withCells(used).warnings());
    return warnings;
  }

  private static String caption(String subject, Timings timings) {
    Machine machine = timings.machine();
    List<String> parts =
        new ArrayList<>(
            List.of(
                subject,
                timings.wallOnly() ? "wall time" : "",
                machine == null ? "" : machine.describe()));
    parts.removeIf(String::isEmpty);
    return String.join("; ", parts);
  }
}
