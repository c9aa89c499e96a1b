package org.cutrank.measure.given;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.cutrank.cli.Child;
import org.cutrank.cli.Cli;
import org.cutrank.contestant.outside.Scripts;
import org.cutrank.graph.Graph;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** From a user's program and graphs to tables and figures, through the commands. */
@DisabledOnOs(OS.WINDOWS)
class OwnSolverTest {
  /** Its cut depends on its seed. */
  private static final String SEEDED =
      "awk -v s=\"$3\" 'NR == 1 { for (v = 0; v < $1; v++)"
          + " print (2 * ((v + s) % $1) < $1 ? 0 : 1) }' \"$1\" > \"$2\"";

  private static final List<String> GRAPHS = List.of("a_1.graph", "b%&#.graph", "[c]{ż}.graph");

  @TempDir Path root;
  private Path solvers;

  @BeforeEach
  void writeGraphsAndSolver() throws IOException {
    solvers = new Scripts(root).add("my_own", SEEDED).file();
    for (int i = 0; i < GRAPHS.size(); i++) {
      Path made = root.resolve("made.graph");
      Cli.succeed("generate", "--n", 20 + 10 * i, "--seed", i, "-o", made);
      Files.move(made, Files.createDirectories(root.resolve("graphs")).resolve(name(i)));
    }
  }

  @AfterEach
  void forgetSolvers() {
    Scripts.forget();
  }

  @Test
  void keptPartitionsRecountToTheBestAndBisectRepeatsEveryRun() throws IOException {
    sample("set", "--threads=2");

    List<GivenRun> runs = runs("set");
    List<String> summary = Files.readAllLines(root.resolve("set/summary.csv"));
    assertThat(summary.get(0))
        .isEqualTo("instance,algorithm,runs,failed,best,mean,seconds,partition");
    assertThat(summary).hasSize(1 + 3 * 2);
    for (String line : summary.subList(1, summary.size())) {
      String[] cells = line.split(",", -1);
      Path kept = root.resolve("set").resolve(cells[7]);
      Path file = root.resolve("graphs").resolve(kept.getParent().getFileName());
      var costs =
          runs.stream()
              .filter(run -> file.endsWith(run.instance()) && run.algorithm().equals(cells[1]))
              .mapToDouble(GivenRun::cost)
              .summaryStatistics();
      assertThat(Double.parseDouble(cells[4]))
          .isEqualTo(costs.getMin())
          .isEqualTo(recount(GraphFiles.read(file).graph(), Files.readAllLines(kept)));
      assertThat(Double.parseDouble(cells[5])).isCloseTo(costs.getAverage(), within(1e-9));
      assertThat(kept.getParent().toFile().list()).hasSize(2);
    }
    assertThat(runs.stream().map(GivenRun::cost).distinct()).hasSizeGreaterThan(8);
    for (GivenRun run : runs) {
      Cli again =
          Cli.succeed(
              "bisect",
              root.resolve("graphs").resolve(run.instance()),
              "--solvers",
              solvers,
              "--algorithm",
              run.algorithm(),
              "--seed",
              run.seed(),
              "--imbalance=3%",
              "--json");
      assertThat(Json.parse(again.out(), "bisect").path("cut").asDouble()).isEqualTo(run.cost());
    }
  }

  @Test
  void threadsAndShardsGiveTheSameCutsAndMergeMixesNothing() throws IOException {
    sample("one");
    sample("two", "--threads=2");
    for (int shard = 0; shard < 4; shard++) {
      sample("s" + shard, "--shard=" + shard + "/4");
    }
    assertThat(merge("s0", "s1", "s3").err()).contains("shard 2/4 is missing");
    assertThat(merge("s0", "s1", "s2", "s3").exit()).isZero();

    for (String folder : List.of("two", "merged")) {
      assertThat(runs(folder))
          .usingRecursiveFieldByFieldElementComparatorOnFields(
              "algorithm", "instance", "run", "cost", "seed")
          .containsExactlyInAnyOrderElementsOf(runs("one"));
      assertThat(GivenGraphRuns.read(List.of(root.resolve(folder))).partitions()).hasSize(6);
    }
    Cli.succeed(
        "sample",
        "--graph",
        root.resolve("graphs"),
        "--algorithms=random",
        "--runs=1",
        "--out",
        root.resolve("halves"));
    assertThat(merge("halves").err()).contains("--imbalance 0.0, not 0.03");
    assertThat(
            Cli.run("rank", "--relative", "--results", root.resolve("one"), root.resolve("halves"))
                .err())
        .contains("--imbalance 0.0, not 0.03");
    assertThat(runs("merged")).hasSameSizeAs(runs("one"));
  }

  @Test
  void aSolverThatFailsOnOneShardsGraphsIsStillRanked() throws IOException {
    new Scripts(root).add("my_own", "read n m < \"$1\"; [ $n = 20 ] && exit 1\n" + SEEDED);
    for (int shard = 0; shard < 3; shard++) {
      run("sample", "s" + shard, "--shard=" + shard + "/3");
    }
    assertThat(merge("s0", "s1", "s2").exit()).isZero();

    assertThat(root.resolve("merged/summary.csv"))
        .content()
        .contains(",my_own,3,3,,,", ",my_own,4,0,");
  }

  @Test
  void againMeasuresOneContestantAnewAndKeepsTheOldRuns() throws IOException {
    sample("set");
    List<GivenRun> before = runs("set");
    sample("set", "--again=my_own");

    assertThat(runs("set"))
        .hasSameSizeAs(before)
        .filteredOn(before::contains)
        .hasSize(12)
        .allMatch(run -> run.algorithm().equals("random"));
    assertThat(runs("set/replaced-1")).hasSize(12).isSubsetOf(before);
    assertThat(run("sample", "set", "--again=kl").err()).contains("--again names kl");
  }

  @Test
  void theTableCompilesAndTheFiguresHaveTheirSizeNamesAndText() throws Exception {
    Cli ranked =
        run(
            "rank",
            "set",
            "--versus=random",
            "--json",
            "--figure-size=85x60mm",
            "--name=my_own=50% of_\\it",
            "--name=random=rand 日",
            "--no-title",
            "--cost-range=1,3");

    assertThat(Json.parse(ranked.out(), ranked.err()).at("/pairs/0").toString()).contains("my_own");
    try (PDDocument pdf = Loader.loadPDF(root.resolve("set/profile.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(85, within(0.2));
      assertThat(pdf.getPage(0).getMediaBox().getHeight() * 25.4 / 72).isCloseTo(60, within(0.2));
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("50% of_\\it", "imbalance 3%")
          .doesNotContain("my_own", "Performance profile");
    }
    assertThat(root.resolve("set/summary.tex")).content().contains("\\textbf{", "\\toprule");
    assumeTrue(
        Child.run(new ProcessBuilder("sh", "-c", "command -v pdflatex")).exit() == 0,
        "no pdflatex");
    Files.writeString(
        root.resolve("set/paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\\input{summary}The end\\end{document}");
    for (String name : List.of("summary", "paper")) {
      Cli latex =
          Child.run(
              new ProcessBuilder("pdflatex", "-halt-on-error", name)
                  .directory(root.resolve("set").toFile()));
      assertThat(latex.exit()).as(latex.out()).isZero();
      try (PDDocument pdf = Loader.loadPDF(root.resolve("set/" + name + ".pdf").toFile())) {
        String text = new PDFTextStripper().getText(pdf);
        assertThat(text).contains("50% of", "\\it", "b%&#", "rand U+65E5");
        assertThat(text.contains("The end")).isEqualTo(name.equals("paper"));
      }
    }
  }

  @Test
  void theAdvisedFlagDrawsTheDiagramOverTheGraphsSizes() throws IOException {
    assertThat(run("rank", "set").err()).contains("--by-size");
    assertThat(run("rank", "set", "--by-size").exit()).isZero();

    assertThat(root.resolve("set/winners.csv")).content().contains("\n20,", "\n40,");
    assertThat(root.resolve("set/report.html")).content().contains("The plain results");
  }

  @Test
  void aFileThatCannotBeWrittenIsNamedAndTheRankingIsStillPrinted() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("set")).resolve("summary.csv"), Path.of("/dev/full"));

    Cli result = run("rank", "set", "--relative");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("summary.csv");
    assertThat(result.out()).contains("my_own", "random");
  }

  @Test
  void aRankingThatLacksAContestantSaysSoFirst() throws IOException {
    new Scripts(root).add("my_own", "exit 3");

    assertThat(run("rank", "set", "--relative").out()).startsWith("Not in this ranking: my_own.");
    assertThat(run("rank", "set").out()).startsWith("Not in this ranking: my_own.");
  }

  /** Some systems cannot name a file outside ASCII. */
  private static String name(int graph) {
    boolean unicode = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    return unicode ? GRAPHS.get(graph) : GRAPHS.get(graph).replaceAll("\\P{ASCII}", "");
  }

  private static double recount(Graph graph, List<String> sides) {
    int ends = 0;
    for (int v = 0; v < graph.vertices(); v++) {
      for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
        ends += sides.get(v).equals(sides.get(graph.neighbors()[e])) ? 0 : 1;
      }
    }
    return ends / 2.0;
  }

  private void sample(String out, String... flags) {
    Cli result = run("sample", out, flags);
    assertThat(result.exit()).as(result.err()).isZero();
  }

  private Cli run(String command, String out, String... flags) {
    Stream<Object> usual =
        Stream.of(
            command,
            "--graph",
            root.resolve("graphs"),
            "--solvers",
            solvers,
            "--algorithms=my_own,random",
            "--imbalance=3%",
            "--runs=4",
            "--out",
            root.resolve(out));
    return Cli.run(Stream.concat(usual, Stream.of(flags)).toArray());
  }

  private Cli merge(String... folders) {
    return Cli.run(
        Stream.concat(
                Stream.of("merge", "--out", root.resolve("merged")),
                Stream.of(folders).map(root::resolve))
            .toArray());
  }

  private List<GivenRun> runs(String folder) throws IOException {
    return GivenRun.CSV.read(root.resolve(folder).resolve("runs.csv"));
  }
}
