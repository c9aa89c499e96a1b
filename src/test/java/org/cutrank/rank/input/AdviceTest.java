package org.cutrank.rank.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.cli.Cli;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each table misleads unless a message is heeded. The flags that the message gives must then find
 * the winner.
 */
class AdviceTest {
  private static final Pattern FLAG = Pattern.compile("(--column|--valid-status) ('[^']*'|\\S+)");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Build,1.0,2.0,7,8", "tabu length,5,50,5,50", "flavour,sweet,sour,sweet,salty"})
  void aColumnThatSplitsASolversRunsIsNamed(
      String heading, String slow, String good, String one, String other) throws IOException {
    Path file =
        table(
            "a",
            "problem,solver,cost,time," + heading,
            p ->
                lines(
                    row(p, "ant", 150 + p, 1, slow),
                    row(p, "ant", 100 + 2 * p, 1, good),
                    row(p, "bee", 110 + p, 1, one),
                    row(p, "bee", 110 + p, 1, other)));

    assertThat(winnerAsAdvised(heading, file)).isEqualTo("ant/" + good);
  }

  @ParameterizedTest
  @CsvSource({"found,True,False", "legal?,y,n", "ok,1,0"})
  void aYesOrNoColumnIsNamed(String heading, String yes, String no) throws IOException {
    Path file =
        table(
            "a",
            "problem,solver,cost,time," + heading,
            p -> lines(row(p, "ant", 100 + p, 1, yes), row(p, "bee", 40 + p, 1, no)));

    assertThat(winnerAsAdvised(heading, file)).isEqualTo("ant");
  }

  @Test
  void furtherRunsInARowAreNamedAndReadEachInItsUnit() throws IOException {
    String header = "problem,cost,first_s,cost2,second_ms";
    Path ant = table("ant", header, p -> row(p, 100 + p, 1, 130 + p, 1000));
    Path bee =
        table(
            "bee", header, p -> p == 0 ? row(p, 110, 1, "", "") : row(p, 110 + p, 1, 70 + p, 1000));

    assertThat(rank(ant, bee, "--column=seconds=first_s").err()).contains("'cost2' may hold more");
    JsonNode all =
        answer(
            ant,
            bee,
            "--column=cost=cost,cost2",
            "--column=seconds=first_s,second_ms",
            "--out",
            folder);
    assertThat(all.at("/ranking/0/algorithm").asText()).isEqualTo("bee");
    assertThat(folder.resolve("summary.csv"))
        .content()
        .contains("p0,bee,1,0,110,110,1,", "p1,bee,2,0,71,91,1,");
    assertThat(rank(ant, bee, "--column=cost=cost,cost2", "--column=seconds=first_s").err())
        .doesNotContain("failed run");
    assertThat(
            rank(ant, bee, "--column=cost=cost,cost2", "--column=seconds=first_s,second_ms,first_s")
                .err())
        .contains("3 times for 2 costs");
  }

  @Test
  void aNumberedSeriesIsNamedWithItsTimes() throws IOException {
    String header = "problem,value 1,time 1,value 2,time 2";
    Path ant = table("ant", header, p -> row(p, 100 + p, 1, 900 + p, 1));
    Path bee = table("bee", header, p -> row(p, 110 + p, 1, 10 + p, 1));

    assertThat(
            winnerAsAdvised(
                "value 2", ant, bee, "--column=cost=value 1", "--column=seconds=time 1"))
        .isEqualTo("bee");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ant_cost,ant_time (s),bee_cost,bee_time (s)", "cutAnt,secAnt,cutBee,secBee"})
  void aColumnForEachSolverGetsTheFlagsThatReadIt(String headings) throws IOException {
    Path file = table("a", "file," + headings, p -> row(p, 110 + p, 1.5, 100 + p, 2.5));

    assertThat(winnerAsAdvised("several runs", file)).isEqualToIgnoringCase("bee");
  }

  @Test
  void aHeadingThatHoldsACommaOrMatchesExactlyWins() throws IOException {
    Path file =
        table(
            "a",
            "problem,Solver Name,solver-name,a,b,\"a,b\",time",
            p -> lines(row(p, "x", "ant", 1, 1, 90, 1), row(p, "x", "bee", 9, 9, 80, 1)));

    assertThat(
            answer(file, "--column=cost=a,b", "--column=algorithm=solver-name")
                .at("/ranking/0/algorithm")
                .asText())
        .isEqualTo("bee");
    assertThat(rank(file, "--column=cost=a", "--column=algorithm=SOLVER_NAME").err())
        .contains("two columns are named");
  }

  @Test
  void aSettingInFilesNamedForTheirSolversCanBeRankedApart() throws IOException {
    Path ant =
        table(
            "ant",
            "instance,move,cost,seconds",
            p -> lines(row(p, "swap", 150 + p, 1), row(p, "shift", 100 + p, 1)));
    Path bee =
        table(
            "bee",
            "instance,move,cost,seconds",
            p -> lines(row(p, "swap", 155 + p, 1), row(p, "shift", 105 + p, 1)));

    assertThat(winnerAsAdvised("move", ant, bee)).isEqualTo("ant/shift");
  }

  @Test
  void runsThatWereStoppedWithACostCanBeCounted() throws IOException {
    Path file =
        table(
            "a",
            "problem,solver,cost,time,status",
            p ->
                lines(
                    row(p, "mip", 100 + p, 2, p < 2 ? "optimal" : "time limit"),
                    row(p, "heur", 120 + p, 1, "feasible"),
                    row(p, "heur", 1, 1, "infeasible")));

    assertThat(winnerAsAdvised("have costs", file)).isEqualTo("mip");
  }

  @Test
  void columnsThatMeanNothingAreSeldomNamed() throws IOException {
    Random random = new Random(1);
    int warned = 0;
    for (int trial = 0; trial < 40; trial++) {
      IntFunction<String> runs =
          p ->
              IntStream.range(0, 6)
                  .mapToObj(
                      run ->
                          row(
                              p,
                              "s" + run % 2,
                              100 * (p + 1) + random.nextInt(20),
                              1 + random.nextDouble(),
                              "try" + run / 2,
                              100 * (p + 1),
                              random.nextInt(99_999)))
                  .collect(Collectors.joining("\n"));
      warned +=
          rank(table("a", "problem,solver,cost,time,attempt,best known,steps", runs))
                  .err()
                  .contains("column '")
              ? 1
              : 0;
    }
    assertThat(warned).isLessThan(3);
  }

  @Test
  void aTotalInATableOfCutsIsSkipped() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "algorithm,n,graph,run,cut\nant,100,0,0,50\nTotal,100,0,0,50\nMean,,,,50\n");

    assertThat(CutsLoader.read(file).runs().algorithms()).containsExactly("ant");
  }

  /** Takes what the message names, and the first command, whose own flags the advice replaces. */
  private String winnerAsAdvised(String named, Object... command) {
    String message =
        rank(command)
            .err()
            .lines()
            .filter(line -> line.contains(named) && !line.contains("reading "))
            .findFirst()
            .orElseThrow();
    Stream<Object> flags =
        FLAG.matcher(message)
            .results()
            .map(flag -> flag.group(1) + "=" + flag.group(2).replace("'", ""));
    return answer(Stream.concat(Stream.of(command).filter(Path.class::isInstance), flags).toArray())
        .at("/ranking/0/algorithm")
        .asText();
  }

  private JsonNode answer(Object... words) {
    Cli result = rank(words);
    assertThat(result.exit()).as(result.err()).isZero();
    return Json.parse(result.out(), "rank");
  }

  private static Cli rank(Object... words) {
    return Cli.run(
        Stream.concat(
                Stream.of("rank", "--relative", "--at=3", "--json", "--results"), Stream.of(words))
            .toArray());
  }

  private Path table(String name, String header, IntFunction<String> rows) throws IOException {
    return Files.writeString(
        folder.resolve(name + ".csv"),
        header + "\n" + lines(IntStream.range(0, 8).mapToObj(rows).toArray(String[]::new)) + "\n");
  }

  private static String lines(String... lines) {
    return String.join("\n", lines);
  }

  private static String row(int problem, Object... cells) {
    return "p"
        + problem
        + ","
        + Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
  }
}
