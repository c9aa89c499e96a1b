package org.cutrank.measure.time;

import static java.lang.Double.NaN;

/**
 * The mean time of one whole run of an algorithm at one size. A figure that is not known is NaN.
 *
 * @param cpuSeconds thread CPU time, or wall time if {@code wallOnly}. If {@link #corrected}, it is
 *     the time on a host that runs the reference loop in {@code referenceSeconds}.
 * @param standardError of {@code cpuSeconds}. If corrected, it covers the noise between JVMs even
 *     for one fork, and {@link #SHARED_ERROR}; otherwise it is between forks, or between the
 *     iterations of a single fork.
 * @param degreesOfFreedom of the standard error, or 0 if not known
 * @param forks the number of JVMs measured, or 0 if not known
 * @param drift the relative change from the first iteration to the last, or 0 if not significant
 */
public record Timing(
    String algorithm,
    int n,
    double cpuSeconds,
    double standardError,
    int degreesOfFreedom,
    int forks,
    double drift,
    Readings read,
    TimeBasis basis) {

  /**
   * The part of a corrected time's relative error that all cells of a bench share, and no further
   * fork reduces: the undisturbed speed is an estimate, and some drift outlasts a bench.
   */
  public static final double SHARED_ERROR = 0.015;

  /** One run's CPU time, wall time and heap as they were read, at whatever speed the host had. */
  public record Readings(
      double cpuSeconds, double wallSeconds, boolean wallOnly, double allocatedBytes) {
    Readings scaled(double work) {
      return new Readings(cpuSeconds * work, wallSeconds * work, wallOnly, allocatedBytes * work);
    }
  }

  /**
   * What a time rests on.
   *
   * @param reference the version of the reference loop, or "printed"; empty if there was none
   * @param referenceSeconds of one step of that loop. On one machine and JVM, the time in these
   *     steps measures the work and is free of the host's speed.
   * @param spread the standard deviation of one run's time over graphs and seeds, over its mean
   * @param runs how many were timed
   * @param stepSeconds the loop's mean step beside those runs
   */
  public record TimeBasis(
      String reference, double referenceSeconds, double spread, double runs, double stepSeconds) {
    public static final TimeBasis NONE = new TimeBasis("", NaN, NaN, NaN, NaN);
    static final String PRINTED = "printed";
  }

  /** Returns a CPU time of which nothing else is known. */
  public static Timing of(String algorithm, int n, double cpuSeconds) {
    return of(algorithm, n, cpuSeconds, NaN, 0);
  }

  public static Timing of(String algorithm, int n, double seconds, double error, int freedom) {
    Readings read = new Readings(seconds, NaN, false, NaN);
    return new Timing(algorithm, n, seconds, error, freedom, 0, 0, read, TimeBasis.NONE);
  }

  /** Returns a wall time that stands in for CPU time, under no name and size. */
  public static Timing ofWall(double seconds, double error, int freedom, int forks, double drift) {
    Readings read = new Readings(seconds, seconds, true, NaN);
    return new Timing("", 0, seconds, error, freedom, forks, drift, read, TimeBasis.NONE);
  }

  /** Names the cell, in messages and as a key. */
  public String label() {
    return algorithm + (n > 0 ? " at N = " + n : "");
  }

  /** Returns whether the host's changes of speed were cancelled by the reference loop. */
  public boolean corrected() {
    return referenceSeconds() > 0;
  }

  public double referenceSeconds() {
    return basis.referenceSeconds;
  }

  public boolean wallOnly() {
    return read.wallOnly;
  }

  /** Returns whether it is what a program printed, by a clock of its own. */
  boolean isPrinted() {
    return basis.reference.equals(TimeBasis.PRINTED);
  }

  public boolean hasError() {
    return !Double.isNaN(standardError);
  }

  /** Returns the standard error as a share of the time, or 0 if it is not known. */
  public double relativeError() {
    return hasError() ? standardError / cpuSeconds : 0;
  }

  /** Returns the same measurement under another name and size. */
  public Timing named(String name, int size) {
    return copy(name, size, 1, referenceSeconds(), standardError);
  }

  /** Returns the measurement of so many times the work: its times and its allocation. */
  public Timing scaled(double factor) {
    return copy(algorithm, n, factor, referenceSeconds(), standardError);
  }

  /** Returns the time at another speed of the host. An uncorrected time stays as it is. */
  public Timing atReference(double seconds) {
    return corrected() && seconds > 0 ? copy(algorithm, n, 1, seconds, standardError) : this;
  }

  /** Widens the error to a share of the time, if that is more. */
  Timing withErrorOfAtLeast(double share) {
    return share > relativeError()
        ? copy(algorithm, n, 1, referenceSeconds(), share * cpuSeconds)
        : this;
  }

  private Timing copy(String name, int size, double work, double reference, double error) {
    double factor = work * (corrected() ? reference / referenceSeconds() : 1);
    double time = cpuSeconds * factor;
    var at = new TimeBasis(basis.reference, reference, basis.spread, basis.runs, basis.stepSeconds);
    return new Timing(
        name, size, time, error * factor, degreesOfFreedom, forks, drift, read.scaled(work), at);
  }
}
