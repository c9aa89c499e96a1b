package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutrank.cli.Cli;
import org.cutrank.contestant.Catalog;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  private static final List<TimingCell> CELLS = List.of(new TimingCell(Catalog.parse("kl"), 1000));

  @TempDir Path folder;

  @Test
  void aForkMeasuresCpuTimeAndASecondCommandMeasuresNothing() throws IOException {
    Timing timing =
        new Bench(folder, Ensembles.PAPER, JmhEffort.QUICK.withForks(1), false)
            .run(CELLS, Messages.SILENT)
            .cells()
            .get(0);
    assertThat(timing.wallOnly()).isFalse();
    assertThat(timing.corrected()).isTrue();
    assertThat(timing.basis().spread()).isPositive();
    assertThat(timing.read().allocatedBytes()).as("binding is not counted").isLessThan(1000);
    assertThat(TimingFiles.read(folder).cells())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields(
            "basis.runs", "basis.stepSeconds")
        .containsExactly(timing);
    String record = Files.readString(folder.resolve("jmh.json"));
    assertThat(record + Files.readString(folder.resolve("machine.json")))
        .doesNotContain(System.getProperty("java.home"), System.getProperty("user.dir"));

    Cli again =
        Cli.succeed(
            "bench",
            "--algorithms=kl",
            "--sizes=1e3",
            "--preset=quick",
            "--machine=",
            "--out",
            folder);
    assertThat(again.err()).contains("nothing was measured", "--again");
    assertThat(folder.resolve("jmh.json")).hasContent(record);
  }

  @Test
  void aFailureInTheForkReachesTheCaller() {
    TimingCell impossible = new TimingCell(Catalog.parse("kl"), 3);
    assertThatThrownBy(
            () -> new JmhRunner(JmhEffort.SMOKE, Ensembles.PAPER, List.of()).measure(impossible))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("degree");
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithms=nope,unknown heuristic",
    "--sizes=1,N = 1",
    "--sizes=x,whole number",
    "--preset=slow,unknown preset",
    "--forks=0,1 or more",
    "--target-error=0.01,percentage",
    "--target-error=1%,no fork reduces",
    "--time-limit=soon,positive time",
    "--repeats=1,2 or more",
    "--machine=m,give one",
    "--prof=nope,nope"
  })
  void badRequestsAreRefusedBeforeAnythingIsWritten(String flag, String cause) {
    Cli result = Cli.run("bench", flag, "--out", folder.resolve("new"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  /** The program prints a time that it never takes. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutsideProgramIsChargedItsOwnTimeAndABrokenOneIsLeftOut() throws IOException {
    Path solvers = folder.resolve("solvers.json");
    String script = "echo took 2.5; seq 50 | awk '{print $1 % 2}' > $1";
    Json.write(
        solvers,
        Map.of(
            "halves",
                Map.of(
                    "command",
                    List.of("sh", "-c", script, "{graph}", "{partition}"),
                    "seconds",
                    "took (.+)"),
            "broken", Map.of("command", List.of("sh", "-c", "exit 3", "{graph}", "{partition}"))));
    Path out = folder.resolve("out");

    Cli result =
        Cli.succeed(
            "bench",
            "--solvers",
            solvers,
            "--algorithms=broken,halves",
            "--sizes=50",
            "--preset=quick",
            "--forks=1",
            "--out",
            out);

    assertThat(result.err()).contains("not timed from N = 50 on: broken");
    assertThat(TimingFiles.read(out).cells())
        .singleElement()
        .satisfies(
            timing -> {
              assertThat(timing.read().cpuSeconds()).isCloseTo(2.5, within(1e-6));
              assertThat(timing.read().allocatedBytes()).isNaN();
            });
    assertThat(out.resolve("jmh.json")).content().doesNotContain(folder.toString());
  }

  @Test
  void mavensJmhPropertiesBecomeFlagsOrAreRefusedByName() throws IOException {
    Object[] bench = {
      "bench", "--algorithms=random", "--sizes=20", "--preset=quick", "--out", folder, ""
    };
    bench[6] = "--maven-properties={a=1, jmh.bm=ss}";
    assertThat(Cli.run(bench).err()).contains("-Djmh.bm does not apply");

    bench[6] =
        "--maven-properties={sizes=20,30, jmh.f=1, jmh.i=2, jmh.r=20ms, jmh.jvmArgs=-Xss2m -XX:+UseSerialGC}";
    Cli.succeed(bench);
    JsonNode result = Json.read(folder.resolve("jmh.json")).get(0);
    assertThat(result.path("measurementIterations").asInt()).isEqualTo(2);
    assertThat(result.path("measurementTime").asText()).isEqualTo("20 ms");
    assertThat(result.path("jvmArgs").toString()).contains("-Xss2m", "-XX:+UseSerialGC");
    assertThat(folder.resolve("machine.json")).content().contains("-Xss2m");
  }
}
