package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.LEVEL;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;
import static org.cutrank.rank.model.Synthetic.normal;

import java.util.Arrays;
import java.util.Random;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.FamilyStanding;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.SizeRanker.Detail;
import org.junit.jupiter.api.Test;

/** The order, the families and the remedies by size, on costs whose differences are known. */
class SizeOrderTest {
  private final Random random = new Random(3);
  private final Synthetic data = new Synthetic();

  private void add(
      String name, int size, double seconds, int graphs, double cost, double deviation) {
    data.add(name, size, seconds, normal(random, new double[graphs], cost, deviation, 8));
  }

  /** Its runs end in time on only the first of ten graphs. */
  private void addFinishing(String name, int graphs, double cost) {
    data.time(name, 50, 1);
    for (int run = 0; run < 30; run++) {
      data.runs.addTimed(
          name, 50, run / 3, run % 3, cost + random.nextDouble(), run / 3 < graphs ? 1 : 99);
    }
  }

  @Test
  void thoseThatSeldomFinishFollowByTheirChanceAndGiveNoLead() {
    addFinishing("rare", 1, 10);
    addFinishing("seldom", 3, 20);
    addFinishing("worst", 10, 300);
    addFinishing("best", 10, 100);
    addFinishing("half", 5, 200);
    Ranking ranking = data.ranker().rank(Model.ADVISED, 50, 1.5);
    assertThat(ranking.entries())
        .extracting(Entry::algorithm)
        .containsExactly("best", "half", "worst", "seldom", "rare");
    assertThat(ranking.family().lead()).isCloseTo(1, within(0.02));
  }

  @Test
  void aFamilysLeadIsOverTheNextFamily() {
    add("a:effort=1", 50, 1, 20, 200, 0.01);
    add("a:effort=2", 50, 1, 20, 200.1, 0.01);
    add("b", 50, 1, 20, 210, 0.01);
    add("c", 50, 1, 20, 250, 0.01);
    SizeRanker atSize = data.ranker().atSize(Model.ADVISED, 50);
    Ranking ranking = atSize.rank(1);
    FamilyStanding family = ranking.family();
    assertThat(ranking.verdict()).isEqualTo(LEVEL);
    assertThat(family.verdict()).isEqualTo(DECIDED);
    assertThat(family.safe()).isTrue();
    assertThat(family.lead()).isCloseTo(0.05, within(1e-3));
    assertThat(ranking.entries()).extracting(Entry::tied).containsExactly(true, true, false, false);
    assertThat(ranking.entries().get(3).regret()).isCloseTo(0.25, within(1e-3));
    assertThat(ranking.assumesFloor()).isFalse();
    assertThat(atSize.size()).isEqualTo(50);
    assertThat(atSize.prospect(atSize.curve("b"), 1).orElseThrow().measuredCut())
        .isCloseTo(210, within(0.01));
    assertThat(atSize.rank(1, Detail.OUTLINE).entries())
        .extracting(each -> Double.isFinite(each.regret()))
        .containsExactly(true, true, false, false);
  }

  @Test
  void aRangeIsEvenAboutTheCostWithinTheRunsAndOpensDownwardsBeyondThem() {
    add("a", 50, 1, 20, 200, 5);
    Ranker ranker = data.ranker();
    Prospect within = ranker.rank(Model.ADVISED, 50, 2).entries().get(0).own();
    Prospect beyond = ranker.rank(Model.ADVISED, 50, 500).entries().get(0).own();
    assertThat(within.high() - within.expectedCut())
        .isPositive()
        .isCloseTo(within.expectedCut() - within.low(), within(1e-9));
    assertThat(beyond.high()).isGreaterThan(beyond.measuredCut());
    assertThat(beyond.low())
        .isLessThan(beyond.expectedCut() - (beyond.high() - beyond.measuredCut()) - 0.5);
  }

  @Test
  void theRemedyNamesTheSampleThatWouldDecide() {
    for (int size : new int[] {100, 400}) {
      add("a", size, 1, 10, size, size / 20.0);
      add("b", size, 1, 10, size, size / 20.0);
    }
    Ranker ranker = data.ranker();
    Ranking sampled = ranker.rank(Model.ADVISED, 100, 4);
    assertThat(sampled.verdict()).isEqualTo(UNDECIDED);
    assertThat(sampled.family().safe()).isFalse();
    assertThat(sampled.advice()).contains("instances, not 10");
    assertThat(sampled.remedy().runs()).containsEntry("a", 4L).containsEntry("b", 4L);
    assertThat(ranker.rank(Model.ADVISED, 200, 4).advice()).contains("of this size");
  }

  @Test
  void aRegretBetweenSizesTakesTheWorseLaw() {
    add("a", 100, 1, 20, 100, 1e-4);
    add("b", 100, 1, 20, 101, 1e-4);
    add("a", 400, 1, 20, 400, 1e-4);
    add("b", 400, 1, 20, 428, 1e-4);
    Ranker ranker = data.ranker();
    // From 1% to 7%: halfway in ln N, two thirds of the way in 1/N.
    assertThat(regret(ranker, "b", 200)).isCloseTo(0.05, within(1e-4));
    assertThat(regret(ranker, "b", 800)).isCloseTo(0.10, within(1e-4));
    assertThat(regret(ranker, "b", 50)).isCloseTo(0.01, within(1e-4));
  }

  private static double regret(Ranker ranker, String name, int size) {
    return ranker.rank(Model.ADVISED, size, 1).entry(name).orElseThrow().regret();
  }

  @Test
  void thePapersModelsTakeTheRegretFromTheirOwnMeans() {
    add("a", 50, 1, 20, 200, 0.01);
    add("b", 50, 1, 20, 220, 0.01);
    Ranking ranking = data.ranker().rank(Model.GAUSSIAN, 50, 4);
    assertThat(ranking.entries().get(1).regret()).isCloseTo(0.1, within(1e-3));
    assertThat(ranking.entries()).noneMatch(Entry::tied);
  }

  @Test
  void anAssumedFloorIsDeclaredWhereItBoundsARival() {
    for (String name : new String[] {"a", "b", "c", "weak"}) {
      double[][] costs = new double[60][];
      Arrays.setAll(
          costs,
          graph ->
              name.equals("weak")
                  ? random.doubles(8, 1001, 1100).toArray()
                  : Synthetic.costs(1000, 1000, 1000, 1000, 1001));
      data.add(name, 50, 1, costs);
    }
    Ranker ranker = data.ranker();
    assertThat(ranker.rank(Model.ADVISED, 50, 3).assumesFloor()).isFalse();
    assertThat(ranker.rank(Model.ADVISED, 50, 3000).assumesFloor()).isTrue();
    assertThat(ranker.rank(Model.ADVISED, 50, 3000).verdict()).isEqualTo(LEVEL);
  }
}
