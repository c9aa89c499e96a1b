package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cutrank.measure.time.SimulatedForks.timing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cutrank.contestant.Catalog;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftCorrectionTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/timings-format-1");
  private static final TimingCell CELL = new TimingCell(Catalog.parse("kl"), 50);

  private final Random random = new Random(1);

  private static JsonNode fork(double seconds, double slowdown) {
    return SimulatedForks.fork(CELL, JmhEffort.FULL, i -> seconds, i -> slowdown);
  }

  @Test
  void aSlowSpellLeavesNoTraceButInTheRawTime() {
    Timing spell = timing(SimulatedForks.fork(CELL, JmhEffort.FULL, i -> 1, i -> i < 2 ? 1 : 1.5));
    assertThat(spell.cpuSeconds()).isCloseTo(1, within(1e-9));
    assertThat(spell.read().cpuSeconds()).isCloseTo(1.3, within(1e-9));

    Timings both =
        Timings.of("m", List.of(timing(fork(1, 1)), timing(fork(2, 1.4)).named("fm", 50)));
    assertThat(both.cells().get(1).cpuSeconds()).isCloseTo(2, within(1e-9));
  }

  @Test
  void aSlowerMachineStaysSlowerYetDiffersFromMoreWork() {
    Timing slowMachine = timing(fork(1, 1.2));
    Timing moreWork = timing(fork(1.2, 1));
    assertThat(slowMachine.cpuSeconds()).isCloseTo(moreWork.cpuSeconds(), within(1e-9));
    assertThat(slowMachine.referenceSeconds() / moreWork.referenceSeconds())
        .isCloseTo(1.2, within(1e-9));
  }

  /** Forks are added until the target is met, as in a bench, which tempts an error to be small. */
  @ParameterizedTest
  @CsvSource({"1,0.025,0.01", "1,0.01,0.1", "1,0.03,0.03", "3,0.02,0.02", "3,0.04,0.02"})
  void intervalsHoldThoughLuckyCellsStopEarly(int leastForks, double forkNoise, double noise) {
    double target = (leastForks == 1 ? JmhEffort.QUICK : JmhEffort.FULL).targetError();
    List<List<Timing>> repeats = new ArrayList<>();
    for (int repeat = 0; repeat < 200; repeat++) {
      double bench = 1 + Timing.SHARED_ERROR * random.nextGaussian();
      JsonNode result = noisyFork(forkNoise, noise);
      for (int forks = 1;
          forks < leastForks || (forks < 6 && timing(result).relativeError() > target);
          forks++) {
        result = StoredCell.merge(result, noisyFork(forkNoise, noise));
      }
      repeats.add(List.of(timing(result).scaled(bench)));
    }
    Repeatability seen = Repeatability.of(repeats, Timing::cpuSeconds, false);
    double stated = repeats.stream().mapToDouble(r -> r.get(0).relativeError()).sum() / 200;
    assertThat(seen.coverage()).isGreaterThan(0.9);
    assertThat(stated).isCloseTo(seen.deviation(), withinPercentage(30));
  }

  private JsonNode noisyFork(double forkNoise, double noise) {
    double luck = 1 + forkNoise * random.nextGaussian();
    return SimulatedForks.fork(
        CELL,
        JmhEffort.FULL,
        i -> luck * (1 + noise * random.nextGaussian()),
        i -> i < 2 ? 1 : 1.3);
  }

  @Test
  void repeatabilityShowsErrorsThatAreTooSmallAndIgnoresACommonFactor() {
    List<List<Timing>> repeats = new ArrayList<>();
    for (double host : new double[] {1, 1.5, 2.25}) {
      repeats.add(List.of(Timing.of("a", 2, host, 0.01, 9), Timing.of("b", 2, 3 * host, 0.01, 9)));
    }
    Repeatability inSeconds = Repeatability.of(repeats, Timing::cpuSeconds, false);
    assertThat(inSeconds.deviation()).isCloseTo(Math.log(1.5), within(1e-9));
    assertThat(inSeconds.coverage()).isCloseTo(1 / 3.0, within(1e-9));
    assertThat(Repeatability.of(repeats, Timing::cpuSeconds, true).deviation()).isLessThan(1e-9);
  }

  @Test
  void theSpreadIsThatOfSingleRuns() {
    ObjectNode result = (ObjectNode) fork(1, 1);
    for (int run = 0; run < 2000; run++) {
      double log = Math.log(1e4 * (1 + 0.1 * random.nextGaussian()));
      SimulatedForks.count(result, "singleRuns", 1);
      SimulatedForks.count(result, "singleLogSum", log);
      SimulatedForks.count(result, "singleLogSquares", log * log);
    }
    assertThat(timing(result).basis().spread()).isCloseTo(0.1, within(0.01));
  }

  /** JMH itself wrote the fixture's result of two forks. */
  @Test
  void forksJoinedLaterReadAsJmhWritesThem() throws IOException {
    JsonNode whole = Json.read(FORMAT_1.resolve("jmh.json")).get(0);
    JsonNode merged = StoredCell.merge(onlyFork(whole, 0), onlyFork(whole, 1));
    assertThat(merged.equals(DriftCorrectionTest::compareRounded, whole)).as("%s", merged).isTrue();
  }

  private static int compareRounded(JsonNode a, JsonNode b) {
    boolean close =
        a.isNumber()
            && b.isNumber()
            && Math.abs(a.asDouble() - b.asDouble()) <= 1e-9 * Math.abs(a.asDouble());
    return close || a.equals(b) ? 0 : 1;
  }

  private static JsonNode onlyFork(JsonNode whole, int fork) {
    ObjectNode result = whole.<ObjectNode>deepCopy().put("forks", 1);
    for (JsonNode parent : result.findParents("rawData")) {
      ObjectNode metric = ((ObjectNode) parent).put("score", -1).put("scoreError", -1);
      metric.withArrayProperty("rawData").remove(1 - fork);
      metric.withObjectProperty("scorePercentiles").put("50.0", -1);
    }
    return result;
  }

  @Test
  void formatOneStatesItsWeakerErrors() throws IOException {
    assertThat(TimingFiles.read(FORMAT_1).warnings()).anyMatch(line -> line.contains("format 1"));
    assertThat(Timings.of("m", List.of(timing(fork(1, 1)), Timing.of("a", 2, 1))).warnings())
        .isEmpty();
  }
}
