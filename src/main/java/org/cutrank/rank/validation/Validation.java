package org.cutrank.rank.validation;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.measure.time.ThisMachine;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.validation.ValidationSummary.RunTimeRatio;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.CpuClock;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Progress;

/**
 * Spends τ for real on new graphs, and scores each model's advice. Each size's traces are stored as
 * they end, under the name that {@link PassRequest} gives.
 */
public final class Validation {
  /** Three decades of τ cost too much at larger sizes, unless they are asked for. */
  private static final int LARGEST_DEFAULT_SIZE = 2000;

  private static final double NOTABLE_SLOWDOWN = 1.25;

  private final Dataset dataset;
  private final Ranker ranker;
  private final List<String> skipped;
  private final Ensemble ensemble;
  private final long seed;
  private final double cpuSeconds;

  private record Task(int size, ValidationTimes times, Path file) {}

  /** Plans for about {@code cpuSeconds} of runs over all sizes and threads. */
  public Validation(Dataset dataset, Ensemble ensemble, long seed, double cpuSeconds) {
    this.dataset = dataset;
    List<String> all = dataset.ranker().algorithms();
    Predicate<String> runs = name -> Catalog.knows(name) && !Catalog.parse(name).isOutside();
    skipped = all.stream().filter(runs.negate()).toList();
    String cause =
        "cannot run '%s', which is not on the class path; choose others with --algorithms";
    refuseIf(skipped.equals(all), cause, all.get(0));

    Dataset runnable = dataset.choosing(all.stream().filter(runs).toList());
    ranker = (skipped.isEmpty() ? dataset : runnable).ranker();
    this.ensemble = ensemble;
    this.seed = seed;
    this.cpuSeconds = cpuSeconds;
  }

  /** Validates at the given sizes; none means the sampled ones up to 2000, and one in each gap. */
  public ValidationSummary run(List<Integer> sizes, int threads, Path folder, Messages messages)
      throws IOException {
    if (!skipped.isEmpty()) {
      messages.warn(
          "only heuristics on the class path are validated, not " + String.join(", ", skipped));
    }
    List<Task> tasks = plan(sizes.isEmpty() ? defaultSizes() : sizes, folder);
    try (MeasuredFolder locked = MeasuredFolder.refusing(folder).lock()) {
      measure(
          tasks.stream().filter(task -> !Files.exists(task.file())).toList(), threads, messages);
      ValidationSummary summary = score(tasks, locked.path(), messages);
      summary.write(folder);
      return summary;
    }
  }

  private List<Integer> defaultSizes() {
    int largest = Math.max(LARGEST_DEFAULT_SIZE, ranker.sizes().get(0));
    List<Integer> sampled = ranker.sizes().stream().filter(size -> size <= largest).toList();
    TreeSet<Integer> sizes = new TreeSet<>(sampled);
    for (int i = 1; i < sampled.size(); i++) {
      // Even, as some ensembles need.
      int between =
          2 * (int) Math.round(Math.sqrt((double) sampled.get(i - 1) * sampled.get(i)) / 2);
      if (!ranker.atSize(Model.EMPIRICAL, between).curves().isEmpty()) {
        sizes.add(between);
      }
    }
    return List.copyOf(sizes);
  }

  private List<Task> plan(List<Integer> sizes, Path folder) {
    CpuClock.require();
    double tick = CpuClock.tickSeconds();
    double reference = dataset.timings().stepOfThisLoop();
    var request = new PassRequest(ensemble.id(), seed, cpuSeconds, ThisMachine.name(), reference);
    List<Task> tasks = new ArrayList<>();
    for (int size : sizes) {
      ensemble.checkSize(size);
      for (Model model : Model.values()) {
        // A model that lacks data must say so before any time is spent.
        ranker.requireAtSize(model, size).curves().forEach(each -> each.cost(2));
      }
      List<BestOfKCurve> curves = ranker.atSize(Model.ADVISED, size).curves();
      List<String> algorithms = curves.stream().map(BestOfKCurve::algorithm).toList();
      int runs = Scorer.sampledRuns(ranker, algorithms.get(0), size);
      ValidationTimes times = ValidationTimes.of(curves, runs, cpuSeconds / sizes.size(), tick);
      tasks.add(new Task(size, times, folder.resolve(request.fileName(size, kernels(algorithms)))));
    }
    return tasks;
  }

  private static Map<String, KernelVersion> kernels(List<String> algorithms) {
    return algorithms.stream()
        .collect(Collectors.toMap(id -> id, id -> Catalog.parse(id).kernel()));
  }

  private void measure(List<Task> tasks, int threads, Messages messages) throws IOException {
    if (tasks.isEmpty()) {
      return;
    }

    var kernels = kernels(ranker.algorithms());
    dataset.timings().mismatches("this release", kernels).forEach(messages::warn);
    double total = tasks.stream().mapToDouble(task -> task.times().cpuSeconds()).sum();
    messages.say("Validating on new graphs, for about " + Progress.duration(total / threads) + ".");
    TraceRunner runner =
        new TraceRunner(ensemble, seed, threads, dataset.timings().stepOfThisLoop());
    try (Progress progress = messages.progress("Validating", total)) {
      for (Task task : tasks) {
        runner.run(task.size(), task.times(), progress).write(task.file());
      }
    }
  }

  private ValidationSummary score(List<Task> tasks, Path folder, Messages messages)
      throws IOException {
    Scorer scorer = new Scorer(ranker);
    List<RunTimeRatio> ratios = new ArrayList<>();
    List<String> far = new ArrayList<>();
    for (Task task : tasks) {
      SizeTraces traces = SizeTraces.read(task.file());
      RealCuts.of(traces, task.times().budgets(), ensemble.expectedEdges(task.size()))
          .forEach(real -> scorer.add(task.size(), real));
      for (String algorithm : traces.algorithms()) {
        double ratio = traces.secondsPerRun(algorithm) / ranker.seconds(algorithm, task.size());
        ratios.add(new RunTimeRatio(algorithm, task.size(), ratio));
        if (Math.max(ratio, 1 / ratio) > NOTABLE_SLOWDOWN) {
          far.add(algorithm + " " + Numbers.fixed(ratio, 2) + "× at N = " + task.size());
        }
      }
    }

    if (!far.isEmpty()) {
      messages.warn(
          "real runs took other times than the timings say (%s); time and validate on one idle machine, or try --threads 1",
          String.join(", ", far));
    }
    Table.of(scorer.predictions)
        .storedComponents(Prediction.class)
        .write(folder.resolve("predictions.csv"));
    return new ValidationSummary(
        Json.FORMAT_VERSION,
        ensemble.id(),
        seed,
        dataset.timings().name(),
        ranker.algorithms(),
        scorer.models(),
        scorer.baselines(),
        ratios,
        scorer.cells);
  }
}
