package org.cutrank.measure.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.measure.time.Iterations.Iteration;
import org.cutrank.measure.time.JmhRecord.RawMetric;
import org.cutrank.support.InputException;

/** Reads JMH's JSON format. */
final class JmhJson {
  private JmhJson() {}

  static TimingFile read(String file, JsonNode root) {
    return TimingFile.ofJmh(
        file,
        list(file, root).size(),
        i -> parse(file + ", result " + (i + 1), root.get(i)),
        List.of());
  }

  static JsonNode list(Object file, JsonNode root) {
    if (!root.isArray()) {
      throw InputException.in(file, "is not JMH's JSON, which is a list of results");
    }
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
    return new JmhRecord(
        place,
        node.path("benchmark").asText(),
        node.path("mode").asText(),
        Math.max(1, node.path("threads").asInt()),
        Math.max(1, node.path("measurementBatchSize").asInt()),
        params,
        metric(primary, node.path("forks").asInt() * node.path("measurementIterations").asInt()),
        0,
        secondary);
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
    return node.isNumber() ? node.asDouble() : JmhNumber.parse(node.asText());
  }
}
