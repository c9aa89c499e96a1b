package org.cutrank.measure.time;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One result in a JMH file, of this project's benchmark or any other.
 *
 * @param batchSize the calls that JMH counted as one operation
 * @param measured the time of one call, under no name and size: CPU time where it was counted
 * @param wall the time of one call by JMH's score alone
 * @param metrics the secondary results, by name
 */
public record JmhResult(
    String benchmark,
    String mode,
    int threads,
    int batchSize,
    Map<String, String> params,
    JmhScore score,
    Timing measured,
    Timing wall,
    Map<String, JmhMetric> metrics) {
  private static final List<String> SIZE_KEYS = List.of("n", "vertices", "size");
  private static final List<String> ALGORITHM_KEYS = List.of("algorithm", "heuristic", "algo");

  /** Returns whether the parameters name an algorithm and a size. */
  public boolean isRankable() {
    return key(params, ALGORITHM_KEYS).isPresent() && n() > 0;
  }

  /** Returns the timing under the algorithm and size of the parameters. */
  public Timing timing() {
    return measured.named(key(params, ALGORITHM_KEYS).map(params::get).orElse(benchmark), n());
  }

  /** Returns the size parameter, or 0 if there is no positive whole one. */
  public int n() {
    return size(params);
  }

  static int size(Map<String, String> params) {
    String size = key(params, SIZE_KEYS).map(params::get).orElse("");
    return size.matches("[0-9]{1,9}") ? Integer.parseInt(size) : 0;
  }

  /** Returns what tells this result from others, apart from its mode and its size. */
  public String label() {
    StringBuilder label = new StringBuilder(benchmark);
    Map<String, String> others = new TreeMap<>(params);
    key(params, SIZE_KEYS).filter(size -> n() > 0).ifPresent(others::remove);
    others.forEach((key, value) -> label.append(' ').append(key).append('=').append(value));
    return label + (threads > 1 ? " (" + threads + " threads)" : "");
  }

  private static Optional<String> key(Map<String, String> params, List<String> names) {
    return names.stream()
        .flatMap(
            name -> params.keySet().stream().filter(k -> k.toLowerCase(Locale.ROOT).equals(name)))
        .findFirst();
  }
}
