package org.cutrank.present.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.cli.Cli;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.measure.time.TimingsCsv;
import org.cutrank.present.diagram.AxisRanges;
import org.cutrank.present.diagram.TimeScale;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.diagram.WinnersOverTime;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.support.ContestantName;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.io.TextEncoding;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final String ODD = "<b>&\"x";
  private static final List<Timing> BASE =
      List.of(
          timing("kl", 50, 1e-5),
          timing("kl", 100, 2e-5),
          timing(ODD, 50, 1e-3),
          timing(ODD, 100, 3e-3));

  @TempDir Path folder;
  private Path base;
  private Path cuts;

  @BeforeEach
  void storeCutsAndBaseline() throws IOException {
    base = store("base", BASE);
    StringBuilder table = new StringBuilder("algorithm,n,graph,run,cut\n");
    for (int n : new int[] {50, 100}) {
      for (int row = 0; row < 12; row++) {
        String place = "," + n + "," + row / 4 + "," + row % 4 + ",";
        table.append(
            "kl" + place + (n + row % 3) + "\n\"<b>&\"\"x\"" + place + (n / 2 + row % 2) + "\n");
      }
    }
    cuts = Files.writeString(folder.resolve("cuts.csv"), table);
  }

  @Test
  void timingsScaledByTwoGiveARatioOfTwo() throws IOException {
    Comparison comparison =
        Comparison.read(List.of(base, store("slow", scaled(2))), TextEncoding.DETECTED);
    assertThat(comparison.text(List.of())).contains("Geometric mean of 4 ratios: 2.000");
    assertThat(
            comparison
                .text(List.of())
                .lines()
                .filter(line -> line.matches(".* 2\\.000 .* to .* slower")))
        .hasSize(4);
  }

  @Test
  void timingsScaledByTwoMoveEveryBoundaryByTwoInSecondsAndNoneInRuns() throws IOException {
    List<Timings> sides = List.of(Timings.of("base", BASE), Timings.of("slow", scaled(2)));
    ComparedWinners winners =
        new ComparedWinners(CutsLoader.read(cuts), sides, List.of(), Model.GAUSSIAN);
    var before =
        new WinnersOverTime(winners.sides.get(0).ranker().atSize(Model.GAUSSIAN, 70)).intervals();
    var after =
        new WinnersOverTime(winners.sides.get(1).ranker().atSize(Model.GAUSSIAN, 70)).intervals();
    assertThat(after).hasSize(2).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i).fromSeconds())
          .isCloseTo(2 * before.get(i).fromSeconds(), withinPercentage(1e-9));
    }
    assertThat(winners.views.get(0).changes().get(0).changes("slow"))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            row -> assertThat(row.tauTo() / row.tauFrom()).isCloseTo(2, withinPercentage(4)));
    assertThat(winners.views.get(1).changes().get(0).share()).isZero();
  }

  @Test
  void equalHeuristicsThatSwapPlacesAreNoChange() throws IOException {
    StringBuilder table = new StringBuilder("algorithm,n,graph,run,cut\n");
    for (int row = 0; row < 24; row++) {
      table.append((row < 12 ? "a,50," : "b,50,") + row % 12 / 4 + "," + row % 4 + ",30\n");
    }
    List<Timings> sides =
        List.of(
            Timings.of("x", List.of(timing("a", 50, 1), timing("b", 50, 1.5))),
            Timings.of("y", List.of(timing("a", 50, 1.5), timing("b", 50, 1))));
    ComparedWinners winners =
        new ComparedWinners(
            CutsLoader.read(Files.writeString(cuts, table)), sides, List.of(), Model.GAUSSIAN);
    assertThat(winners.views.get(0).changes().get(0).changes("slow"))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.tauTo()).isLessThan(1.6));
  }

  @Test
  void aResultAgainstItselfShowsNoDifference() {
    String out = Cli.succeed("compare", base, base, "--cuts", cuts, "--fail-above", "0%").out();
    assertThat(out)
        .contains("ratios: 1.000", "within noise", "in seconds, the winner changes in 0.0%")
        .doesNotContain("slower", "faster");
  }

  @Test
  void onlyASignificantSlowdownAboveTheLimitFails() throws IOException {
    Path slow = store("slow", scaled(1.2));
    Cli failed = Cli.run("compare", base, slow, "--fail-above", "10%");
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.err()).contains("kl at N = 50 is 20.0% slower in slow");
    Cli.succeed("compare", base, slow, "--fail-above", "20%");
    Cli.succeed("compare", slow, base, "--fail-above", "10%");
    Path noisy =
        store(
            "noisy",
            List.of(
                new Timing(
                    "kl",
                    50,
                    1.2e-5,
                    2e-6,
                    2,
                    3,
                    0,
                    new Timing.Readings(1.2e-5, 1.2e-5, false, 0),
                    Timing.TimeBasis.NONE)));
    Cli.succeed("compare", base, noisy, "--fail-above", "10%");
    assertThat(Cli.run("compare", base, slow, "--fail-above", "0.1").exit()).isEqualTo(2);
  }

  @Test
  void aRunsAllocationIsComparedBeyondWhatEscapeAnalysisMoves() throws IOException {
    Path few =
        store(
            "few",
            List.of(
                new Timing(
                    "kl",
                    50,
                    1e-5,
                    1e-7,
                    2,
                    3,
                    0,
                    new Timing.Readings(1e-5, 1e-5, false, 96),
                    Timing.TimeBasis.NONE)));
    Path many =
        store(
            "many",
            List.of(
                new Timing(
                    "kl",
                    50,
                    1e-5,
                    1e-7,
                    2,
                    3,
                    0,
                    new Timing.Readings(1e-5, 1e-5, false, 4e3),
                    Timing.TimeBasis.NONE)));
    assertThat(Cli.succeed("compare", base, few).out()).contains("Not listed: 1 of 1");
    assertThat(Cli.succeed("compare", base, many).out())
        .containsPattern("allocation +0 B/op +4000 B/op +- +higher");
  }

  @Test
  void cellsOfOneSideAreListedAndCannotPassACheck() throws IOException {
    Path other = store("other", List.of(timing("fm", 50, 1)));
    String out = Cli.succeed("compare", base, other).out();
    assertThat(out)
        .startsWith("No cell was measured on both sides")
        .contains("only in other: fm at N = 50")
        .containsPattern("only in base: .*kl at N = 50, ");
    Cli.succeed("compare", base, other, "--out", base.resolveSibling("page"));
    assertThat(base.resolveSibling("page/compare.html"))
        .content()
        .containsPattern(
            "(?s)class=\"lead\">No cell.*<summary>5 cells that only one side has.*only in base");
    assertThat(Cli.run("compare", base, other, "--fail-above", "10%").exit()).isEqualTo(2);
  }

  @Test
  void anyBenchmarksPairUpAcrossModesAndUnits() throws IOException {
    String header = "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%),Unit,Param: kind\n";
    Path a =
        Files.writeString(
            folder.resolve("a.csv"),
            header + "x.y,thrpt,1,1,4,NaN,ops/ms,p\nx.y,ss,1,1,4,NaN,s/op,p");
    Path b = Files.writeString(folder.resolve("b.csv"), header + "x.y,avgt,1,1,750,NaN,us/op,p");
    Cli result = Cli.succeed("compare", a, b);
    assertThat(result.out())
        .containsPattern("x.y kind=p +- +250 µs \\(4 ops/ms\\) +750 µs +3.000")
        .containsPattern("only in a.csv: .*\\[ss]");
    assertThat(result.err()).contains("wall time only");
  }

  @Test
  void theOutputIsTheSameInEveryLocaleAndNamesStayText() throws IOException {
    Path slow = store("slow", scaled(1.5));
    Map<String, String> plain = outputIn(Locale.ROOT, slow);
    assertThat(plain.get("compare.html"))
        .contains("&lt;b&gt;&amp;&quot;x")
        .doesNotContain("<b>", folder.toString());
    assertThat(plain)
        .containsKeys(
            "ratios.csv",
            "heuristics.csv",
            "metrics.csv",
            "changes.csv",
            "machine-2.svg",
            "changes-runs-2.svg");
    assertThat(outputIn(Locale.GERMANY, slow)).isEqualTo(plain);
    assertThat(outputIn(Locale.forLanguageTag("tr-TR"), slow)).isEqualTo(plain);
  }

  private Map<String, String> outputIn(Locale locale, Path other) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(locale);
    Path out = folder.resolve("out");
    Map<String, String> texts = new TreeMap<>();
    try {
      texts.put("", Cli.succeed("compare", base, other, "--cuts", cuts, "--out", out).toString());
    } finally {
      Locale.setDefault(usual);
    }
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.filter(each -> each.toString().matches(".*(csv|svg|html)")).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }

  private Path store(String name, List<Timing> timings) throws IOException {
    TimingsCsv.write(folder.resolve(name).resolve("timings.csv"), timings);
    return folder.resolve(name);
  }

  private static List<Timing> scaled(double factor) {
    return BASE.stream().map(timing -> timing.scaled(factor)).toList();
  }

  private static Timing timing(String algorithm, int n, double seconds) {
    return new Timing(
        algorithm,
        n,
        seconds,
        seconds / 100,
        2,
        3,
        0,
        new Timing.Readings(seconds, seconds, false, 0),
        Timing.TimeBasis.NONE);
  }

  @ParameterizedTest
  @CsvSource({"chaco, multilevel", "KL, kl", "fsa:hot=3.0:cold=1, FSA:cold=1:hot=3"})
  void twoSpellingsOfAHeuristicArePairedAndShareAFamilyAndAColour(String before, String after)
      throws IOException {
    String table = "algorithm,n,cpu_seconds\nfm,100,1\n%s,100,%s\n";
    Path old = Files.writeString(folder.resolve("old.csv"), table.formatted(before, 1));
    Path slow = Files.writeString(folder.resolve("new.csv"), table.formatted(after, 9));

    assertThat(Cli.run("compare", old, slow, "--fail-above=10%").err())
        .contains(before + " at N = 100 is 800.0% slower");
    assertThat(
            Set.copyOf(
                ContestantName.families(List.of(before, after, "SA (a, b)", "SA (a, c)")).values()))
        .hasSize(3);
    assertThat(Palette.of(List.of(before)).color(before))
        .isEqualTo(Palette.of(List.of(after)).color(after));
  }

  @Test
  void aLeadThatOnlyOneSideCanDecideIsAChange() throws IOException {
    // With time for both of its runs "noisy" clearly wins; with time for one it is a little behind.
    StringBuilder table = new StringBuilder("algorithm,n,graph,run,cut\n");
    for (int row = 0; row < 384; row++) {
      String place = "," + 50 * (1 + row / 192) + "," + row % 192 / 8 + "," + row % 8 + ",";
      table.append(
          "noisy"
              + place
              + (row % 2 == 0 ? 90 : 106 + row % 48 / 8 * 2)
              + "\nsteady"
              + place
              + "100\n");
    }
    Dataset runs = CutsLoader.read(Files.writeString(cuts, table));
    Function<Double, WinnerMap> map =
        seconds -> {
          List<Timing> cells =
              Stream.of(50, 100)
                  .flatMap(
                      n -> Stream.of(Timing.of("noisy", n, seconds), Timing.of("steady", n, 1)))
                  .toList();
          return new WinnerMap(
              runs.timedBy(Timings.of("", cells)).ranker(),
              Model.ADVISED,
              new AxisRanges(50, 100, 4, 7),
              TimeScale.SECONDS,
              List.of());
        };

    assertThat(map.apply(4.0).ranker().rank(Model.ADVISED, 70, 5).verdict())
        .isEqualTo(RankVerdict.UNDECIDED);
    assertThat(WinnerChanges.of(map.apply(4.0), map.apply(1.0)).share()).isGreaterThan(0.99);
  }
}
