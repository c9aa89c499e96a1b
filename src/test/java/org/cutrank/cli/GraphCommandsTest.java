package org.cutrank.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.Saved;
import org.cutrank.support.io.TextEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphCommandsTest {
  @TempDir Path folder;

  private static JsonNode json(Object... args) {
    return Json.parse(Cli.succeed(args).out(), "output");
  }

  private Path generated() {
    Path file = folder.resolve("g.graph");
    Cli.succeed("generate", "--n", 101, "--degree", 4, "--seed", 3, "--output", file);
    return file;
  }

  @Test
  void thePartitionIsBalancedAndHasTheReportedCut() throws IOException {
    Path graph = generated();
    Path part = folder.resolve("g.part");
    JsonNode result =
        json("bisect", graph, "--algorithm", "kl", "--runs", 5, "--output", part, "--json");
    List<String> sides = Files.readAllLines(part);
    List<String> rows = Files.readAllLines(graph);
    int bothEnds = 0;
    for (int v = 0; v < 101; v++) {
      for (String u : rows.get(v + 1).split(" ", -1)) {
        bothEnds += u.isEmpty() || sides.get(Integer.parseInt(u) - 1).equals(sides.get(v)) ? 0 : 1;
      }
    }
    assertThat(result.get("cut").asInt()).isEqualTo(bothEnds / 2);
    assertThat(sides).hasSize(101).containsOnly("0", "1");
    assertThat(sides.stream().filter("1"::equals).count()).isBetween(50L, 51L);
  }

  @Test
  void aBudgetedResultRepeatsWithItsNumberOfRuns() {
    Path graph = generated();
    JsonNode timed = json("bisect", graph, "--algorithm", "random", "--budget", "20ms", "--json");
    JsonNode counted =
        json("bisect", graph, "--algorithm", "random", "--runs", timed.get("runs"), "--json");
    assertThat(counted.get("cut")).isEqualTo(timed.get("cut"));
  }

  @Test
  void aBudgetTooShortForAFirstCutIsReported() {
    assertThat(Cli.succeed("bisect", generated(), "--budget", "0.000001").err())
        .contains("over the budget", "too short");
  }

  @Test
  void namesAndUnitsComeBack() throws IOException {
    String text = "From;To;Weight\nZoë;Al B;9\nAl B;Cy;0,1\nCy;Di;9\nDi;Zoë;0,2\nDi;Di;1\n";
    Path graph = Saved.WINDOWS_1252.write(folder.resolve("g.csv"), text);
    Cli result = Cli.succeed("bisect", graph, "--algorithm", "kl", "--runs", 9, "--output", "-");
    assertThat(result.out())
        .isIn("Al B\t0\nCy\t1\nDi\t1\nZoë\t0\n", "Al B\t1\nCy\t0\nDi\t0\nZoë\t1\n");
    assertThat(result.err()).containsOnlyOnce("dropped 1 loop").containsPattern("cut +0\\.3\\R");
  }

  @ParameterizedTest
  @CsvSource({"cp1251, север", "latin-2, Łódź", "Shift_JIS, ポ表"})
  void aCodePageIsGuessedWithAWarningOrGiven(String encoding, String name) throws IOException {
    String text = "source,target\n" + name + ",b\n";
    Path graph = Files.writeString(folder.resolve("g.csv"), text, TextEncoding.charset(encoding));
    assertThat(Cli.succeed("info", graph).err()).containsOnlyOnce("--encoding");
    Cli given =
        Cli.succeed("bisect", graph, "--algorithm", "kl", "--encoding", encoding, "-o", "-");
    assertThat(given.out()).contains(name + "\t");
    assertThat(given.err()).doesNotContain("warning");
    assertThat(Cli.run("info", graph, "--encoding", "utf-8").err()).contains("is not valid UTF-8");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path graph = generated();
    String before = Files.readString(graph);
    Cli result =
        Cli.run("bisect", graph, "--algorithm", "kl", "--output", folder.resolve("./g.graph"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(graph).hasContent(before);
  }

  @Test
  void infoReadsStandardInput() {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("p edge 6 3\ne 1 2\ne 4 2\ne 3 5\n".getBytes(UTF_8)));
    try {
      JsonNode info = json("info", "-", "--json");
      assertThat(
              Stream.of(
                  "vertices", "edges", "isolated", "components", "largestComponent", "maxDegree"))
          .map(field -> info.get(field).asInt())
          .containsExactly(6, 3, 1, 3, 3, 2);
    } finally {
      System.setIn(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--runs 0,1 or more",
    "--runs 2 --budget 1s,keep one",
    "--budget soon,not a positive time",
    "--weighted --unweighted,keep one",
    "--format gexf,choose from",
    "--json --output -,name a file",
    "--encoding elvish,unknown encoding",
    "--member a,not a zip or tar"
  })
  void badFlagsAreRefused(String flags, String message) {
    Stream<Object> command = Stream.of("bisect", generated(), "--algorithm", "kl");
    Cli result = Cli.run(Stream.concat(command, Stream.of(flags.split(" ", -1))).toArray());
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
