package org.cutrank.measure.cuts;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.measure.store.LineAppender;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.jobs.FolderLock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which stored cuts are reused. Nothing is sampled here. */
class CutsFolderTest {
  private static final String ROWS = CutRow.HEADER + "\na,9,0,0,3,8\na,9,0,1,4,8\n";
  private static final KernelVersion BUILT = new KernelVersion(1, Map.of(), "one");

  @TempDir Path root;

  private static SampleFile asking(String name, KernelVersion kernel) {
    return new SampleFile(1, 1, "gnp", Map.of(name, kernel), Shard.WHOLE, false, List.of());
  }

  private static List<String> runs(Path folder) throws IOException {
    List<String> runs = new ArrayList<>();
    CutsFolder.scanRuns(folder, row -> runs.add(row.algorithm() + row.run()));
    return runs;
  }

  private SampleFile open(SampleFile asked) throws IOException {
    new CutsFolder(root, asked).close();
    return SampleFile.read(root).orElseThrow();
  }

  private static FailedRun failed(String algorithm, int run) {
    return new FailedRun(algorithm, 9, 0, run, RunFailure.CRASHED, "crashed");
  }

  @BeforeEach
  void storeTwoRuns() throws IOException {
    open(asking("a", BUILT));
    Files.writeString(root.resolve("cuts.csv"), ROWS);
  }

  static Stream<Arguments> others() {
    Map<String, KernelVersion> same = Map.of("a", BUILT);
    return Stream.of(
        arguments(
            new SampleFile(1, 2, "gnp", same, Shard.WHOLE, false, List.of()), "seed 1, not 2"),
        arguments(
            new SampleFile(1, 1, "other", same, Shard.WHOLE, false, List.of()), "gnp, not other"),
        arguments(
            new SampleFile(1, 1, "gnp", same, new Shard(0, 2), false, List.of()),
            "a whole sample, not shard 0/2"),
        arguments(
            asking("a", new KernelVersion(2, Map.of(), "one")),
            "a version 1 (build one), not version 2"),
        arguments(asking("a", new KernelVersion(1, Map.of("x", 1.0))), "with {x=1.0}"),
        arguments(asking("a", new KernelVersion(1, Map.of(), "two")), "(build two)"));
  }

  @ParameterizedTest
  @MethodSource("others")
  void otherCutsAreRefusedAndTheLockIsLetGo(SampleFile asked, String cause) throws Exception {
    assertThatThrownBy(() -> open(asked)).hasMessageContainingAll(cause, "--out");

    assertThat(SampleFile.read(root)).contains(asking("a", BUILT));
    assertThat(isFree()).isTrue();
  }

  private boolean isFree() throws Exception {
    FutureTask<FolderLock> lock = new FutureTask<>(() -> FolderLock.acquire(root));
    new Thread(lock).start();
    try {
      lock.get().close();
      return true;
    } catch (ExecutionException inUse) {
      return false;
    }
  }

  @Test
  void anOpenFolderIsLockedAndRidOfLeftovers() throws Exception {
    Path leftover = Files.createFile(root.resolve(".sort-0.tmp"));
    CutsFolder cuts = new CutsFolder(root, asking("a", BUILT));
    assertThat(isFree()).isFalse();
    cuts.close();

    assertThat(isFree()).isTrue();
    assertThat(leftover).doesNotExist();
  }

  @Test
  void aManifestKeepsAllThatItHasKnown() throws IOException {
    KernelVersion unbuilt = new KernelVersion(1, Map.of());
    open(new SampleFile(2, 1, "gnp", Map.of("b", unbuilt), Shard.WHOLE, true, List.of()));
    open(asking("b", BUILT));

    SampleFile stored = open(asking("a", unbuilt));

    assertThat(stored.algorithms()).isEqualTo(Map.of("a", BUILT, "b", BUILT));
    assertThat(stored.formatVersion()).isEqualTo(2);
    assertThat(stored.compressed()).isTrue();
  }

  @Test
  void onlyAProgramThatNeverSucceededStartsAfreshAndOnlyWhenAskedFor() throws IOException {
    open(asking("b", BUILT));
    FailedRun.write(root, List.of(failed("a", 2), failed("b", 0)));
    open(asking("a", BUILT));
    assertThat(runs(root)).containsExactlyInAnyOrder("a0", "a1", "a2", "b0");

    KernelVersion mended = new KernelVersion(1, Map.of(), "two");
    assertThat(open(asking("b", mended)).algorithms()).containsEntry("b", mended);
    assertThat(runs(root)).containsExactlyInAnyOrder("a0", "a1", "a2");
  }

  @Test
  void cutsOfUnknownOriginAreRefused() throws IOException {
    Files.writeString(root.resolve("cuts.csv"), "b,9,0,0,3,8\n", APPEND);
    assertThatThrownBy(() -> runs(root)).hasMessageContaining("no heuristic 'b'");

    Files.delete(root.resolve("sample.json"));
    assertThatThrownBy(() -> open(asking("a", BUILT))).hasMessageContaining("no sample.json");
  }

  /** The stored rows end in a torn one, a repeated one, or one out of order. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|0,1,2",
        "a,9,0,7,1|0,1,2",
        "a,9,0,1,4,8;|0,1,2",
        "a,9,0,5,1,8;a,9,0,3,1,8;|0,1,2,3,5"
      })
  void everyWholeRowIsKeptOnceAndInOrder(String end, String runs) throws IOException {
    Files.writeString(root.resolve("cuts.csv"), end.replace(';', '\n'), APPEND);
    try (CutsFolder cuts = new CutsFolder(root, asking("a", BUILT).asWhole(true))) {
      cuts.scanRuns(row -> {});
      try (LineAppender appender = cuts.append()) {
        assertThat(runs(root)).isSorted().doesNotHaveDuplicates();
        appender.append("a,9,0,2,5,8\n");
      }
      assertThat(cuts.finish()).isEqualTo(root.resolve("cuts.csv.gz"));
    }

    assertThat(String.join(",", runs(root)).replace("a", "")).isEqualTo(runs);
    assertThat(root.resolve("cuts.csv")).doesNotExist();
  }

  @Test
  void aFinishedFileIsNotWrittenAgain() throws IOException {
    String withBlankLine = ROWS + "\n";
    Files.writeString(root.resolve("cuts.csv"), withBlankLine);
    try (CutsFolder cuts = new CutsFolder(root, asking("a", BUILT))) {
      cuts.scanRuns(row -> {});
      assertThat(Files.readString(cuts.finish())).isEqualTo(withBlankLine);
    }
  }

  @Test
  void aManifestGivesItsPlanBack() {
    Plan plan = Plan.uniform(7, Ensembles.PAPER, List.of(Catalog.parse("kl")), List.of(20), 2, 3);
    SampleFile manifest = SampleFile.of(plan, Shard.WHOLE, false);

    assertThat(manifest.formatVersion()).isEqualTo(1);
    assertThat(SampleFile.of(manifest.toPlan(), Shard.WHOLE, false)).isEqualTo(manifest);
  }

  @Test
  void absorbedFoldersBringTheirCutsAndTheirFailures(@TempDir Path other) throws IOException {
    Files.writeString(other.resolve("cuts.csv"), CutRow.HEADER + "\na,9,0,2,3,8\n");
    FailedRun.write(other, List.of(failed("a", 3)));

    try (CutsFolder cuts = new CutsFolder(root, asking("a", BUILT))) {
      assertThat(cuts.absorb(List.of(other))).isEqualTo(root.resolve("cuts.csv"));
    }

    assertThat(runs(root)).containsExactlyInAnyOrder("a0", "a1", "a2", "a3");
  }
}
