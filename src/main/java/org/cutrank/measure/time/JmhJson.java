package org.cutrank.measure.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.cutrank.measure.time.Iterations.Iteration;
import org.cutrank.support.InputException;

/** Reads JMH's JSON format. */
public final class JmhJson {
  private JmhJson() {}

  static TimingFile read(String file, JsonNode root) {
    return TimingFile.ofJmh(file, list(file, root).size(), i -> element(file, root, i), List.of());
  }

  static JsonNode list(Object file, JsonNode root) {
    if (!root.isArray()) {
      throw InputException.in(file, "is not JMH's JSON, which is a list of results");
    }
    return root;
  }

  private static JmhResult element(Object file, JsonNode root, int index) {
    return result(file + ", result " + (index + 1), root.get(index));
  }

  /** Reads one element of the list, which messages call by the given place. */
  public static JmhResult result(String place, JsonNode node) {
    JsonNode primary = node.path("primaryMetric");
    if (!node.path("benchmark").isTextual() || !primary.isObject()) {
      throw InputException.in(place, "lacks JMH's 'benchmark' or 'primaryMetric'");
    }
    JmhScore score =
        JmhScore.checked(
            place,
            node.path("benchmark").asText(),
            number(primary.path("score")),
            number(primary.path("scoreError")),
            primary.path("scoreUnit").asText());
    Map<String, String> params = new TreeMap<>();
    node.path("params").properties().forEach(p -> params.put(p.getKey(), p.getValue().asText()));
    int threads = Math.max(1, node.path("threads").asInt());
    int batchSize = Math.max(1, node.path("measurementBatchSize").asInt());
    DoubleUnaryOperator toSeconds = figure -> score.seconds(figure, threads) / batchSize;
    boolean counted = !counter(node, JmhMetric.CPU_NANOS).isEmpty();
    Timing wall = wallTime(node, score, toSeconds);
    Timing timing = counted ? DriftCorrection.apply(cpuTime(node, wall, toSeconds), node) : wall;
    if (!(timing.cpuSeconds() > 0 && Double.isFinite(timing.cpuSeconds()))) {
      throw InputException.in(place, "counts no CPU time or no runs; measure for longer");
    }
    Map<String, JmhMetric> metrics = new TreeMap<>();
    for (Map.Entry<String, JsonNode> metric : node.path("secondaryMetrics").properties()) {
      if (!(counted && JmhMetric.isOwnCounter(metric.getKey()))) {
        metrics.put(
            JmhMetric.plainName(metric.getKey()), metric(metric.getValue()).normalized(batchSize));
      }
    }
    Iterations bytes =
        perRun(counter(node, JmhMetric.ALLOCATED_BYTES), counter(node, JmhMetric.RUNS), 1);
    if (!bytes.isEmpty()) {
      metrics.put(JmhMetric.ALLOCATION, metric(bytes.mean(), "B/op", bytes, 0));
    }
    return new JmhResult(
        node.path("benchmark").asText(),
        node.path("mode").asText(),
        threads,
        batchSize,
        params,
        score,
        timing,
        wall,
        metrics);
  }

  private static Timing cpuTime(JsonNode node, Timing byScore, DoubleUnaryOperator toSeconds) {
    JsonNode runs = counter(node, JmhMetric.RUNS);
    Iterations cpu = perRun(counter(node, JmhMetric.CPU_NANOS), runs, 1e-9);
    Iterations wall =
        iterations(
            node.at("/primaryMetric/rawData"),
            (value, fork, i) ->
                new Iteration(
                    toSeconds.applyAsDouble(number(value)), number(runs.path(fork).path(i))));
    return new Timing(
        "",
        0,
        cpu.mean(),
        cpu.mean() * cpu.relativeError(),
        cpu.degreesOfFreedom(),
        // Sample mode has no figure for each iteration, but its score weighs every run alike.
        wall.isEmpty() ? byScore.wallSeconds() : wall.mean(),
        false,
        cpu.forks().size(),
        cpu.drift(),
        perRun(counter(node, JmhMetric.ALLOCATED_BYTES), runs, 1).mean());
  }

  private static Timing wallTime(JsonNode node, JmhScore score, DoubleUnaryOperator toSeconds) {
    Iterations raw = rawData(node.path("primaryMetric"), toSeconds);
    double seconds = toSeconds.applyAsDouble(score.value());
    int samples = node.path("forks").asInt() * node.path("measurementIterations").asInt();
    return new Timing(
        "",
        0,
        seconds,
        seconds * (raw.isEmpty() ? score.relativeError(samples) : raw.relativeError()),
        raw.isEmpty() ? Math.max(0, samples - 1) : raw.degreesOfFreedom(),
        seconds,
        true,
        raw.forks().size(),
        raw.drift(),
        Double.NaN);
  }

  private static JmhMetric metric(JsonNode node) {
    double value = number(node.path("score"));
    String unit = node.path("scoreUnit").asText();
    Iterations raw = rawData(node, figure -> figure);
    if (raw.isEmpty()) {
      return new JmhMetric(value, unit, Double.NaN, 0, 0, 0);
    }
    int count = raw.forks().stream().mapToInt(List::size).sum();
    boolean total = count > 1 && Math.abs(raw.mean() * count - value) < 1e-6 * Math.abs(value);
    return metric(value, unit, raw, total ? count : 0);
  }

  private static JmhMetric metric(double value, String unit, Iterations raw, int summed) {
    double error = raw.mean() == 0 ? 0 : Math.abs(raw.relativeError() * value);
    return new JmhMetric(value, unit, error, raw.degreesOfFreedom(), raw.forks().size(), summed);
  }

  private static Iterations rawData(JsonNode metric, DoubleUnaryOperator toSeconds) {
    return iterations(
        metric.path(metric.has("rawDataHistogram") ? "rawDataHistogram" : "rawData"),
        (value, fork, i) ->
            new Iteration(
                toSeconds.applyAsDouble(value.isArray() ? histogramMean(value) : number(value)),
                1));
  }

  private static double histogramMean(JsonNode bins) {
    double sum = 0;
    double count = 0;
    for (JsonNode bin : bins) {
      sum += number(bin.path(0)) * number(bin.path(1));
      count += number(bin.path(1));
    }
    return sum / count;
  }

  private static Iterations perRun(JsonNode totals, JsonNode runs, double unit) {
    return iterations(
        totals,
        (total, fork, i) -> {
          double count = number(runs.path(fork).path(i));
          return new Iteration(number(total) * unit / count, count);
        });
  }

  private interface IterationReader {
    Iteration read(JsonNode value, int fork, int iteration);
  }

  private static Iterations iterations(JsonNode raw, IterationReader reader) {
    List<List<Iteration>> forks = new ArrayList<>();
    for (int fork = 0; fork < raw.size(); fork++) {
      List<Iteration> iterations = new ArrayList<>();
      for (int i = 0; i < raw.path(fork).size(); i++) {
        iterations.add(reader.read(raw.path(fork).path(i), fork, i));
      }
      forks.add(iterations);
    }
    return new Iterations(forks);
  }

  private static JsonNode counter(JsonNode node, String name) {
    return node.path("secondaryMetrics").path(name).path("rawData");
  }

  /** JMH writes NaN and the infinities as strings. */
  private static double number(JsonNode node) {
    return node.isNumber() ? node.asDouble() : JmhNumber.parse(node.asText());
  }
}
