package org.cutrank.paper.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;

/**
 * Runs the experiments that a study lacks. Each is stored as it ends, in its own file under {@code
 * experiments/}, and is measured again only when a greater effort is asked for.
 */
public record Experiments(Path study, Ensemble ensemble, long seed, ExperimentEffort effort) {
  static final String FOLDER = "experiments";

  /** How much to measure, the least first. */
  public enum ExperimentEffort {
    /** Only shows that every experiment runs. */
    SMOKE,
    QUICK,
    FULL;

    /** Guesses the CPU time of all experiments, for an estimate before a study. */
    public double cpuSeconds() {
      return pick(1, 33, 390);
    }

    private <T> T pick(T smoke, T quick, T full) {
      return this == SMOKE ? smoke : this == QUICK ? quick : full;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Measures those of the paper's experiments that apply to the ensemble. */
  public void measure(int threads, Messages messages) throws IOException {
    run(plan(), threads, messages);
  }

  /** Measures heuristics' histograms on the graph that KL's is of. */
  public void measureHistograms(List<Contestant> contestants, int threads, Messages messages)
      throws IOException {
    run(contestants.stream().<Experiment<?>>map(this::histogram).toList(), threads, messages);
  }

  private List<Experiment<?>> plan() {

    List<Experiment<?>> plan = new ArrayList<>();
    if (ensemble.id().startsWith("gnp:")) {
      plan.add(RandomCuts.of(ensemble, seed, effort.pick(50, 6000, 60_000)));
    }
    if (ensemble.id().equals(Ensembles.PAPER.id())) {
      var scanned =
          effort.pick(
              graphs(400, 50, 100),
              graphs(12_800, 200, 400, 800, 1600),
              graphs(64_000, 200, 400, 800, 1600, 3200));
      plan.add(TemperatureScan.of(seed, scanned, effort.pick(20, 300, 600)));
      var dense =
          effort.pick(
              graphs(256, 32, 64),
              graphs(6144, 32, 64, 128, 256),
              graphs(12_288, 32, 64, 128, 256, 512));
      plan.add(DenseCuts.of(seed, dense, effort.pick(0.1, 0.5, 1.0)));
      var annealed =
          effort.pick(
              graphs(400, 50),
              graphs(16_000, 50, 100, 200, 1000),
              graphs(160_000, 50, 100, 200, 1000));
      plan.add(FasterAsa.of(seed, annealed));
    }
    if (ensemble.hasSize(SingleGraphCuts.SIZE)) {
      plan.add(histogram(Catalog.parse("kl")));
    }
    return plan;
  }

  static Experiment.GraphsBySize graphs(int verticesPerSize, Integer... sizes) {
    return new Experiment.GraphsBySize(List.of(sizes), verticesPerSize);
  }

  private Experiment<?> histogram(Contestant contestant) {
    return SingleGraphCuts.of(ensemble, seed, contestant, effort.pick(0, 4, 30));
  }

  void run(List<Experiment<?>> plan, int threads, Messages messages) throws IOException {
    try (MeasuredFolder folder = MeasuredFolder.refusing(study).lock()) {
      for (Experiment<?> experiment : plan) {
        Path file = folder.file(FOLDER + "/" + experiment.name() + ".json");
        if (ExperimentFile.read(file, ensemble, seed)
            .filter(f -> f.isEnoughFor(effort))
            .isEmpty()) {
          try (var progress =
              messages.progress("Experiment " + experiment.name(), experiment.work())) {
            List<?> rows = experiment.measurement().measure(threads, progress::advance);
            Json.write(file, ExperimentFile.of(ensemble, seed, effort.id(), rows));
          }
        }
      }
    }
  }
}
