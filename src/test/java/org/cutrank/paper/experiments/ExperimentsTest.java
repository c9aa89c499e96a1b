package org.cutrank.paper.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.contestant.Catalog;
import org.cutrank.graph.Graph;
import org.cutrank.paper.experiments.Experiments.ExperimentEffort;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.Estimate;
import org.cutrank.support.InputException;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
  private static final Messages QUIET = Messages.SILENT;

  @TempDir Path folder;

  private static List<Experiment<?>> small(int scale) {
    return List.of(
        RandomCuts.of(Ensembles.PAPER, 1, 20 * scale),
        TemperatureScan.of(1, new Experiment.GraphsBySize(List.of(20, 40), 160 * scale), 10),
        DenseCuts.of(1, new Experiment.GraphsBySize(List.of(16, 32), 128 * scale), 0.25),
        SingleGraphCuts.of(Ensembles.PAPER, 1, Catalog.parse("random"), 0));
  }

  private StoredExperiments run(String name, ExperimentEffort effort, int scale, int threads)
      throws IOException {
    new Experiments(folder.resolve(name), Ensembles.PAPER, 1, effort)
        .run(small(scale), threads, QUIET);
    return StoredExperiments.read(folder.resolve(name), Ensembles.PAPER, 1);
  }

  @Test
  void threadsChangeNothing() throws IOException {
    StoredExperiments one = run("one", ExperimentEffort.QUICK, 1, 1);
    assertThat(run("two", ExperimentEffort.QUICK, 1, 2)).isEqualTo(one);
    assertThat(one.randomCuts()).hasSize(4);
    assertThat(one.histograms().stream().mapToInt(SingleGraphCuts.CutCount::runs).sum())
        .isEqualTo(100);
  }

  @Test
  void aRerunMeasuresOnlyWhatIsMissingOrThinner() throws IOException {
    StoredExperiments first = run("a", ExperimentEffort.QUICK, 1, 1);
    Files.delete(folder.resolve("a/experiments/dense.json"));
    StoredExperiments second = run("a", ExperimentEffort.QUICK, 2, 1);
    assertThat(second.temperatures()).isEqualTo(first.temperatures());
    assertThat(second.dense().get(0).graphs()).isEqualTo(16);
    StoredExperiments full = run("a", ExperimentEffort.FULL, 3, 1);
    assertThat(full.dense().get(0).graphs()).isEqualTo(24);
    assertThat(run("a", ExperimentEffort.QUICK, 1, 1)).isEqualTo(full);
  }

  @Test
  void anotherSeedALaterFormatAndABrokenRowAreRefused() throws IOException {
    run("a", ExperimentEffort.QUICK, 1, 1);
    Path study = folder.resolve("a");
    assertThatThrownBy(
            () ->
                new Experiments(study, Ensembles.PAPER, 2, ExperimentEffort.FULL)
                    .run(small(1), 1, QUIET))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("seed 1, not 2");

    Path file = study.resolve("experiments/dense.json");
    String text = Files.readString(file);
    for (String[] damage :
        new String[][] {
          {"\"formatVersion\": 1", "\"formatVersion\": 2", "format version 2"},
          {"\"error\"", "\"x\"", "without error"},
          {"\"rows\"", "\"x\"", "no 'rows'"}
        }) {
      Files.writeString(file, text.replace(damage[0], damage[1]));
      assertThatThrownBy(() -> StoredExperiments.read(study, Ensembles.PAPER, 1))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("dense.json", damage[2]);
    }
  }

  @Test
  void randomCutsAgreeWithTheirLaw() {
    for (RandomCuts.SizeMoments row :
        RandomCuts.of(Ensembles.PAPER, 5, 300).measurement().measure(1, work -> {})) {
      assertAgrees(row.meanX(), row.law().meanX());
      assertAgrees(row.varianceX(), row.law().varianceX());
      assertAgrees(row.varianceY(), row.law().varianceY());
      assertAgrees(row.thirdY(), row.law().thirdMomentY());
      assertAgrees(row.skewnessC(), row.law().skewnessC());
    }
  }

  @Test
  void shortChainsGiveTheVarianceOfLongOnes() {
    Graph graph = Ensembles.PAPER.generate(30, 3);
    double[] warm = {3, 1.5, 1.2};
    double truth = TemperatureScan.scan(graph, 0, warm, 40_000).variances().get(2);
    double[] brief =
        IntStream.range(1, 4000)
            .mapToDouble(seed -> TemperatureScan.scan(graph, seed, warm, 20).variances().get(2))
            .toArray();
    assertThat(Estimators.average(brief).value()).isCloseTo(truth, within(0.04 * truth));
  }

  private static void assertAgrees(Estimate estimate, double truth) {
    assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.error()));
  }
}
