package org.cutrank.paper.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.source.ensemble.Ensemble;

/** The experiments in a study's folder. The list of one that was not run is empty. */
public record StoredExperiments(
    List<RandomCuts.SizeMoments> randomCuts,
    List<TemperatureScan.ThermalMoments> temperatures,
    List<DenseCuts.DenseGain> dense,
    List<FasterAsa.AsaExcess> fasterAsa,
    List<SingleGraphCuts.CutCount> histograms) {
  public static final StoredExperiments NONE =
      new StoredExperiments(List.of(), List.of(), List.of(), List.of(), List.of());

  /** Reads a study's experiments, and refuses those of another ensemble or seed. */
  public static StoredExperiments read(Path study, Ensemble ensemble, long seed)
      throws IOException {
    Path folder = study.resolve(Experiments.FOLDER);
    if (!Files.isDirectory(folder)) {
      return NONE;
    }
    try (var listing = Files.list(folder)) {
      Reader reader = new Reader(listing.sorted().toList(), ensemble, seed);
      return new StoredExperiments(
          reader.rows(RandomCuts.NAME, RandomCuts.SizeMoments.class),
          reader.rows(TemperatureScan.NAME, TemperatureScan.ThermalMoments.class),
          reader.rows(DenseCuts.NAME, DenseCuts.DenseGain.class),
          reader.rows(FasterAsa.NAME, FasterAsa.AsaExcess.class),
          reader.rows(SingleGraphCuts.PREFIX + ".+", SingleGraphCuts.CutCount.class));
    }
  }

  private record Reader(List<Path> files, Ensemble ensemble, long seed) {
    <R extends Record> List<R> rows(String namePattern, Class<R> type) throws IOException {
      List<R> rows = new ArrayList<>();
      for (Path file : files) {
        if (String.valueOf(file.getFileName()).matches(namePattern + "\\.json")) {
          rows.addAll(ExperimentFile.read(file, ensemble, seed).orElseThrow().rows(file, type));
        }
      }
      return rows;
    }
  }
}
