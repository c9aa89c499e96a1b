package org.cutrank.present.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.junit.jupiter.api.Test;

class RatioTest {
  @Test
  void intervalsCoverTheTrueRatioNineteenTimesInTwenty() {
    Random random = new Random(1);
    int trials = 2000;
    int cells = 0;
    int means = 0;
    for (int trial = 0; trial < trials; trial++) {
      Ratio first = pair(measure(1, 0.02, random), measure(2, 0.06, random));
      Ratio second = pair(measure(1, 0.05, random), measure(8, 0.05, random));
      Ratio mean = Ratio.geometricMean(List.of(first, second)).orElseThrow();
      cells += first.low() < 2 && 2 < first.high() ? 1 : 0;
      means += mean.low() < 4 && 4 < mean.high() ? 1 : 0;
    }
    assertThat((double) cells / trials).isCloseTo(0.95, within(0.02));
    assertThat((double) means / trials).isCloseTo(0.95, within(0.02));
  }

  @Test
  void steadyIterationsOfOneForkDoNotMakeASmallDifferenceSignificant() {
    assertThat(pair(timing(1, 1e-4, 1), timing(1.08, 1e-4, 1)).verdict()).isEqualTo("within noise");
    assertThat(pair(timing(1, 1e-4, 5), timing(1.08, 1e-4, 5)).verdict()).isEqualTo("slower");
  }

  @Test
  void wallTimeIsComparedWithWallTime() {
    Timing wallOnly =
        new Timing(
            "a",
            2,
            3,
            Double.NaN,
            0,
            0,
            0,
            new Timing.Readings(3, 3, true, Double.NaN),
            Timing.TimeBasis.NONE);
    Timing both =
        new Timing(
            "a",
            2,
            1,
            Double.NaN,
            0,
            0,
            0,
            new Timing.Readings(1, 6, false, Double.NaN),
            Timing.TimeBasis.NONE);
    assertThat(pair(wallOnly, both).value()).isEqualTo(2);
  }

  private static Ratio pair(Timing base, Timing other) {
    Pairing pairing = new Pairing(side(base), side(other));
    return pairing.judged(pairing.shared.get(0));
  }

  private static ComparedTimings side(Timing cell) {
    return new ComparedTimings(Timings.of("side", List.of(cell)));
  }

  private static Timing measure(double seconds, double noise, Random random) {
    DescriptiveStatistics forks = new DescriptiveStatistics();
    for (int fork = 0; fork < 5; fork++) {
      forks.addValue(seconds * (1 + noise * random.nextGaussian()));
    }
    return timing(forks.getMean(), forks.getStandardDeviation() / Math.sqrt(5), 5);
  }

  private static Timing timing(double seconds, double error, int forks) {
    return new Timing(
        "a",
        2,
        seconds,
        error,
        4,
        forks,
        0,
        new Timing.Readings(seconds, seconds, false, 0),
        Timing.TimeBasis.NONE);
  }
}
