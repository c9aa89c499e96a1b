package org.cutrank;

import java.math.BigDecimal;

/** Two halves whose sizes differ by at most one vertex. */
public final class Bisection {
  private final byte[] sides;
  private final BigDecimal cut;
  private final long runs;
  private final double cpuSeconds;

  Bisection(byte[] sides, BigDecimal cut, long runs, double cpuSeconds) {
    this.sides = sides;
    this.cut = cut;
    this.runs = runs;
    this.cpuSeconds = cpuSeconds;
  }

  /** Returns the exact weight of the edges between the halves, in the input's own units. */
  public BigDecimal cut() {
    return cut;
  }

  /** Returns 0 or 1 for a vertex counted from 0. */
  public int side(int vertex) {
    return sides[vertex];
  }

  /** Returns a copy of every vertex's side. */
  public byte[] sides() {
    return sides.clone();
  }

  /** Returns the number of runs of which this is the best. */
  public long runs() {
    return runs;
  }

  /** Returns the CPU time of all those runs. */
  public double cpuSeconds() {
    return cpuSeconds;
  }

  @Override
  public String toString() {
    return "cut " + cut + " of " + sides.length + " vertices, the best of " + runs;
  }
}
