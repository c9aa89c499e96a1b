package org.cutrank.measure.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cutrank.measure.time.JmhEffort.ForkIterations;
import org.cutrank.support.io.Json;
import org.openjdk.jmh.runner.options.TimeValue;

/** One result of a folder's {@code jmh.json}, and the timing that follows from it. */
record StoredCell(JsonNode json, Timing timing) {
  /** Messages call the result by the given place. */
  static StoredCell of(String place, JsonNode json) {
    return new StoredCell(json, JmhJson.parse(place, json).result().timing());
  }

  static List<StoredCell> read(Path file) throws IOException {
    JsonNode list = JmhJson.list(file, Json.read(file));
    return IntStream.range(0, list.size())
        .mapToObj(i -> of(file + ", result " + (i + 1), list.get(i)))
        .toList();
  }

  /** Cells of format 1 are judged by their forks alone, as the release that made them did. */
  boolean isWorthKeeping(JmhEffort effort) {
    boolean longEnough = !timing.corrected() || iterationMillis() > effort.iterationMillis();
    return takesForksOf(effort) || (longEnough && timing.forks() >= effort.forks());
  }

  boolean takesForksOf(JmhEffort effort) {
    return timing.corrected() && iterationMillis() == effort.iterationMillis();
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
}
