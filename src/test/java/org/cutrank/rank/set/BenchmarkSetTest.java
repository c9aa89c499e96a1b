package org.cutrank.rank.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cutrank.rank.input.Grouping;
import org.cutrank.rank.input.TableLoader;
import org.cutrank.rank.input.TableRequest;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.rank.set.SetResults.InstanceWinner;
import org.cutrank.rank.set.SetResults.PerformanceProfile;
import org.cutrank.support.io.TextEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkSetTest {
  private static final SetOptions PLAIN = new SetOptions(0.001, null, null, null);

  @TempDir Path folder;
  private boolean maximize;
  private final StringBuilder rows = new StringBuilder();

  private void add(String algorithm, int instance, double seconds, double... costs) {
    for (double cost : costs) {
      rows.append(
          "%s,i%s,%s,%s,%s\n".formatted(algorithm, instance, 1000 - instance, cost, seconds));
    }
  }

  private BenchmarkSet set(SetOptions options) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "algorithm,instance,size,cost,seconds\n" + rows);
    TableRequest request =
        new TableRequest(
            List.of(file), List.of(), List.of(), List.of(), maximize, TextEncoding.DETECTED);
    return new BenchmarkSet(TableLoader.read(request, Grouping.AS_SET), options);
  }

  private SetRanking rank(SetOptions options, double budget) throws IOException {
    BenchmarkSet set = set(options);
    return SetRanking.of(set, set.at(budget));
  }

  private static void assertRatio(SetStanding standing, String algorithm, double ratio) {
    assertThat(standing.algorithm()).isEqualTo(algorithm);
    assertThat(standing.ratio()).isCloseTo(ratio, within(1e-9));
  }

  /**
   * Of a's three runs, the best of two has the mean 11 on instance 0; one has 2000 on instance 1.
   */
  private void addTwoScales() {
    add("a", 0, 1, 10, 13, 16);
    add("a", 1, 2, 1000, 2000, 3000);
    add("b", 0, 2, 20, 20);
    add("b", 1, 2, 1800, 1800);
  }

  @Test
  void eachInstanceHasItsOwnScaleAndItsOwnNumberOfRuns() throws IOException {
    addTwoScales();
    SetRanking ranking = rank(PLAIN, 2.5);
    assertRatio(ranking.standings().get(0), "a", Math.sqrt(1.1 * 2));
    assertRatio(ranking.standings().get(1), "b", Math.sqrt(2 * 1.8));
    assertThat(ranking.verdict()).isEqualTo(RankVerdict.UNDECIDED);

    BenchmarkSet set = set(PLAIN);
    assertThat(set.instances()).extracting(SetInstance::name).containsExactly("i1", "i0");
    assertThat(set.at(2.5).winners(0.001))
        .extracting(InstanceWinner::algorithm)
        .containsExactly("b", "a");
    assertThat(set.at(1.5).winners(0.001))
        .extracting(InstanceWinner::algorithm)
        .containsExactly("", "a");
    PerformanceProfile a = set.at(2.5).profiles().get(0);
    assertThat(List.of(a.shareWithin(1.11), a.shareWithin(1.12))).containsExactly(0.5, 1.0);
    assertThat(set.at(1.5).profiles())
        .extracting(PerformanceProfile::unsolved)
        .containsExactly(1, 2);
  }

  @Test
  void scoresAreSharesOfTheHighest() throws IOException {
    maximize = true;
    addTwoScales();
    SetRanking ranking = rank(PLAIN, 2.5);
    assertRatio(ranking.standings().get(0), "b", Math.sqrt(0.6));
    assertRatio(ranking.standings().get(1), "a", Math.sqrt(15.0 / 20 * 2 / 3));
  }

  @Test
  void timeAndCostCanBeCountedInOneSolversRuns() throws IOException {
    for (int i = 0; i < 4; i++) {
      double scale = Math.pow(10, i);
      add("peer", i, 10 * scale, 18 * scale, 22 * scale);
      add("ours", i, 2 * scale, 10 * scale, 13 * scale, 16 * scale);
    }
    SetOptions options = new SetOptions(0.001, "peer", "peer", null);
    assertRatio(rank(options, 0.25).standings().get(0), "ours", 13.0 / 20);
    assertRatio(rank(options, 0.5).standings().get(0), "ours", 11.0 / 20);
    assertThat(rank(options, 0.5).leftOut())
        .singleElement()
        .matches(out -> out.algorithm().equals("peer"));
  }

  @Test
  void solvingOnlyTheEasyInstancesEarnsNothing() throws IOException {
    for (int i = 0; i < 30; i++) {
      boolean hard = i >= 28;
      add("whole", i, 1, hard ? 300 : 100);
      add("picky", i, hard ? 99 : 1, hard ? 100 : 101 + 0.01 * i);
      add("lucky", i, 1, i < 5 ? 100 - 1e-3 : Double.NaN);
    }
    add("tried-once", 0, 1, 100 - 1e-2);
    SetRanking ranking = rank(PLAIN, 1.5);
    assertThat(ranking.standings())
        .extracting(SetStanding::algorithm)
        .containsExactly("whole", "picky", "lucky", "tried-once");
    assertThat(ranking.standings()).extracting(SetStanding::solved).containsExactly(30, 28, 5, 1);
    assertThat(ranking.standings().get(0).ratio())
        .isGreaterThan(ranking.standings().get(1).ratio());
    assertThat(ranking.unbeaten()).containsExactly("tried-once");
  }

  @Test
  void lossesWhereTheBestCostIsZeroCountAgainstTheVerdict() throws IOException {
    for (int i = 0; i < 8; i++) {
      add("a", i, 1, 100);
      add("b", i, 1, 110 + i);
    }
    assertThat(rank(PLAIN, 1.5).verdict()).isEqualTo(RankVerdict.DECIDED);
    for (int i = 8; i < 12; i++) {
      add("a", i, 1, 7);
      add("b", i, 1, 0);
    }
    SetRanking ranking = rank(PLAIN, 1.5);
    assertRatio(ranking.standings().get(1), "a", 1);
    assertThat(ranking.standings().get(1).safe()).isFalse();
    assertThat(ranking.pairs().get(0).wins()).isEqualTo(4);
    assertThat(set(PLAIN).warnings()).singleElement().asString().contains("4 of 12", "a cost of 0");
  }

  @Test
  void aGuessedGainBreaksNoTie() throws IOException {
    for (int i = 0; i < 10; i++) {
      add("quick", i, 0.01, 100, 103 + i, 104, 108);
      add("steady", i, 1, 100, 100, 100, 100);
    }
    PairedComparison pair = rank(PLAIN, 4.5).pairs().get(0);
    assertThat(pair.lead()).isZero();
    assertThat(pair.ties()).isEqualTo(10);
    assertThat(pair.verdict()).isEqualTo(RankVerdict.UNDECIDED);
    assertThat(set(PLAIN).at(4.5).profiles()).allMatch(profile -> profile.shareWithin(1) == 1);
  }

  @Test
  void oneRunAnInstanceClaimsNoGainAndDecidesOnlyAWideLead() throws IOException {
    for (double lead : new double[] {0.02, 0.2}) {
      rows.setLength(0);
      Random random = new Random(1);
      for (int i = 0; i < 20; i++) {
        add("slow", i, 1, (1 << i) * (1 + 0.01 * random.nextGaussian()));
        add("quick", i, 0.01, (1 << i) * (1 + lead + 0.01 * random.nextGaussian()));
      }
      SetRanking ranking = rank(PLAIN, 1.5);
      assertRatio(
          ranking.standings().get(1), "quick", rank(PLAIN, 0.015).standings().get(0).ratio());
      assertThat(ranking.verdict())
          .isEqualTo(lead > 0.1 ? RankVerdict.DECIDED : RankVerdict.UNDECIDED);
    }
  }

  private void addRandomSet(Random random, double handicap, double noise) {
    rows.setLength(0);
    for (int i = 0; i < 25; i++) {
      double scale = Math.exp(8 * random.nextDouble());
      double seconds = Math.exp(-2 * random.nextDouble());
      for (int run = 0; run < 5; run++) {
        add("a", i, seconds, scale * (1 + noise * random.nextGaussian()));
        add("b", i, seconds, scale * (1 + handicap + noise * random.nextGaussian()));
      }
    }
  }

  @Test
  void equalSolversAreSeldomDecidedAndUnequalOnesAre() throws IOException {
    Random random = new Random(1);
    int decided = 0;
    int covered = 0;
    for (int table = 0; table < 60; table++) {
      addRandomSet(random, 0, 0.03);
      SetRanking ranking = rank(PLAIN, 1.5);
      decided += ranking.verdict() == RankVerdict.DECIDED ? 1 : 0;
      covered += ranking.pairs().get(0).low() < 0 ? 1 : 0;
    }
    assertThat(decided).isLessThanOrEqualTo(4);
    assertThat(covered).isGreaterThanOrEqualTo(54);
    addRandomSet(random, 0.05, 0.03);
    assertThat(rank(PLAIN, 1.5).verdict()).isEqualTo(RankVerdict.DECIDED);
    addRandomSet(random, 0.0002, 0.0001);
    assertThat(rank(PLAIN, 1.5).verdict()).isEqualTo(RankVerdict.LEVEL);
  }

  @Test
  void aLeadOnOneInstanceIsDecidedOnlyBeyondItsNoise() throws IOException {
    add("a", 0, 1, 90, 100, 110, 95, 105);
    add("b", 0, 1, 92, 102, 112, 97, 107);
    add("a", 1, 1, 90, 100, 110, 95, 105);
    add("b", 1, 1, 190, 200, 210, 195, 205);
    assertThat(set(PLAIN).at(1.5).winners(0.001))
        .extracting(InstanceWinner::verdict)
        .containsExactly(RankVerdict.DECIDED, RankVerdict.UNDECIDED);
  }

  @Test
  void aFirstThatSolvesUnderHalfIsNotDecided() throws IOException {
    for (int i = 0; i < 21; i++) {
      add("a", i, i < 10 ? 1 : 9, 100, 101);
      add("b", i, i < 10 ? 1 : 9, 150, 151);
    }
    assertThat(rank(PLAIN, 1.5).verdict()).isEqualTo(RankVerdict.UNDECIDED);
    assertThat(rank(PLAIN, 9.5).verdict()).isEqualTo(RankVerdict.DECIDED);
  }

  @Test
  void whatTheFirstMightGainBeyondItsRunsDoesNotRaiseItsLeastLead() throws IOException {
    for (int i = 0; i < 12; i++) {
      add("quick", i, 0.01, 100, 103, 104, 108);
      add("steady", i, 1, 102, 102, 102, 102);
    }
    PairedComparison pair = rank(PLAIN, 4.5).pairs().get(0);
    assertThat(pair.other()).isEqualTo("steady");
    assertThat(pair.low()).isLessThanOrEqualTo(Math.log(1.02));
    assertThat(pair.lead()).isGreaterThan(Math.log(1.02));
    assertThat(pair.high()).isGreaterThan(pair.low() + 0.03);
  }
}
