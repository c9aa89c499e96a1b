package org.cutrank.measure.time;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One result as JMH wrote it, in any of its formats, of this project's benchmark or any other.
 *
 * @param place what messages call it
 * @param batchSize the calls that JMH counted as one operation
 * @param rounding the standard error that the few digits of a printed score leave
 */
public record JmhRecord(
    String place,
    String benchmark,
    String mode,
    int threads,
    int batchSize,
    Map<String, String> params,
    RawMetric primary,
    double rounding,
    Map<String, RawMetric> secondary) {
  private static final List<String> SIZE_KEYS = List.of("n", "vertices", "size");
  private static final List<String> ALGORITHM_KEYS = List.of("algorithm", "heuristic", "algo");

  /** A score over so many samples, or 0 if not known. Only JSON has the iterations. */
  public record RawMetric(JmhScore score, int samples, Iterations iterations) {}

  /** Returns whether the parameters name an algorithm and a size. */
  public boolean isRankable() {
    return key(ALGORITHM_KEYS).isPresent() && n() > 0;
  }

  /** Returns the algorithm parameter, or else the benchmark. */
  public String algorithm() {
    return key(ALGORITHM_KEYS).map(params::get).orElse(benchmark);
  }

  /** Returns the size parameter, or 0 if there is no positive whole one. */
  public int n() {
    String size = key(SIZE_KEYS).map(params::get).orElse("");
    return size.matches("[0-9]{1,9}") ? Integer.parseInt(size) : 0;
  }

  /** Returns what tells this result from others, apart from its mode and its size. */
  public String label() {
    StringBuilder label = new StringBuilder(benchmark);
    Map<String, String> others = new TreeMap<>(params);
    key(SIZE_KEYS).filter(size -> n() > 0).ifPresent(others::remove);
    others.forEach((key, value) -> label.append(' ').append(key).append('=').append(value));
    return label + (threads > 1 ? " (" + threads + " threads)" : "");
  }

  private Optional<String> key(List<String> names) {
    var known =
        params.keySet().stream().filter(key -> names.contains(key.toLowerCase(Locale.ROOT)));
    return known.min(Comparator.comparingInt(key -> names.indexOf(key.toLowerCase(Locale.ROOT))));
  }

  /** Returns the iterations of a secondary result, or none. */
  Iterations counter(String name) {
    RawMetric metric = secondary.get(name);
    return metric == null ? Iterations.NONE : metric.iterations;
  }

  double total(String name) {
    RawMetric metric = secondary.get(name);
    return metric == null ? Double.NaN : metric.score.value();
  }

  /** Turns a figure in the score's unit into the seconds that one thread spends on one call. */
  double seconds(double figure) {
    double unit = JmhScore.unitSeconds(primary.score.unit());
    return (primary.score.isThroughput() ? unit * threads / figure : unit * figure) / batchSize;
  }
}
