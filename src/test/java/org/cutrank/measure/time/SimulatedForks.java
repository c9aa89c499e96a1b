package org.cutrank.measure.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.IntToDoubleFunction;
import org.cutrank.support.io.Json;

/** Writes JMH's result for a fork whose true work and host speed are known. */
final class SimulatedForks {
  static final double STEP_SECONDS = 2e-6;
  private static final int RUNS = 100;

  private SimulatedForks() {}

  /** The functions give each iteration's time of a run on an idle host, and the host's slowdown. */
  static JsonNode fork(
      TimingCell cell,
      JmhEffort effort,
      IntToDoubleFunction seconds,
      IntToDoubleFunction slowdown) {
    return fork(cell, effort, RUNS, seconds, slowdown);
  }

  static ObjectNode fork(
      TimingCell cell,
      JmhEffort effort,
      int runs,
      IntToDoubleFunction seconds,
      IntToDoubleFunction slowdown) {
    ObjectNode result = Json.object().put("benchmark", "b").put("mode", "avgt").put("forks", 1);
    result.put("warmupIterations", 1).put("measurementIterations", effort.iterations());
    result.put("measurementTime", effort.iterationMillis() + " ms");
    result.putObject("params").put("algorithm", cell.contestant().id()).put("n", "" + cell.n());
    ArrayNode wall =
        result
            .putObject("primaryMetric")
            .put("score", 1)
            .put("scoreUnit", "s/op")
            .putArray("rawData")
            .addArray();
    for (int i = 0; i < effort.iterations(); i++) {
      double slow = slowdown.applyAsDouble(i);
      double run = seconds.applyAsDouble(i) * slow;
      wall.add(run);
      count(result, "runs", runs);
      count(result, "cpuNanos", runs * run * 1e9);
      count(result, "referenceSteps", 1000);
      count(result, "referenceNanos", 1000 * STEP_SECONDS * slow * 1e9);
    }
    return result;
  }

  static void count(ObjectNode result, String counter, double value) {
    result.withArray("/secondaryMetrics/" + counter + "/rawData/0").add(value);
  }

  static Timing timing(JsonNode result) {
    return StoredCell.of("test", result).timing();
  }
}
