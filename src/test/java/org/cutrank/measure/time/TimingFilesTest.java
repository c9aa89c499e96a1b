package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingFilesTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/timings-format-1");

  @TempDir Path folder;

  @Test
  void aFolderOfFormatVersionOneStillReadsAndItsTwoTablesAgree() throws IOException {
    Timings timings = TimingFiles.read(VERSION_1);
    assertThat(timings.name()).isEqualTo("timings-format-1");
    assertThat(timings.ensemble()).isEqualTo("gnp:degree=5");
    assertThat(timings.kernels()).containsOnlyKeys("kl");
    assertThat(timings.clockHertz()).isPositive();
    assertThat(timings.cells()).extracting(Timing::n).containsExactly(50, 100);
    assertThat(timings.cells()).extracting(Timing::forks).containsOnly(2);
    assertThat(TimingFiles.read(VERSION_1.resolve("jmh.json"))).isEqualTo(timings);
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Files.copy(VERSION_1.resolve("timings.csv"), folder.resolve("timings.csv"));
    Files.writeString(folder.resolve("machine.json"), "{\"formatVersion\": 99}");
    assertThatThrownBy(() -> TimingFiles.read(folder)).hasMessageContaining("format version 99");
  }

  @Test
  void everyFigureSurvivesTheTable() throws IOException {
    Timing timing =
        new Timing(
            "kl",
            100,
            1,
            0.1,
            5,
            2,
            0.2,
            new Timing.Readings(1.25, 1.5, false, 64),
            new Timing.TimeBasis("2", 3e-9, 0.3, Double.NaN, Double.NaN));
    TimingsCsv.write(folder.resolve("t.csv"), List.of(timing));
    assertThat(TimingFiles.read(folder.resolve("t.csv")).cells()).containsExactly(timing);
  }

  @Test
  void threeColumnsSufficeHoweverTheyWereSaved() throws IOException {
    Path file = table("\ufeffMy times\r\nAlgorithm;N;CPU seconds\r\n\r\nmine;100;0,25\r\n");
    assertThat(TimingFiles.read(file).cells()).containsExactly(Timing.of("mine", 100, 0.25));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kl,100,0|line 2: column 'cpu_seconds' is 0",
        "kl,100,-1|above 0",
        "kl,1,1|column 'n'",
        "kl,100,1/kl,100,2|line 3: kl at N = 100 is also timed on line 2",
        "/|no timings"
      })
  void badRowsAreRefused(String rows, String cause) throws IOException {
    Path file = table("algorithm,n,cpu_seconds\n" + rows.replace('/', '\n'));
    assertThatThrownBy(() -> TimingFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Total,100,3", "TOTAL,,3", "Average,100,3", "kl total,,3", "kl,Mean,3", ",Sum,3"})
  void aRowThatSumsUpOthersIsSkippedWithANote(String row) throws IOException {
    Timings timings =
        TimingFiles.read(table("algorithm,n,cpu_seconds\nkl,100,1\nbest,100,2\n" + row));
    assertThat(timings.algorithms()).containsExactly("kl", "best");
    assertThat(timings.warnings()).singleElement().asString().contains("line 4", "sums up");
  }

  @Test
  void ofAStudysMachinesTheNamedOneIsReadOrElseThisOne() throws IOException {
    store("a", 1);
    assertThat(TimingFiles.read(folder).name()).isEqualTo("a");
    store("b", 2);
    assertThat(TimingFiles.read(folder, "b").cells()).containsExactly(Timing.of("kl", 100, 2));
    assertThatThrownBy(() -> TimingFiles.read(folder)).hasMessageContaining("a, b");
    assertThatThrownBy(() -> TimingFiles.read(folder, "c")).hasMessageContaining("'c'");
    store(ThisMachine.name(), 3);
    assertThat(TimingFiles.read(folder).cells()).containsExactly(Timing.of("kl", 100, 3));
  }

  @Test
  void anotherVersionOrParameterIsAMismatch() {
    KernelVersion kernel = new KernelVersion(1, Map.of("hot", 2.0));
    Timings timings =
        new Timings(
            "m", List.of(Timing.of("fsa", 50, 1)), null, null, Map.of("fsa", kernel), List.of());
    assertThat(timings.mismatches("the cuts", Map.of("fsa", kernel))).isEmpty();
    assertThat(
            timings.mismatches(
                "the cuts", Map.of("fsa", new KernelVersion(2, kernel.parameters()))))
        .hasSize(1);
    assertThat(
            timings.mismatches("the cuts", Map.of("fsa", new KernelVersion(1, Map.of("hot", 3.0)))))
        .hasSize(1);
  }

  private void store(String machine, double seconds) throws IOException {
    TimingsCsv.write(
        folder.resolve("jmh-results/" + machine + "/timings.csv"),
        List.of(Timing.of("kl", 100, seconds)));
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.csv"), text);
  }
}
