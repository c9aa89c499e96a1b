package org.cutrank.measure.time;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.measure.time.JmhEffort.ForkIterations;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Progress;

/** Carries out a {@link Bench} one fork at a time, saving after each. */
final class BenchRunner {
  private final Bench bench;
  private final JmhEffort effort;
  private final Ensemble ensemble;
  private final TimingsFolder store;
  private final ForkSchedule schedule;
  private final List<TimingCell> cells;
  private final Map<TimingCell, Double> lastForkSeconds = new HashMap<>();
  private final double limit;
  private final long start = System.nanoTime();

  BenchRunner(Bench bench, List<TimingCell> requested) throws IOException {
    this.bench = bench;
    this.effort = bench.effort();
    this.ensemble = bench.ensemble();
    this.limit = bench.timeLimit().orElse(Double.POSITIVE_INFINITY);
    requested.forEach(cell -> ensemble.checkSize(cell.n()));
    this.store = new TimingsFolder(bench.folder(), ensemble.id(), requested, effort, bench.again());
    this.schedule =
        new ForkSchedule(
            effort,
            cell -> store.timings().find(cell.contestant().id(), cell.n()),
            this::forkSeconds);
    this.cells =
        new ArrayList<>(bench.timeLimit().isPresent() ? store.extensible() : store.missing());
  }

  double estimateSeconds() {
    double due = dueSeconds();
    double noisy = cells.stream().filter(schedule::isNoisy).mapToDouble(this::forkSeconds).sum();
    double firstForks =
        cells.stream().filter(cell -> store.forks(cell) == 0).mapToDouble(this::forkSeconds).sum();
    double unlimited = due * (1 + effort.extraShare()) + (due > 0 ? 0 : noisy);
    return Math.max(firstForks, Math.min(unlimited, limit));
  }

  Timings run(Messages messages) throws IOException {
    store.repair();
    measureDue(messages);
    measureNoisy(bench.timeLimit().orElse(elapsed() * (1 + effort.extraShare())), messages);
    long unfinished = store.missing().stream().filter(cells::contains).count();
    if (unfinished > 0) {
      messages.note(
          "the time limit left %s cells with fewer than %s forks; the same command carries on",
          unfinished, effort.forks());
    }
    return store.timings();
  }

  private void measureDue(Messages messages) throws IOException {
    Map<TimingCell, Double> planned = new HashMap<>();
    cells.forEach(cell -> planned.put(cell, forkSeconds(cell)));
    try (Progress progress = messages.progress("Timing", dueSeconds())) {
      Supplier<Optional<TimingCell>> due = () -> schedule.nextDue(cells, limit - elapsed());
      for (var next = due.get(); next.isPresent(); next = due.get()) {
        fork(next.get(), messages);
        progress.advance(planned.getOrDefault(next.get(), 0.0));
      }
    }
  }

  /** Progress is the share of the time that is used, or of the noisy cells settled if greater. */
  private void measureNoisy(double deadline, Messages messages) throws IOException {
    double from = elapsed();
    double noisy = noisyCells();
    double shown = 0;
    try (Progress progress = messages.progress("Timing noisy cells", 1)) {
      Supplier<Optional<TimingCell>> worst = () -> schedule.nextNoisy(cells, deadline - elapsed());
      for (var next = worst.get(); next.isPresent(); next = worst.get()) {
        fork(next.get(), messages);
        double done = Math.max((elapsed() - from) / (deadline - from), 1 - noisyCells() / noisy);
        progress.advance(Math.max(0, done - shown));
        shown = Math.max(shown, done);
      }
      progress.advance(1 - shown);
    }
  }

  private int noisyCells() {
    return cells.stream().filter(schedule::isNoisy).toList().size();
  }

  private void fork(TimingCell cell, Messages messages) throws IOException {
    double before = elapsed();
    Optional<ForkIterations> stored = store.find(cell).map(StoredCell::iterations);
    ForkIterations iterations = stored.orElseGet(() -> effort.iterations(guess(cell)));
    try {
      JmhRunner runner = new JmhRunner(effort, ensemble, List.of());
      store.add(cell, runner.run(cell, iterations, 1, store.referenceVersion()).json(), messages);
    } catch (FailedRunException failed) {
      // A failure of another's program must not cost the others their timings.
      cells.removeIf(
          other -> other.contestant().equals(cell.contestant()) && other.n() >= cell.n());
      if (!cell.contestant().isOutside()
          || (cells.isEmpty() && store.timings().cells().isEmpty())) {
        throw failed;
      }
      messages.warn("not timed from N = " + cell.n() + " on: " + failed.getMessage());
    }
    lastForkSeconds.put(cell, elapsed() - before);
  }

  private double dueSeconds() {
    ToIntFunction<TimingCell> due = cell -> Math.max(0, effort.forks() - store.forks(cell));
    return cells.stream().mapToDouble(cell -> due.applyAsInt(cell) * forkSeconds(cell)).sum();
  }

  private double forkSeconds(TimingCell cell) {
    Double last = lastForkSeconds.get(cell);
    return last != null ? last : effort.forkSeconds(guess(cell));
  }

  /** Corrects the heuristic's own guess by the timing at the nearest size, if there is one. */
  private double guess(TimingCell cell) {
    double rough = cell.roughSeconds(ensemble);
    return store.timings().series(cell.contestant().id()).stream()
        .min(Comparator.comparingDouble(near -> Math.abs(Math.log((double) near.n() / cell.n()))))
        .map(
            near ->
                near.cpuSeconds()
                    * rough
                    / new TimingCell(cell.contestant(), near.n()).roughSeconds(ensemble))
        .orElse(rough);
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }
}
