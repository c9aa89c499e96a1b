package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cutrank.measure.time.JmhMetric;
import org.cutrank.measure.time.JmhResult;
import org.cutrank.measure.time.JmhScore;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.support.ContestantName;
import org.cutrank.support.Numbers;

/**
 * One machine or version in a comparison.
 *
 * @param results JMH's own record of each cell that has one, by the cell's label
 * @param hasHeuristics whether the cells are algorithms and sizes, and not just any benchmarks
 */
record ComparedTimings(Timings timings, Map<String, JmhResult> results, boolean hasHeuristics) {
  /**
   * The relative error assumed of a cell measured without the reference loop: between JVMs, if it
   * had one fork; or from the host's drift, which forks that ran back to back share.
   */
  static final double CELL_NOISE = 0.05;

  /** That of the host's speed during a whole bench, which moves all its cells together. */
  static final double HOST_NOISE = 0.05;

  /**
   * That of a corrected cell with one fork, which saw the host at one moment only. Further forks
   * soon show this noise in their own scatter, so it is divided by their number.
   */
  private static final double ONE_MOMENT_NOISE = 0.03;

  ComparedTimings(Timings timings) {
    this(timings, Map.of(), true);
  }

  String name() {
    return timings.name();
  }

  /** Also spells the heuristics as the baseline does, so that "KL" pairs with "kl". */
  ComparedTimings renamed(String sideName, List<String> inBaseline) {
    Map<String, String> names = new HashMap<>();
    for (String theirs : hasHeuristics ? inBaseline : List.<String>of()) {
      var own = ContestantName.spellings(theirs, timings.algorithms()).stream().findFirst();
      own.filter(name -> !inBaseline.contains(name)).ifPresent(name -> names.put(name, theirs));
    }
    Map<String, JmhResult> byLabel = new HashMap<>(results);
    List<Timing> cells = new ArrayList<>();
    for (Timing cell : timings.cells()) {
      Timing renamed = cell.named(names.getOrDefault(cell.algorithm(), cell.algorithm()), cell.n());
      cells.add(renamed);
      result(cell).ifPresent(result -> byLabel.put(renamed.label(), result));
    }
    return new ComparedTimings(timings.withCells(cells).named(sideName), byLabel, hasHeuristics);
  }

  /** Returns whether this project measured the times. Others' stated errors are taken as given. */
  boolean isBench() {
    return timings.ensemble() != null || timings.referenceSeconds() > 0;
  }

  /** Returns whether a cell's stated error leaves out noise, for which an assumed one is added. */
  private boolean understatesError(Timing cell) {
    return cell.hasError() && !cell.corrected() && (cell.forks() < 2 || isBench());
  }

  /** Returns a cell's time with the noise that is its own, and not shared with the others. */
  Ratio measured(Timing cell) {
    double shared = cell.corrected() ? Timing.SHARED_ERROR * cell.cpuSeconds() : 0;
    double own = Math.sqrt(Math.max(0, Math.pow(cell.standardError(), 2) - shared * shared));
    return Ratio.measured(cell.cpuSeconds(), own, cell.degreesOfFreedom())
        .withNoise(understatesError(cell) ? CELL_NOISE : 0)
        .withNoise(cell.corrected() ? ONE_MOMENT_NOISE / Math.max(1, cell.forks()) : 0);
  }

  /** Says what is assumed of the times in order to compare them. */
  void addAssumptions(Set<String> warnings) {
    if (timings.cells().stream().anyMatch(this::understatesError)) {
      String text =
          isBench()
              ? "times taken without the reference loop get a further error of %s each, and of %s together"
              : "where a time is not known to come from several forks, the noise between forks is taken as %s; measure with more forks to know it";
      warnings.add(text.formatted(Numbers.percent(CELL_NOISE, 0), Numbers.percent(HOST_NOISE, 0)));
    }
    if (results.values().stream().anyMatch(result -> result.jmh().batchSize() > 1)) {
      warnings.add(
          name()
              + " was measured in batches; its times are of one call, unlike the scores in JMH's tables");
    }
  }

  /** Returns JMH's score where it is at hand: a side without counters has no other. */
  Timing wallTime(Timing cell) {
    double seconds = cell.read().wallSeconds();
    double error = cell.standardError() * seconds / cell.cpuSeconds();
    Timing tabled = Timing.ofWall(seconds, error, cell.degreesOfFreedom(), cell.forks(), 0);
    return result(cell).map(JmhResult::wall).orElse(tabled).named(cell.algorithm(), cell.n());
  }

  /** Returns the figure as JMH wrote it, for a benchmark that is not one of a heuristic. */
  Optional<JmhScore> score(Timing cell) {
    return result(cell).filter(any -> !hasHeuristics).map(each -> each.jmh().primary().score());
  }

  /** Returns a cell's allocation and secondary metrics by name, where they are numbers. */
  Map<String, JmhMetric> metrics(String algorithm, int n) {
    Optional<Timing> cell = timings.find(algorithm, n);
    var metrics = cell.flatMap(this::result).map(JmhResult::metrics).orElseGet(TreeMap::new);
    // A table holds the bytes without their error. It counts if it differs from JMH's record.
    double bytes = cell.map(own -> own.read().allocatedBytes()).orElse(Double.NaN);
    JmhMetric recorded = metrics.get(JmhMetric.ALLOCATION);
    if (recorded == null || Math.abs(recorded.value() - bytes) > 1) {
      metrics.put(JmhMetric.ALLOCATION, new JmhMetric(bytes, "B/op", Double.NaN, 0, 0, 0));
    }
    metrics.values().removeIf(metric -> !Double.isFinite(metric.value()));
    return metrics;
  }

  private Optional<JmhResult> result(Timing cell) {
    return Optional.ofNullable(results.get(cell.label()));
  }
}
