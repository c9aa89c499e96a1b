package org.cutrank.rank.model;

/** What one model expects of one contestant at one size, for any time. Lower costs are better. */
public abstract sealed class BestOfKCurve permits AdvisedCurve, PaperCurve {
  /** Lets 0.3 s hold three runs of 0.1 s, though the quotient of those doubles is just under 3. */
  static final double ROUNDING = 1e-12;

  static final double MAX_RUNS = 1e18;

  final Ranker ranker;
  final int size;
  final RunTime runTime;

  /** How far its cost rests on sizes with a single instance. */
  final double reliance;

  private final String algorithm;
  private final boolean extrapolated;

  BestOfKCurve(Ranker ranker, Interpolation<?>.Basis basis) {
    this.ranker = ranker;
    algorithm = basis.algorithm;
    size = basis.size;
    runTime = ranker.runTime(algorithm, size);
    reliance = ranker.scatter.reliance(algorithm, size);

    boolean outside = size < basis.samples.firstKey() || size > basis.samples.lastKey();
    extrapolated = outside || !ranker.times(algorithm).covers(size);
  }

  public String algorithm() {
    return algorithm;
  }

  /** Returns t, the mean time of one run. */
  public double seconds() {
    return runTime.mean();
  }

  /** Returns whether the size is outside the range of its cuts or its timings. */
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
