package org.cutrank.paper.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;
import org.junit.jupiter.api.Test;

class MomentsTest {
  private final Random random = new Random(7);

  @Test
  void oneGraphsEstimatesAverageToTheTruthOverAllPossibleRuns() {
    double[] values = {3, 4, 9};
    int runs = 7;
    int outcomes = (int) Math.pow(values.length, runs);
    double[] sums = new double[4];
    for (int outcome = 0; outcome < outcomes; outcome++) {
      double[] cuts =
          IntStream.iterate(outcome, rest -> rest / 3)
              .limit(runs)
              .mapToDouble(r -> values[r % 3])
              .toArray();
      GraphMoments moments = GraphMoments.of(Histogram.of(cuts));
      sums[0] += moments.variance() / outcomes;
      sums[1] += moments.third() / outcomes;
      sums[2] += moments.varianceSquared() / outcomes;
      sums[3] += moments.thirdSquared() / outcomes;
    }
    double second = Histogram.of(values).centralMoment(2);
    double third = Histogram.of(values).centralMoment(3);
    assertThat(sums)
        .containsExactly(
            new double[] {second, third, second * second, third * third}, within(1e-7));
  }

  @Test
  void equalGaussiansShowNoFalseFloor() {
    // Uncorrected, these would be 2/7, about 0.5, and 1 + 9/8.
    CutMoments moments = momentsOf(sample(4000, graph -> 8, (x, v) -> x + 3 * gaussian()));
    assertRecovers(moments.relativeVariance(), 0, 0.02);
    assertRecovers(moments.squaredSkewness(), 0, 0.05);
    assertRecovers(moments.varianceX(), 1, 0.06);
    assertRecovers(moments.skewness(), 0, 0.03);
    assertRecovers(moments.varianceC(), 10, 0.15);
  }

  @Test
  void skewedRunsOfUnequalWidthsAndDepthsGiveTheirKnownMoments() {
    // σ²(Y) is 1 or 3, Y is exponential, and X = ±1 + a standard Gaussian follows σ²(Y).
    CutMoments moments =
        momentsOf(
            sample(
                6000,
                graph -> graph % 3 == 0 ? 2 : graph % 3 == 1 ? 16 : 100,
                (x, sign) -> x + sign + Math.sqrt(2 + sign) * (exponential() - 1)));
    double thirdY = 1 + Math.pow(3, 1.5);
    assertRecovers(moments.varianceY(), 2, 0.06);
    assertRecovers(moments.varianceX(), 2, 0.05);
    assertRecovers(moments.relativeVariance(), 0.25, 0.02);
    assertRecovers(moments.skewness(), thirdY / Math.pow(2, 1.5), 0.05);
    assertRecovers(moments.squaredSkewness(), 2 * (1 + 27) / 8.0, 0.8);
    assertRecovers(moments.correlation(), Math.sqrt(0.5), 0.03);
    assertRecovers(moments.skewnessC(), (3 + thirdY) / 8, 0.08);
  }

  @Test
  void skewedNoiseMakesNoFalseCorrelation() {
    Sample sample =
        sample(8000, graph -> 10, (x, sign) -> x / 2 + Math.sqrt(2 + sign) * (exponential() - 1));
    assertRecovers(momentsOf(sample).correlation(), 0, 0.06);
  }

  @Test
  void theEdgeCountSharpensTheVarianceOfXWithoutBias() {
    double[] controlled = new double[400];
    double[] plain = new double[controlled.length];
    for (int trial = 0; trial < controlled.length; trial++) {
      Runs.Builder builder = Runs.builder();
      for (int graph = 0; graph < 16; graph++) {
        int edges = 1000 + (int) Math.round(30 * gaussian());
        double x = 0.4 * edges + 2 * gaussian();
        builder.add("a", 400, graph, 0, x + gaussian(), edges);
        builder.add("a", 400, graph, 1, x + gaussian(), edges);
      }
      Sample sample = builder.build().samples("a").get(0);
      controlled[trial] = CutMoments.of(sample, 900).varianceX().value();
      plain[trial] = momentsOf(sample).varianceX().value();
    }
    assertRecovers(Estimators.average(controlled), 148, Estimators.average(plain).error() / 3);
  }

  @Test
  void singleRunsGiveOnlyTheJointMoments() {
    CutMoments moments = momentsOf(sample(2000, graph -> 1, (x, sign) -> x + gaussian()));
    assertRecovers(moments.varianceC(), 2, 0.1);
    assertThat(moments.varianceX().value()).isNaN();
    assertThat(moments.skewness().value()).isNaN();
  }

  @Test
  void theJackknifeGivesTheTextbookMeanAndVariance() {
    double[] values = DoubleStream.generate(this::exponential).limit(12).toArray();
    Jackknife rows =
        new Jackknife(Arrays.stream(values).mapToObj(v -> new double[] {v, v * v}).toList());
    assertThat(rows.estimate(m -> m[0]).error())
        .isCloseTo(Estimators.average(values).error(), within(1e-12));
    assertThat(rows.estimate(Shape::varianceOf).value())
        .isCloseTo(Histogram.of(values).variance(), within(1e-12));
  }

  @Test
  void theShapeOfAUniformAndOfAnExponentialIsKnown() {
    assertRecovers(Shape.of(random.doubles(20_000).toArray()).excessKurtosis(), -1.2, 0.02);
    double[] skewed = DoubleStream.generate(this::exponential).limit(20_000).toArray();
    assertRecovers(Shape.of(skewed).skewness(), 2, 0.15);
  }

  @Test
  void chiSquaredAcceptsARoundedGaussianAndRejectsASkewedOne() {
    double meanP =
        IntStream.range(0, 60)
            .mapToDouble(trial -> HistogramFit.of(rounded(0)).pValue())
            .average()
            .orElseThrow();
    assertThat(meanP).isBetween(0.38, 0.62);
    assertThat(HistogramFit.of(rounded(0.1)).pValue()).isLessThan(1e-6);
  }

  @Test
  void aCurveGivesBackItsExponentAndItsLimit() {
    List<Integer> sizes = List.of(50, 100, 400, 1000);
    Curve power = Curve.of(sizes, n -> n, n -> new Estimate(3 * Math.pow(n, 1.5), n));
    assertThat(power.exponent().value()).isCloseTo(1.5, within(1e-9));
    Curve law = Curve.of(sizes, n -> n, n -> new Estimate(0.38 - 0.2 / Math.sqrt(n), 0.01));
    assertThat(law.inverseFit(0.5).orElseThrow().intercept().value()).isCloseTo(0.38, within(1e-9));
    assertThat(law.pooled().error()).isCloseTo(0.005, within(1e-12));
    assertThat(law.from(2000).exponent().value()).isNaN();
  }

  private static CutMoments momentsOf(Sample sample) {
    return CutMoments.of(sample, Double.NaN);
  }

  private double[] rounded(double skew) {
    return DoubleStream.generate(this::gaussian)
        .map(z -> Math.rint(500 + 2 * (z + skew * z * z)))
        .limit(4000)
        .toArray();
  }

  /** A run's cut is a function of its graph's standard Gaussian and its graph's sign. */
  private Sample sample(int graphs, IntUnaryOperator runs, DoubleBinaryOperator cut) {
    Runs.Builder builder = Runs.builder();
    for (int graph = 0; graph < graphs; graph++) {
      double x = gaussian();
      double sign = random.nextBoolean() ? 1 : -1;
      for (int run = runs.applyAsInt(graph); run > 0; run--) {
        builder.addAll("a", 100, graph, 1000 + cut.applyAsDouble(x, sign));
      }
    }
    return builder.build().samples("a").get(0);
  }

  private double gaussian() {
    return random.nextGaussian();
  }

  private double exponential() {
    return -Math.log(1 - random.nextDouble());
  }

  private static void assertRecovers(Estimate estimate, double truth, double largestError) {
    assertThat(estimate.error()).isLessThan(largestError);
    assertThat(estimate.value()).isCloseTo(truth, within(3.5 * estimate.error()));
  }
}
