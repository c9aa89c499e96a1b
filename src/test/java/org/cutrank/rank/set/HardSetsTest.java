package org.cutrank.rank.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cutrank.rank.input.Grouping;
import org.cutrank.rank.input.TableLoader;
import org.cutrank.rank.input.TableRequest;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.support.io.TextEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Benchmark sets on which a plausible rule puts the wrong contestant first. */
class HardSetsTest {
  private static final double CRASH = Double.NaN;

  @TempDir Path folder;
  private final Random random = new Random(5);
  private final StringBuilder rows = new StringBuilder();

  private void add(String algorithm, int instance, double... costs) {
    for (double cost : costs) {
      rows.append("%s,i%d,%s,1\n".formatted(algorithm, instance, Double.isNaN(cost) ? "NA" : cost));
    }
  }

  private SetRanking rank(double budget) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "algorithm,instance,cost,seconds\n" + rows);
    TableRequest request =
        new TableRequest(
            List.of(file), List.of(), List.of(), List.of(), false, TextEncoding.DETECTED);
    BenchmarkSet set =
        new BenchmarkSet(
            TableLoader.read(request, Grouping.AS_SET), new SetOptions(0.001, null, null, null));
    return SetRanking.of(set, set.at(budget));
  }

  private static List<String> order(SetRanking ranking) {
    return ranking.standings().stream().map(SetStanding::algorithm).toList();
  }

  @Test
  void aWideScatterIsNotTakenForAGainButKeepsTheVerdictOpen() throws IOException {
    for (int i = 0; i < 50; i++) {
      add("erratic", i, random.doubles(4, 510, 1200).toArray());
      add("steady", i, random.doubles(4, 500, 505).toArray());
    }
    SetRanking ranking = rank(300);
    assertThat(order(ranking)).containsExactly("steady", "erratic");
    assertThat(ranking.standings().get(0).ratio()).isCloseTo(1, within(1e-9));
    assertThat(ranking.standings().get(1).beyondSample()).isEqualTo(50);
    assertThat(ranking.measuredVerdict()).isEqualTo(DECIDED);
    assertThat(ranking.verdict()).isEqualTo(UNDECIDED);
    assertThat(ranking.unbeaten()).containsExactly("erratic");
    assertThat(rank(4.5).verdict()).isEqualTo(DECIDED);
    assertThat(rank(4.5).unbeaten()).isEmpty();
  }

  @Test
  void instancesThatRanOnceBorrowNoGainFromOtherKinds() throws IOException {
    for (int i = 0; i < 32; i++) {
      add("a", i, i < 8 ? random.doubles(40, 60, 120).toArray() : new double[] {5200});
      add("b", i, i < 8 ? 62 : 5000);
    }
    assertThat(order(rank(40.5))).containsExactly("b", "a");
  }

  @Test
  void tinyWinsDoNotPayForCrashes() throws IOException {
    for (int i = 0; i < 60; i++) {
      add("brittle", i, i % 12 == 0 ? CRASH : 899_990 + i);
      add("sturdy", i, 900_000 + i);
    }
    SetRanking ranking = rank(1.5);
    assertThat(order(ranking)).containsExactly("sturdy", "brittle");
    assertThat(ranking.standings()).extracting(SetStanding::safe).containsExactly(true, false);
    assertThat(ranking.standings().get(1).solvedShare()).isEqualTo(55 / 60.0);
  }

  @Test
  void instancesWhoseBestIsZeroDecideTheOrderToo() throws IOException {
    for (int i = 0; i < 25; i++) {
      add("a", i, i < 20 ? 6 : 70);
      add("b", i, i < 20 ? 0 : 71);
    }
    assertThat(order(rank(1.5))).containsExactly("b", "a");
  }

  @Test
  void aMissingRowIsNoFailureUnlessMostAreMissing() throws IOException {
    for (int i = 0; i < 30; i++) {
      add("complete", i, random.nextDouble(330, 340));
      add("partial", i, random.doubles(i < 21 ? 1 : 0, 300, 301).toArray());
    }
    assertThat(order(rank(1.5))).containsExactly("partial", "complete");
    assertThat(rank(1.5).verdict()).isEqualTo(DECIDED);
    add("rare", 0, 320);
    assertThat(order(rank(1.5))).containsExactly("partial", "complete", "rare");
  }

  @Test
  void aFewTiesProveNothing() throws IOException {
    for (int i = 0; i < 6; i++) {
      add("a", i, 80 + i, 80 + i);
      add("b", i, 80 + i, 80 + i);
    }
    assertThat(rank(1.5).standings()).noneMatch(SetStanding::safe);
  }

  @Test
  void equalsOnOneInstanceAreSeldomDecided() throws IOException {
    int decided = 0;
    for (int table = 0; table < 100; table++) {
      rows.setLength(0);
      add("a", 0, random.doubles(2, 90, 110).toArray());
      add("b", 0, random.doubles(2, 90, 110).toArray());
      decided += rank(1.5).verdict() == DECIDED ? 1 : 0;
    }
    assertThat(decided).isLessThanOrEqualTo(4);
  }

  @Test
  void thoseWithoutAResultAreLeftOutWithTheReason() throws IOException {
    add("a", 0, 5, 6);
    add("unlucky", 0, CRASH, CRASH, CRASH, 4);
    assertThat(rank(1.5).leftOut()).singleElement().asString().contains("unlucky", "25");
    assertThat(rank(0.5).standings()).isEmpty();
    assertThat(rank(0.5).leftOut()).hasSize(2).allMatch(out -> out.reason().contains("in time"));
  }

  @Test
  void failingOnTheHardInstancesEarnsNothing() throws IOException {
    // All are 50% above the best run on the two hard instances, where "avoids" has no result.
    for (int i = 0; i < 30; i++) {
      add("avoids", i, i < 2 ? CRASH : 101);
      add("tries", i, i < 2 ? 150 : 100);
      add("third", i, i < 2 ? 150 : 102);
      add("leaves", i, i < 15 ? CRASH : 100);
      rows.append("slow,i%d,100,50\n".formatted(i));
    }
    SetRanking ranking = rank(1.5);
    assertThat(order(ranking)).containsExactly("tries", "avoids", "third", "leaves");
    assertThat(ranking.standings().get(1).ratio()).isLessThan(ranking.standings().get(0).ratio());
    assertThat(ranking.standings())
        .extracting(SetStanding::finishes)
        .containsExactly(1.0, 28 / 30.0, 1.0, 0.5);
  }

  @Test
  void ofEqualResultsTheSurerAndThenTheFasterComesFirst() throws IOException {
    for (int i = 0; i < 3; i++) {
      add("a unsure", i, 100, 100, 100, CRASH);
      add("b slow", i, 100, 100);
      rows.append("c fast,i%d,100,0.25\n".formatted(i).repeat(8));
    }
    SetRanking ranking = rank(1.1);
    assertThat(order(ranking)).containsExactly("c fast", "b slow", "a unsure");
    assertThat(ranking.standings()).extracting(SetStanding::k).containsExactly(4L, 1L, 1L);
  }

  @Test
  void aContestantWhoseRunsAllFailedIsLeftOutOnce() throws IOException {
    add("a", 0, 5, 6);
    add("broken", 0, CRASH, CRASH);
    assertThat(rank(1.5).leftOut()).singleElement().asString().contains("broken");
  }

  @Test
  void twoThatShareNoInstanceAreNotCompared() throws IOException {
    for (int i = 0; i < 20; i++) {
      add(i < 10 ? "a" : "b", i, 100, 101);
    }
    assertThat(rank(1.5).standings()).noneMatch(SetStanding::safe);
    assertThat(rank(1.5).assumesFloor()).isFalse();
  }

  @Test
  void anAssumedFloorIsDeclaredOnlyBeyondTheRuns() throws IOException {
    for (int i = 0; i < 12; i++) {
      for (String name : List.of("a", "b", "c")) {
        add(name, i, 100, 100, 101);
      }
      add("weak", i, 103, 120, 140);
    }
    assertThat(rank(2.5).assumesFloor()).isFalse();
    assertThat(rank(50).assumesFloor()).isTrue();
  }
}
