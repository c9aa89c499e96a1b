package org.cutrank.measure.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the cell for each next fork. Every cell gets its forks in rounds, so that a slow spell of
 * the host cannot take them all. Then the noisy cells get more, for as long as time allows.
 */
final class ForkSchedule {
  /** Ends the pursuit of a target error that is out of reach. */
  private static final int MAX_FORKS = 100;

  private final JmhEffort effort;
  private final Function<TimingCell, Optional<Timing>> timings;
  private final ToDoubleFunction<TimingCell> forkSeconds;
  private @Nullable TimingCell last;

  /** The functions tell a cell's timing so far, and what one more fork of it would take. */
  ForkSchedule(
      JmhEffort effort,
      Function<TimingCell, Optional<Timing>> timings,
      ToDoubleFunction<TimingCell> forkSeconds) {
    this.effort = effort;
    this.timings = timings;
    this.forkSeconds = forkSeconds;
  }

  /** Returns the cell that lacks most forks, if any does. A first fork ignores the time. */
  Optional<TimingCell> nextDue(List<TimingCell> cells, double secondsLeft) {
    var lacking = cells.stream().filter(cell -> forks(cell) < effort.forks());
    var affordable = lacking.filter(cell -> forks(cell) == 0 || fits(cell, secondsLeft));
    return affordable.min(Comparator.comparingInt(this::forks));
  }

  /** Returns the noisy cell whose variance falls most for the time, and not one twice in a row. */
  Optional<TimingCell> nextNoisy(List<TimingCell> cells, double secondsLeft) {
    var noisy = cells.stream().filter(cell -> isNoisy(cell) && fits(cell, secondsLeft));
    Comparator<TimingCell> rested = Comparator.comparing(cell -> !cell.equals(last));
    Optional<TimingCell> next = noisy.max(rested.thenComparingDouble(this::gain));
    last = next.orElse(null);
    return next;
  }

  boolean isNoisy(TimingCell cell) {
    return error(cell) > effort.targetError() && forks(cell) < MAX_FORKS;
  }

  private double gain(TimingCell cell) {
    double ownVariance = Math.pow(error(cell), 2) - Math.pow(Timing.SHARED_ERROR, 2);
    return ownVariance / (forks(cell) + 1) / forkSeconds.applyAsDouble(cell);
  }

  private boolean fits(TimingCell cell, double secondsLeft) {
    return forkSeconds.applyAsDouble(cell) <= secondsLeft;
  }

  private int forks(TimingCell cell) {
    return timings.apply(cell).map(Timing::forks).orElse(0);
  }

  /** Leaves out the doubt about a large cell's memory, which no fork reduces. */
  private double error(TimingCell cell) {
    double whole = timings.apply(cell).map(Timing::relativeError).orElse(0.0);
    return Math.sqrt(
        Math.max(0, whole * whole - Math.pow(DriftCorrection.errorOfMemory(cell.n()), 2)));
  }
}
