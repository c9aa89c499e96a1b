package org.cutrank.contestant;

import static org.cutrank.contestant.outside.RunFailure.FAULTY;
import static org.cutrank.contestant.outside.RunFailure.UNBALANCED;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.cutrank.contestant.outside.ProgramBisector;
import org.cutrank.contestant.outside.ProgramException;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.support.AllocatedBytes;
import org.cutrank.support.CpuClock;
import org.cutrank.support.InputException;
import org.cutrank.support.RunException;
import org.cutrank.support.Words;
import org.jspecify.annotations.Nullable;

/** Runs a contestant on one graph and one thread. Every fault is a {@link FailedRunException}. */
public final class CheckedRunner implements AutoCloseable {
  private static final byte NO_SIDE = -1;

  private final Contestant contestant;
  private final Graph graph;
  private final Balance balance;
  private final Bisector bisector;
  private final @Nullable ProgramBisector program;
  private final byte[] sides;
  private long cut;

  /** Asks for equal halves. */
  public CheckedRunner(Contestant contestant, Graph graph) {
    this(contestant, graph, Balance.halves(graph.vertices()));
  }

  public CheckedRunner(Contestant contestant, Graph graph, Balance balance) {
    this.contestant = contestant;
    this.graph = graph;
    this.balance = balance;
    this.sides = new byte[graph.vertices()];
    clear();
    try {
      this.bisector = contestant.bind(graph, balance);
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      throw explained(thrown);
    }
    this.program = bisector instanceof ProgramBisector outside ? outside : null;
  }

  /** Makes one run, checks it and returns its cut. */
  public long run(long seed) {
    clear();
    runUnchecked(seed);
    return check();
  }

  /** As {@link #run}, but a failure is returned. Only the wall time is read. */
  public Attempt attempt(long seed) {
    clear();
    return attempt(seed, Long.MAX_VALUE, System::nanoTime);
  }

  /** Makes one run, reads the clock, and then checks the run unless its cut is above the bound. */
  public Attempt attempt(long seed, long maxCheckedCut, LongSupplier clock) {
    FailedRunException failed = null;
    long bytes = AllocatedBytes.ofThisThread();
    long start = System.nanoTime();
    try {
      runUnchecked(seed);
    } catch (FailedRunException thrown) {
      failed = thrown;
    }
    long wallNanos = System.nanoTime() - start;
    long end = clock.getAsLong();
    bytes = AllocatedBytes.ofThisThread() - bytes;
    try {
      if (failed == null && cut <= maxCheckedCut) {
        check();
      }
    } catch (FailedRunException invalid) {
      failed = invalid;
    }
    return new Attempt(cut, failed, end, wallNanos, bytes);
  }

  /** Forgets the latest partition, so that a check can tell a vertex that the next run skips. */
  public void clear() {
    Arrays.fill(sides, NO_SIDE);
  }

  /** For timed loops: it adds no work and no allocation. Call {@link #check} off the clock. */
  public long runUnchecked(long seed) {
    try {
      cut = bisector.run(seed, sides);
      return cut;
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      throw explained(thrown);
    }
  }

  /** Checks the latest run's balance and recounts its cut, since a mistake would win a ranking. */
  public long check() {
    int allBits = 0;
    for (byte side : sides) {
      allBits |= side;
    }
    if ((allBits & ~1) != 0) {
      throw failed(FAULTY, "did not set every vertex's side to 0 or 1");
    } else if (!balance.allows(sides)) {
      throw unbalanced();
    }
    long recount = graph.cut(sides);
    if (recount != cut) {
      throw failed(FAULTY, "reported a cut of %s, but its partition cuts %s", cut, recount);
    }
    return cut;
  }

  /** With vertex weights a valid split can be hard to find, so a miss is no fault in the code. */
  private FailedRunException unbalanced() {
    String weights = balance.sideWeight(sides, 1) + " and " + balance.sideWeight(sides, 0);
    if (balance.hasVertexWeights() || program != null) {
      String sizes = weights + ", where each may weigh at most " + balance.maxSideWeight();
      return failed(UNBALANCED, "found no valid split: it gave unbalanced sides of " + sizes);
    }
    return failed(FAULTY, "gave halves of " + weights);
  }

  /** Returns the latest run's partition, in a buffer that the next run overwrites. */
  public byte[] sides() {
    return sides;
  }

  /** Reads the clock on which this contestant is charged; see {@link Contestant#clock}. */
  public long clockNanos() {
    return program == null ? CpuClock.nanos() : program.chargedNanos();
  }

  /** Returns the CPU time of an outside program's latest run, whatever it was charged, or NaN. */
  public double childCpuSeconds() {
    return program == null ? Double.NaN : program.cpuSeconds();
  }

  /** Sets the wall time of an outside program's run, where the user has set none. */
  public void setDefaultTimeout(double seconds) {
    if (program != null) {
      program.setDefaultTimeout(seconds);
    }
  }

  /** Deletes an outside program's files, which otherwise stay until this process ends. */
  @Override
  public void close() {
    if (program != null) {
      program.close();
    }
  }

  private RuntimeException explained(Throwable thrown) {
    boolean isOutside = contestant.isOutside();
    boolean isExplained = thrown instanceof InputException || thrown instanceof RunException;
    if (thrown instanceof ProgramException outside) {
      return failed(outside.failure, String.valueOf(outside.getMessage()));
    } else if (thrown instanceof RunException && balance.hasVertexWeights() && !isOutside) {
      // This is how a built-in heuristic says that it found no valid split.
      return failed(UNBALANCED, "failed: " + thrown.getMessage());
    } else if (isExplained || (thrown instanceof UncheckedIOException && isOutside)) {
      return (RuntimeException) thrown;
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return failed(FAULTY, "threw " + thrown + (trace.length == 0 ? "" : " in " + trace[0]));
  }

  private FailedRunException failed(RunFailure failure, String reason, Object... values) {
    String output = program == null ? "" : program.endOfOutput();
    String ending = output.isEmpty() ? "" : "; its output ends: " + output;
    return new FailedRunException(contestant, failure, Words.format(reason, values) + ending);
  }
}
