package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.rank.model.Synthetic.costs;
import static org.cutrank.rank.model.Synthetic.normal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.stats.NormalMaximum;
import org.junit.jupiter.api.Test;

class ModelsTest {
  private static Entry best(Ranker ranker, Model model, double seconds) {
    return ranker.rank(model, 100, seconds).winner().orElseThrow();
  }

  private static BestOfKCurve curve(Ranker ranker, Model model, String name) {
    return ranker.atSize(model, 100).curves().stream()
        .filter(each -> each.algorithm().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theGaussianModelUsesTheDeviationWithinGraphs() {
    Ranker ranker =
        new Synthetic().add("a", 100, 0.1, costs(10, 12, 14), costs(50, 54, 58)).ranker();
    Entry entry = best(ranker, Model.GAUSSIAN, 0.3);
    assertThat(entry.own().k()).isEqualTo(3);
    assertThat(entry.own().expectedCut())
        .isCloseTo(33 - 1.5 / Math.sqrt(Math.PI) * Math.sqrt(10), within(1e-9));
    assertThat(entry.own().belowBestSeen()).isFalse();
    assertThat(best(ranker, Model.GAUSSIAN, 0.4).own().belowBestSeen()).isTrue();
  }

  @Test
  void kIsTheFloorOfTheDecimalQuotient() {
    for (int milliseconds = 1; milliseconds <= 100; milliseconds++) {
      Ranker ranker = new Synthetic().add("a", 100, milliseconds / 1e3, costs(1, 2)).ranker();
      BestOfKCurve curve = curve(ranker, Model.GAUSSIAN, "a");
      for (int k = 1; k <= 100; k++) {
        assertThat(curve.runsIn(k * milliseconds / 1e3)).isEqualTo(k);
        assertThat(curve.runsIn(k * milliseconds / 1e3 - 1e-9)).isEqualTo(k - 1);
      }
    }
  }

  @Test
  void theEmpiricalModelMatchesEnumeration() {
    double[][] graphs = {{5, 3, 3, 8.5}, {-2, 40, 7}, {6}, {1, 2, 2, 9}};
    Ranker ranker = new Synthetic().add("a", 100, 1, graphs).ranker();
    for (int k = 1; k <= 6; k++) {
      double sum = 0;
      for (double[] graph : graphs) {
        sum += meanBest(graph, k, Double.POSITIVE_INFINITY);
      }
      Entry entry = best(ranker, Model.EMPIRICAL, k);
      assertThat(entry.own().expectedCut()).isCloseTo(sum / graphs.length, within(1e-12));
      assertThat(entry.own().beyondSample()).isEqualTo(k > 3);
    }
  }

  private static double meanBest(double[] costs, int draws, double best) {
    return draws == 0
        ? best
        : Arrays.stream(costs)
            .map(cost -> meanBest(costs, draws - 1, Math.min(best, cost)))
            .average()
            .orElseThrow();
  }

  @Test
  void theAdvisedModelIsGaussianWhereTheRunsAre() {
    Random random = new Random(1);
    double[] levels = random.doubles(2000, 900, 1100).toArray();
    Ranker ranker = new Synthetic().add("a", 100, 1, normal(random, levels, 0, 2, 4)).ranker();

    BestOfKCurve advised = curve(ranker, Model.ADVISED, "a");
    for (long k : new long[] {2, 4, 30, 1000}) {
      double truth = 2 * NormalMaximum.expected(k);
      assertThat(advised.cost(1) - advised.cost(k)).isCloseTo(truth, within(0.04 * truth));
    }
  }

  @Test
  void theAdvisedModelLearnsAShortTailFromAFewDeepGraphs() {
    Random random = new Random(2);
    double[][] graphs = new double[200][];
    Arrays.setAll(graphs, graph -> random.doubles(graph < 8 ? 5000 : 8, 100, 112).toArray());
    Ranker ranker = new Synthetic().add("a", 100, 1, graphs).ranker();

    // The best of k uniform draws lies 1/(k + 1) of the way up their range.
    assertThat(best(ranker, Model.ADVISED, 999).own().expectedCut())
        .isCloseTo(100.012, within(0.4));
    assertThat(best(ranker, Model.GAUSSIAN, 999).own().expectedCut()).isLessThan(96);
  }

  @Test
  void theAdvisedModelFallsWithK() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      double[][] graphs = new double[1 + random.nextInt(6)][];
      Arrays.setAll(
          graphs,
          graph ->
              random
                  .ints(2 + random.nextInt(1 << random.nextInt(8)), 0, 9)
                  .asDoubleStream()
                  .toArray());
      BestOfKCurve advised =
          curve(new Synthetic().add("a", 100, 1, graphs).ranker(), Model.ADVISED, "a");
      for (long k = 1; k < 1e15; k += 1 + k / 8) {
        assertThat(advised.cost(k + 1 + k / 8)).isBetween(0.0, advised.cost(k) + 1e-12);
      }
    }
  }

  @Test
  void aTailThatFourRunsCannotShowDecidesNothing() {
    Ranker ranker =
        new Synthetic()
            .add("noisy", 100, 0.001, costs(101, 104, 108, 120), costs(91, 93, 99, 111))
            .add("steady", 100, 1, costs(100, 100), costs(90, 90))
            .ranker();
    assertThat(best(ranker, Model.GAUSSIAN, 1).algorithm()).isEqualTo("noisy");
    Ranking advised = ranker.rank(Model.ADVISED, 100, 1);
    assertThat(advised.verdict()).isEqualTo(RankVerdict.UNDECIDED);
    assertThat(advised.advice()).contains("1000 runs of noisy");
  }

  @Test
  void onlyTheAdvisedModelCorrectsForEdgeCounts() {
    Synthetic data = new Synthetic().time("a", 100, 1);
    for (int graph = 0; graph < 10; graph++) {
      data.runs.add("a", 100, graph, 0, 0.4 * (260 + graph), 260 + graph);
    }
    Ranker ranker =
        new Ranker(
            data.runs.build().withExpectedEdges(size -> 250), data.curves(), List.of(), false);
    assertThat(best(ranker, Model.ADVISED, 1).own().expectedCut()).isCloseTo(100, within(1e-9));
    assertThat(best(ranker, Model.ADVISED, 1).own().error()).isCloseTo(0, within(1e-9));
    assertThat(best(ranker, Model.GAUSSIAN, 1).own().expectedCut()).isCloseTo(105.8, within(1e-9));
  }

  @Test
  void theRunsToReachATargetAreTheFewest() {
    Ranker ranker = new Synthetic().add("a", 100, 1, costs(0, 1)).ranker();
    Map.of(0.5, 1L, 0.01, 7L, -0.01, 0L)
        .forEach(
            (target, k) ->
                assertThat(
                        TimeToTarget.all(ranker, ranker.atSize(Model.EMPIRICAL, 100), target)
                            .get(0)
                            .k())
                    .isEqualTo(k));
  }

  @Test
  void aTargetThatOnlyAForecastReachesComesLastAndHasNoLatestTime() {
    Random random = new Random(5);
    double[] levels = random.doubles(40, 99, 101).toArray();
    Ranker ranker =
        new Synthetic()
            .add("guessed", 100, 1e-4, normal(random, levels, 6, 4, 8))
            .add("measured", 100, 1, normal(random, levels, -1, 2, 60))
            .ranker();

    List<TimeToTarget> times = TimeToTarget.all(ranker, ranker.atSize(Model.ADVISED, 100), 96);
    assertThat(times)
        .extracting(each -> each.curve().algorithm())
        .containsExactly("measured", "guessed");
    // 99 − 2·e(k) = 96 at k = 10, and 106 − 4·e(k) at k = 100.
    assertThat(10L).isBetween(times.get(0).minK(), times.get(0).maxK());
    assertThat(times.get(1).minK()).isBetween(9L, 100L);
    assertThat(times.get(1).seconds(times.get(1).k())).isLessThan(1);
    assertThat(List.of(times.get(1).measuredK(), times.get(1).maxK())).containsOnly(0L);
  }

  @Test
  void everyDepthGivesAFiniteForecast() {
    Random random = new Random(4);
    for (int runs = 1; runs <= 20; runs++) {
      for (double deviation : new double[] {0, 3}) {
        Ranker ranker =
            new Synthetic()
                .add("a", 100, 1, normal(random, new double[] {50, 60}, 0, deviation, runs))
                .ranker();
        assertThat(best(ranker, Model.ADVISED, 1000).own().expectedCut())
            .as("%d runs", runs)
            .isBetween(0.0, 70.0);
      }
    }
  }
}
