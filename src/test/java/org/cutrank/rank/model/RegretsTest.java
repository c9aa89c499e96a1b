package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.LEVEL;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** The rule itself, on contestants whose costs are known to within a fixed doubt. */
class RegretsTest {
  private static final double MARGIN = 4;

  private static Regrets of(double doubt, double[] finishes, double... costs) {
    return new Regrets(
        costs.length,
        new Regrets.Rivalry() {
          @Override
          public double finishes(int own, int rival) {
            return finishes[own];
          }

          @Override
          public double upperLimit(int own, int rival) {
            return costs[own] - costs[rival] + doubt;
          }
        },
        MARGIN);
  }

  private static Regrets of(double doubt, double... costs) {
    double[] always = new double[costs.length];
    Arrays.fill(always, 1);
    return of(doubt, always, costs);
  }

  @Test
  void theRegretIsTheMostLostToAnyRival() {
    Regrets regrets = of(1, 10, 13, 30);
    assertThat(regrets.of(0)).isZero();
    assertThat(regrets.of(1)).isEqualTo(4);
    assertThat(regrets.of(2)).isEqualTo(21);
    assertThat(regrets.worstRival(0)).isEqualTo(1);
    assertThat(regrets.isSafe(1)).isTrue();
    assertThat(regrets.isSafe(2)).isFalse();
    assertThat(of(1, 10).of(0)).isZero();
    assertThat(of(1, 10).verdict(0)).isEqualTo(DECIDED);
  }

  @Test
  void aLeadIsLevelUpToTheMarginAndDecidedBeyondTheDoubt() {
    record Case(double doubt, double lead, RankVerdict verdict, boolean safe) {}
    for (Case each :
        new Case[] {
          new Case(1, 3, LEVEL, true), new Case(4, 0, LEVEL, true), new Case(1, 3.5, DECIDED, true),
          new Case(3, 3, UNDECIDED, true), new Case(6, 2, UNDECIDED, true),
              new Case(6, 1, UNDECIDED, false)
        }) {
      Regrets regrets = of(each.doubt, 0, each.lead);
      assertThat(regrets.verdict(0))
          .as("%s", each)
          .isEqualTo(each.verdict)
          .isEqualTo(regrets.verdict(0, 1));
      assertThat(regrets.isSafe(0)).as("%s", each).isEqualTo(each.safe);
    }
  }

  @Test
  void roundingDecidesNothingAndNoBoundIsInfinite() {
    assertThat(of(-1e-15, 0, 0).against(0, 1)).isZero();
    assertThat(of(Double.NaN, 0, 9).of(0)).isInfinite();
    assertThat(of(1e50, 0, 9).of(0)).isInfinite();
  }

  @Test
  void theSafestComesFirstAndElseTheBestMeasuredThatFinishes() {
    assertThat(of(1, 2, 0, 1).first()).isEqualTo(1);
    assertThat(of(9, 2, 0, 1).first()).isZero();
    assertThat(of(9, new double[] {0.9, 1, 1}, 0, 1, 2).first()).isEqualTo(1);
    assertThat(of(9, new double[] {0.3, 0.2}, 0, 1).first()).isZero();
  }

  @Test
  void noCostMakesUpForMissingResults() {
    assertThat(of(1, new double[] {0.95, 1}, 0, 50).verdict(0)).isEqualTo(DECIDED);
    assertThat(of(1, new double[] {0.94, 1}, 0, 50).of(0)).isInfinite();
    assertThat(of(1, new double[] {0.5, 0.5}, 0, 50).isSafe(0)).isTrue();
    assertThat(of(1, new double[] {0.49, 0.49}, 0, 50).isSafe(0)).isFalse();
    assertThat(of(1, new double[] {1, 0.39}, 50, 0).verdict(0)).isEqualTo(DECIDED);
    assertThat(of(1, new double[] {1, 0.4}, 50, 0).of(0)).isCloseTo(51, within(1e-9));
  }

  @Test
  void aFamilyIsJudgedByItsBestMemberAgainstTheOtherFamilies() {
    IntUnaryOperator pairs = each -> each / 2 * 2;
    Regrets apart = of(5, 0, 0, 20, 30);
    assertThat(apart.verdict(0)).isEqualTo(UNDECIDED);
    assertThat(apart.teamVerdict(0, pairs)).isEqualTo(DECIDED);
    assertThat(apart.teamRegret(0, pairs)).isZero();
    assertThat(apart.teamRegret(2, pairs)).isEqualTo(25);
    assertThat(apart.safeTeams(pairs)).containsExactly(0);

    Regrets close = of(2, 0, 9, 9, 2);
    assertThat(close.teamVerdict(0, pairs)).isEqualTo(LEVEL);
    assertThat(close.safeTeams(pairs)).containsExactly(0, 2);
    assertThat(close.teamVerdict(1, each -> each)).isEqualTo(UNDECIDED);
  }
}
