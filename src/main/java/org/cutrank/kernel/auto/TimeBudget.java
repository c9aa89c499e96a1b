package org.cutrank.kernel.auto;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The time left for a run: by a clock, or by guessed costs, which repeat exactly. */
final class TimeBudget {
  private final double budgetSeconds;
  private final @Nullable LongSupplier clockNanos;
  private long startNanos;
  private double spent;

  /** Without a clock, time passes as guessed. */
  TimeBudget(double budgetSeconds, @Nullable LongSupplier clockNanos) {
    this.budgetSeconds = budgetSeconds;
    this.clockNanos = clockNanos;
  }

  void start() {
    startNanos = clockNanos == null ? 0 : clockNanos.getAsLong();
    spent = 0;
  }

  /** Returns what was left at the last {@link #charge}. */
  double left() {
    return budgetSeconds - spent;
  }

  /** Returns whether the time has run out within a step, other than the first. */
  boolean interruptsStep() {
    return spent > 0 && spentWith(0) >= budgetSeconds;
  }

  /** Books the work since the last call, whose seconds are guessed, and returns what it cost. */
  double charge(double guess) {
    double before = spent;
    spent = spentWith(guess);
    return spent > before ? spent - before : guess;
  }

  private double spentWith(double guess) {
    return clockNanos == null ? spent + guess : 1e-9 * (clockNanos.getAsLong() - startNanos);
  }
}
