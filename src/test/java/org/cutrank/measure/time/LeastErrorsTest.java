package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.support.Student;
import org.junit.jupiter.api.Test;

/** Simulated forks whose true time is known, in cases where forks that agree prove little. */
class LeastErrorsTest {
  private final Random random = new Random(1);

  @Test
  void intervalsHoldForSlowRunsOfWhichOneInFourTakesFourTimesAsLong() {
    for (int runs : new int[] {2, 3, 6}) {
      int held = 0;
      int heldBefore = 0;
      for (int trial = 0; trial < 300; trial++) {
        JsonNode forks = fork(1000, 1, 1, () -> random.nextInt(4) == 0 ? 4 : 1, i -> 1);
        for (int run = 1; run < runs; run++) {
          forks =
              StoredCell.merge(
                  forks, fork(1000, 1, 1, () -> random.nextInt(4) == 0 ? 4 : 1, i -> 1));
        }
        held += holds(timings(forks).get(0), 1.75) ? 1 : 0;
        heldBefore += holds(SimulatedForks.timing(forks), 1.75) ? 1 : 0;
      }
      assertThat(held).isGreaterThan(270);
      assertThat(heldBefore).isLessThan(260);
    }
  }

  @Test
  void twoRunsTakeTheSpreadOfASmallerSize() {
    for (double spread : new double[] {0.1, 0.4}) {
      ObjectNode small = fork(100, 5, 50, () -> 1e-3, i -> 1);
      SimulatedForks.count(small, "singleRuns", 101);
      SimulatedForks.count(small, "singleLogSum", 0);
      SimulatedForks.count(small, "singleLogSquares", 100 * Math.log1p(spread * spread));

      assertThat(timings(small, fork(1000, 2, 1, () -> 1, i -> 1)).get(1).relativeError())
          .isCloseTo(spread / Math.sqrt(2), within(1e-9));
    }
  }

  @Test
  void aForkWithAColdLoopIsRejectedOrDoubted() {
    JsonNode cold = fork(50, 5, 100, () -> 1e-3 / 7, i -> 7);
    JsonNode warm = fork(50, 5, 100, () -> 1e-3, i -> 1);

    assertThat(timings(StoredCell.merge(warm, cold)).get(0).cpuSeconds())
        .isCloseTo(1e-3, withinPercentage(0.1));
    assertThat(timings(cold, fork(100, 5, 100, () -> 1e-3, i -> 1)).get(0).relativeError())
        .isGreaterThan(0.5);
  }

  /** Here a neighbour that slows the loop by 1.3 slows the kernel by a fifth more. */
  @Test
  void aLargeCellCountsOnlyQuietIterationsOrHasAnErrorThatCoversTheOthers() {
    int[] next = {0};
    JsonNode mixed = fork(100_000, 6, 10, () -> next[0]++ < 3 ? 1 : 1.2, i -> i < 3 ? 1 : 1.3);
    JsonNode disturbed = fork(100_000, 6, 100, () -> 1.2, i -> 1.3);

    assertThat(timings(mixed).get(0).cpuSeconds()).isCloseTo(1, withinPercentage(0.1));
    assertThat(holds(timings(disturbed, fork(100, 5, 100, () -> 1e-3, i -> 1)).get(0), 1)).isTrue();
  }

  @Test
  void aPrintedTimeIsNotCorrected() {
    int[] next = {0};
    ObjectNode printed = fork(100, 4, 10, () -> 0.01 / (1 + next[0]++ % 2), i -> 1 + i % 2);
    printed.withArray("/secondaryMetrics/referenceVersion/rawData/0").set(0, 0);

    Timings timings = Timings.of("", timings(printed, fork(200, 4, 10, () -> 1, i -> 0.5)));
    assertThat(timings.cells().get(0).cpuSeconds()).isCloseTo(0.01, within(1e-12));
    assertThat(timings.warnings()).noneMatch(warning -> warning.contains("not cancelled"));
  }

  private static boolean holds(Timing timing, double truth) {
    return Math.abs(Math.log(timing.cpuSeconds() / truth))
        <= Student.quantile(0.975, timing.degreesOfFreedom()) * timing.relativeError();
  }

  private static List<Timing> timings(JsonNode... results) {
    return Timings.of("", Stream.of(results).map(SimulatedForks::timing).toList())
        .withLeastErrors()
        .cells();
  }

  private static ObjectNode fork(
      int n, int iterations, int runs, DoubleSupplier seconds, IntToDoubleFunction slowdown) {
    var cell = new TimingCell(Catalog.parse("kl"), n);
    ObjectNode fork =
        SimulatedForks.fork(
            cell, new JmhEffort(1, 1, iterations, 70), runs, i -> seconds.getAsDouble(), slowdown);
    SimulatedForks.count(fork, "referenceVersion", 1);
    return fork;
  }

  @Test
  void aLargeCellIsNotNoisyForAnErrorThatNoForkReduces() {
    JsonNode forks = fork(100_000, 5, 2000, () -> 1, i -> 1);
    for (int more = 0; more < 9; more++) {
      forks = StoredCell.merge(forks, fork(100_000, 5, 2000, () -> 1, i -> 1));
    }
    Timing timing = timings(forks).get(0);
    ForkSchedule schedule =
        new ForkSchedule(JmhEffort.FULL, cell -> Optional.of(timing), cell -> 1);

    assertThat(timing.relativeError()).isGreaterThan(0.07);
    assertThat(schedule.isNoisy(new TimingCell(Catalog.parse("kl"), 100_000))).isFalse();
  }
}
