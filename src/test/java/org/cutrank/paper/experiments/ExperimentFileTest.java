package org.cutrank.paper.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.paper.experiments.Experiments.ExperimentEffort;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
  @ParameterizedTest
  @CsvSource({
    "quick,SMOKE,true",
    "quick,QUICK,true",
    "quick,FULL,false",
    "smoke,QUICK,false",
    "later,FULL,true"
  })
  void onlyAGreaterEffortMeasuresAgain(String stored, ExperimentEffort asked, boolean enough) {
    assertThat(ExperimentFile.of(Ensembles.PAPER, 1, stored, List.of()).isEnoughFor(asked))
        .isEqualTo(enough);
  }

  @Test
  void anotherSeedOrEnsembleIsRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("dense.json");
    assertThat(ExperimentFile.read(file, Ensembles.PAPER, 1)).isEmpty();
    ExperimentFile stored = ExperimentFile.of(Ensembles.PAPER, 1, "quick", List.of(7));
    Json.write(file, stored);

    assertThat(ExperimentFile.read(file, Ensembles.PAPER, 1)).contains(stored);
    assertThatThrownBy(() -> ExperimentFile.read(file, Ensembles.PAPER, 2))
        .hasMessageContaining("seed 1, not 2");
    assertThatThrownBy(() -> ExperimentFile.read(file, Ensembles.parse("gnp:degree=3"), 1))
        .hasMessageContaining("gnp:degree=5, not gnp:degree=3");
  }
}
