package org.cutrank.rank.model;

import java.util.OptionalLong;

/** What one model expects of one contestant at one size, for any time. Lower costs are better. */
public abstract sealed class BestOfKCurve permits AdvisedCurve, PaperCurve {
  /** Lets 0.3 s hold three runs of 0.1 s, though the quotient of those doubles is just under 3. */
  static final double ROUNDING = 1e-12;

  private static final double MOST_RUNS = 1e18;
  private static final long MOST_RUNS_FOR_A_TARGET = 1_000_000_000_000L;

  final RunTime runTime;
  private final String algorithm;

  private final boolean extrapolated;

  BestOfKCurve(String algorithm, RunTime runTime, boolean extrapolated) {
    this.algorithm = algorithm;

    this.runTime = runTime;
    this.extrapolated = extrapolated;
  }

  public String algorithm() {
    return algorithm;
  }

  /** Returns t, the mean time of one run. */
  public double seconds() {
    return runTime.mean();
  }

  public boolean isExtrapolated() {
    return extrapolated;
  }

  /** Returns k = ⌊τ/t⌋. */
  public long runsIn(double budgetSeconds) {
    return (long) meanRuns(budgetSeconds);
  }

  double meanRuns(double budgetSeconds) {
    double quotient = budgetSeconds / seconds();
    double nearest = Math.rint(quotient);
    return Math.min(
        MOST_RUNS, Math.abs(nearest - quotient) <= ROUNDING * quotient ? nearest : quotient);
  }

  /** Returns C* within the time of k runs. */
  public abstract double cost(long k);

  /** Returns the chance that a valid run ends in time. */
  public abstract double finishes(double budgetSeconds);

  /** Returns the standard error of {@link #cost}. */
  public abstract double error(long k);

  /** Returns the mean over graphs of the best cost that any algorithm reached on each. */
  public abstract double bestSeen();

  public abstract boolean isBeyondSample(long k);

  public abstract boolean isBelowBestSeen(long k);

  abstract double costAt(double budgetSeconds);

  /** Returns what contestants are ordered by; infinite unless this one usually finishes. */
  abstract double score(double budgetSeconds);

  /** Takes a time in which some run finishes, if only rarely. */
  abstract Forecast forecast(double budgetSeconds, boolean exact);

  /** Returns the difference in cost that is only rounding. */
  abstract double tolerance();

  abstract int instances();

  /** Returns the fewest runs whose time usually gives a mean best within the target. */
  public OptionalLong runsToReach(double target) {
    long tooFew = 0;
    long enough = 1;
    while (!reaches(enough, target)) {
      if (enough > MOST_RUNS_FOR_A_TARGET) {
        return OptionalLong.empty();
      }
      tooFew = enough;
      enough *= 2;
    }
    while (enough - tooFew > 1) {
      long middle = (tooFew + enough) / 2;
      if (reaches(middle, target)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return OptionalLong.of(enough);
  }

  private boolean reaches(long k, double target) {
    return finishes(k * seconds()) >= Ranking.USUALLY && cost(k) <= target + tolerance();
  }
}
