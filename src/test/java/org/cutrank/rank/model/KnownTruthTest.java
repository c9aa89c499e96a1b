package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.rank.model.Scenario.gaussian;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.Scenario.Run;
import org.cutrank.rank.model.Scenario.Solver;
import org.cutrank.rank.model.Scenario.Truth;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.support.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sets the default model against the simulated truth of many tables of each kind. */
class KnownTruthTest {
  private static final int TABLES = 50;
  private static final int RUNS_FOR_THE_TRUTH = 300_000;

  record Kind(
      String name, Solver solver, int instances, IntUnaryOperator depth, double budgetSeconds) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Solver costs(ToDoubleFunction<RandomGenerator> cost) {
    return (random, instance) -> new Run(cost.applyAsDouble(random), 1);
  }

  static Stream<Kind> kinds() {
    Solver plain = gaussian(200, 4, 1);
    Solver twoModes = costs(r -> r.nextGaussian(r.nextDouble() < 0.15 ? 170 : 200, 1));
    Solver slowIsGood =
        (r, i) ->
            r.nextDouble() < 0.2
                ? new Run(r.nextGaussian(150, 1), 6)
                : new Run(r.nextGaussian(200, 1), 0.2);
    return Stream.of(
        new Kind("within the runs", plain, 25, i -> 20, 8),
        new Kind("few deep instances", plain, 210, i -> i < 10 ? 60 : 2, 50),
        new Kind("two modes, few deep instances", twoModes, 210, i -> i < 10 ? 60 : 2, 50),
        new Kind("a Gaussian beyond the runs", plain, 40, i -> 12, 400),
        new Kind("a floor", costs(r -> r.nextDouble(200, 220)), 40, i -> 12, 2000),
        new Kind(
            "ties at a floor",
            costs(r -> Math.max(200, Math.rint(r.nextGaussian(201, 2)))),
            20,
            i -> 40,
            2000),
        new Kind(
            "an exponential tail", costs(r -> 200 - 2 * r.nextExponential()), 40, i -> 20, 300),
        new Kind(
            "rare good runs",
            costs(r -> r.nextDouble() < 0.01 ? 160 : r.nextGaussian(200, 2)),
            50,
            i -> 20,
            600),
        new Kind(
            "bad runs",
            costs(r -> r.nextDouble() < 0.08 ? 1e6 : r.nextGaussian(200, 1)),
            15,
            i -> 6,
            30),
        new Kind(
            "failed runs",
            costs(r -> r.nextDouble() < 0.6 ? Double.NaN : r.nextGaussian(200, 4)),
            30,
            i -> 15,
            3),
        new Kind(
            "some slow instances",
            (r, i) -> new Run(r.nextGaussian(200, 4), i % 5 == 0 ? 7 : 0.25),
            20,
            i -> 40,
            8),
        new Kind("the good runs are slow", slowIsGood, 20, i -> 30, 7),
        new Kind("the good runs are too slow", slowIsGood, 20, i -> 30, 5),
        new Kind("three instances", plain, 3, i -> 20, 5),
        new Kind("one instance", plain, 1, i -> 100, 10));
  }

  /**
   * One rule for all kinds. The forecast overstates the gain from restarts by at most a fifth, and
   * the measured cost not at all, beyond three standard errors. The 95% ranges and the 99% regrets
   * miss no more often than chance allows once in a hundred.
   */
  @ParameterizedTest
  @MethodSource("kinds")
  void estimatesPromiseNoMoreThanTheTruthAndEqualsAreNotDecided(Kind kind) {
    Scenario scenario =
        new Scenario(
            Map.of("a", kind.solver, "twin", kind.solver),
            kind.instances,
            kind.depth,
            kind.budgetSeconds);
    Truth truth = scenario.truth("a", RUNS_FOR_THE_TRUTH);
    List<Ranking> rankings = LongStream.rangeClosed(1, TABLES).mapToObj(scenario::rank).toList();
    List<Prospect> all =
        rankings.stream().map(ranking -> ranking.entry("a").orElseThrow().own()).toList();
    Estimate expected = mean(all, Prospect::expectedCut);
    double gain = scenario.medianRun("a") - truth.cost();

    assertThat(expected.value())
        .isGreaterThan(truth.cost() - 0.2 * Math.abs(gain) - 3 * expected.error());
    assertThat(mean(all, Prospect::measuredCut).value())
        .isGreaterThan(truth.cost() - 3 * expected.error());
    assertThat(mean(all, Prospect::finishes).value()).isCloseTo(truth.finishes(), within(0.02));
    assertThat(all)
        .filteredOn(own -> own.low() > truth.cost() || truth.cost() > own.high())
        .hasSizeLessThanOrEqualTo(byChance(0.05));
    assertThat(rankings)
        .filteredOn(ranking -> ranking.verdict() == RankVerdict.DECIDED)
        .hasSizeLessThanOrEqualTo(byChance(0.02));
    if (all.stream().noneMatch(Prospect::beyondSample)) {
      // Within the runs a range is no wider than a few times the estimate's own scatter.
      assertThat(expected.value())
          .isCloseTo(truth.cost(), within(0.05 * Math.abs(gain) + 3 * expected.error()));
      assertThat(mean(all, own -> own.high() - own.low()).value())
          .isLessThan(10 * expected.error() * Math.sqrt(TABLES));
    }
  }

  private static int byChance(double rate) {
    return new BinomialDistribution(TABLES, rate).inverseCumulativeProbability(0.99);
  }

  private static Estimate mean(List<Prospect> all, ToDoubleFunction<Prospect> value) {
    return Estimators.average(all.stream().mapToDouble(value).toArray());
  }

  @Test
  void aClearLeadIsDecidedAndATailThatWasNotSeenIsNot() {
    Map<String, Solver> solvers =
        Map.of("noisy", gaussian(200, 4, 1), "steady", gaussian(196, 0.5, 1));
    for (long seed = 1; seed <= 10; seed++) {
      Ranking reached = new Scenario(solvers, 25, i -> 40, 30).rank(seed);
      Ranking guessed = new Scenario(solvers, 25, i -> 3, 30).rank(seed);
      assertThat(reached.entries().get(0).algorithm()).isEqualTo("noisy");
      assertThat(reached.verdict()).isEqualTo(RankVerdict.DECIDED);
      assertThat(guessed.verdict()).isEqualTo(RankVerdict.UNDECIDED);
      assertThat(guessed.advice()).contains("30 runs of noisy");
    }
  }
}
