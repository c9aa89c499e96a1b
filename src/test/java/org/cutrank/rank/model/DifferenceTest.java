package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  // Student's 99% quantiles, from tables.
  private static final double T_3 = 4.5407;
  private static final double T_9 = 2.8214;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static RunEvidence evidence(double step, double unseenGain, double... costs) {
    double[] weights = new double[costs.length];
    Arrays.fill(weights, 1);
    double[] lows = DoubleStream.of(costs).map(cost -> cost - unseenGain).toArray();
    return new RunEvidence(costs, lows, weights, step, 200, new RunNoise(3, 9, 10));
  }

  private static Difference fromZero(double step, double... costs) {
    return paired(evidence(step, 0, costs), evidence(step, 0, new double[costs.length]));
  }

  private static Difference paired(RunEvidence own, RunEvidence rival) {
    return Difference.paired(own, rival, Difference.QUANTILE);
  }

  @Test
  void itIsStudentsPairedLimitPlusTheRivalsUnseenGain() {
    Difference difference =
        paired(evidence(0, 7, 11, 22, 33, 46, 5), evidence(0, 2, 10, 20, 30, 40, Double.NaN));
    assertThat(difference.measured()).isEqualTo(3);
    assertThat(difference.tail()).isEqualTo(2);
    assertThat(difference.instances()).isEqualTo(4);
    assertThat(difference.upper()).isCloseTo(5 + T_3 * Math.sqrt(14.0 / 3 / 4), within(1e-3));
    assertThat(difference.over(-50).upper()).isCloseTo(difference.upper() / 50, within(1e-12));
  }

  @Test
  void aBlockCountsAsItsInstances() {
    double[] weights = {3, 1};
    Difference difference =
        paired(
            new RunEvidence(
                new double[] {4, 8}, new double[] {4, 8}, weights, 0, 1, RunNoise.UNKNOWN),
            new RunEvidence(new double[2], new double[] {-4, 0}, weights, 0, 1, RunNoise.UNKNOWN));
    assertThat(difference).isEqualTo(new Difference(5, 3, 0, 4));
  }

  @Test
  void tiesMayHideAStep() {
    double perStep = T_3 * Math.sqrt(4.0 / 3 / 4);
    assertThat(fromZero(5, 0, 0, 0, 0).upper()).isCloseTo(5 * perStep, within(1e-3));
    // Without a step in the runs it is the least gap between the two, or else 1% of the costs.
    assertThat(fromZero(NEVER, -3, -3, -3, -3).noise()).isCloseTo(3 * perStep, within(1e-3));
    assertThat(fromZero(NEVER, 0, 0, 0, 0).upper()).isCloseTo(2 * perStep, within(1e-3));
  }

  @Test
  void oneHugeWinDoesNotUndoManySmallOnes() {
    assertThat(fromZero(0.1, -2, -2, -2, -2, -2, -2, -2, -900).upper()).isBetween(-2.0, -1.8);
    assertThat(fromZero(0.1, -2, -2, -2, -2, -2, -2, -900).upper()).isPositive();
  }

  @Test
  void oneInstanceHasTheNoiseOfItsRuns() {
    assertThat(paired(evidence(20, 0, 7), evidence(20, 1, 4)).upper())
        .isCloseTo(3 + 1 + T_9 * Math.sqrt(9 + 9 + 16), within(1e-3));
  }

  @Test
  void nothingBoundsOneSharedInstanceOfManyOrAnOpenTail() {
    assertThat(fromZero(1, -5, Double.NaN).upper()).isInfinite();
    assertThat(fromZero(1, Double.NaN, Double.NaN).upper()).isInfinite();
    assertThat(paired(evidence(1, 0, 1, 3), evidence(1, NEVER, 7, 7)))
        .isEqualTo(new Difference(-5, NEVER, 0, 2));
  }

  @Test
  void betweenSizesItIsBlendedAndBeyondThemTheNoiseGrows() {
    Difference near = new Difference(1, 2, 4, 10);
    Difference far = new Difference(5, 6, 12, 30);
    assertThat(near.towards(far, 0)).isEqualTo(near);
    assertThat(near.towards(far, 0.25)).isEqualTo(new Difference(2, 3, 6, 30));
    assertThat(near.towards(far, -0.5)).isEqualTo(new Difference(-1, 2, 12, 30));
  }

  @Test
  void equalsAreShownBetterAboutOnceInAHundred() {
    Random random = new Random(1);
    long shown =
        DoubleStream.generate(
                () ->
                    fromZero(0, DoubleStream.generate(random::nextGaussian).limit(12).toArray())
                        .upper())
            .limit(4000)
            .filter(upper -> upper < 0)
            .count();
    assertThat(shown).isBetween(25L, 80L);
  }
}
