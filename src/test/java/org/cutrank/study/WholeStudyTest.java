package org.cutrank.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutrank.cli.Cli;
import org.cutrank.measure.time.TimingFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeStudyTest {
  @TempDir Path folder;

  @Test
  void aStudyGoesFromNothingToItsReportAndASecondCallMeasuresNothing() throws IOException {
    Cli first = study();

    assertThat(folder.resolve("cuts.csv")).content().contains("kl,50,0,0,", "quench,100,11,1,");
    assertThat(folder.resolve("experiments")).isNotEmptyDirectory();
    assertThat(TimingFiles.read(folder).cells()).hasSize(4);
    assertThat(folder.resolve("validation")).isDirectoryContaining("glob:**/passes-100-*");
    assertThat(folder.resolve("winners.csv")).content().contains("kl");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("really restarted", "too little data")
        .doesNotContain("No validation is stored");
    assertThat(first.out()).contains(folder.resolve("report.html").toString());

    Map<Path, FileTime> measured = measuredFiles();
    study("--only=sample,experiments,bench,validate");
    assertThat(measuredFiles()).hasSizeGreaterThan(4).isEqualTo(measured);
  }

  private Cli study(String... more) {
    Stream<String> flags =
        Stream.of("study", "--preset=smoke", "--algorithms=kl,quench", "--out=" + folder);
    return Cli.succeed(Stream.concat(flags, Stream.of(more)).toArray());
  }

  private Map<Path, FileTime> measuredFiles() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder).filter(Files::isRegularFile)) {
      for (Path file : files.toList()) {
        String name = folder.relativize(file).toString();
        if (name.matches("cuts.csv|experiments.*json|.*jmh.json|.*passes-.*")) {
          times.put(file, Files.getLastModifiedTime(file));
        }
      }
    }
    return times;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStudyOfOutsideProgramsAloneSkipsTheValidation() throws IOException {
    Path solvers =
        Files.writeString(
            folder.resolve("solvers.json"),
            "{\"mine\": {\"command\": [\"true\", \"{graph}\", \"{partition}\"]}}");
    Cli result =
        Cli.succeed(
            "study",
            "--preset=smoke",
            "--solvers",
            solvers,
            "--algorithms=mine",
            "--only=validate",
            "--out",
            folder.resolve("study"));
    assertThat(result.err()).contains("nothing is validated");
  }
}
