package org.cutrank.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankCommandTest {
  private static final String CUTS =
      """
      algorithm,n,graph,run,cut
      fast,100,0,0,52
      fast,100,0,1,56
      fast,100,1,0,62
      fast,100,1,1,66
      slow,100,0,0,50
      slow,100,0,1,50
      slow,100,1,0,60
      slow,100,1,1,60
      """;
  private static final String TIMINGS = "algorithm,n,cpu_seconds\nfast,100,0.1\nslow,100,2\n";
  private static final String SAMPLE =
      """
      {"formatVersion": 1, "seed": 1, "ensemble": "gnp:degree=5", "algorithms": {},
       "shard": { "index": 0, "count": 1 }, "compressed": false, "plan": []}
      """;
  private static final String RESULTS =
      """
      algorithm,instance,size,cost,seconds
      glouton,carré,8,-1.5,0.05
      glouton,carré,8,2.5,0.15
      exact,carré,8,2.25,1
      """;

  @TempDir Path folder;
  private Path cuts;
  private Path timings;

  @BeforeEach
  void writeInputs() throws IOException {
    cuts = Files.writeString(folder.resolve("cuts.csv"), CUTS);
    timings = Files.writeString(folder.resolve("timings.csv"), TIMINGS);
  }

  private Cli rank(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("rank", "--cuts", cuts, "--timings", timings));
    words.addAll(List.of(flags));
    return Cli.run(words.toArray());
  }

  private static JsonNode json(Cli result) {
    assertThat(result.exit()).as(result.err()).isZero();
    return Json.parse(result.out(), "output");
  }

  private static void assertRefused(Cli result, String... phrases) {
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(phrases).doesNotContain("\tat ");
  }

  @Test
  void ranksAtAPointWithoutThoseThatCannotFinish() {
    JsonNode ranking =
        json(rank("--model", "gaussian", "--at", "100,0.3", "--json")).get("ranking");
    assertThat(ranking).hasSize(1);
    assertThat(ranking.get(0).get("algorithm").asText()).isEqualTo("fast");
    assertThat(ranking.get(0).get("k").asLong()).isEqualTo(3);
    assertThat(ranking.get(0).get("expectedCut").asDouble())
        .isCloseTo(59 - 0.846284 * Math.sqrt(8), within(1e-5));
    assertThat(rank("--at", "2s").out()).containsSubsequence("slow", "55", "fast");
    assertThat(rank("--at", "100,1ms").out()).contains("No run finishes");
  }

  @Test
  void givesTheTimeToATarget() {
    JsonNode times =
        json(rank("--model", "empirical", "--target", "58", "--json")).at("/target/times");
    assertThat(times.findValuesAsText("seconds")).containsExactly("0.2", "2.0");
  }

  @Test
  void oneSizeIsEnoughForTheFiles() throws IOException {
    Path out = folder.resolve("out");
    JsonNode intervals =
        json(rank("--model", "empirical", "--out", out, "--json")).get("intervals");
    assertThat(intervals.findValuesAsText("algorithm")).containsExactly("fast", "slow");
    assertThat(out.resolve("diagram.png")).isNotEmptyFile();
    assertThat(out.resolve("diagram.svg")).content(UTF_8).contains("run slow from here");
    assertThat(Files.readString(out.resolve("winners.csv"))).contains("\n100,10,slow,5,55,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--algorithms=fats | choose from fast, slow",
        "--at=200,1 | rank at one of [100]",
        "--at=1,1 | N of 2 or more",
        "--at=100,-1 | not a positive time",
        "--at=1.5,1 | not a size",
        "--at=100,0,5 | takes two values",
        "--target=100,NaN | not a number",
        "--model=normal | GAUSSIAN",
        "--maximize | goes with --results",
        "--results=x.csv | name one thing to rank",
        "--units=cycles | --clock",
        "--units=furlongs | seconds, cycles or a contestant",
        "--time-range=1,1 | shorter time first",
        "--curves=100 | --out"
      })
  void badUsageNamesTheRemedy(String flag, String remedy) {
    assertRefused(rank(flag), remedy);
  }

  @Test
  void aMissingTimingNamesTheContestantAndTheRemedy() throws IOException {
    Files.writeString(timings, TIMINGS.replace("slow,100,2\n", ""));
    assertRefused(rank("--at", "100,1"), "no timing for slow", "bench --algorithms slow");
    assertThat(rank("--at", "100,1", "--algorithms", "FAST").exit()).isZero();
    Files.writeString(timings, TIMINGS.replace("slow,100", "slow,200"));
    assertRefused(rank("--at", "100,1"), "no timing for 'slow' at N = 100");
  }

  @Test
  void oneRunAGraphIsRefusedOnlyWhereTheSpreadIsNeeded() throws IOException {
    Files.writeString(cuts, CUTS.replaceAll("fast,100,.,1,.*\n", ""));
    assertRefused(rank("--model", "gaussian", "--at", "100,1"), "'fast' has one run", "--runs 2");
    assertThat(rank("--at", "100,1").exit()).isZero();
    assertThat(rank("--model", "gaussian", "--at", "100,0.1").exit()).isZero();
    assertThat(rank("--model", "empirical", "--at", "100,1").exit()).isZero();
  }

  @Test
  void badRowsAreNamedByLine() throws IOException {
    Files.writeString(cuts, CUTS + "fast,100,0,1,56\n");
    assertRefused(rank(), "cuts.csv, line 10", "already on line 3");
    Files.writeString(cuts, CUTS + "fast,100,0,2,-4\n");
    assertRefused(rank(), "line 10", "negative");
    Files.writeString(cuts, "algorithm,n,graph,run,cut\n");
    assertRefused(rank(), "no runs");
  }

  @Test
  void anInterruptedSampleIsRefused() throws IOException {
    Files.writeString(folder.resolve("sample.json"), SAMPLE);
    assertThat(Cli.run("rank", "--cuts", folder, "--timings", timings).exit()).isZero();
    Files.writeString(cuts, CUTS + "slow,100,1,2,6");
    assertRefused(Cli.run("rank", "--cuts", folder, "--timings", timings), "interrupted");
  }

  @Test
  void aSamplesFailedRunsSpendTheirTime() throws IOException {
    Files.writeString(folder.resolve("sample.json"), SAMPLE);
    Files.writeString(
        folder.resolve("failed-runs.csv"),
        "algorithm,n,graph,run,status,reason\nfast,100,0,2,crashed,no\nfast,100,1,2,crashed,no\n");
    JsonNode json =
        json(Cli.run("rank", "--cuts", folder, "--timings", timings, "--at=0.15", "--json"));
    assertThat(json.at("/ranking/0/finishes").asDouble()).isCloseTo(2.0 / 3, within(1e-3));
  }

  @Test
  void aSampleWithoutASeedIsRefused() throws IOException {
    Files.writeString(folder.resolve("sample.json"), SAMPLE.replace("\"seed\": 1,", ""));
    assertRefused(Cli.run("rank", "--cuts", folder, "--timings", timings), "sample.json", "seed");
  }

  @ParameterizedTest
  @CsvSource({
    "fsa:cold=0.2:hot=3, fsa:cold=0.2:hot=3, fsa:hot=3:cold=0.2",
    "fsa:cold=0.2:hot=3, fsa:hot=3:cold=0.2, fsa:cold=0.2:hot=3",
    "fsa:hot=3:cold=0.2, fsa:cold=0.2:hot=3, FSA:cold=0.20:hot=3.0"
  })
  void theOrderOfParametersIsNoPartOfAName(String sampled, String timed, String asked)
      throws IOException {
    Files.writeString(cuts, CUTS.replace("fast", sampled));
    Files.writeString(timings, TIMINGS.replace("fast", timed));
    JsonNode ranking = json(rank("--at", "1e2,5", "--algorithms", asked, "--json")).get("ranking");
    assertThat(ranking.findValuesAsText("algorithm")).containsExactly(sampled);
  }

  private JsonNode rankResults(byte[] table, Object... flags) throws IOException {
    Path file = Files.write(folder.resolve("runs.csv"), table);
    List<Object> words =
        new ArrayList<>(
            List.of("rank", "--results", file, "--model", "empirical", "--at", "8,1", "--json"));
    words.addAll(List.of(flags));
    return json(Cli.run(words.toArray())).get("ranking");
  }

  @Test
  void ranksAnyonesResultsInEitherDirection() throws IOException {
    JsonNode lowest = rankResults(RESULTS.getBytes(UTF_8));
    JsonNode highest = rankResults(RESULTS.getBytes(UTF_8), "--maximize");
    assertThat(lowest.get(0).get("expectedCut").asDouble())
        .isCloseTo(-1.5 + 4 / 1024.0, within(1e-12));
    assertThat(highest.get(0).get("expectedCut").asDouble())
        .isCloseTo(2.5 - 4 / 1024.0, within(1e-12));
    assertThat(highest.get(1).get("expectedCut").asDouble()).isEqualTo(2.25);
  }

  @Test
  void resultsReadTheSameHoweverTheyWereSaved() throws IOException {
    JsonNode clean = rankResults(RESULTS.getBytes(UTF_8));
    String header = RESULTS.lines().findFirst().orElseThrow();
    for (byte[] saved :
        List.of(
            ("\uFEFF" + RESULTS).getBytes(UTF_8),
            RESULTS.getBytes(UTF_16),
            RESULTS.replaceFirst("é", "e\u0301").getBytes(UTF_8),
            RESULTS.getBytes(Charset.forName("windows-1252")),
            RESULTS.replace("\n", "\r").getBytes(UTF_8),
            RESULTS.replace("\n", "\r\n,,,,\r\n").getBytes(UTF_8),
            RESULTS.replace(',', ';').replace('.', ',').getBytes(UTF_8),
            RESULTS
                .replace(header, "My runs\n\n" + header.toUpperCase(Locale.ROOT))
                .getBytes(UTF_8))) {
      assertThat(rankResults(saved)).isEqualTo(clean);
    }
  }
}
