package org.cutrank.measure.given;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.contestant.outside.Scripts;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.heuristic.Balance;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which stored runs on given graphs are reused. Nothing is measured here. */
class RunsFolderTest {
  private static final String RING = "a b 1\nb c 1\nc d 1\nd a 1\n";

  @TempDir Path root;
  private final StringWriter err = new StringWriter();

  @AfterEach
  void forgetSolvers() {
    Scripts.forget();
  }

  private GivenGraph graph(String name, String edges, Balance balance) throws IOException {
    Path file = Files.writeString(root.resolve(name), edges);
    return GivenGraph.of(GraphFiles.read(file), balance);
  }

  private GivenGraph ring(String name) throws IOException {
    return graph(name, RING, Balance.halves(4));
  }

  private static GivenRequest request(String algorithms, long seed, GivenGraph... graphs) {
    return new GivenRequest(Catalog.parseAll(List.of(algorithms)), List.of(graphs), seed, 60, 9);
  }

  private static GivenRun run(String algorithm, String instance) {
    return new GivenRun(algorithm, instance, 4, 0, 2, 1, null, "thread", 1, "");
  }

  /** Opens the folder, adds runs that took 5 s together, and returns the runs that it kept. */
  private List<GivenRun> open(GivenRequest request, GivenRun... added) throws IOException {
    try (MeasuredFolder locked = RunsFolder.lock(out(""));
        var folder =
            new RunsFolder(
                locked, RunsFile.of(request), request::stoppedEarly, new Messages(err))) {
      List<GivenRun> kept = List.copyOf(folder.runs());
      if (added.length > 0) {
        folder.append(List.of(added), 5);
      }
      return kept;
    }
  }

  private Path out(String name) {
    return root.resolve("out").resolve(name);
  }

  private RunsFile manifest(String folder) throws IOException {
    return RunsFile.read(out(folder)).orElseThrow();
  }

  private void edit(String from, String to) throws IOException {
    String text = Files.readString(out("runs.json"));
    assertThat(text).contains(from);
    Files.writeString(out("runs.json"), text.replace(from, to));
  }

  /** The changed request need not name the stored graph, whose fingerprint then tells nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2 | 0 | seed 1, not 2", "1 | 0.03 | --imbalance 0.0, not 0.03"})
  void runsOfAnotherSeedOrImbalanceAreSetAside(long seed, double imbalance, String cause)
      throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));

    assertThat(open(request("kl", seed, graph("y", RING, Balance.of(4, imbalance))))).isEmpty();

    assertThat(err.toString()).contains("1 stored runs", "replaced-1", cause);
    assertThat(GivenRun.read(out("runs.csv"))).isEmpty();
    assertThat(GivenRun.read(out("replaced-1/runs.csv"))).containsExactly(run("kl", "x"));
    assertThat(manifest("replaced-1"))
        .extracting(RunsFile::seed, RunsFile::imbalance)
        .containsExactly(1L, 0.0);
    assertThat(manifest("").graphs()).containsOnlyKeys("y");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"cpu\": \"','\"cpu\": \"other',the machine",
    "'\"version\": ','\"version\": 9',kl version 9",
    "'\"kl\"','\"lk\"',an unknown kl",
    "'\"x\"','\"y\"',another x"
  })
  void runsOfAnotherMachineOrKernelOrOfUnknownOriginAreSetAside(
      String from, String to, String cause) throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    edit(from, to);

    assertThat(open(request("kl", 1, ring("x")))).isEmpty();
    assertThat(err.toString()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0.03,0"})
  void recursiveRunsOfMetisAreKeptOnlyAtExactHalves(double imbalance, int kept) throws IOException {
    assumeTrue(Catalog.isAvailable("metis"));
    GivenGraph ring = graph("x", RING, Balance.of(4, imbalance));
    open(request("metis:method=recursive", 1, ring), run("metis", "x"));
    edit("metis:method=recursive", "metis");

    assertThat(open(request("metis", 1, ring))).hasSize(kept);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramsRunsOnWeightsThatWereNotScaledAreSetAside() throws IOException {
    Solvers.use(new Scripts(root).add("mine", Scripts.HALVES).file());
    GivenGraph heavy = graph("x", RING.replace("b c 1", "b c 1e12"), Balance.halves(4));
    GivenRequest both = request("mine,kl", 1, heavy, ring("y"));
    open(both, run("mine", "x"), run("mine", "y"), run("kl", "x"));
    open(request("mine", 1, ring("y")));
    assertThat(open(both)).hasSize(3);

    edit("\"scaled\"", "\"unknown\"");
    assertThat(open(both)).containsExactly(run("mine", "y"), run("kl", "x"));
  }

  @Test
  void theFingerprintHeedsAllThatMakesTheProblem() throws IOException {
    Balance halves = Balance.halves(4);
    List<GivenGraph> problems =
        List.of(
            ring("x"),
            graph("x", RING.replace("b c 1", "b c 2"), halves),
            graph("x", RING.replace("c d 1", "c d 2"), halves),
            graph("x", RING.replace("1", "0.1"), halves),
            graph("x", "a b 1\nc d 1\na c 1\nb d 1\n", halves),
            graph("x", RING, Balance.of(4, 0.03)),
            graph("x", RING, Balance.of(new long[] {1, 2, 2, 1}, 0)),
            graph("x", RING, Balance.of(new long[] {2, 1, 1, 2}, 0)));

    assertThat(problems).extracting(GivenGraph::fingerprint).doesNotHaveDuplicates();
    assertThat(ring("renamed").fingerprint()).isEqualTo(ring("x").fingerprint());
  }

  @Test
  void onlyTheRunsOnAChangedGraphAreSetAside() throws IOException {
    open(request("kl", 1, ring("x"), ring("y")), run("kl", "x"), run("kl", "y"));
    GivenGraph heavier = graph("x", RING.replace("b c 1", "b c 2"), Balance.halves(4));

    assertThat(open(request("kl", 1, heavier, ring("y")))).containsExactly(run("kl", "y"));
    assertThat(GivenRun.read(out("runs.csv"))).containsExactly(run("kl", "y"));
    assertThat(manifest("").graphs()).containsEntry("x", heavier.fingerprint());
  }

  @Test
  void anotherListKeepsTheRunsAndGetsItsTimeAfresh() throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    Files.writeString(out("runs.csv"), "kl,x,4,1,2", APPEND);
    assertThat(open(request("kl", 1, ring("x")))).hasSize(1);
    assertThat(manifest("").secondsSpent()).isEqualTo(5);

    assertThat(open(request("fm", 1, ring("y")))).hasSize(1);
    assertThat(manifest("").secondsSpent()).isZero();
    assertThat(open(request("kl", 1, ring("x")))).hasSize(1);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void namesThatATableWouldConfuseAreToldApartInAnyOrder() throws IOException {
    GivenGraph other = graph("X.txt", RING.replace("b c 1", "b c 2"), Balance.halves(4));
    List<GivenGraph> named = request("kl", 1, ring("x"), other, ring("y")).graphs();

    assertThat(named).extracting(GivenGraph::instance).doesNotContain("x", "X.txt").contains("y");
    assertThat(request("kl", 1, other, ring("x")).graphs().get(0)).isEqualTo(named.get(1));
    assertThat(request("kl", 1, ring("x"), ring("x"), ring("x")).graphs())
        .extracting(given -> given.instance().replaceAll("\\p{XDigit}{4}-", ""))
        .containsExactly("x", "2-x", "3-x");
  }

  /** Two contestants and 60 s make a timeout of 30 s. */
  @ParameterizedTest
  @CsvSource({
    "mine,x,timed out,20,0",
    "mine,x,timed out,29,1",
    "mine,y,timed out,20,1",
    "kl,x,timed out,20,1",
    "mine,x,wrote too much,20,1"
  })
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatWouldNowGetLongerIsSetAside(
      String algorithm, String instance, String reason, double wall, int kept) throws IOException {
    Solvers.use(new Scripts(root).add("mine", Scripts.HALVES).file());
    GivenRun stopped =
        new GivenRun(
            algorithm, instance, 4, 0, Double.NaN, 1, RunFailure.TIMEOUT, "child", wall, reason);
    open(request("mine,kl", 1, ring("x"), ring("y")), stopped, run("mine", "x"));

    assertThat(open(request("mine,kl", 1, ring("x")))).hasSize(kept + 1);
  }

  @Test
  void aFolderKeepsItsSeedingWhileItKeepsARun() throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    assertThat(manifest("").formatVersion()).as("which the second release refuses").isEqualTo(2);
    assertThat(manifest("").graphKey("x", 7)).isEqualTo(manifest("").graphKey("x", 0)).isNotZero();

    edit("\"formatVersion\": 2", "\"formatVersion\": 1");
    open(request("kl,fm", 1, ring("x")), run("fm", "x"));
    assertThat(manifest("").graphKey("x", 7)).isEqualTo(7);

    open(request("kl", 2, ring("x")));
    assertThat(manifest("").formatVersion()).isEqualTo(2);
    assertThat(manifest("replaced-1").formatVersion()).isEqualTo(1);
  }

  @Test
  void whatTheFirstReleaseMeasuredIsSetAside() throws IOException {
    Files.createDirectories(out("replaced-1"));
    Files.writeString(out("graph-cuts.csv"), "cuts");
    Files.writeString(out("graph-timings.csv"), "timings");

    open(request("kl", 1, ring("x")));

    assertThat(out("replaced-2/graph-cuts.csv")).hasContent("cuts");
    assertThat(out("replaced-2/graph-timings.csv")).hasContent("timings");
    assertThat(out("graph-cuts.csv")).doesNotExist();
    assertThat(err.toString()).contains("replaced-2");

    Files.writeString(out("graph-cuts.csv"), "derived from the runs");
    open(request("kl", 1, ring("x")));
    assertThat(out("replaced-3")).doesNotExist();
  }

  @Test
  void theManifestIsStoredBeforeAnyRun() throws IOException {
    RunsFile asked = RunsFile.of(request("kl", 1, ring("x")));
    try (MeasuredFolder locked = RunsFolder.lock(out(""));
        var folder = new RunsFolder(locked, asked, run -> false, Messages.SILENT)) {
      assertThat(manifest("")).isEqualTo(asked).isEqualTo(folder.manifest());
    }
  }

  @Test
  void runsWithoutTheirManifestAreRefused() throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    edit("\"seed\": 1", "\"seed\": 1.5");
    assertThatThrownBy(() -> open(request("kl", 1, ring("x"))))
        .hasMessageContaining("whole number");

    Files.delete(out("runs.json"));
    assertThatThrownBy(() -> open(request("kl", 1, ring("x"))))
        .hasMessageContaining("another --out");
    assertThat(GivenRun.read(out("runs.csv"))).hasSize(1);
  }
}
