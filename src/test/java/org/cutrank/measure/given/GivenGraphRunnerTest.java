package org.cutrank.measure.given;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutrank.contestant.outside.Scripts.HALVES;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.outside.Scripts;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.heuristic.Balance;
import org.cutrank.measure.cuts.Faulty;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.source.file.GraphFile;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class GivenGraphRunnerTest {
  private static final String COUNTED = "echo >> calls\n" + HALVES;

  @TempDir Path folder;
  private Scripts scripts;
  private IntFunction<Balance> balance = Balance::halves;
  private final List<Path> graphs = new ArrayList<>();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void makeScripts() {
    scripts = new Scripts(folder);
  }

  @AfterEach
  void forgetSolvers() {
    Scripts.forget();
  }

  @Test
  void eachGraphHasItsOwnTimesAndItsOwnName() throws IOException {
    scripts.add("mine", HALVES + "read n m < \"$1\"; echo in $n s", "seconds", "in (\\S+) s");
    addRing("a/ring.graph", 6);
    addRing("b/ring.metis", 10);
    GivenGraphRuns result = measure("mine", 1);
    List<GivenRun> runs = result.runs();
    assertThat(runs)
        .extracting(GivenRun::size, GivenRun::cost, GivenRun::seconds, GivenRun::clock)
        .containsExactly(tuple(6, 2.0, 6.0, "printed"), tuple(10, 2.0, 10.0, "printed"));
    assertThat(runs)
        .extracting(run -> run.instance().replaceAll("[.].*", ""))
        .doesNotHaveDuplicates();
    assertThat(result.notes).singleElement().asString().contains("mine.sh", "that it prints");
    assertThat(out("graph-timings.csv")).content().contains("mine,8,8,");
  }

  @Test
  void thoseThatCheatCrashOrHangAreLeftOutWithReasons() throws IOException {
    scripts.add("hang", "sleep 600", "timeout", 0.1).add("good", HALVES);
    scripts.add("cheat", "yes 0 | head -6 > \"$2\"").add("crash", "echo \"$1: oops\"; exit 7");
    addRing("ring.graph", 6);
    GivenGraphRuns result = measure("hang,cheat,crash,good", 5);
    assertThat(result.leftOut.get("hang")).contains("timed out");
    assertThat(result.leftOut.get("cheat")).contains("unbalanced");
    assertThat(result.leftOut.get("crash")).contains("exit code 7", "oops");
    assertThat(result.runs()).hasSize(5).allMatch(GivenRun::isValid);
    assertThat(GivenRun.CSV.read(out("runs.csv"))).hasSize(1 + 3 + 3 + 5);
    for (String file : List.of("runs.csv", "runs.json")) {
      assertThat(out(file)).content().doesNotContain(System.getProperty("java.io.tmpdir"));
    }
  }

  @Test
  void aStoppedCommandMakesOnlyTheMissingRuns() throws IOException {
    scripts.add("mine", COUNTED);
    addRing("=ring, \"1\".graph", 6);
    measure("mine", 2);
    String before = Files.readString(out("runs.csv"));
    Files.writeString(out("runs.csv"), "mine,\"=ring", APPEND);
    assertThat(measure("mine", 3).runs()).extracting(GivenRun::run).containsExactly(0, 1, 2);
    measure("mine", 3);
    assertThat(out("runs.csv")).content().startsWith(before);
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(3);
  }

  @Test
  void runsOfAnotherBuildOrGraphAreSetAside() throws IOException {
    scripts.add("mine", HALVES).add("other", COUNTED);
    addRing("ring.graph", 6);
    measure("mine,other", 2);
    scripts.add("mine", HALVES + "# faster");
    measure("mine,other", 2);
    assertThat(err.toString()).contains("2 stored runs", "mine version");
    assertThat(GivenRun.CSV.read(out("replaced-1/runs.csv"))).hasSize(2);
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(2);

    graphs.clear();
    addRing("ring.graph", 8);
    assertThat(measure("other", 1).runs()).extracting(GivenRun::size).containsExactly(8);
    assertThat(GivenRun.CSV.read(out("replaced-2/runs.csv"))).hasSize(4);
  }

  @Test
  void aLongerTimeoutTriesAgain() throws IOException {
    scripts.add("mine", "[ -e ready ] || sleep 600\n" + HALVES, "timeout", 0.05);
    addRing("ring.graph", 6);
    assertThatThrownBy(() -> measure("mine", 1)).hasMessageContaining("timed out");
    Files.createFile(folder.resolve("ready"));
    assertThatThrownBy(() -> measure("mine", 1)).hasMessageContaining("timed out");
    Solvers.useTimeout(600.0);
    assertThat(measure("mine", 1).leftOut).isEmpty();
  }

  @Test
  void theOrderOfTheGraphsChangesNoCut() throws IOException {
    scripts.add("mine", HALVES);
    addRing("small.graph", 40);
    addRing("large.graph", 60);
    measure("random", 10);
    Path first = Files.move(out(""), folder.resolve("first"));
    Collections.reverse(graphs);
    measure("random", 10);

    assertThat(GivenRun.CSV.read(out("runs.csv")))
        .hasSize(20)
        .usingRecursiveFieldByFieldElementComparatorOnFields("instance", "run", "cost")
        .containsExactlyInAnyOrderElementsOf(GivenRun.CSV.read(first.resolve("runs.csv")));
  }

  @Test
  void aTableThatSomeoneElseWroteIsNotTouched() throws IOException {
    scripts.add("mine", HALVES);
    addRing("ring.graph", 6);
    Files.createDirectories(out(""));
    Files.writeString(out("runs.csv"), "precious");
    assertThatThrownBy(() -> measure("mine", 1)).hasMessageContaining("another folder");
    assertThat(out("runs.csv")).hasContent("precious");
  }

  @Test
  void withVertexWeightsAHeuristicThatCountsVerticesIsLeftOut() throws IOException {
    scripts.add("mine", HALVES);
    addRing("ring.graph", 4);
    balance = n -> Balance.of(new long[] {1, 2, 2, 1}, 0);
    assertThat(measure("kl,mine", 1).leftOut)
        .hasEntrySatisfying("kl", reason -> assertThat(reason).contains("vertex weights"))
        .hasSize(1);
  }

  @Test
  void aPlugInIsCheckedAndItsAllocationIsThatOfOneRun() throws Exception {
    scripts.add("mine", HALVES);
    for (int i = 0; i < 3; i++) {
      addRing("ring" + i + ".graph", 6);
    }
    var result = Faulty.installed(folder, () -> measure("faulty:fault=5,faulty:fault=1", 20));
    assertThat(result.leftOut.get("faulty:fault=1")).contains("its partition cuts");
    assertThat(
            TimingFiles.read(out("graph-timings.csv"), null).cells().get(0).read().allocatedBytes())
        .isBetween(10_000.0, 15_000.0);
  }

  @Test
  void aNamedContestantGetsItsFirstRunsHoweverShortTheTime() throws IOException {
    scripts.add("mine", HALVES);
    addRing("a.graph", 6);
    addRing("b.graph", 8);

    GivenGraphRuns result = measure("mine,kl", 100, 1e-6);

    assertThat(result.runs()).extracting(GivenRun::algorithm).containsExactly("mine", "mine");
    assertThat(result.leftOut).containsOnlyKeys("kl");
  }

  private void addRing(String name, int n) throws IOException {
    graphs.add(scripts.ring(name, n));
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  private GivenGraphRuns measure(String names, int runs) throws IOException {
    return measure(names, runs, Double.POSITIVE_INFINITY);
  }

  /** The first contestant is one that the user named. */
  private GivenGraphRuns measure(String names, int runs, double seconds) throws IOException {
    Solvers.use(scripts.file());
    List<Contestant> contestants = Catalog.parseAll(List.of(names));
    GivenGraph.Loader loader =
        (file, any) -> {
          GraphFile read = GraphFiles.read(file);
          return new GivenGraph.LoadedGraph(read, balance.apply(read.graph().vertices()));
        };
    var given = GivenGraph.read(graphs, Shard.WHOLE, loader, contestants, Messages.SILENT);
    var effort = new GivenRequest.Effort(seconds, runs, 1, Shard.WHOLE);
    var request =
        new GivenRequest(contestants, contestants.subList(0, 1), List.of(), given, 0, 1, effort);
    return new GivenGraphRunner(request, new Messages(err)).run(out(""), true);
  }
}
