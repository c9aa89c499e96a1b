package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutrank.measure.time.JmhMetric;
import org.cutrank.measure.time.JmhResult;
import org.cutrank.measure.time.JmhScore;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.support.ContestantName;

/**
 * One machine or version in a comparison.
 *
 * @param results JMH's own record of each cell that has one, by {@link #key}
 * @param hasHeuristics whether the cells are algorithms and sizes, and not just any benchmarks
 */
record ComparedTimings(Timings timings, Map<String, JmhResult> results, boolean hasHeuristics) {
  ComparedTimings(Timings timings) {
    this(timings, Map.of(), true);
  }

  static String key(String algorithm, int n) {
    return algorithm + "\n" + n;
  }

  String name() {
    return timings.name();
  }

  ComparedTimings named(String name) {
    return new ComparedTimings(timings.named(name), results, hasHeuristics);
  }

  /** Spells the heuristics as another side does, so that "KL" pairs with "kl". */
  ComparedTimings spelledAs(ComparedTimings other) {
    List<String> own = timings.algorithms();
    Map<String, String> names = new HashMap<>();
    for (String theirs : hasHeuristics ? other.timings.algorithms() : List.<String>of()) {
      ContestantName.spellings(theirs, own).stream()
          .limit(1)
          .filter(name -> !other.timings.algorithms().contains(name))
          .forEach(name -> names.put(name, theirs));
    }
    Map<String, JmhResult> renamed = new HashMap<>(results);
    List<Timing> cells = new ArrayList<>();
    for (Timing cell : timings.cells()) {
      String name = names.getOrDefault(cell.algorithm(), cell.algorithm());
      cells.add(cell.named(name, cell.n()));
      result(cell.algorithm(), cell.n())
          .ifPresent(result -> renamed.put(key(name, cell.n()), result));
    }
    return new ComparedTimings(timings.withCells(cells), renamed, hasHeuristics);
  }

  /** Returns whether this project measured the times. Others' stated errors are taken as given. */
  boolean isBench() {
    return timings.ensemble() != null || timings.referenceSeconds() > 0;
  }

  /** Returns whether a cell's stated error leaves out noise, for which an assumed one is added. */
  boolean understatesError(Timing cell) {
    return cell.hasError() && !cell.corrected() && (cell.forks() < 2 || isBench());
  }

  /** Returns a cell's time with the noise that is its own, and not shared with the others. */
  Ratio measured(Timing cell) {
    double shared = cell.corrected() ? Timing.SHARED_ERROR * cell.cpuSeconds() : 0;
    double own = Math.sqrt(Math.max(0, Math.pow(cell.standardError(), 2) - shared * shared));
    return Ratio.measured(cell.cpuSeconds(), own, cell.degreesOfFreedom())
        .withNoise(understatesError(cell) ? AssumedNoise.CELL : 0)
        .withNoise(cell.corrected() ? AssumedNoise.ONE_MOMENT / Math.max(1, cell.forks()) : 0);
  }

  /**
   * Returns JMH's score where it is at hand, since that is all that a side without counters has.
   */
  Timing wallTime(Timing cell) {
    double seconds = cell.wallSeconds();
    double error = cell.standardError() * seconds / cell.cpuSeconds();
    return result(cell.algorithm(), cell.n())
        .map(result -> result.wall().named(cell.algorithm(), cell.n()))
        .orElse(
            new Timing(
                cell.algorithm(),
                cell.n(),
                seconds,
                error,
                cell.degreesOfFreedom(),
                seconds,
                true,
                cell.forks(),
                0,
                Double.NaN));
  }

  /** Returns the figure as JMH wrote it, for a benchmark that is not one of a heuristic. */
  Optional<JmhScore> score(Timing cell) {
    return result(cell.algorithm(), cell.n()).filter(any -> !hasHeuristics).map(JmhResult::score);
  }

  /**
   * Returns a cell's allocation and secondary metrics by name, without those that are no number.
   */
  Map<String, JmhMetric> metrics(String algorithm, int n) {
    Map<String, JmhMetric> metrics = new TreeMap<>();
    result(algorithm, n).ifPresent(result -> metrics.putAll(result.metrics()));
    // A table holds the bytes without their error. It counts if it differs from JMH's record.
    double bytes = timings.find(algorithm, n).map(Timing::allocatedBytes).orElse(Double.NaN);
    metrics.merge(
        JmhMetric.ALLOCATION,
        new JmhMetric(bytes, "B/op", Double.NaN, 0, 0, 0),
        (recorded, tabled) -> Math.abs(recorded.value() - bytes) > 1 ? tabled : recorded);
    metrics.values().removeIf(metric -> !Double.isFinite(metric.value()));
    return metrics;
  }

  private Optional<JmhResult> result(String algorithm, int n) {
    return Optional.ofNullable(results.get(key(algorithm, n)));
  }
}
