package org.cutrank.contestant.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutrank.contestant.outside.Scripts.HALVES;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cutrank.contestant.BestPartition;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.contestant.Restarts;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.heuristic.Balance;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.source.file.GraphFile;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.support.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class OutsideProgramTest {
  private static final Graph RING = ring(8);
  private static final Balance EQUAL = Balance.halves(8);
  private static final String BUSY = "awk 'BEGIN { for (i = 0; i < 1500000; i++) s += i }'\n";

  private Path folder;
  private Scripts scripts;

  @BeforeEach
  void useAnAwkwardFolder(@TempDir Path root) throws IOException {
    folder = Files.createDirectory(root.resolve("it's \"my\" $HOME; {seed}"));
    scripts = new Scripts(folder);
  }

  @AfterEach
  void forgetSolvers() {
    Scripts.forget();
  }

  @Test
  void aProgramIsChargedItsCpuTimeAndItsChildrensButNotItsSleep() throws IOException {
    Contestant mine = solver("sleep 0.3\n" + BUSY + HALVES + "times > times");
    BestPartition best = Restarts.ofRuns(RING, EQUAL, mine, 1, 1);

    double byTheShell = secondsByTheShell();
    assertThat(best.cpuSeconds()).isBetween(byTheShell - 0.005, byTheShell + 0.06);
    assertThat(RING.cut(best.sides())).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"1.25,1.25", "'2,5',2.5", "3e-2,0.03", "0.00000,0.00001"})
  void theLastPrintedTimeIsCharged(String printed, double seconds) throws IOException {
    String body = HALVES + "echo in 9 s; echo in " + printed + " s >&2";
    Contestant mine = solver(body, "seconds", "in (\\S+) s");
    assertThat(Restarts.ofRuns(RING, EQUAL, mine, 1, 2).cpuSeconds())
        .isCloseTo(2 * seconds, within(1e-9));
  }

  @Test
  void openingTheOutputAgainLosesNothingOfIt() throws IOException {
    String body = "echo in 2 s; echo done > /dev/stderr; seq 100000\n" + HALVES;
    Contestant mine = solver(body, "seconds", "in (\\S+) s");
    assertThat(Restarts.ofRuns(RING, EQUAL, mine, 1, 1).cpuSeconds()).isEqualTo(2);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aWorkerThatNobodyWaitsForIsCharged() throws IOException {
    String worker = "( (" + BUSY + "times > times; echo > ready; exec sleep 600) & )\n";
    Contestant mine = solver("mkfifo ready\n" + worker + "read word < ready\n" + HALVES);
    assertThat(Restarts.ofRuns(RING, EQUAL, mine, 1, 1).cpuSeconds())
        .isGreaterThan(secondsByTheShell() - 0.005);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProgramInheritsNoOpenFile() throws IOException {
    Contestant mine = solver("ls -l /proc/$$/fd > open\n" + HALVES);
    try (OutputStream ours = Files.newOutputStream(folder.resolve("runs.csv"))) {
      ours.write('a');
      Restarts.ofRuns(RING, EQUAL, mine, 1, 1);
    }
    assertThat(folder.resolve("open")).content().contains("/dev/null").doesNotContain("runs.csv");
  }

  /** The first run suspends cutrank for longer than the timeout, and the second kills it. */
  @Test
  void aPauseIsNoTimeoutAndNothingOutlivesAKill() throws Exception {
    String first =
        "[ -e once ] || { touch once; kill -STOP $PPID; sleep 1.5; kill -CONT $PPID; sleep 0.1; exit 0; }\n";
    // More output than a pipe holds waits until cutrank has finished starting the run.
    String second =
        "sleep 600 &\nprintf '%s\\n' $$ $! \"$1\" > second; seq 100000; kill -KILL $PPID; wait";
    Path solvers = scripts.add("mine", HALVES + first + second, "timeout", "1s").file();
    start("bisect", scripts.ring("ring", 8).toString(), "--runs=2", "--solvers=" + solvers)
        .waitFor();

    assertThat(folder.resolve("second")).as(Files.readString(folder.resolve("log"))).exists();
    List<String> left = Files.readAllLines(folder.resolve("second"));
    assertEventually(() -> !isRunning(left.get(0)) && !isRunning(left.get(1)));
    assertEventually(() -> !Files.exists(Path.of(left.get(2))));
  }

  @Test
  void aBenchmarksForkEndsWithItsHarness() throws Exception {
    Path solvers = scripts.add("mine", "echo $PPID $$ > new; mv new running; exec sleep 60").file();
    Process bench =
        start(
            "bench",
            "--algorithms=mine",
            "--sizes=50",
            "--out=" + folder.resolve("out"),
            "--solvers=" + solvers);
    while (!Files.exists(folder.resolve("running"))) {
      assertThat(bench.waitFor(50, TimeUnit.MILLISECONDS))
          .as(Files.readString(folder.resolve("log")))
          .isFalse();
    }
    bench.destroyForcibly().waitFor();

    for (String pid : Files.readString(folder.resolve("running")).strip().split(" ", -1)) {
      assertEventually(() -> !isRunning(pid));
    }
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(ProcessHandle.current().info().command().orElseThrow());
    command.addAll(List.of("-Djmh.ignoreLock=true", "-cp", System.getProperty("java.class.path")));
    command.add("org.cutrank.cli.Main");
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  @ParameterizedTest
  @CsvSource({",536870912", "1000,1000", "1e18,1000000000000000000"})
  void weightsReachAProgramWithinItsRange(Double declared, long range) throws IOException {
    long heavy = 1L << 40;
    Graph graph =
        Graph.builder(4).edge(0, 1, 3 * heavy).edge(1, 2, heavy + 1).edge(2, 3, 1).build();
    Balance rule = Balance.of(new long[] {heavy, heavy + 1, heavy, heavy}, 0.1);
    Contestant mine = solver(HALVES + "cp \"$1\" got", "maxTotalWeight", declared);
    try (CheckedRunner runner = new CheckedRunner(mine, graph, rule)) {
      assertThat(runner.run(1)).isEqualTo(heavy + 1);
    }

    GraphFile got = GraphFiles.read(folder.resolve("got"));
    for (long total :
        List.of(got.graph().totalWeight(), LongStream.of(got.vertexWeights()).sum())) {
      assertThat(total).isBetween(Math.min(range / 2, 4 * heavy), range + 4);
    }
    assertThat(got.graph().edges()).isEqualTo(3);
    assertThat(mine.scalingNote(graph, rule).isPresent()).isEqualTo(range < heavy);
  }

  @Test
  void aBudgetCountsThePrintedTime() throws IOException {
    Contestant mine = solver(HALVES + "echo in 10 s", "seconds", "in (\\S+) s");
    assertThat(Restarts.within(RING, EQUAL, mine, 1, 45).runs()).isEqualTo(4);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("echo no licence >&2; exit 3", "crashed", "code 3; its output ends: no licence"),
        arguments(HALVES + "kill -9 $$", "crashed", "signal 9"),
        arguments("echo \"cannot read $1 or $0\"", "missing", "cannot read input.graph or mine.sh"),
        arguments("mkdir \"$2\"", "missing", "no partition"),
        arguments("yes 0 | head -8 > \"$2\"", "unbalanced", "sides of 0 and 8"),
        arguments("printf '0\\n1\\n' > \"$2\"", "malformed", "2 lines for 8 vertices"),
        arguments(HALVES + "echo 0 >> \"$2\"", "malformed", "9 lines for 8 vertices"),
        arguments("printf '0\\n2\\n' > \"$2\"", "malformed", "on line 2"),
        arguments("printf '\\377\\376' > \"$2\"", "malformed", "0 lines for 8"),
        arguments("printf '0\\n0.5\\n' > \"$2\"", "malformed", "on line 2"),
        arguments("head -c 9 /dev/zero > \"$2\"", "malformed", "not text"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsAFailedRunWithItsReason(String body, String status, String reason)
      throws IOException {
    Contestant mine = solver(body);
    assertThatThrownBy(() -> Restarts.ofRuns(RING, EQUAL, mine, 1, 1))
        .isInstanceOfSatisfying(
            FailedRunException.class, failed -> assertThat(failed.failure).hasToString(status))
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"done", "in -1 s", "in nan s", "in 1e999 s"})
  void aMissingOrImpossibleTimeFailsTheRun(String printed) throws IOException {
    Contestant mine = solver(HALVES + "echo " + printed, "seconds", "in (\\S+) s");
    assertThatThrownBy(() -> Restarts.ofRuns(RING, EQUAL, mine, 1, 1))
        .hasMessageContaining("printed");
  }

  @Test
  void aRunSeesNeitherTheLastPartitionNorAnEditedGraph() throws IOException {
    String second = "[ -e twice ] || { touch twice; exit 0; }\n";
    Contestant mine =
        solver(
            "[ -e once ] && " + "{ " + second + "}\ntouch once\n" + HALVES + "echo 2 1 > \"$1\"");
    try (CheckedRunner runner = new CheckedRunner(mine, RING)) {
      assertThat(runner.run(1)).isEqualTo(2);
      assertThatThrownBy(() -> runner.run(2)).hasMessageContaining("wrote no partition");
      assertThat(runner.run(3)).isEqualTo(2);
    }
  }

  @Test
  void aFailedRunDoesNotLoseTheValidOnes() throws IOException {
    Contestant mine = solver("[ -e once ] && exit 1\ntouch once\n" + HALVES);
    BestPartition best = Restarts.ofRuns(RING, EQUAL, mine, 1, 5);
    assertThat(RING.cut(best.sides())).isEqualTo(2);
    assertThat(best.notes()).singleElement().asString().startsWith("4 of 5 runs failed");
  }

  @Test
  void aHangEndsWithItsOrphans() throws Exception {
    Contestant mine = solver("(sleep 600 & echo $! > orphan)\nsleep 600", "timeout", "1s");
    assertThatThrownBy(() -> Restarts.ofRuns(RING, EQUAL, mine, 1, 9))
        .hasMessageContaining("timed out after 1 s");
    assumeTrue(Files.exists(folder.resolve("orphan")) && Files.size(folder.resolve("orphan")) > 0);
    String pid = Files.readString(folder.resolve("orphan")).strip();
    assertEventually(() -> !isRunning(pid));
  }

  private static void assertEventually(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 200 && !condition.getAsBoolean(); tries++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  /** A process that has ended, but that nobody has waited for, has no command. */
  private static boolean isRunning(String pid) {
    return ProcessHandle.of(Long.parseLong(pid))
        .flatMap(process -> process.info().command())
        .isPresent();
  }

  @Test
  void theFallbackForOtherSystemsReportsTheExitAndTheCpuTime() throws IOException {
    var launch =
        new ChildProcess.Launch(
            List.of(
                "/bin/sh",
                "-c",
                "i=0; while [ $i -lt 30000 ]; do i=$((i+1)); done; sleep 1; echo $WORD; exit 4"),
            Map.of("WORD", "hello"),
            folder,
            folder.resolve("output"));
    ChildProcess.Exit exit = new PortableChild(launch).await();
    assertThat(exit.code()).isEqualTo(4);
    assertThat(exit.cpuSeconds()).isPositive();
    assertThat(launch.output()).hasContent("hello");
  }

  @Test
  void argumentsStayTextAndTheRuleReachesTheProgram() throws IOException {
    String text = "a b; touch x 'q' \"r\" $(touch y) * {print} é";
    List<String> command =
        List.of(
            "./mine.sh",
            "{graph}",
            "{partition}",
            text,
            "{imbalance}/{imbalancePercent}/{maxWeight}");
    Contestant mine =
        solver(
            HALVES + "printf '%s\\n' \"$3\" \"$4\" > got; head -2 \"$1\" >> got",
            "command",
            command);
    try (CheckedRunner runner =
        new CheckedRunner(mine, RING, Balance.of(new long[] {93, 1, 1, 1, 1, 1, 1, 101}, 0.07))) {
      runner.run(1);
    }
    List<String> got = Files.readAllLines(folder.resolve("got"));
    assertThat(got.get(0)).isEqualTo(text);
    assertThat(got.get(1)).isEqualTo("0.07/7/107");
    assertThat(got.get(3)).isEqualTo("93 2 8");
    assertThat(got.get(2)).matches("8 8 0?10");
  }

  @Test
  void theBuildFollowsTheCodeAndTheCommandButNotTheFolder(@TempDir Path other) throws IOException {
    String build = solver(HALVES).kernel().build();
    assertThat(solver(HALVES + "# changed").kernel().build()).isNotEqualTo(build);
    List<String> command = List.of("./mine.sh", "{graph}", "{partition}", "--fast");
    assertThat(solver(HALVES, "command", command).kernel().build()).isNotEqualTo(build);
    scripts = new Scripts(other);
    assertThat(solver(HALVES).kernel().build()).isEqualTo(build).doesNotContain("/");
  }

  @Test
  void listedFilesAndTheVersionCountForTheBuild(@TempDir Path other) throws IOException {
    // Stored runs name this build, so it must not change.
    assertThat(solver("true").kernel().build()).isEqualTo("mine.sh ce8ce02b09d9");
    Set<String> builds = new HashSet<>(Set.of(solver("true").kernel().build()));
    for (String code : List.of("old", "new")) {
      Files.writeString(folder.resolve("real"), code);
      assertThat(builds.add(solver("true", "files", List.of("real")).kernel().build())).isTrue();
      String labelled = solver("true", "version", "\t" + code + "\u00a0\n").kernel().build();
      assertThat(labelled).startsWith("mine.sh " + code + " ");
      assertThat(builds.add(labelled.replace(code + " ", ""))).isTrue();
    }
    scripts = new Scripts(other);
    Files.writeString(other.resolve("real"), "new");
    assertThat(solver("true", "files", List.of("real")).kernel().build()).isIn(builds);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,%.0f", "UTF-16,%.0f", "x-UTF-16LE-BOM,%.0f", "UTF-8,%.1f", "UTF-8,%.18e"})
  void aPartitionIsReadAsShellsAndLibrariesWriteIt(String charset, String format)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int v = 0; v < 8; v++) {
      text.append(String.format(Locale.ROOT, format + "\r\n", (double) (v % 2)));
    }
    Files.writeString(folder.resolve("made"), text, Charset.forName(charset));
    assertThat(Restarts.ofRuns(RING, EQUAL, solver("cp made \"$2\""), 1, 1).sides())
        .containsExactly(0, 1, 0, 1, 0, 1, 0, 1);
  }

  @Test
  void kahipGetsSmallEdgeWeightsOnlyAtExactBalance() {
    Solver kaffpa =
        ReadyMade.ALL.stream()
            .filter(each -> each.name().equals("kaffpa"))
            .findFirst()
            .orElseThrow();
    Graph graph =
        Graph.builder(4).edge(0, 1, 3_000_000).edge(1, 2, 1_000_000).edge(2, 3, 2_000_000).build();
    long[] weights = {1_000_001, 999_999, 1_000_002, 999_998};
    Balance exact = Balance.of(weights, 0);
    Graph given = kaffpa.weightRangeOn(graph, exact).fit(graph);
    assertThat(given.totalWeight()).isBetween(1000L, 2000L);
    assertThat(kaffpa.weightRangeOn(graph, exact).fit(exact)).isSameAs(exact);
    assertThat(kaffpa.weightRangeOn(graph, Balance.of(weights, 0.03)).fit(graph)).isSameAs(graph);
  }

  /** Each fault is on the third line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          "files": ["absent"]}}      | has 'absent' in "files", which is no file
          "files": ["."]}}           | has '.' in "files", which is no file
          "files": [["x"]]}}         | in "files", where text belongs
          "version": 1.10}}          | "version" in quotes
          "environment": {"A": []}}} | in "environment", where text belongs
          "parameters": ["x"]}}      | an object, {...}, for "parameters"
          "timout": 1}}              | unknown field 'timout'
          "timeout": 1}, "b": {}}    | 'b' needs a "command"
          "timeout": 1}, "b": ["x"]} | 'b' needs an object
          "command": []}}            | has 'command' twice
          "timeout": 1,}}            | remove the comma
          "seconds": "(\\S+)"}}      | backslash twice
          "files": "C:\\users"}}     | backslash twice
          // "timeout": 1}}          | no comments
          'timeout': 1}}             | double quotes
          "timeout": 5min}}          | double quotes
          "timeout": "1}}            | not closed
          "timeout": 1}              | not closed
          "timeout": 1}} {"b": {}}   | all solvers in one
          """)
  void anErrorNamesItsLineAndCause(String third, String cause) throws IOException {
    String json = "{\"a\":\n{\"command\": [\"sh\", \"{partition}\"],\n" + third + "\n";
    Solvers.use(Files.writeString(folder.resolve("bad.json"), json));
    assertThatThrownBy(Solvers::declared)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.json, line 3: ", cause);
  }

  @Test
  void parametersNameContestants() throws IOException {
    List<String> command = List.of("./mine.sh", "{partition}", "-p{preset}");
    solver("", "command", command, "parameters", Map.of("preset", List.of("Fast", 0.50)));
    assertThat(Catalog.parseAll(List.of("MINE:Preset=fast,mine:preset=.5,mine:ladder,mine")))
        .extracting(Contestant::id)
        .containsExactly("mine:preset=Fast", "mine:preset=0.5", "mine");
    assertThatThrownBy(() -> Catalog.parse("mine:preset=slow")).hasMessageContaining("Fast, 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          []                                                       | names no solver
          {'a': {'command': 'sh {partition}'}}                     | is a list
          {'a': {'comand': ['sh']}}                                | unknown field
          {'a': {'command': ['sh', '{graph}']}}                    | no {partition}
          {'a': {'command': ['sh', '{partition}', '-s={sead}']}}   | unknown placeholder
          {'a': {'command': ['./absent', '{partition}']}}          | is not beside this file
          {'a': {'command': ['./bad.json', '{partition}']}}        | not executable
          {'a': {'command': ['sh', '{partition}'], 'seconds': 'x'}} | brackets
          {'a': {'command': ['sh', '{partition}'], 'seconds': '('}} | no regular expression
          {'a': {'command': ['sh', '{partition}'], 'timeout': -1}} | timeout
          {'a': {'command': ['sh', '{partition}'], 'maxTotalWeight': 0}} | 1 or more
          {'a,b': {'command': ['sh', '{partition}']}}              | another name
          {'KL': {'command': ['sh', '{partition}']}}               | is taken
          {'a': {}, 'a': {}}                                       | 'a' twice
          """)
  void aBadDeclarationIsRefused(String json, String cause) throws IOException {
    Solvers.use(Files.writeString(folder.resolve("bad.json"), json.replace('\'', '"')));
    assertThatThrownBy(() -> Catalog.parse("kl"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> readyMadeAndScales() {
    return Stream.of("scotch", "kaffpa", "mtkahypar", "kaminpar")
        .flatMap(name -> Stream.of(arguments(name, 1L), arguments(name, 1_000_000_000_007L)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scotch", "kaffpa", "mtkahypar", "kaminpar"})
  void everyPresetMakesExactHalves(String name) {
    assumeTrue(Catalog.isAvailable(name));
    Graph graph = ring(100);
    for (Contestant preset : Catalog.parseAll(List.of(name + ":ladder"))) {
      try (CheckedRunner runner = new CheckedRunner(preset, graph)) {
        assertThat(runner.run(1)).as(preset.id()).isBetween(2L, 6L);
      }
    }
  }

  /** CI installs Scotch. The others run where they are on the PATH. */
  @ParameterizedTest
  @MethodSource("readyMadeAndScales")
  void aReadyMadeSolverHeedsBothKindsOfWeight(String name, long scale) {
    assumeTrue(Catalog.isAvailable(name));

    // Only the two light edges split this ring within the rule, and not into equal counts.
    GraphBuilder builder = Graph.builder(40);
    long[] weights = new long[40];
    for (int v = 0; v < 40; v++) {
      builder.edge(v, (v + 1) % 40, v == 9 || v == 39 ? 1 : 50 * scale + v);
      weights[v] = (v < 10 ? 3 : 1) * scale + (scale == 1 ? 0 : v);
    }
    Graph graph = builder.edge(5, 25, 0).build();
    BestPartition best =
        Restarts.ofRuns(graph, Balance.of(weights, 0.1), Catalog.parse(name), 1, 3);
    assertThat(graph.cut(best.sides())).isEqualTo(2);
    assertThat(best.notes()).isEmpty();
  }

  @Test
  void scotchVariesWithTheSeedAlone() {
    assumeTrue(Catalog.isAvailable("scotch"));
    Graph graph = Ensembles.parse("gnp:degree=5").generate(301, 1);
    try (CheckedRunner runner = new CheckedRunner(Catalog.parse("scotch"), graph)) {
      long first = runner.run(0);
      Set<Long> cuts = new HashSet<>();
      for (int seed = 1; seed < 7; seed++) {
        cuts.add(runner.run(seed));
      }
      assertThat(cuts).hasSizeGreaterThan(2).allMatch(cut -> cut < graph.edges() / 4);
      assertThat(runner.run(0)).isEqualTo(first);
    }
  }

  private double secondsByTheShell() throws IOException {
    double seconds = 0;
    String times = Files.readString(folder.resolve("times"));
    for (Matcher time = Pattern.compile("m([\\d.]+)s").matcher(times); time.find(); ) {
      seconds += Double.parseDouble(time.group(1));
    }
    assertThat(seconds).isPositive();
    return seconds;
  }

  private Contestant solver(String body, Object... fields) throws IOException {
    Solvers.use(scripts.add("mine", body, fields).file());
    return Catalog.parse("mine");
  }

  private static Graph ring(int n) {
    GraphBuilder builder = Graph.builder(n);
    for (int v = 0; v < n; v++) {
      builder.edge(v, (v + 1) % n, 1);
    }
    return builder.build();
  }
}
