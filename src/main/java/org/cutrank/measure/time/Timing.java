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
 * @param allocatedBytes heap allocated by one run
 * @param rawCpuSeconds the CPU time as it was read, at whatever speed the host then had
 * @param referenceSeconds of one step of the reference loop. On one machine and JVM, {@code
 *     cpuSeconds / referenceSeconds} measures the work and is free of the host's speed.
 * @param runSpread the standard deviation of one run's time over graphs and seeds, divided by its
 *     mean
 */
public record Timing(
    String algorithm,
    int n,
    double cpuSeconds,
    double standardError,
    int degreesOfFreedom,
    double wallSeconds,
    boolean wallOnly,
    int forks,
    double drift,
    double allocatedBytes,
    double rawCpuSeconds,
    double referenceSeconds,
    double runSpread,
    TimeBasis basis) {

  /**
   * The part of a corrected time's relative error that all cells of a bench share, and no further
   * fork reduces: the undisturbed speed is an estimate, and some drift outlasts a bench.
   */
  public static final double SHARED_ERROR = 0.015;

  /**
   * What a time rests on.
   *
   * @param reference the version of the reference loop, or "printed"; empty if there was none
   * @param runs how many were timed, or NaN
   * @param stepSeconds the loop's mean step beside those runs, or NaN
   */
  public record TimeBasis(String reference, double runs, double stepSeconds) {
    static final String PRINTED = "printed";

    public static TimeBasis of(String reference) {
      return new TimeBasis(reference, NaN, NaN);
    }
  }

  /** A time taken without the reference loop. */
  public Timing(
      String name,
      int n,
      double cpu,
      double error,
      int freedom,
      double wall,
      boolean wallOnly,
      int forks,
      double drift,
      double bytes) {
    this(
        name,
        n,
        cpu,
        error,
        freedom,
        wall,
        wallOnly,
        forks,
        drift,
        bytes,
        cpu,
        NaN,
        NaN,
        TimeBasis.of(""));
  }

  /** Returns a CPU time of which nothing else is known. */
  public static Timing of(String algorithm, int n, double cpuSeconds) {
    return of(algorithm, n, cpuSeconds, NaN, 0);
  }

  public static Timing of(String algorithm, int n, double seconds, double error, int freedom) {
    return new Timing(algorithm, n, seconds, error, freedom, NaN, false, 0, 0, NaN);
  }

  /** Names the cell in a message. */
  String label() {
    return algorithm + (n > 0 ? " at N = " + n : "");
  }

  /** Returns whether the host's changes of speed were cancelled by the reference loop. */
  public boolean corrected() {
    return referenceSeconds > 0;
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
    return copy(name, size, 1, referenceSeconds, standardError);
  }

  /** Returns the measurement of so many times the work: its times and its allocation. */
  public Timing scaled(double factor) {
    return copy(algorithm, n, factor, referenceSeconds, standardError);
  }

  /** Returns the time at another speed of the host. An uncorrected time stays as it is. */
  public Timing atReference(double seconds) {
    return corrected() && seconds > 0 ? copy(algorithm, n, 1, seconds, standardError) : this;
  }

  /** Widens the error to a share of the time, if that is more. */
  Timing withErrorOfAtLeast(double share) {
    return share > relativeError()
        ? copy(algorithm, n, 1, referenceSeconds, share * cpuSeconds)
        : this;
  }

  private Timing copy(String name, int size, double work, double reference, double error) {
    double factor = work * (corrected() ? reference / referenceSeconds : 1);
    return new Timing(
        name,
        size,
        cpuSeconds * factor,
        error * factor,
        degreesOfFreedom,
        wallSeconds * work,
        wallOnly,
        forks,
        drift,
        allocatedBytes * work,
        rawCpuSeconds * work,
        reference,
        runSpread,
        basis);
  }
}
