package org.cutrank.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cutrank.cli.Cli;
import org.cutrank.study.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens results as the releases wrote them. */
class ReleasedResultsTest {
  @TempDir Path root;
  private Path study;

  @BeforeEach
  void copyTheStudy() throws IOException {
    study = root.resolve("study");
    Folders.copy(Pins.STUDY, study);
  }

  private static List<CSVRecord> rows(Path table) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (var rows = format.parse(Files.newBufferedReader(table))) {
      return rows.getRecords();
    }
  }

  private static List<String> cuts(Path study) throws IOException {
    try (var in = new GZIPInputStream(Files.newInputStream(study.resolve("cuts.csv.gz")))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  @Test
  void theStudyIsDrawnWholeAndNoMeasurementChanges() throws IOException {
    Cli.succeed("study", "--redraw", "--machine", "fixture", "--out", study);

    String report = Files.readString(study.resolve("report.html"));
    assertThat(report.replaceAll("(?s)<(svg|script).*?</\\1>", ""))
        .as("the stored validation: median error of gaussian")
        .containsPattern("10\\.44? ?%");
    for (String table : List.of("dense", "histogram-kl", "random-moments", "temperature-mean")) {
      assertThat(rows(study.resolve("paper/" + table + ".csv"))).as(table).isNotEmpty();
    }
    try (Stream<Path> files = Files.walk(Pins.STUDY).filter(Files::isRegularFile)) {
      files.forEach(
          file ->
              assertThat(study.resolve(Pins.STUDY.relativize(file))).hasSameBinaryContentAs(file));
    }
  }

  static List<Path> timingsFolders() {
    return List.of(Pins.STUDY.resolve("jmh-results/fixture"), Pins.TIMINGS);
  }

  @ParameterizedTest
  @MethodSource("timingsFolders")
  void benchKeepsEveryCellAndDerivesTheStoredTableAgain(Path pinned) throws IOException {
    Path timings = Pins.copyAsIfMeasuredHere(pinned, root.resolve("timings"));
    Files.delete(timings.resolve("timings.csv"));

    Cli.succeed(
        "bench",
        "--algorithms=kl,quench",
        "--sizes=50,100",
        "--preset=quick",
        "--forks=1",
        "--out",
        timings);

    assertThat(timings.resolve("jmh.json")).hasSameBinaryContentAs(pinned.resolve("jmh.json"));
    List<CSVRecord> stored = rows(pinned.resolve("timings.csv"));
    List<CSVRecord> derived = rows(timings.resolve("timings.csv"));
    assertThat(derived).hasSize(4);
    for (int i = 0; i < stored.size(); i++) {
      for (String column : stored.get(i).toMap().keySet()) {
        assertThat(derived.get(i).get(column)).as(column).isEqualTo(stored.get(i).get(column));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("timingsFolders")
  void everyTimingRanksAndReadsAsItWasStored(Path pinned) throws IOException {
    Path timings = root.resolve("timings");
    Folders.copy(pinned, timings);
    Path table = Files.move(timings.resolve("timings.csv"), root.resolve("stored.csv"));

    Cli.succeed("compare", table, timings, "--cuts", study, "--out", root.resolve("compared"));

    assertThat(rows(root.resolve("compared/ratios.csv")))
        .hasSize(4)
        .allMatch(row -> Math.abs(Double.parseDouble(row.get("ratio")) - 1) < 1e-4);
    assertThat(ranked("--cuts", study, "--timings", pinned, "--at=100,1ms"))
        .containsExactlyInAnyOrder("kl", "quench");
  }

  private static List<String> ranked(Object... flags) throws IOException {
    Object[] command = Stream.concat(Stream.of("rank", "--json"), Stream.of(flags)).toArray();
    return Surface.json(Cli.succeed(command).out()).path("ranking").findValuesAsText("algorithm");
  }

  private static Cli rankTheGraphs(Path folder) {
    Stream<Object> graphs = Stream.of("sparse.graph", "cubic.graph").map(Pins.GRAPHS::resolve);
    return Cli.succeed(
        Stream.of(
                Stream.of("rank", "--graph"),
                graphs,
                Stream.of(Pins.GIVEN_REQUEST.split(" ")),
                Stream.of("--at=1ms", "--out", folder))
            .flatMap(words -> words)
            .toArray());
  }

  private static List<String> costs(Path folder) throws IOException {
    return rows(folder.resolve("runs.csv")).stream()
        .map(
            row ->
                Stream.of("algorithm", "instance", "run", "cost").map(row::get).toList().toString())
        .toList();
  }

  @Test
  void runsOnGivenGraphsOpenWholeAndRank() throws IOException {
    Path given = Pins.copyAsIfMeasuredHere(Pins.GIVEN, root.resolve("given"));

    assertThat(rankTheGraphs(given).err()).contains("Carrying on from 48 runs");

    for (String table : List.of("runs.csv", "graph-cuts.csv")) {
      assertThat(given.resolve(table)).hasSameBinaryContentAs(Pins.GIVEN.resolve(table));
    }
    assertThat(given.resolve("replaced-1")).doesNotExist();
    assertThat(ranked("--results", Pins.GIVEN.resolve("runs.csv"), "--at=60,1ms"))
        .containsExactlyInAnyOrder("kl", "quench");
    assertThat(
            ranked(
                "--cuts",
                Pins.GIVEN.resolve("graph-cuts.csv"),
                "--timings",
                Pins.GIVEN.resolve("graph-timings.csv"),
                "--at=50,1ms"))
        .containsExactlyInAnyOrder("kl", "quench");
  }

  @Test
  void stoppedRunsOnGivenGraphsCarryOnWithTheirOwnSeeds() throws IOException {
    Path given = Pins.copyAsIfMeasuredHere(Pins.GIVEN, root.resolve("given"));
    Path table = given.resolve("runs.csv");
    Files.write(table, Files.readAllLines(table).subList(0, 7));

    assertThat(rankTheGraphs(given).err()).contains("Carrying on from 6 runs");

    assertThat(costs(given)).containsExactlyInAnyOrderElementsOf(costs(Pins.GIVEN));
  }

  @Test
  void samplingCarriesOnWhereItEnded() throws IOException {
    Cli more =
        Cli.succeed(
            "sample", "--algorithms=kl", "--sizes=50", "--graphs=21", "--runs=12", "--out", study);

    assertThat(more.out()).contains("12 of them new");
    assertThat(cuts(study)).hasSize(cuts(Pins.STUDY).size() + 12).containsAll(cuts(Pins.STUDY));
  }
}
