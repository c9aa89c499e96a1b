package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.LEVEL;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;
import static org.cutrank.rank.model.Synthetic.costs;
import static org.cutrank.rank.model.Synthetic.normal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.Estimate;
import org.junit.jupiter.api.Test;

/** What the default model promises whatever the distribution. */
class VerdictRulesTest {
  private final Random random = new Random(1);
  private final double[] levels = random.doubles(12, 90, 110).toArray();

  private static Ranking rank(Synthetic data, double budgetSeconds) {
    return data.ranker().rank(Model.ADVISED, 50, budgetSeconds);
  }

  private static Entry entry(Ranking ranking, String name) {
    return ranking.entries().stream()
        .filter(each -> each.algorithm().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void aBystanderChangesNothing() {
    double[][] a = normal(random, levels, 5, 2, 6);
    double[][] b = normal(random, levels, 3, 1, 6);
    Ranking alone = rank(new Synthetic().add("a", 50, 0.01, a).add("b", 50, 1, b), 9);
    for (int graphs : new int[] {2, 12, 40}) {
      Synthetic data = new Synthetic().add("a", 50, 0.01, a).add("b", 50, 1, b);
      Ranking watched =
          rank(data.add("c", 50, 100, normal(random, new double[graphs], 40, 9, 3)), 9);
      assertThat(watched.entries())
          .usingRecursiveComparison()
          .ignoringFields("own.belowBestSeen")
          .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-9, Double.class)
          .isEqualTo(alone.entries());
      assertThat(watched.leftOut()).extracting(LeftOut::algorithm).containsExactly("c");
    }
  }

  @Test
  void makingAnInstancesWorstRunWorseNeverHelps() {
    for (int runs : new int[] {3, 5, 20}) {
      double[][] graphs = normal(random, levels, 0, 1, runs);
      Arrays.sort(graphs[0]);
      Ranker before = new Synthetic().add("a", 50, 1, graphs).ranker();
      for (double worse : new double[] {1, 30, 1e5}) {
        graphs[0][runs - 1] += worse;
        Ranker after = new Synthetic().add("a", 50, 1, graphs).ranker();
        for (int k : new int[] {1, 2, 10, 1000}) {
          assertThat(after.rank(Model.ADVISED, 50, k).entries().get(0).own().expectedCut())
              .as("%d runs, k = %d, worse by %s", runs, k, worse)
              .isGreaterThan(
                  before.rank(Model.ADVISED, 50, k).entries().get(0).own().expectedCut() - 0.1);
        }
      }
    }
  }

  @Test
  void theMarginSeparatesLevelFromDecided() {
    Ranker ranker =
        new Synthetic()
            .add("a", 50, 1, normal(random, levels, 0, 0.01, 9))
            .add("b", 50, 1, normal(random, levels, 0.05, 0.01, 9))
            .ranker();
    assertThat(ranker.rank(Model.ADVISED, 50, 2).verdict()).isEqualTo(LEVEL);
    ranker.setMargin(1e-4);
    assertThat(ranker.rank(Model.ADVISED, 50, 2).verdict()).isEqualTo(DECIDED);
  }

  /** "good" has an advantage, but takes 100 s on some of the cheapest or the costliest graphs. */
  private Ranking withSlowGraphs(int slow, double advantage, boolean onCostly) {
    Synthetic data = new Synthetic().time("good", 50, 1).time("sure", 50, 1);
    for (int graph = 0; graph < 10; graph++) {
      double level = 100 + 50 * (onCostly ? 9 - graph : graph);
      for (int run = 0; run < 3; run++) {
        data.runs.addTimed(
            "good",
            50,
            graph,
            run,
            level - advantage + random.nextDouble(),
            graph < slow ? 100 : 1);
        data.runs.addTimed("sure", 50, graph, run, level + random.nextDouble(), 1);
      }
    }
    return rank(data, 2);
  }

  @Test
  void theChanceOfFinishingLimitsAWin() {
    assertThat(withSlowGraphs(0, 5, false).verdict()).isEqualTo(DECIDED);
    Ranking mostly = withSlowGraphs(1, 5, false);
    assertThat(mostly.entries()).extracting(Entry::algorithm).containsExactly("sure", "good");
    assertThat(mostly.entries().get(1).own().finishes()).isEqualTo(0.9);
    assertThat(mostly.entries()).noneMatch(Entry::safe);
    assertThat(mostly.advice()).contains("more time", "90%");
    assertThat(withSlowGraphs(7, 5, false).entries())
        .extracting(Entry::algorithm)
        .containsExactly("sure", "good");
  }

  @Test
  void failingOnTheCostlyInstancesWinsNothing() {
    Ranking ranking = withSlowGraphs(2, -5, true);
    assertThat(entry(ranking, "good").own().expectedCut())
        .isLessThan(entry(ranking, "sure").own().expectedCut());
    assertThat(ranking.entries().get(0).algorithm()).isEqualTo("sure");
  }

  @Test
  void lackingTheCostlyInstancesWinsNothing() {
    Arrays.sort(levels);
    Synthetic data =
        new Synthetic()
            .add("a", 50, 1, normal(random, levels, 0, 0.1, 4))
            .add("b", 50, 1, normal(random, levels, 2, 0.1, 4))
            .add("lacking", 50, 1, normal(random, Arrays.copyOf(levels, 6), 1, 0.1, 4));
    Ranking ranking = rank(data, 2);
    assertThat(
            entry(ranking, "lacking").own().expectedCut() - entry(ranking, "a").own().expectedCut())
        .isCloseTo(1, within(0.2));
  }

  @Test
  void failedRunsSpendTimeWithoutATimeOfTheirOwn() {
    Synthetic data =
        new Synthetic()
            .add("a", 50, 1, costs(10, Double.NaN, 14, Double.NaN))
            .add("never", 50, 1, costs(Double.NaN));
    Ranking ranking = rank(data, 2);
    // Of the six pairs of runs, three give 10, two give 14, and one gives nothing.
    assertThat(entry(ranking, "a").own().expectedCut()).isCloseTo(58 / 5.0, within(1e-9));
    assertThat(entry(ranking, "a").own().finishes()).isCloseTo(5 / 6.0, within(1e-9));
    assertThat(ranking.leftOut()).containsExactly(new LeftOut("never", "every run failed"));
  }

  @Test
  void theSpreadOfARunsTimeGivesTheChanceOfFinishing() {
    Runs runs = Runs.builder().addAll("a", 50, 0, 10, 12).build();
    TimeCurve times = new TimeCurve(Map.of(50, new Estimate(1, Double.NaN)), Map.of(50, 0.5));
    long inTime =
        random
            .doubles(20_000)
            .filter(unused -> Math.exp(random.nextGaussian() * 0.4724 - 0.1116) <= 0.7)
            .count();
    Entry entry =
        new Ranker(runs, Map.of("a", times), List.of(), false)
            .rank(Model.ADVISED, 50, 0.7)
            .entries()
            .get(0);
    assertThat(entry.own().finishes()).isCloseTo(inTime / 20_000.0, within(0.01));
    assertThat(entry.own().expectedCut()).isBetween(10.8, 11.0);
  }

  @Test
  void oneRunDecidesNothing() {
    Ranking ranking =
        rank(new Synthetic().add("a", 50, 1, costs(10)).add("b", 50, 1, costs(20)), 1);
    assertThat(ranking.verdict()).isEqualTo(UNDECIDED);
    assertThat(ranking.entries().get(0).own().high()).isInfinite();
  }

  private Ranker oneInstanceASize(double lead) {
    Synthetic data = new Synthetic();
    for (int size = 100; size <= 2500; size += 100) {
      double level = size * random.nextDouble(0.8, 1.2);
      for (String name : new String[] {"a", "b"}) {
        double own = level * (1 + 0.02 * random.nextGaussian() + (name.equals("b") ? lead : 0));
        data.add(name, size, 1, normal(random, costs(own), 0, 0.002 * level, 6));
      }
    }
    return data.ranker();
  }

  @Test
  void equalsOnInstancesOfDifferentSizesAreRarelyDecided() {
    int decided = 0;
    for (int table = 0; table < 50; table++) {
      Ranker ranker = oneInstanceASize(0);
      for (int size : new int[] {700, 1250}) {
        decided += ranker.rank(Model.ADVISED, size, 3).verdict() == DECIDED ? 1 : 0;
      }
    }
    assertThat(decided).isLessThan(6);
    assertThat(oneInstanceASize(0.2).rank(Model.ADVISED, 1250, 3).verdict()).isEqualTo(DECIDED);
  }

  @Test
  void nothingJumpsAtASampledSize() {
    Synthetic data = new Synthetic();
    for (int size : new int[] {1000, 5000, 20_000}) {
      double[] own = random.doubles(40_000 / size + 2, 0.45 * size, 0.46 * size).toArray();
      data.add("a", size, 1, normal(random, own, 0, Math.sqrt(size) / 9, 200_000 / size));
    }
    Ranker ranker = data.ranker();
    for (double budgetSeconds : new double[] {1, 30, 100, 1e4}) {
      Entry at = ranker.rank(Model.ADVISED, 5000, budgetSeconds).entries().get(0);
      for (int size : new int[] {4999, 5001}) {
        Entry beside = ranker.rank(Model.ADVISED, size, budgetSeconds).entries().get(0);
        assertThat(beside.own().high() - beside.own().low())
            .isCloseTo(at.own().high() - at.own().low(), within(0.1));
        assertThat(beside.own().beyondSample()).isEqualTo(at.own().beyondSample());
      }
    }
  }

  @Test
  void anUnsureTimeWidensTheRangeAndCanLeaveALeadOpen() {
    double[][] noisy = normal(random, levels, 0, 4, 400);
    double[][] steady = normal(random, levels, -3.5, 0.01, 4);
    Ranking exact = rank(new Synthetic().add("a", 50, 1, noisy).add("b", 50, 4, steady), 4.5);
    Ranking unsure =
        rank(
            new Synthetic().add("a", 50, 1, noisy).time("a", 50, 1, 0.3).add("b", 50, 4, steady),
            4.5);
    assertThat(exact.verdict()).isEqualTo(DECIDED);
    assertThat(unsure.verdict()).isEqualTo(UNDECIDED);
    assertThat(unsure.advice()).contains("more precisely");
  }

  @Test
  void onlyTheRivalsUnseenGainCanOverturnALead() {
    double[][] steady = normal(random, levels, 0, 0.01, 200);
    Ranking behind =
        rank(
            new Synthetic()
                .add("first", 50, 1, steady)
                .add("few", 50, 1, normal(random, levels, 8, 2, 3)),
            200);
    Ranking ahead =
        rank(
            new Synthetic()
                .add("rival", 50, 1, steady)
                .add("few", 50, 1, normal(random, levels, -1, 2, 3)),
            200);
    assertThat(behind.verdict()).isEqualTo(UNDECIDED);
    assertThat(ahead.verdict()).isEqualTo(DECIDED);
  }
}
