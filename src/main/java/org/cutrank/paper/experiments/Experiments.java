package org.cutrank.paper.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.paper.experiments.Experiment.GraphsBySize;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;

/** Runs the experiments that a study lacks, and stores each in its own file as it ends. */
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
      int vertices = effort.pick(400, 12_800, 64_000);
      var sizes = effort.pick(doubling(50, 100), doubling(200, 1600), doubling(200, 3200));
      plan.add(
          TemperatureScan.of(seed, new GraphsBySize(sizes, vertices), effort.pick(20, 300, 600)));
      vertices = effort.pick(256, 6144, 12_288);
      sizes = doubling(32, effort.pick(64, 256, 512));
      plan.add(DenseCuts.of(seed, new GraphsBySize(sizes, vertices), effort.pick(0.1, 0.5, 1.0)));
      sizes = effort == ExperimentEffort.SMOKE ? List.of(50) : List.of(50, 100, 200, 1000);
      plan.add(FasterAsa.of(seed, new GraphsBySize(sizes, effort.pick(400, 16_000, 160_000))));
    }
    if (ensemble.hasSize(SingleGraphCuts.SIZE)) {
      plan.add(histogram(Catalog.parse("kl")));
    }
    return plan;
  }

  private static List<Integer> doubling(int first, int last) {
    return Stream.iterate(first, n -> n <= last, n -> 2 * n).toList();
  }

  private Experiment<?> histogram(Contestant contestant) {
    return SingleGraphCuts.of(ensemble, seed, contestant, effort.pick(0, 4, 30));
  }

  /** One that is stored is measured again only when a greater effort is asked for. */
  void run(List<Experiment<?>> plan, int threads, Messages messages) throws IOException {
    try (MeasuredFolder folder = MeasuredFolder.refusing(study).lock()) {
      for (Experiment<?> experiment : plan) {
        Path file = folder.file(FOLDER + "/" + experiment.name() + ".json");
        var stored = ExperimentFile.read(file, ensemble, seed);
        if (stored.isEmpty() || !stored.get().isEnoughFor(effort)) {
          String label = "Experiment " + experiment.name();
          try (var progress = messages.progress(label, experiment.work())) {
            List<?> rows = experiment.measurement().measure(threads, progress::advance);
            Json.write(file, ExperimentFile.of(ensemble, seed, effort.id(), rows));
          }
        }
      }
    }
  }
}
