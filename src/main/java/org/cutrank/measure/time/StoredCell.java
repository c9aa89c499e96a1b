package org.cutrank.measure.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutrank.contestant.RunClock;
import org.cutrank.measure.time.JmhEffort.ForkIterations;
import org.cutrank.support.io.Json;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.ListStatistics;

/** One result of a folder's {@code jmh.json}, and the timing that follows from it. */
record StoredCell(JsonNode json, Timing timing) {
  private static final double CONFIDENCE = 0.999;

  /** Messages call the result by the given place. */
  static StoredCell of(String place, JsonNode json) {
    return new StoredCell(json, JmhResult.of(JmhJson.parse(place, json)).timing());
  }

  static List<StoredCell> read(Path file) throws IOException {
    JsonNode list = JmhJson.list(file, Json.read(file));
    IntFunction<StoredCell> cell = i -> of(file + ", result " + (i + 1), list.get(i));
    return IntStream.range(0, list.size()).mapToObj(cell).toList();
  }

  /**
   * Cells of format 1 are judged by their forks alone, as the release that made them did. Earlier
   * releases corrected printed times.
   */
  boolean isWorthKeeping(TimingCell cell, JmhEffort effort) {
    if (timing.corrected() && cell.contestant().clock() == RunClock.PRINTED) {
      return false;
    }
    boolean longEnough = !timing.corrected() || iterationMillis() > effort.iterationMillis();
    return takesForksOf(effort) || (longEnough && timing.forks() >= effort.forks());
  }

  boolean takesForksOf(JmhEffort effort) {
    return (timing.corrected() || timing.isPrinted())
        && iterationMillis() == effort.iterationMillis();
  }

  ForkIterations iterations() {
    return new ForkIterations(
        json.path("warmupIterations").asInt(), json.path("measurementIterations").asInt());
  }

  private long iterationMillis() {
    String time = json.path("measurementTime").asText();
    return time.matches("\\d{1,9} ?(ms|s)")
        ? TimeValue.fromString(time).convertTo(TimeUnit.MILLISECONDS)
        : 0;
  }

  /** Joins two results for one cell into what JMH writes for all their forks in one go. */
  static JsonNode merge(JsonNode earlier, JsonNode later) {
    ObjectNode merged = earlier.deepCopy();
    merged.put("forks", earlier.path("forks").asInt() + later.path("forks").asInt());
    ObjectNode primary = merged.withObjectProperty("primaryMetric");
    ListStatistics times = append(primary, later.path("primaryMetric"));
    double error = times.getMeanErrorAt(CONFIDENCE);
    score(primary, times.getMean(), error, error);
    for (var counter : merged.path("secondaryMetrics").properties()) {
      ObjectNode metric = (ObjectNode) counter.getValue();
      double total = append(metric, later.path("secondaryMetrics").path(counter.getKey())).getSum();
      score(metric, total, Double.NaN, 0);
    }
    return merged;
  }

  /** Adds the other's forks and renews the percentiles. */
  private static ListStatistics append(ObjectNode metric, JsonNode other) {
    ArrayNode forks = metric.withArrayProperty("rawData");
    other.path("rawData").forEach(forks::add);
    ListStatistics values = new ListStatistics();
    forks.forEach(fork -> fork.forEach(iteration -> values.addValue(iteration.asDouble())));
    for (var percentile : metric.path("scorePercentiles").properties()) {
      percentile.setValue(
          metric.numberNode(values.getPercentile(Double.parseDouble(percentile.getKey()))));
    }
    return values;
  }

  private static void score(ObjectNode metric, double score, double error, double halfWidth) {
    metric.put("score", score).set("scoreError", number(error));
    ArrayNode interval = metric.putArray("scoreConfidence");
    interval.add(number(score - halfWidth)).add(number(score + halfWidth));
  }

  /** JMH writes NaN as a string. */
  private static JsonNode number(double value) {
    return Double.isNaN(value) ? TextNode.valueOf("NaN") : DoubleNode.valueOf(value);
  }
}
