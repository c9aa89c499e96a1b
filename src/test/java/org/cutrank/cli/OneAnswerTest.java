package org.cutrank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One measurement gives one answer, whichever way it reaches the ranking. */
class OneAnswerTest {
  @TempDir Path folder;

  private Path graph(String name, int vertices) {
    Path file = folder.resolve(name);
    Cli.succeed("generate", "--n", vertices, "--seed", name.hashCode(), "--output", file);
    return file;
  }

  private static Cli rank(String question, Object... source) {
    return Cli.succeed(
        Stream.of(new Object[] {"rank", "--json"}, source, question.split(" "))
            .flatMap(Stream::of)
            .toArray());
  }

  private static JsonNode answer(Cli result) {
    return ((ObjectNode) Json.parse(result.out(), "output"))
        .retain("n", "verdict", "instances", "ranking", "pairs", "leftOut");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--at=0.1ms", "--at=0.3ms --relative", "--at=1 --model=gaussian"})
  void aFolderRanksAsItDidWhenItWasMeasured(String question) {
    Path out = folder.resolve("out");
    Object[] graphs = {graph("all", 30), graph("max", 30), graph("Total.graph", 300)};
    Object[] measure = {
      "--graph", graphs[0], graphs[1], graphs[2], "--algorithms=kl,quench", "--runs=6", "--out", out
    };
    JsonNode measured = answer(rank(question, measure));

    assertThat(measured.path("instances").asInt()).isEqualTo(3);
    assertThat(answer(rank(question, "--results", out))).isEqualTo(measured);
    if (question.contains("--relative")) {
      assertThat(answer(rank(question, "--results", out.resolve("runs.csv")))).isEqualTo(measured);
    } else {
      assertThat(
              answer(
                  rank(
                      question,
                      "--cuts",
                      out.resolve("graph-cuts.csv"),
                      "--timings",
                      out.resolve("graph-timings.csv"))))
          .isEqualTo(measured);
      assertThat(rank("--at=120,1", "--results", out.resolve("runs.csv")).err())
          .contains("each graph at its own size");
    }
  }

  @Test
  void oneThatWasLeftOutStaysOutWithItsReasonAndACutLikeAMarkerCounts() throws IOException {
    Path weighted =
        Files.writeString(folder.resolve("pair.graph"), "2 1 11\n2 2 2147483648\n2 1 2147483648\n");
    Path out = folder.resolve("out");
    JsonNode measured =
        answer(
            rank(
                "--at=1",
                "--graph",
                weighted,
                "--imbalance=0",
                "--algorithms=kl,vcycle",
                "--runs=2",
                "--out",
                out));

    assertThat(measured.at("/ranking/0/expectedCut").asDouble()).isEqualTo(0x1p31);
    assertThat(measured.at("/leftOut/0/reason").asText()).contains("vertex weights");
    assertThat(answer(rank("--at=1", "--results", out))).isEqualTo(measured);
  }

  @Test
  void tablesThatWereEditedAreReadAsTheyAre() throws IOException {
    Path out = folder.resolve("out");
    rank("--at=1", "--graph", graph("g", 30), "--algorithms=kl", "--runs=2", "--out", out);
    Files.writeString(out.resolve("graph-cuts.csv"), "algorithm,n,graph,run,cut\nkl,30,0,0,777\n");
    Cli edited =
        rank(
            "--at=1",
            "--cuts",
            out.resolve("graph-cuts.csv"),
            "--timings",
            out.resolve("graph-timings.csv"));
    assertThat(answer(edited).at("/ranking/0/expectedCut").asDouble()).isEqualTo(777);

    Files.writeString(
        out.resolve("runs.csv"), "mine,g,30,0,1,0.5,ok,,,\n", StandardOpenOption.APPEND);
    assertThat(rank("--at=1", "--results", out.resolve("runs.csv")).out()).contains("mine");
  }

  @Test
  void failedRunsBesideATableOfCutsCount() throws IOException {
    Path cuts =
        Files.writeString(folder.resolve("cuts.csv"), "algorithm,n,graph,run,cut\na,50,0,0,7\n");
    Files.writeString(
        folder.resolve("failed-runs.csv"),
        "algorithm,n,graph,run,status,reason\na,50,0,1,timeout,slow\n");
    Path times = Files.writeString(folder.resolve("t.csv"), "algorithm,n,cpu_seconds\na,50,1\n");

    Cli result = rank("--at=1", "--cuts", cuts, "--timings", times);
    assertThat(answer(result).at("/ranking/0/finishes").asDouble()).isEqualTo(0.5);
    assertThat(result.err()).contains("1 failed run");
  }

  @Test
  void theSpreadOfARunsTimeReachesTheRanking() throws IOException {
    Path cuts =
        Files.writeString(
            folder.resolve("c.csv"), "algorithm,n,graph,run,cut\na,50,0,0,7\na,50,0,1,9\n");
    Path times =
        Files.writeString(
            folder.resolve("t.csv"), "algorithm,n,cpu_seconds,run_spread\na,50,1,0.5\n");

    // A log-normal time is under its mean with the chance Φ(σ/2), where σ² = ln(1 + 0.5²).
    assertThat(
            answer(rank("--at=1", "--cuts", cuts, "--timings", times))
                .at("/ranking/0/finishes")
                .asDouble())
        .isCloseTo(0.593, within(0.002));
  }
}
