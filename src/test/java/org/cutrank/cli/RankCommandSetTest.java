package org.cutrank.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankCommandSetTest {
  @TempDir Path folder;
  private Path table;

  /** The second solver is 10% worse on seven instances, and just better on a huge one. */
  @BeforeEach
  void writeTable() throws IOException {
    StringBuilder rows = new StringBuilder("algorithm,instance,cost,seconds,status\n");
    for (int i = 0; i < 8; i++) {
      rows.append("good,=i%s,%s,1,ok\n".formatted(i, i < 7 ? 100 : 1_001_000));
      rows.append("<b>,=i%s,%s,1,ok\n".formatted(i, i < 7 ? 110 : 1_000_000));
      rows.append("broken,=i%s,0,1,crashed\n".formatted(i));
    }
    table = Files.writeString(folder.resolve("runs.csv"), rows);
  }

  private Cli rank(Object... flags) {
    return Cli.run(
        Stream.concat(Stream.of("rank", "--results", table), Stream.of(flags)).toArray());
  }

  @Test
  void oneHugeInstanceDecidesOnlyWithoutTheFlagAndWithAWarning() {
    Cli plain = rank("--at", "1s", "--json");
    assertThat(Json.parse(plain.out(), "output").at("/ranking/0/algorithm").asText())
        .isEqualTo("<b>");
    assertThat(plain.err()).contains("1 of the 8 instances", "--relative");

    Cli relative = rank("--at", "50,1s", "--json", "--relative");
    JsonNode json = Json.parse(relative.out(), "output");
    assertThat(relative.err()).doesNotContain("warning");
    assertThat(json.get("verdict").asText()).isEqualTo("decided");
    assertThat(json.get("instances").asInt()).isEqualTo(8);
    assertThat(json.at("/leftOut/0/reason").asText()).contains("crashed");
    JsonNode second = json.at("/ranking/1");
    assertThat(second.get("expectedCut").asDouble())
        .isCloseTo(Math.pow(1.1, 7.0 / 8), within(1e-9))
        .isStrictlyBetween(second.get("low").asDouble(), second.get("high").asDouble());
    assertThat(second.get("finishes").asDouble()).isEqualTo(1);
  }

  @Test
  void oneInstanceASizeIsWarnedOf() throws IOException {
    Files.writeString(
        table, "algorithm,instance,size,cost,seconds\na,x,5,9,1\na,y,6,3,1\na,z,9,7,1\n");
    assertThat(rank("--at", "6,1").err()).contains("3 of the 3 sizes", "--relative");
  }

  @Test
  void theFolderHoldsTheFiguresAndNamesStayText() throws IOException {
    Path out = folder.resolve("out");
    assertThat(rank("--relative", "--out", out).out()).contains("Decided: good");
    for (String name : new String[] {"ratios", "profile"}) {
      assertThat(out.resolve(name + ".svg")).content(UTF_8).contains("&lt;b&gt;");
    }
    assertThat(out.resolve("instance-winners.svg")).content(UTF_8).contains("=i7", "good");
    assertThat(out.resolve("profile.csv")).content().contains(",good,1,0.875\n", ",<b>,1,0.125\n");
    assertThat(out.resolve("instance-winners.csv")).content().contains("\n1,'=i7,,<b>,");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .doesNotContain(out.getParent().toString())
        .contains("Decided: good")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--baseline=good | goes with --relative",
        "--relative --baseline=best | choose from",
        "--relative --units=good --at=1s | counts its runs",
        "--relative --units=broken | no instance has ratios",
        "--relative --target=5 | for rankings by size",
        "--relative --model=gaussian | one k for all instances"
      })
  void badUsageNamesTheRemedy(String flags, String remedy) {
    Cli result = rank((Object[]) flags.split(" "));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(remedy);
  }
}
