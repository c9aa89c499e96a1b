package org.cutrank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecisionTest {
  @TempDir Path folder;

  @Test
  void aMarginBelongsToItsOwnRankings() throws IOException {
    Rankings rankings = rankings(40);
    assertThat(rankings.withMargin(0.02).decide(50, 1).verdict()).isEqualTo("level");
    Decision decision = rankings.decide(50, 1);
    assertThat(decision.verdict()).isEqualTo("decided");
    assertThat(decision.leftOut()).containsOnlyKeys("slow");
    assertThat(decision.standings()).extracting(Standing::safe).containsExactly(true, false);
    assertThat(decision.standings().get(1).regret()).isBetween(1 / 105.0, 1.2 / 105);
    assertThat(decision.standings().get(1).measuredCut()).isBetween(105.999, 106.001);
  }

  @Test
  void twoGraphsGiveAWideRangeAndAdvice() throws IOException {
    Rankings rankings = rankings(2);
    assertThat(rankings.decide(50, 1).verdict()).isEqualTo("undecided");
    // Two graphs, 10 apart, give a standard error of 5 with one degree of freedom.
    assertThat(rankings.decide(50, 1).standings().get(0).high())
        .isBetween(105 + 11 * 5.0, 105 + 14 * 5.0);
    assertThat(rankings.decide(50, 30).advice()).contains("30 runs");
  }

  private Rankings rankings(int graphs) throws IOException {
    StringBuilder cuts = new StringBuilder("algorithm,n,graph,run,cut\n");
    for (int graph = 0; graph < graphs; graph++) {
      int cut = 100 + graph % 2 * 10;
      cuts.append(
          "a,50,%1$d,0,%2$d\nb,50,%1$d,0,%3$d\nslow,50,%1$d,0,9\n".formatted(graph, cut, cut + 1));
    }
    return Rankings.read(
        Files.writeString(folder.resolve("cuts.csv"), cuts),
        Files.writeString(
            folder.resolve("t.csv"), "algorithm,n,cpu_seconds\na,50,1\nb,50,1\nslow,50,60\n"));
  }
}
