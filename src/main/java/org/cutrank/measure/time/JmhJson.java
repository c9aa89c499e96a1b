package org.cutrank.measure.time;

import static org.cutrank.support.InputException.refuseIf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cutrank.measure.time.Iterations.Iteration;
import org.cutrank.measure.time.JmhRecord.RawMetric;
import org.cutrank.support.InputException;

/** Reads JMH's JSON format. */
final class JmhJson {
  private JmhJson() {}

  static TimingFile read(String file, JsonNode root) {
    IntFunction<JmhRecord> result = i -> parse(file + ", result " + (i + 1), root.get(i));
    return TimingFile.ofJmh(file, list(file, root).size(), result, List.of());
  }

  static JsonNode list(Object file, JsonNode root) {
    refuseIf(!root.isArray(), "%s: is not JMH's JSON, which is a list of results", file);
    return root;
  }

  /** Reads one element of the list, which messages call by the given place. */
  static JmhRecord parse(String place, JsonNode node) {
    JsonNode primary = node.path("primaryMetric");
    if (!node.path("benchmark").isTextual() || !primary.isObject()) {
      throw InputException.in(place, "lacks JMH's 'benchmark' or 'primaryMetric'");
    }
    Map<String, String> params = new TreeMap<>();
    node.path("params").properties().forEach(p -> params.put(p.getKey(), p.getValue().asText()));
    Map<String, RawMetric> secondary = new TreeMap<>();
    for (var each : node.path("secondaryMetrics").properties()) {
      secondary.put(JmhMetric.plainName(each.getKey()), metric(each.getValue(), 0));
    }
    String benchmark = node.path("benchmark").asText();
    String mode = node.path("mode").asText();
    int threads = Math.max(1, node.path("threads").asInt());
    int batch = Math.max(1, node.path("measurementBatchSize").asInt());
    int samples = node.path("forks").asInt() * node.path("measurementIterations").asInt();
    return new JmhRecord(
        place, benchmark, mode, threads, batch, params, metric(primary, samples), 0, secondary);
  }

  private static RawMetric metric(JsonNode node, int samples) {
    List<List<Iteration>> forks = new ArrayList<>();
    for (JsonNode fork : node.path(node.has("rawDataHistogram") ? "rawDataHistogram" : "rawData")) {
      forks.add(fork.valueStream().map(each -> new Iteration(mean(each), 1)).toList());
    }
    String unit = node.path("scoreUnit").asText();
    var score = new JmhScore(number(node.path("score")), number(node.path("scoreError")), unit);
    return new RawMetric(score, samples, new Iterations(forks));
  }

  /** An iteration is one number, or a histogram of values and their counts. */
  private static double mean(JsonNode iteration) {
    double sum = 0;
    double count = 0;
    for (JsonNode bin : iteration) {
      sum += number(bin.path(0)) * number(bin.path(1));
      count += number(bin.path(1));
    }
    return iteration.isArray() ? sum / count : number(iteration);
  }

  /** JMH writes NaN and the infinities as strings. */
  private static double number(JsonNode node) {
    return node.isNumber() ? node.asDouble() : JmhScore.parse(node.asText());
  }
}
