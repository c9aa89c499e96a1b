package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.benchmark.ReferenceLoop;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.outside.Scripts;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimingsFolderTest {
  private static final String ENSEMBLE = "gnp:degree=5";
  private static final TimingCell SMALL = new TimingCell(Catalog.parse("fsa"), 50);
  private static final TimingCell LARGE = new TimingCell(Catalog.parse("fsa"), 100);
  private static final List<TimingCell> BOTH = List.of(SMALL, LARGE);

  @TempDir Path folder;

  @BeforeEach
  void storeTheSmallCell() throws IOException {
    add(open(false), SMALL, 1);
  }

  @Test
  void onlyNewCellsAndThoseWithTooFewForksAreMissing() throws IOException {
    assertThat(open(false).missing()).containsExactly(LARGE);
    assertThat(new TimingsFolder(folder, ENSEMBLE, BOTH, JmhEffort.FULL, false).missing())
        .isEqualTo(BOTH);
    add(open(false), LARGE, 2);
    assertThat(seconds(folder)).containsExactly(1.0, 2.0);
  }

  @Test
  void aRunKilledBetweenItsFilesCarriesOn() throws IOException {
    Files.delete(folder.resolve("timings.csv"));
    new TimingsFolder(folder, ENSEMBLE, List.of(SMALL), JmhEffort.QUICK, false).repair();
    assertThat(seconds(folder.resolve("timings.csv"))).containsExactly(1.0);
    Files.delete(folder.resolve("timings.csv"));
    Files.delete(folder.resolve("jmh.json"));
    assertThat(open(false).missing()).isEqualTo(BOTH);
  }

  @Test
  void onlyATableThatLagsBehindTheRecordIsRewritten() throws IOException {
    Path table = folder.resolve("timings.csv");
    String ownLayout = "algorithm,n,cpu_seconds,forks\nfsa,50,1,1\n";
    Files.writeString(table, ownLayout);
    open(false).repair();
    assertThat(table).hasContent(ownLayout);
    add(open(false), LARGE, 2);
    Files.writeString(table, ownLayout);
    open(false).repair();
    assertThat(seconds(table)).containsExactly(1.0, 2.0);
  }

  @Test
  void measuringAgainKeepsEveryEarlierMeasurement() throws IOException {
    TimingsFolder again = open(true);
    assertThat(again.missing()).isEqualTo(BOTH);
    assertThat(seconds(folder)).containsExactly(1.0);
    add(again, SMALL, 2);
    add(open(true), SMALL, 3);
    assertThat(seconds(folder)).containsExactly(3.0);
    List<Path> earlier = TimingFiles.machines(folder.resolve("earlier"));
    assertThat(earlier).hasSize(2);
    assertThat(seconds(earlier.get(0))).containsExactly(1.0);
    assertThat(seconds(earlier.get(1))).containsExactly(2.0);
  }

  @ParameterizedTest
  @CsvSource({
    "'\"version\": ',\"version\": 9,with fsa version 9",
    "'\"parameters\": {','\"parameters\": {\"x\": 1,',x=1",
    "'\"jvm\": \"',\"jvm\": \"other,with the machine",
    "'\"cpu\": \"',\"cpu\": \"other,with the machine"
  })
  void otherKernelsAndMachinesAreRefusedOrSetAside(String old, String edited, String cause)
      throws IOException {
    Path file = folder.resolve("machine.json");
    Files.writeString(file, Files.readString(file).replace(old, edited));
    assertThatThrownBy(() -> open(false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, "--again");
    add(new TimingsFolder(folder, ENSEMBLE, List.of(LARGE), JmhEffort.QUICK, true), LARGE, 2);
    assertThat(seconds(folder)).containsExactly(2.0);
    assertThat(seconds(folder.resolve("earlier"))).containsExactly(1.0);
  }

  @Test
  void anotherEnsembleAndAStrangersTableAreRefused() throws IOException {
    assertThatThrownBy(() -> new TimingsFolder(folder, "gnp:degree=3", BOTH, JmhEffort.QUICK, true))
        .hasMessageContaining("ensemble");
    Files.delete(folder.resolve("jmh.json"));
    assertThatThrownBy(() -> open(false)).isInstanceOf(InputException.class);
  }

  @Test
  void forksOfOneLengthAddUpAndShorterOnesAreMeasuredAnew() throws IOException {
    addFork(JmhEffort.QUICK, LARGE, 1);
    assertThat(addFork(JmhEffort.QUICK, LARGE, 1).forks()).isEqualTo(2);
    assertThat(folder.resolve("earlier")).doesNotExist();
    assertThat(addFork(JmhEffort.FULL, LARGE, 1).forks()).isEqualTo(1);
    assertThat(addFork(JmhEffort.FULL, LARGE, 1).forks()).isEqualTo(2);
    assertThat(TimingFiles.read(folder.resolve("earlier")).find("fsa", 100).orElseThrow().forks())
        .isEqualTo(2);
    assertThat(open(false).missing()).isEmpty();
    assertThat(open(false).extensible()).isEmpty();
  }

  @Test
  void aNewCellLeavesStoredTimesAloneUnlessTheHostWasMuchSlowerThen() throws IOException {
    assertThat(Json.read(folder.resolve("machine.json")).path("formatVersion").asInt())
        .isEqualTo(1);
    Timing first = addFork(JmhEffort.QUICK, LARGE, 1.3);
    assertThat(Json.read(folder.resolve("machine.json")).path("formatVersion").asInt())
        .isEqualTo(2);
    addFork(JmhEffort.QUICK, new TimingCell(Catalog.parse("kl"), 50), 1.26);
    assertThat(TimingFiles.read(folder).cells()).contains(first);
    assertThat(seconds(folder.resolve("jmh.json")).get(2)).isCloseTo(1.3, within(1e-9));
    addFork(JmhEffort.QUICK, new TimingCell(Catalog.parse("kl"), 100), 1);
    assertThat(seconds(folder)).allSatisfy(time -> assertThat(time).isCloseTo(1, within(1e-9)));
  }

  @Test
  void aCellKeepsItsKernelOnRecordWhileOthersAreAdded() throws IOException {
    addFork(JmhEffort.QUICK, new TimingCell(Catalog.parse("kl"), 50), 1);
    assertThat(TimingFiles.read(folder).kernels()).containsOnlyKeys("fsa", "kl");
    assertThat(TimingFiles.read(folder).algorithms()).containsExactly("fsa", "kl");
  }

  @Test
  void forksAreAddedOnlyToNewCellsAndThoseOfTheSameIterations() throws IOException {
    assertThat(open(false).extensible()).containsExactly(LARGE);
    addFork(JmhEffort.QUICK, LARGE, 1);

    assertThat(open(false).extensible()).containsExactly(LARGE);
    assertThat(open(false).find(LARGE).orElseThrow().iterations())
        .isEqualTo(new JmhEffort.ForkIterations(1, JmhEffort.QUICK.iterations()));
  }

  @Test
  void aDamagedTableIsDerivedAgainAndADamagedRecordIsNamed() throws IOException {
    Files.writeString(folder.resolve("timings.csv"), "algorithm,n,cpu_seconds\nfsa,50,x\n");
    open(false).repair();
    assertThat(seconds(folder)).containsExactly(1.0);

    Files.writeString(folder.resolve("jmh.json"), "[{}]");
    assertThatThrownBy(() -> open(false)).hasMessageContaining("jmh.json, result 1");
  }

  @Test
  void replacedCellsAreGoneBeforeANewOneIsStored() throws IOException {
    String date = MachineFile.read(folder).orElseThrow().date().replace(":", "");
    StringWriter err = new StringWriter();

    assertThatThrownBy(() -> open(true).add(SMALL, Json.object(), new Messages(err)))
        .isInstanceOf(InputException.class);

    assertThat(folder.resolve("jmh.json")).doesNotExist();
    assertThat(seconds(folder.resolve("earlier").resolve(date))).containsExactly(1.0);
    assertThat(err.toString()).contains(date);
  }

  private Timing addFork(JmhEffort effort, TimingCell cell, double slowdown) throws IOException {
    new TimingsFolder(folder, ENSEMBLE, List.of(cell), effort, false)
        .add(cell, SimulatedForks.fork(cell, effort, i -> 1, i -> slowdown), Messages.SILENT);
    return TimingFiles.read(folder).find(cell.contestant().id(), cell.n()).orElseThrow();
  }

  private TimingsFolder open(boolean again) throws IOException {
    return new TimingsFolder(folder, ENSEMBLE, BOTH, JmhEffort.QUICK, again);
  }

  private static void add(TimingsFolder store, TimingCell cell, int seconds) throws IOException {
    String json =
        """
        {"benchmark": "b", "mode": "avgt", "params": {"algorithm": "fsa", "n": "%s"},
         "primaryMetric": {"score": %s, "scoreUnit": "s/op", "rawData": [[%2$s]]}}
        """
            .formatted(cell.n(), seconds);
    store.add(cell, Json.parse(json, "test"), Messages.SILENT);
  }

  private static List<Double> seconds(Path path) throws IOException {
    return TimingFiles.read(path).cells().stream().map(Timing::cpuSeconds).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFolderKeepsItsReferenceLoop(int version) throws IOException {
    TimingsFolder store = new TimingsFolder(folder, ENSEMBLE, BOTH, JmhEffort.QUICK, false);
    assertThat(store.referenceVersion()).isEqualTo(ReferenceLoop.VERSION);
    ObjectNode fork = SimulatedForks.fork(LARGE, JmhEffort.QUICK, 100, i -> 1e-3, i -> 1);
    SimulatedForks.count(fork, "referenceVersion", version);
    store.add(LARGE, fork, Messages.SILENT);

    assertThat(store.referenceVersion()).isEqualTo(version);
    assertThat(TimingFiles.read(folder).referenceVersion()).isEqualTo(version);
    assertThat(MachineFile.read(folder).orElseThrow().formatVersion()).isEqualTo(version + 1);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,1"})
  @DisabledOnOs(OS.WINDOWS)
  void aPrintedTimeThatWasCorrectedIsMeasuredAgain(int version, int missing) throws IOException {
    try {
      Solvers.use(new Scripts(folder).add("mine", Scripts.HALVES, "seconds", "(\\S+) s").file());
      List<TimingCell> cells = List.of(new TimingCell(Catalog.parse("mine"), 50));
      ObjectNode fork = SimulatedForks.fork(cells.get(0), JmhEffort.QUICK, 100, i -> 1e-3, i -> 1);
      SimulatedForks.count(fork, "referenceVersion", version);
      new TimingsFolder(folder, ENSEMBLE, cells, JmhEffort.QUICK, false)
          .add(cells.get(0), fork, Messages.SILENT);

      TimingsFolder store = new TimingsFolder(folder, ENSEMBLE, cells, JmhEffort.QUICK, false);
      assertThat(store.missing()).hasSize(missing);
      assertThat(store.extensible()).hasSize(1);
    } finally {
      Scripts.forget();
    }
  }
}
