package org.cutrank.measure.time;

import java.util.List;

/**
 * How long JMH measures a cell.
 *
 * @param forks the JVMs that every cell gets
 * @param warmupMillis the least time for which each fork warms the JIT compiler on small graphs
 * @param iterations measured in each fork, after one that is not; slow runs get fewer
 * @param targetError a cell whose relative standard error is larger gets further forks
 * @param extraShare the most time for further forks, as a share of the time that the others took
 * @param jvmArgs for the forks, beyond the flags that they inherit
 */
public record JmhEffort(
    int forks,
    int warmupMillis,
    int iterations,
    int iterationMillis,
    double targetError,
    double extraShare,
    List<String> jvmArgs) {
  public static final JmhEffort SMOKE = new JmhEffort(1, 50, 2, 40);
  public static final JmhEffort QUICK = new JmhEffort(1, 200, 5, 70, 0.03, 0.6, List.of());
  public static final JmhEffort FULL = new JmhEffort(3, 300, 5, 80, 0.02, 0.6, List.of());
  public static final JmhEffort PAPER = new JmhEffort(5, 1000, 5, 500, 0.018, 0.5, List.of());

  /** Starting a JVM, building its graphs and waiting for the compiler. */
  private static final double FORK_SECONDS = 1;

  /** Slow runs may take this many times the iterations' nominal time. */
  private static final int OVERRUN = 3;

  /** A run this long dwarfs the compiling that its own graph may still cause. */
  private static final double SELF_WARMING_SECONDS = 1;

  /** Exactly so many forks, however noisy the cell. */
  public JmhEffort(int forks, int warmupMillis, int iterations, int iterationMillis) {
    this(forks, warmupMillis, iterations, iterationMillis, Double.POSITIVE_INFINITY, 0, List.of());
  }

  public JmhEffort withForks(int count) {
    return new JmhEffort(count, warmupMillis, iterations, iterationMillis);
  }

  public JmhEffort withExtraShare(double share) {
    return new JmhEffort(
        forks, warmupMillis, iterations, iterationMillis, targetError, share, jvmArgs);
  }

  public JmhEffort withTargetError(double error) {
    return new JmhEffort(
        forks, warmupMillis, iterations, iterationMillis, error, extraShare, jvmArgs);
  }

  public JmhEffort inForksOf(int count, int millis, List<String> flags) {
    return new JmhEffort(forks, warmupMillis, count, millis, targetError, extraShare, flags);
  }

  /** Estimates the wall time of a fork, from that of one run. */
  double forkSeconds(double runSeconds) {
    double iteration = Math.max(iterationMillis / 1e3 + runSeconds / 2, runSeconds);
    ForkIterations count = iterations(runSeconds);
    return FORK_SECONDS + warmupMillis / 1e3 + (count.warmup + count.measured) * iteration;
  }

  /** The iterations of one fork. All forks of a cell have the same, as in any result of JMH. */
  record ForkIterations(int warmup, int measured) {}

  /** An error needs two measurements, in one fork or in two. */
  ForkIterations iterations(double runSeconds) {
    double affordable = OVERRUN * iterations * iterationMillis / 1e3 / runSeconds;
    return new ForkIterations(
        runSeconds < SELF_WARMING_SECONDS ? 1 : 0,
        (int) Math.max(forks > 1 ? 1 : 2, Math.min(iterations, affordable)));
  }
}
