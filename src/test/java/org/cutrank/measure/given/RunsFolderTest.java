package org.cutrank.measure.given;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.output.BrokenWriter;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.outside.Scripts;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.heuristic.Balance;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.given.GivenGraph.LoadedGraph;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.study.Folders;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which stored runs on given graphs are reused. Nothing is measured here. */
class RunsFolderTest {
  private static final String RING = "a b 1\nb c 1\nc d 1\nd a 1\n";

  @TempDir Path root;
  private final StringWriter err = new StringWriter();

  @AfterEach
  void forgetSolvers() {
    Scripts.forget();
  }

  private record Problem(Path file, LoadedGraph graph) {
    String fingerprint() {
      return graph.fingerprint();
    }
  }

  private Problem graph(String name, String edges, Balance balance) throws IOException {
    Path file = Files.writeString(root.resolve(name), edges);
    return new Problem(file, new LoadedGraph(GraphFiles.read(file), balance));
  }

  private Problem ring(String name) throws IOException {
    return graph(name, RING, Balance.halves(4));
  }

  private static GivenRequest request(String algorithms, long seed, Problem... problems)
      throws IOException {
    List<Contestant> contestants = Catalog.parseAll(List.of(algorithms));
    List<Path> files = Stream.of(problems).map(Problem::file).toList();
    var graphs =
        GivenGraph.read(
            files,
            Shard.WHOLE,
            (file, any) -> problems[files.indexOf(file)].graph,
            contestants,
            Messages.SILENT);
    var effort = new GivenRequest.Effort(60, 9, 1, Shard.WHOLE);
    return new GivenRequest(
        contestants,
        List.of(),
        List.of(),
        graphs,
        problems[0].graph.balance().imbalance(),
        seed,
        effort);
  }

  private static GivenRun run(String algorithm, String instance) {
    return new GivenRun(algorithm, instance, 4, 0, 2, 1, "ok", "thread", 1, "", "7");
  }

  /** Opens the folder, adds runs that took 5 s together, and returns the runs that it kept. */
  private List<GivenRun> open(GivenRequest request, GivenRun... added) throws IOException {
    RunsFolder folder = folder(request);
    List<GivenRun> kept = List.copyOf(folder.runs);
    for (GivenRun run : added) {
      folder.append(run, 5);
    }
    folder.close();
    return kept;
  }

  private RunsFolder folder(GivenRequest request) throws IOException {
    return new RunsFolder(
        new MeasuredFolder(out(""), MeasuredFolder.OnMismatch.SET_ASIDE, ""),
        request,
        true,
        new Messages(err));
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
    assertThat(GivenRun.CSV.read(out("runs.csv"))).isEmpty();
    assertThat(GivenRun.CSV.read(out("replaced-1/runs.csv"))).containsExactly(run("kl", "x"));
    assertThat(manifest("replaced-1"))
        .extracting(file -> file.seed, file -> file.imbalance)
        .containsExactly(1L, 0.0);
    assertThat(manifest("").graphs).containsOnlyKeys("y");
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
    Problem ring = graph("x", RING, Balance.of(4, imbalance));
    open(request("metis:method=recursive", 1, ring), run("metis", "x"));
    edit("metis:method=recursive", "metis");

    assertThat(open(request("metis", 1, ring))).hasSize(kept);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramsRunsOnWeightsThatWereNotScaledAreSetAside() throws IOException {
    Solvers.use(new Scripts(root).add("mine", Scripts.HALVES).file());
    Problem heavy = graph("x", RING.replace("b c 1", "b c 1e12"), Balance.halves(4));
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
    List<Problem> problems =
        List.of(
            ring("x"),
            graph("x", RING.replace("b c 1", "b c 2"), halves),
            graph("x", RING.replace("c d 1", "c d 2"), halves),
            graph("x", RING.replace("1", "0.1"), halves),
            graph("x", "a b 1\nc d 1\na c 1\nb d 1\n", halves),
            graph("x", RING, Balance.of(4, 0.03)),
            graph("x", RING, Balance.of(new long[] {1, 2, 2, 1}, 0)),
            graph("x", RING, Balance.of(new long[] {2, 1, 1, 2}, 0)));

    assertThat(problems).extracting(Problem::fingerprint).doesNotHaveDuplicates();
    assertThat(ring("renamed").fingerprint()).isEqualTo(ring("x").fingerprint());
  }

  @Test
  void onlyTheRunsOnAChangedGraphAreSetAside() throws IOException {
    open(request("kl", 1, ring("x"), ring("y")), run("kl", "x"), run("kl", "y"));
    Problem heavier = graph("x", RING.replace("b c 1", "b c 2"), Balance.halves(4));

    assertThat(open(request("kl", 1, heavier, ring("y")))).containsExactly(run("kl", "y"));
    assertThat(GivenRun.CSV.read(out("runs.csv"))).containsExactly(run("kl", "y"));
    assertThat(manifest("").graphs).containsEntry("x", heavier.fingerprint());
  }

  @Test
  void anotherListKeepsTheRunsAndGetsItsTimeAfresh() throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    Files.writeString(out("runs.csv"), "kl,x,4,1,2", APPEND);
    assertThat(open(request("kl", 1, ring("x")))).hasSize(1);
    assertThat(manifest("").secondsSpent).isEqualTo(5);

    assertThat(open(request("fm", 1, ring("y")))).hasSize(1);
    assertThat(manifest("").secondsSpent).isZero();
    assertThat(open(request("kl", 1, ring("x")))).hasSize(1);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void namesThatATableWouldConfuseAreToldApartInAnyOrder() throws IOException {
    Problem other = graph("X.txt", RING.replace("b c 1", "b c 2"), Balance.halves(4));
    List<GivenGraph> named = request("kl", 1, ring("x"), other, ring("y")).graphs();

    assertThat(named)
        .extracting(given -> given.instance)
        .doesNotContain("x", "X.txt")
        .contains("y");
    assertThat(request("kl", 1, other, ring("x")).graphs().get(0).instance)
        .isEqualTo(named.get(1).instance);
    assertThat(request("kl", 1, ring("x"), ring("x"), ring("x")).graphs())
        .extracting(given -> given.instance.replaceAll("\\p{XDigit}{4}-", ""))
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
            algorithm, instance, 4, 0, Double.NaN, 1, "timeout", "child", wall, reason, "7");
    open(request("mine,kl", 1, ring("x"), ring("y")), stopped, run("mine", "x"));

    assertThat(open(request("mine,kl", 1, ring("x")))).hasSize(kept + 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFolderKeepsItsSeedingWhileItKeepsARun(int version) throws IOException {
    GivenRequest request = request("kl", 1, ring("x"));
    GivenGraph x = request.graphs().get(0);
    open(request, run("kl", "x"));
    assertThat(manifest("").seed(x, 7, "kl", 0))
        .isEqualTo(manifest("").seed(x, 0, "kl", 0))
        .isNotEqualTo(manifest("").seed(x, 0, "kl", 1));
    edit("\"formatVersion\": 3", "\"formatVersion\": " + version);

    open(request("kl,fm", 1, ring("x")), run("fm", "x"));
    assertThat(out("runs.csv")).content().doesNotContain("seed");
    long key = version == 1 ? 7 : Long.parseUnsignedLong(x.fingerprint, 16);
    assertThat(manifest("").seed(x, 7, "kl", 0))
        .isEqualTo(new RunsFile.RunSeed(Seeds.ofRun(1, 4, key, "kl", 0), ""));

    open(request("kl", 2, ring("x")));
    assertThat(manifest("").formatVersion).isEqualTo(3);
    assertThat(manifest("replaced-1").formatVersion).isEqualTo(version);
  }

  @Test
  void runsSetAsideByAMistakenFlagComeBackWithTheRightOne() throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    open(request("kl", 2, ring("x")), run("kl", "x"));
    assertThat(open(request("kl", 3, ring("x")))).isEmpty();

    assertThat(open(request("kl", 1, ring("x")))).containsExactly(run("kl", "x"));
    assertThat(err.toString()).contains("1 runs came back from " + out("replaced-1"));
    assertThat(GivenRun.CSV.read(out("runs.csv"))).hasSize(1);
    assertThat(GivenRun.CSV.read(out("replaced-1/runs.csv"))).isEmpty();
    assertThat(GivenRun.CSV.read(out("replaced-2/runs.csv"))).hasSize(1);
  }

  @Test
  void runsThatAreMeasuredAgainNeverComeBack() throws IOException {
    GivenRequest plain = request("kl,fm", 1, ring("x"));
    open(plain, run("kl", "x"), run("fm", "x"));
    var again =
        new GivenRequest(
            plain.contestants(),
            List.of(),
            plain.contestants().subList(0, 1),
            plain.graphs(),
            0,
            1,
            plain.effort());

    assertThat(open(again)).containsExactly(run("fm", "x"));
    assertThat(open(plain)).containsExactly(run("fm", "x"));
    assertThat(GivenRun.CSV.read(out("replaced-1/runs.csv"))).containsExactly(run("kl", "x"));
  }

  @Test
  void noRunIsLostIfTheCommandDiesWhileItSetsRunsAside() throws IOException {
    open(request("kl", 1, ring("x"), ring("y")), run("kl", "x"), run("kl", "y"));
    GivenRequest changed =
        request("kl", 1, ring("x"), graph("y", RING.replace("d a", "d b"), Balance.halves(4)));
    List<Contestant> kl = changed.contestants();
    var again = new GivenRequest(kl, List.of(), kl, changed.graphs(), 0, 1, changed.effort());
    var dying = new Messages(new BrokenWriter(new IllegalStateException("killed")));
    var folder = new MeasuredFolder(out(""), MeasuredFolder.OnMismatch.SET_ASIDE, "");

    assertThatThrownBy(() -> new RunsFolder(folder, again, true, dying)).hasMessage("killed");
    assertThat(GivenRun.CSV.read(out("replaced-1/runs.csv"))).containsExactly(run("kl", "y"));
    assertThat(GivenRun.CSV.read(out("runs.csv"))).contains(run("kl", "x"));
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
    RunsFolder folder = folder(request("kl", 1, ring("x")));
    assertThat(Json.tree(manifest(""))).isEqualTo(Json.tree(folder.manifest));
    assertThat(manifest("").unfinished).isTrue();
    folder.close();
  }

  @Test
  void runsWithoutTheirManifestAreRefused() throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    edit("\"seed\": 1", "\"seed\": 1.5");
    assertThatThrownBy(() -> open(request("kl", 1, ring("x"))))
        .hasMessageContaining("whole number");

    Files.delete(out("runs.json"));
    assertThatThrownBy(() -> open(request("kl", 1, ring("x"))))
        .hasMessageContaining("another folder");
    assertThat(GivenRun.CSV.read(out("runs.csv"))).hasSize(1);
  }

  @Test
  void aBestPartitionGoesAsideWithItsRunAndComesBack() throws IOException {
    Problem ring = ring("x");
    GivenRun best = run("kl", "x");
    RunsFolder folder = folder(request("kl", 1, ring));
    folder.keep(run("fm", "x"), ring.graph.file(), new byte[4]);
    folder.dropPartition(run("fm", "x"));
    folder.keep(best, ring.graph.file(), new byte[] {0, 0, 1, 1});
    folder.append(best, 5);
    assertThat(manifest("").secondsSpent).as("saved before the folder is closed").isEqualTo(5);
    folder.manifest.unfinished = false;
    folder.close();
    assertThat(manifest("").unfinished).isFalse();
    assertThat(out("partitions/x").toFile().list()).hasSize(1);
    String sides = Files.readString(out(best.partition()));
    assertThat(sides.lines()).hasSize(4);

    open(request("kl", 2, ring));
    assertThat(out(best.partition())).doesNotExist();
    assertThat(out("replaced-1/" + best.partition())).hasContent(sides);

    open(request("kl", 1, ring));
    assertThat(out(best.partition())).hasContent(sides);
    assertThat(out("replaced-1/" + best.partition())).doesNotExist();

    GivenRequest plain = request("kl", 1, ring);
    open(
        new GivenRequest(
            plain.contestants(),
            List.of(),
            plain.contestants(),
            plain.graphs(),
            0,
            1,
            plain.effort()));
    assertThat(out(best.partition())).doesNotExist();
  }

  @Test
  void runsComeBackFromAnyFolderButNotBesideOthersOfTheirSeriesOrSeeding() throws IOException {
    open(request("kl", 5, ring("x")), run("kl", "x"));
    open(request("kl,fm", 1, ring("x"), ring("y")), run("kl", "x"), run("fm", "y"));
    open(request("kl", 2, ring("x")));
    Folders.copy(out("replaced-2"), out("replaced-3"));

    assertThat(open(request("kl", 1, ring("x")))).containsExactly(run("kl", "x"), run("fm", "y"));
    assertThat(manifest("").graphs).containsKey("y");
    assertThat(GivenRun.CSV.read(out("replaced-3/runs.csv"))).hasSize(2);

    Files.writeString(out("replaced-3/runs.csv"), "kl,y,4,0,2,1,ok,thread,1,,7\n", APPEND);
    String record = Files.readString(out("replaced-3/runs.json"));
    Files.writeString(
        out("replaced-3/runs.json"),
        record.replace("\"formatVersion\": 3", "\"formatVersion\": 2"));
    assertThat(open(request("kl", 1, ring("x")))).hasSize(2);
    Files.writeString(out("replaced-3/runs.json"), record);
    assertThat(open(request("kl", 1, ring("x")))).hasSize(3);
  }

  /** A folder of an earlier format has one machine for all its graphs. */
  @ParameterizedTest
  @CsvSource({"3,1", "2,0"})
  void aGraphThatIsNotMeasuredAgainKeepsItsMachineAndWhoWasLeftOut(int version, int kept)
      throws IOException {
    open(request("kl", 1, ring("x")), run("kl", "x"));
    edit("\"cpu\": \"", "\"cpu\": \"other");
    edit("\"formatVersion\": 3", "\"formatVersion\": " + version);
    ObjectNode record = (ObjectNode) Json.read(out("runs.json"));
    record.putObject("leftOut").put("jsa", "too slow").put("kl", "too slow");
    Json.write(out("runs.json"), record);

    assertThat(open(request("kl", 1, ring("y")))).hasSize(kept);
    assertThat(manifest("").machineOf("x").cpu().startsWith("other")).isEqualTo(kept == 1);
    assertThat(manifest("").leftOut.keySet()).isEqualTo(kept == 1 ? Set.of("jsa") : Set.of());
  }

  @Test
  void aFailedWriteEndsTheSavingOrTheCommand() throws IOException {
    IORunnable full =
        () -> {
          throw new IOException("no space");
        };
    RunsFolder strict = folder(request("kl", 1, ring("x")));
    assertThatThrownBy(() -> strict.saving(full)).hasMessageContainingAll("runs.csv", "no space");
    strict.close();

    var place = new MeasuredFolder(out(""), MeasuredFolder.OnMismatch.SET_ASIDE, "");
    RunsFolder lenient =
        new RunsFolder(place, request("kl", 1, ring("x")), false, new Messages(err));
    lenient.saving(full);
    lenient.append(run("kl", "x"), 1);
    assertThat(lenient.runs).hasSize(1);
    assertThat(lenient.close()).hasMessageContaining("no space");
    assertThat(err.toString()).contains("not saved");
  }

  @Test
  void shardsAreDealtTheLargestFilesFirstInAnyOrder() throws IOException {
    Map<Path, LoadedGraph> files = new HashMap<>();
    for (String name : List.of("c", "b", "a", "d")) {
      Problem problem = graph(name, RING + (name.equals("d") ? "a c 1\n" : ""), Balance.halves(4));
      files.put(problem.file, problem.graph);
    }
    for (var order : List.of(Comparator.<Path>naturalOrder(), Comparator.<Path>reverseOrder())) {
      var own =
          GivenGraph.read(
              files.keySet().stream().sorted(order).toList(),
              new Shard(0, 2),
              (file, any) -> files.get(file),
              List.of(),
              Messages.SILENT);

      assertThat(own)
          .extracting(given -> given.instance, given -> given.vertices)
          .containsExactlyInAnyOrder(tuple("d", 4), tuple("b", 4));
      assertThat(own.get(0).load()).isIn(files.values());
    }
  }
}
