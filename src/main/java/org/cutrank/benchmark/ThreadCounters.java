package org.cutrank.benchmark;

import static java.util.Objects.requireNonNull;

import org.cutrank.support.AllocatedBytes;
import org.cutrank.support.CpuClock;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * What the benchmark's thread spent in one iteration, in which short slices of runs alternate with
 * the {@link ReferenceLoop}. That loop runs in fixtures, which JMH leaves out of its score. The CPU
 * clock costs more than the shortest runs, so it is read only a few times in a slice.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class ThreadCounters {
  private static final long SLICE_NANOS = 4_000_000;

  /** The reference loop gets a quarter of the time of the slice before it, up to a limit. */
  private static final int REFERENCE_DIVISOR = 4;

  private static final long MAX_REFERENCE_NANOS = 25_000_000;

  private final ReferenceLoop reference = new ReferenceLoop();
  private long referenceWallNanos = MAX_REFERENCE_NANOS;

  private @Nullable BisectorPool pool;
  private long sliceStartWall;
  private long sliceStartCpu;
  private long sliceStartBytes;
  private long sliceRuns;

  /** The run of each slice that is timed by itself: the middle one, judging by the last slice. */
  private long singledOut;

  // JMH sets the public fields to 0 before each iteration, and reports them after it.
  public long runs;
  public long cpuNanos;
  public long singleRuns;

  /** Not known of an outside program. */
  public double allocatedBytes;

  /** Sums ln(nanoseconds) over the runs timed singly; one interrupt cannot swamp a logarithm. */
  public double singleLogSum;

  public double singleLogSquares;

  // These count from the set-up on, which comes before that reset, so JMH gets them by methods.
  private long referenceNanos;
  private long referenceSteps;

  /** Starts with the reference loop, so that even a single long run has it on both sides. */
  @Setup(Level.Iteration)
  public void startIteration() {
    referenceNanos = referenceSteps = 0;
    runReference();
  }

  /** Makes so many runs, and returns the sum of their cuts. */
  long run(BisectorPool from, int count) {
    if (sliceRuns == 0) {
      pool = from;
      sliceStartBytes = AllocatedBytes.ofThisThread();
      sliceStartWall = System.nanoTime();
      sliceStartCpu = from.clockNanos();
    }
    long cuts = 0;
    for (int run = 0; run < count; run++) {
      // One call site for all runs: a second would be compiled apart, and be cold when timed.
      boolean timed = sliceRuns++ == singledOut;
      long start = timed ? from.clockNanos() : 0;
      cuts += from.next();
      if (timed) {
        countSingle(from.clockNanos() - start);
      }
    }
    return cuts;
  }

  private void countSingle(long nanos) {
    double log = Math.log((double) Math.max(1, nanos));
    singleRuns++;
    singleLogSum += log;
    singleLogSquares += log * log;
  }

  @TearDown(Level.Invocation)
  public void endSliceIfDue() {
    long wall = System.nanoTime() - sliceStartWall;
    if (wall >= SLICE_NANOS) {
      singledOut = sliceRuns / 2;
      endSlice();
      referenceWallNanos = Math.min(MAX_REFERENCE_NANOS, wall / REFERENCE_DIVISOR);
      runReference();
    }
  }

  @TearDown(Level.Iteration)
  public void endSlice() {
    if (sliceRuns > 0) {
      BisectorPool timed = requireNonNull(pool);
      cpuNanos += timed.clockNanos() - sliceStartCpu;
      long bytes = AllocatedBytes.ofThisThread() - sliceStartBytes;
      allocatedBytes += timed.isOutside ? Double.NaN : (double) bytes;
      runs += sliceRuns;
      sliceRuns = 0;
      timed.leaveGraph();
    }
  }

  private void runReference() {
    referenceNanos -= CpuClock.nanos();
    referenceSteps += reference.run(referenceWallNanos);
    referenceNanos += CpuClock.nanos();
  }

  public long referenceNanos() {
    return referenceNanos;
  }

  public long referenceSteps() {
    return referenceSteps;
  }

  /** Returns the loop's version, or 0 for printed times, which it must not correct. */
  public int referenceVersion() {
    return pool != null && pool.isPrinted ? 0 : ReferenceLoop.VERSION;
  }
}
