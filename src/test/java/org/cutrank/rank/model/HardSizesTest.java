package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.LEVEL;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.cutrank.rank.model.Ranking.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables by size on which a plausible rule backs the wrong contestant. */
class HardSizesTest {
  private final Synthetic data = new Synthetic();

  private void add(
      String name, int size, double seconds, int instances, int runs, DoubleSupplier cost) {
    double[][] costs = new double[instances][];
    for (int i = 0; i < instances; i++) {
      costs[i] = DoubleStream.generate(cost).limit(runs).toArray();
    }
    data.add(name, size, seconds, costs);
  }

  /** Rises from a floor of 400 in whole steps, each taken with the given chance. */
  private static DoubleSupplier overFloor(Random random, double rise) {
    return () ->
        400 + DoubleStream.generate(random::nextDouble).takeWhile(draw -> draw < rise).count();
  }

  private void assertNotBacked(String name, int size, double budgetSeconds) {
    Ranking ranking = data.ranker().rank(Model.ADVISED, size, budgetSeconds);
    assertThat(ranking.entry(name).orElseThrow().safe()).isFalse();
    assertThat(ranking.verdict()).isNotEqualTo(LEVEL);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aGainThatGrowsAsTheRootOfNIsNotMissedBetweenSizes(long seed) {
    Random random = new Random(seed);
    for (int size : new int[] {64, 16_384}) {
      add("noisy", size, 1, 20, 60, () -> random.nextGaussian(size, Math.sqrt(size)));
      add("steady", size, 1, 20, 2, () -> 0.94 * size);
    }
    // The best of 50 lies 2.25 deviations below the mean: 952, against 963.
    assertNotBacked("steady", 1024, 50.5);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void twoThatKeepFindingTheSameBestAreLevel(long seed) {
    Random random = new Random(seed);
    add("often", 50, 0.1, 60, 25, overFloor(random, 0.4));
    add("seldom", 50, 0.1, 60, 25, overFloor(random, 0.7));
    Ranking ranking = data.ranker().rank(Model.ADVISED, 50, 5000);
    assertThat(ranking.verdict()).isEqualTo(LEVEL);
    assertThat(ranking.entries()).allMatch(Entry::safe);
    assertThat(ranking.assumesFloor()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aPlateauOfTwoIsNoFloorForAThird(long seed) {
    Random random = new Random(seed);
    add("one", 50, 1, 60, 15, overFloor(random, 0.4));
    add("two", 50, 1, 60, 15, overFloor(random, 0.5));
    add("wide", 50, 1e-3, 60, 15, () -> Math.rint(random.nextGaussian(440, 12)));
    assertNotBacked("one", 50, 500);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void rareRunsBelowAFloorCount(long seed) {
    Random random = new Random(seed);
    DoubleSupplier usual = overFloor(random, 0.4);
    add("stuck", 50, 0.1, 80, 25, usual);
    add("escapes", 50, 0.1, 80, 25, () -> random.nextDouble() < 0.003 ? 397 : usual.getAsDouble());
    assertNotBacked("stuck", 50, 5000);
  }

  @Test
  void aFewEqualRunsDoNotShowThatRestartsGainNothing() {
    add("ahead", 50, 1, 4, 4, () -> 295);
    add("behind", 50, 1, 4, 4, () -> 300);
    assertNotBacked("ahead", 50, 3000);
  }

  @Test
  void aForecastStandsBesideTheMeasuredCutAndDoesNotComeFirst() {
    Random random = new Random(1);
    add("wide", 50, 0.01, 30, 5, () -> random.nextGaussian(440, 20));
    add("steady", 50, 1, 30, 40, () -> random.nextGaussian(400, 1));
    Ranker ranker = data.ranker();
    Ranking far = ranker.rank(Model.ADVISED, 50, 30);
    Entry wide = far.entries().get(1);
    assertThat(wide.algorithm()).isEqualTo("wide");
    assertThat(wide.own().expectedCut()).isLessThan(far.entries().get(0).own().expectedCut());
    assertThat(wide.own().measuredCut()).isBetween(410.0, 425.0);
    assertThat(far.entries().get(0).safe()).isFalse();
    assertThat(far.remedy().runs()).containsEntry("wide", 3000L);
    assertThat(ranker.rank(Model.ADVISED, 50, 0.05).verdict()).isEqualTo(DECIDED);
  }
}
