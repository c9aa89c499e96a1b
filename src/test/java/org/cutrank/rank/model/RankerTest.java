package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cutrank.rank.model.Synthetic.costs;
import static org.cutrank.rank.model.Synthetic.normal;

import java.util.List;
import java.util.Random;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.stats.NormalMaximum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankerTest {
  @ParameterizedTest
  @EnumSource
  void graphsThatOnlyOneContestantRanDecideNothing(Model model) {
    Ranker ranker =
        new Synthetic()
            .add("better", 50, 1, costs(20, 21), costs(24, 25), costs(90, 91))
            .add("worse", 50, 1, costs(21, 22), costs(25, 26))
            .ranker();
    assertThat(ranker.rank(model, 50, 1).entries())
        .extracting(entry -> entry.own().expectedCut())
        .containsExactly(22.5, 23.5);
    assertThat(ranker.warnings()).anyMatch(line -> line.contains("2 of 3 at N = 50"));
  }

  @ParameterizedTest
  @EnumSource
  void theLuckOfASizeThatOneContestantLacksDecidesNothing(Model model) {
    Synthetic data = new Synthetic();
    for (int n : new int[] {50, 100, 200, 400}) {
      double level = 0.5 * n * (n == 100 || n == 400 ? 1.15 : 1);
      data.add("better", n, 1, costs(level, level));
      if (n == 50 || n == 200) {
        data.add("worse", n, 1, costs(level + 1, level + 1));
      }
    }
    Ranker ranker = data.ranker();
    for (int n = 20; n < 900; n += 10) {
      List<Entry> entries = ranker.rank(model, n, 1).entries();
      assertThat(entries).extracting(Entry::algorithm).containsExactly("better", "worse");
      assertThat(entries.get(1).own().expectedCut() - entries.get(0).own().expectedCut())
          .isCloseTo(1, within(1e-9));
      assertThat(entries)
          .extracting(entry -> entry.own().extrapolated())
          .containsExactly(n < 50 || n > 400, n < 50 || n > 200);
    }
  }

  @Test
  void thePapersLawsHoldBetweenAndBeyondTheSizes() {
    Synthetic data = new Synthetic();
    for (int n : new int[] {50, 200, 800}) {
      double mean = 0.45 * n + 5;
      double deviation = Math.sqrt(0.1 * n);
      data.add("a", n, 1e-6 * n * n, costs(mean - deviation, mean, mean + deviation));
    }
    Ranker ranker = data.ranker();
    for (int n : new int[] {20, 70, 500, 5000}) {
      Entry entry = ranker.rank(Model.GAUSSIAN, n, 1e-5 * n * n).entries().get(0);
      assertThat(entry.own().k()).isEqualTo(10);
      assertThat(entry.own().expectedCut())
          .isCloseTo(0.45 * n + 5 - NormalMaximum.expected(10) * Math.sqrt(0.1 * n), within(1e-9));
    }
  }

  @Test
  void theOrderOfANamesParametersDoesNotMatter() {
    Synthetic data =
        new Synthetic().add("kl", 50, 1, costs(3, 4)).time("fsa:hot=3.0:cold=.2", 50, 1);
    data.runs.addAll("fsa:cold=0.2:hot=3", 50, 0, 1, 2);
    Ranker ranker =
        new Ranker(data.runs.build(), data.curves(), List.of("fsa:hot=3:cold=0.2"), false);
    assertThat(ranker.algorithms()).containsExactly("fsa:cold=0.2:hot=3");
  }

  @Test
  void quadraticCostsAreNotInterpolatedAsLinear() {
    Ranker ranker =
        new Synthetic().add("a", 10, 1, costs(100)).add("a", 100, 1, costs(10_000)).ranker();
    assertThat(ranker.rank(Model.EMPIRICAL, 30, 1).entries().get(0).own().expectedCut())
        .isCloseTo(900, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void errorsComeFromGraphsAndTiesFromPairedDifferences(Model model) {
    Random random = new Random(1);
    double[] levels = normal(random, costs(100), 0, 15, 400)[0];
    Ranker ranker =
        new Synthetic()
            .add("a", 50, 1, normal(random, levels, 0, 1, 4))
            .add("twin", 50, 1, normal(random, levels, 0, 1, 4))
            .add("behind", 50, 1, normal(random, levels, 0.3, 1, 4))
            .ranker();
    List<Entry> entries = ranker.rank(model, 50, 2).entries();
    assertThat(entries).extracting(Entry::tied).containsExactly(true, true, false);
    assertThat(entries.get(2).own().error()).isCloseTo(15 / 20.0, withinPercentage(25));
    assertThat(entries.get(0).confidence() + entries.get(1).confidence())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void anUncertainTimeLowersTheConfidenceAtItsBoundary() {
    Ranker ranker =
        new Synthetic()
            .add("slow", 50, 1, costs(10, 10))
            .time("slow", 50, 1, 0.1)
            .add("fast", 50, 0.01, costs(20, 20))
            .ranker();
    Ranking ranking = ranker.rank(Model.ADVISED, 50, 1);
    assertThat(ranking.entries()).extracting(Entry::algorithm).containsExactly("fast", "slow");
    assertThat(ranking.entries()).noneMatch(Entry::safe);
    Entry atBoundary = ranking.entries().get(1);
    assertThat(atBoundary.confidence()).isCloseTo(0.5, within(0.05));
    assertThat(atBoundary.own().finishes()).isEqualTo(0.5);
    assertThat(atBoundary.verdict()).isEqualTo(RankVerdict.UNDECIDED);
    assertThat(ranker.rank(Model.ADVISED, 50, 2).entries().get(0).confidence()).isEqualTo(1);
    assertThat(ranker.rank(Model.ADVISED, 50, 0.001).entries()).isEmpty();
  }

  @Test
  void oneGraphTakesItsErrorFromItsRuns() {
    Ranker ranker =
        new Synthetic().add("a", 50, 1, normal(new Random(1), costs(100), 0, 5, 100)).ranker();
    assertThat(ranker.rank(Model.ADVISED, 50, 1).entries().get(0).own().error())
        .isCloseTo(0.5, withinPercentage(25));
  }

  @ParameterizedTest
  @EnumSource
  void theShortcutsAgreeWithTheFullRanking(Model model) {
    Random random = new Random(2);
    double[] levels = random.doubles(8, 90, 110).toArray();
    Synthetic data = new Synthetic();
    for (int i = 0; i < 6; i++) {
      String name = "f" + i % 3 + ":effort=" + i;
      double seconds = Math.pow(3, i);
      data.add(name, 50, seconds, normal(random, levels, 6 - i, 3, 10))
          .time(name, 50, seconds, 0.1 * seconds);
    }
    Ranker ranker = data.ranker();
    SizeRanker sized = ranker.atSize(model, 50);
    int contested = 0;
    for (double seconds = 1; seconds < 1e5; seconds *= 1.05) {
      Ranking ranking = sized.rank(seconds);
      Entry winner = ranking.entries().get(0);
      assertThat(sized.rank(seconds, SizeRanker.Detail.OUTLINE).entries().get(0).algorithm())
          .isEqualTo(winner.algorithm());
      Entry exact = ranker.rank(model, 50, seconds).entry(winner.algorithm()).orElseThrow();
      assertThat(winner.own().expectedCut()).isCloseTo(exact.own().expectedCut(), within(0.02));
      contested += ranking.family().verdict() == RankVerdict.DECIDED ? 0 : 1;
    }
    assertThat(contested).isPositive();
  }
}
