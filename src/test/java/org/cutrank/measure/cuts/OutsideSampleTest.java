package org.cutrank.measure.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutrank.contestant.outside.Scripts.HALVES;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.cli.Cli;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.outside.Scripts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutsideSampleTest {
  @TempDir Path folder;

  @AfterEach
  void forgetSolvers() {
    Scripts.forget();
  }

  @Test
  void aProgramThatAlwaysFailsCostsNoOtherRunsAndCanBeMended() throws IOException {
    Cli broken = sample("echo out of memory; exit 1", "cuts");
    assertThat(broken.exit()).isEqualTo(1);
    assertThat(broken.err()).contains("mine", "left out", "out of memory");
    assertThat(rows("cuts", "kl")).hasSize(8);
    assertThat(FailedRun.read(folder.resolve("cuts"))).hasSize(3);

    assertThat(sample(HALVES, "cuts").exit()).isZero();
    assertThat(rows("cuts", "mine")).hasSize(8);
    assertThat(folder.resolve("cuts/failed-runs.csv")).doesNotExist();
    assertThat(folder.resolve("cuts/sample.json")).content().doesNotContain(folder.toString());
  }

  @Test
  void failingOnLargeGraphsDoesNotLoseTheSmallOnes() throws IOException {
    String smallOnly = "read n m < \"$1\"; [ $n -gt 20 ] && exit 1\n" + HALVES;
    assertThat(sample(smallOnly, "cuts", "--sizes=40").exit()).isEqualTo(1);
    assertThat(rows("cuts", "mine")).hasSize(8).allMatch(row -> row.startsWith("mine,20,"));
  }

  @Test
  void failedRunsCountAsMadeAndAreMerged() throws IOException {
    String secondFails = "echo >> calls; [ $(wc -l < calls) -eq 2 ] && exit 1\n" + HALVES;
    assertThat(sample(secondFails, "a", "--shard=0/2").exit()).isZero();
    assertThat(sample(secondFails, "a", "--shard=0/2").out()).contains("0 of them new");
    sample(secondFails, "b", "--shard=1/2");
    assertThat(merge().exit()).isZero();
    assertThat(rows("all", "mine")).hasSize(7);
    assertThat(FailedRun.read(folder.resolve("all"))).hasSize(1);
  }

  @Test
  void buildsAreNotMixed() throws IOException {
    sample(HALVES, "a", "--shard=0/2");
    sample(HALVES + "# faster", "b", "--shard=1/2");
    assertThat(merge().err()).contains("mine", "build", "does not match");
    assertThat(sample(HALVES + "# faster", "a", "--shard=0/2").err()).contains("build");
    assertThat(folder.resolve("all")).doesNotExist();
  }

  @Test
  void theBuildOfMetisIsRecordedInTheFirstFormat() throws IOException {
    assumeTrue(Catalog.isAvailable("metis"));
    Cli.succeed("sample", "--algorithms=metis", "--sizes=20", "--graphs=1", "--out", folder);
    SampleFile stored = SampleFile.read(folder).orElseThrow();
    assertThat(stored.algorithms().get("metis").build()).startsWith("METIS").doesNotContain("/");
    assertThat(stored.formatVersion()).isEqualTo(1);
  }

  private Cli merge() {
    return Cli.run(
        "merge", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("all"));
  }

  private Cli sample(String script, String out, String... more) throws IOException {
    Stream<String> flags =
        Stream.of(
            "sample",
            "--solvers=" + new Scripts(folder).add("mine", script).file(),
            "--algorithms=mine,kl",
            "--sizes=20",
            "--graphs=2",
            "--runs=4",
            "--threads=1",
            "--out=" + folder.resolve(out));
    return Cli.run(Stream.concat(flags, Stream.of(more)).toArray());
  }

  private List<String> rows(String out, String algorithm) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("cuts.csv")).stream()
        .filter(line -> line.startsWith(algorithm + ","))
        .toList();
  }
}
