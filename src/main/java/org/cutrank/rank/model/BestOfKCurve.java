package org.cutrank.rank.model;

import java.util.List;
import java.util.NavigableMap;
import org.cutrank.rank.model.Interpolation.Term;

/** What one model expects of one contestant at one size, for any time. Lower costs are better. */
public abstract sealed class BestOfKCurve permits AdvisedCurve, PaperCurve {
  /** Lets 0.3 s hold three runs of 0.1 s, though the quotient of those doubles is just under 3. */
  static final double ROUNDING = 1e-12;

  private static final double MAX_RUNS = 1e18;

  final RunTime runTime;
  private final Basis<?> basis;

  /**
   * What a curve is made from: a contestant's samples under one model, and how they carry to a
   * size.
   *
   * @param extrapolated whether the size is outside the range of its cuts or its timings
   */
  record Basis<T>(
      String algorithm,
      int size,
      RunTime runTime,
      boolean extrapolated,
      NavigableMap<Integer, T> samples,
      Interpolation<T> across) {
    List<Term<T>> meanTerms() {
      return across.mean(samples, size);
    }

    List<Term<T>> gainTerms() {
      return across.gain(samples, size);
    }
  }

  BestOfKCurve(Basis<?> basis) {
    this.basis = basis;
    this.runTime = basis.runTime;
  }

  public String algorithm() {
    return basis.algorithm;
  }

  /** Returns t, the mean time of one run. */
  public double seconds() {
    return runTime.mean();
  }

  public boolean isExtrapolated() {
    return basis.extrapolated;
  }

  /** Returns k = ⌊τ/t⌋. */
  public long runsIn(double budgetSeconds) {
    return (long) meanRuns(budgetSeconds);
  }

  double meanRuns(double budgetSeconds) {
    double quotient = budgetSeconds / seconds();
    double nearest = Math.rint(quotient);
    return Math.min(
        MAX_RUNS, Math.abs(nearest - quotient) <= ROUNDING * quotient ? nearest : quotient);
  }

  /** Returns C* within the time of k runs. */
  public abstract double cost(long k);

  /** Returns the chance that a valid run ends in time. */
  public abstract double finishes(double budgetSeconds);

  /** Returns the mean over graphs of the best cost that any algorithm reached on each. */
  public abstract double bestSeen();

  /** Takes a time in which some run {@link #finishes}, if only rarely. */
  abstract Forecast forecast(double budgetSeconds, boolean exact);

  /** Returns the difference in cost that is only rounding. */
  abstract double tolerance();

  abstract int instances();
}
