package org.cutrank;

import java.math.BigDecimal;
import java.util.Objects;
import org.cutrank.contestant.BestPartition;
import org.cutrank.heuristic.Balance;

/** Two sides that keep the {@link Instance#balance}: by default, equal halves. */
public final class Bisection {
  private final BestPartition best;
  private final Balance balance;
  private final BigDecimal cut;

  Bisection(BestPartition best, Balance balance, BigDecimal cut) {
    this.best = best;
    this.balance = balance;
    this.cut = cut;
  }

  /** Returns the exact weight of the edges between the halves, in the input's own units. */
  public BigDecimal cut() {
    return cut;
  }

  /** Returns 0 or 1 for a vertex counted from 0. */
  public int side(int vertex) {
    return best.sides()[vertex];
  }

  /** Returns a copy of every vertex's side. */
  public byte[] sides() {
    return best.sides().clone();
  }

  /** Returns the weight of side 0 or 1, which without vertex weights is its number of vertices. */
  public long weight(int side) {
    return balance.sideWeight(best.sides(), Objects.checkIndex(side, 2));
  }

  /** Returns the number of runs of which this is the best. */
  public long runs() {
    return best.runs();
  }

  /** Returns the CPU time of all those runs. */
  public double cpuSeconds() {
    return best.cpuSeconds();
  }

  @Override
  public String toString() {
    return "cut " + cut + " of " + best.sides().length + " vertices, the best of " + runs();
  }
}
