package org.cutrank.paper.experiments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.InputException;
import org.cutrank.support.Release;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Progress;

/**
 * Runs the experiments that a study lacks. Each is stored as it ends, in its own file under {@code
 * experiments/}, and is measured again only when a greater effort is asked for.
 */
public final class Experiments {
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

  private final Path study;
  private final Ensemble ensemble;
  private final long seed;
  private final ExperimentEffort effort;

  public Experiments(Path study, Ensemble ensemble, long seed, ExperimentEffort effort) {
    this.study = study;
    this.ensemble = ensemble;
    this.seed = seed;
    this.effort = effort;
  }

  /** Measures those of the paper's experiments that apply to the ensemble. */
  public static void measure(
      Path study,
      Ensemble ensemble,
      long seed,
      ExperimentEffort effort,
      int threads,
      Messages messages)
      throws IOException {
    Experiments experiments = new Experiments(study, ensemble, seed, effort);
    experiments.run(experiments.plan(), threads, messages);
  }

  /** Measures heuristics' histograms on the graph that KL's is of. */
  public void measureHistograms(List<Contestant> contestants, int threads, Messages messages)
      throws IOException {
    run(contestants.stream().<Experiment<?>>map(this::histogram).toList(), threads, messages);
  }

  static boolean hasSize(Ensemble ensemble, int size) {
    try {
      ensemble.checkSize(size);
      return true;
    } catch (InputException noSuchGraph) {
      return false;
    }
  }

  private List<Experiment<?>> plan() {

    List<Experiment<?>> plan = new ArrayList<>();
    if (ensemble.id().startsWith("gnp:")) {
      plan.add(new RandomCuts(ensemble, seed, effort.pick(50, 6000, 60_000)));
    }
    if (ensemble.id().equals(Ensembles.PAPER.id())) {
      plan.add(
          effort.pick(
              new TemperatureScan(seed, List.of(50, 100), 400, 20),
              new TemperatureScan(seed, List.of(200, 400, 800, 1600), 12_800, 300),
              new TemperatureScan(seed, List.of(200, 400, 800, 1600, 3200), 64_000, 600)));
      plan.add(
          effort.pick(
              new DenseCuts(seed, List.of(32, 64), 256, 0.1),
              new DenseCuts(seed, List.of(32, 64, 128, 256), 6144, 0.5),
              new DenseCuts(seed, List.of(32, 64, 128, 256, 512), 12_288, 1)));
      plan.add(
          new FasterAsa(
              seed,
              effort == ExperimentEffort.SMOKE ? List.of(50) : List.of(50, 100, 200, 1000),
              effort.pick(400, 16_000, 160_000)));
    }
    if (hasSize(ensemble, SingleGraphCuts.SIZE)) {
      plan.add(histogram(Catalog.parse("kl")));
    }
    return plan;
  }

  private SingleGraphCuts histogram(Contestant contestant) {
    ensemble.checkSize(SingleGraphCuts.SIZE);
    return new SingleGraphCuts(ensemble, seed, contestant, effort.pick(0, 4, 30));
  }

  void run(List<Experiment<?>> plan, int threads, Messages messages) throws IOException {
    FolderLock lock = FolderLock.acquire(study);
    try (lock) {
      for (Experiment<?> experiment : plan) {
        Path file = study.resolve(FOLDER).resolve(experiment.name() + ".json");
        if (!isStored(file)) {
          String label = "Experiment " + experiment.name();
          try (Progress progress = messages.progress(label, experiment.work())) {
            store(file, experiment.measure(threads, progress::advance));
          }
        }
      }
    }
  }

  private boolean isStored(Path file) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    String stored = StoredExperiments.readOf(file, ensemble, seed).path("effort").asText();
    return Arrays.stream(ExperimentEffort.values())
        .noneMatch(less -> less.compareTo(effort) < 0 && less.id().equals(stored));
  }

  private void store(Path file, List<?> rows) throws IOException {
    ObjectNode json =
        Json.object()
            .put("formatVersion", Json.FORMAT_VERSION)
            .put("release", Release.version())
            .put("ensemble", ensemble.id())
            .put("seed", seed)
            .put("effort", effort.id());
    Json.write(file, json.set("rows", Json.tree(rows)));
  }
}
