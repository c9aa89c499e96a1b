package org.cutrank.rank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutrank.support.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatorsTest {
  @ParameterizedTest
  @CsvSource({
    "1,0",
    "2,0.564190",
    "3,0.846284",
    "10,1.538753",
    "100,2.507594",
    "1000,3.241436",
    "1000000,4.862897"
  })
  void normalMaximumHasItsKnownValues(long k, double expected) {
    assertThat(NormalMaximum.expected(k)).isCloseTo(expected, within(6e-7));
  }

  @Test
  void normalMaximumRisesForEveryKAndStaysUnderItsBound() {
    for (long k = 2; k > 0; k += Math.max(1, k / 200)) {
      assertThat(NormalMaximum.expected(k))
          .isGreaterThan(NormalMaximum.expected(k - Math.max(1, k / 200)))
          .isLessThan(Math.sqrt(2 * Math.log((double) k)));
    }
  }

  @Test
  void recoversTheMeanTheWithinVarianceAndTheirErrors() {
    Random random = new Random(1);
    Runs.Builder builder = Runs.builder();
    for (int graph = 0; graph < 10_000; graph++) {
      int edges = (int) Math.round(1000 + 30 * random.nextGaussian());
      double mean = 200 + 0.4 * (edges - 1000) + 3 * random.nextGaussian();
      for (int run = 0; run < 2 + graph % 2; run++) {
        builder.add("a", 400, graph, run, mean + 2 * random.nextGaussian(), edges);
      }
    }
    Sample sample = builder.build().samples("a").get(0);
    double residual = 9 + 4 * (1 / 2.0 + 1 / 3.0) / 2;

    Estimate plain = Estimators.mean(sample);
    Estimate controlled = Estimators.mean(sample, 1000);
    Estimate variance = Estimators.withinVariance(sample);

    assertThat(plain.error()).isCloseTo(Math.sqrt(144 + residual) / 100, withinPercentage(3));
    assertThat(controlled.error()).isCloseTo(Math.sqrt(residual) / 100, withinPercentage(3));
    assertThat(plain.value()).isCloseTo(200, within(3 * plain.error()));
    assertThat(controlled.value()).isCloseTo(200, within(3 * controlled.error()));
    assertThat(variance.value()).isCloseTo(4, within(3 * variance.error()));
    assertThat(Estimators.mean(sample, Double.NaN)).isEqualTo(plain);
  }

  @Test
  void differencesArePairedOnSharedGraphs() {
    Runs runs =
        Runs.builder()
            .addAll("a", 9, 0, 10)
            .addAll("a", 9, 1, 50)
            .addAll("a", 9, 2, 900)
            .addAll("b", 9, 0, 11)
            .addAll("b", 9, 1, 53)
            .build();
    Estimate difference =
        Estimators.pairedDifference(runs.samples("a").get(0), runs.samples("b").get(0));
    assertThat(difference).isEqualTo(new Estimate(-2, 1));
  }

  @Test
  void aWeightedLineMatchesTheClosedForm() {
    // Weights 1, 4, 1 give S = 6, Sx = 6, Sxx = 8, Sy = 11, Sxy = 14 and a determinant of 12.
    LinearFit fit =
        LinearFit.of(
            new double[] {0, 1, 2},
            List.of(new Estimate(0, 1), new Estimate(2, 0.5), new Estimate(3, 1)));
    assertThat(fit.slope().value()).isCloseTo(1.5, within(1e-12));
    assertThat(fit.intercept().value()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(fit.slope().error()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(fit.intercept().error()).isCloseTo(Math.sqrt(2 / 3.0), within(1e-12));
    assertThat(fit.at(1).error()).isCloseTo(Math.sqrt(1 / 6.0), within(1e-12));
    assertThat(fit.chiSquared()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(fit.pValue()).isCloseTo(0.5637, within(1e-4));
  }

  @Test
  void theTimeLawFindsAnExponentAndRejectsABend() {
    Estimate small = new Estimate(1e-7, 1e-9);
    Estimate middle = small.times(100);
    LinearFit power =
        Laws.time(new TimeCurve(Map.of(10, small, 100, middle, 1000, small.times(1e4))))
            .orElseThrow();
    LinearFit bent =
        Laws.time(new TimeCurve(Map.of(10, small, 100, middle, 1000, small.times(2e4))))
            .orElseThrow();
    assertThat(power.slope().value()).isCloseTo(2, within(1e-9));
    assertThat(power.isPoor()).isFalse();
    assertThat(bent.isPoor()).isTrue();
  }

  @Test
  void theMeanLawRecoversAAndB() {
    Runs.Builder builder = Runs.builder();
    for (int n : new int[] {50, 100, 200}) {
      builder.addAll("a", n, 0, 0.45 * n + 4).addAll("a", n, 1, 0.45 * n + 6);
    }
    LinearFit fit = Laws.mean(builder.build(), "a").orElseThrow();
    assertThat(fit.intercept().value()).isCloseTo(0.45, within(1e-9));
    assertThat(fit.slope().value()).isCloseTo(5, within(1e-9));
  }
}
