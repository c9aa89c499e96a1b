package org.cutrank.present.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.cutrank.cli.Cli;
import org.cutrank.support.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  private String page(MadeUpStudy study) throws IOException {
    Path page = folder.resolve("page.html");
    Cli.succeed("report", "--cuts", study.cuts(), "--timings", study.timings(), "--out", page);
    return Files.readString(page);
  }

  @Test
  void aSampledFolderGetsItsFilesItsHistogramAndItsCommands() throws IOException {
    Path study = folder.resolve("my runs");
    Cli.succeed(
        "sample",
        "--algorithms",
        "kl,random",
        "--sizes",
        "20,40",
        "--graphs",
        9,
        "--runs",
        2,
        "--seed",
        3,
        "--out",
        study);
    Path timings = folder.resolve("timings.csv");
    Files.writeString(
        timings,
        "algorithm,n,cpu_seconds\nkl,20,1e-5\nkl,40,2e-5\nrandom,20,1e-6\nrandom,40,2e-6\n");
    Files.createDirectories(study.resolve("paper"));
    Files.writeString(study.resolve("paper/dense.svg"), "of an earlier study");
    Cli.succeed("report", "--cuts", study, "--timings", timings, "--histogram", "multilevel");

    for (String file :
        "mean.csv mean.svg mean.png mean.pdf histogram-multilevel.csv claims.md checks.csv"
            .split(" ", -1)) {
      assertThat(study.resolve("paper").resolve(file)).isNotEmptyFile();
    }
    assertThat(study.resolve("paper/dense.svg")).doesNotExist();
    assertThat(Files.readAllLines(study.resolve("paper/mean.csv")))
        .startsWith("algorithm,n,cut_per_vertex,cut_per_vertex_error")
        .hasSize(3);
    assertThat(Files.readString(study.resolve("report.html")))
        .contains("--algorithms kl,random --sizes 20,40 --graphs 9 --runs 2 --seed 3")
        .contains("which are all equal", "Not measured in this study")
        .doesNotContain(folder.toString());
  }

  @Test
  void oneSizeAndOneRunAGraphGiveAPageWithoutTheGaussianModel() throws IOException {
    assertThat(page(MadeUpStudy.write(folder, 1, 100)))
        .contains("value=\"advised\" checked", "one run a graph")
        .doesNotContain("value=\"gaussian\"", MadeUpStudy.MARKUP);
  }

  @Test
  void aStudyKeepsItsContestantsAndItsCommand() throws IOException {
    MadeUpStudy study = MadeUpStudy.write(folder, 2, 100);
    Files.writeString(
        folder.resolve("study.json"),
        "{\"formatVersion\": 1, \"machine\": \"m\", \"drawn\": [\"kl\"], \"flags\": [\"--seed\", \"7\"]}");
    String page = page(new MadeUpStudy(folder, study.timings()));
    assertThat(page).contains("study --seed 7 --out my-study");
    String rankings =
        Pattern.compile("H4sI[\\w+/=]+").matcher(page).results().findFirst().orElseThrow().group();
    assertThat(new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(rankings))))
        .asString(UTF_8)
        .contains("--algorithms kl ");
  }

  @Test
  void bareCutsCannotBeMeasuredFurther() throws IOException {
    MadeUpStudy study = MadeUpStudy.write(folder, 2, 100);
    Cli result =
        Cli.run(
            "report", "--cuts", study.cuts(), "--timings", study.timings(), "--histogram", "kl");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("a folder made by sample");
  }

  @Test
  void wordsAreQuotedForTheShell() {
    assertThat(Words.forShell("bp:sweeps=30,kl")).isEqualTo("bp:sweeps=30,kl");
    assertThat(Words.forShell("")).isEqualTo("''");
    assertThat(Words.forShell("it's $(x) *")).isEqualTo("'it'\\''s $(x) *'");
  }
}
