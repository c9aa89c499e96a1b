package org.cutrank.heuristic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The balance rule for one graph: a side weighs at most ⌊(1 + ε)·⌈W/2⌉⌋, where W is the sum of the
 * vertex weights and ε the imbalance. It is immutable.
 */
public final class Balance {
  private static final long MAX_TOTAL_WEIGHT = 1L << 60;

  private final int vertices;
  private final long @Nullable [] vertexWeights;
  private final double imbalance;
  private final long totalWeight;
  private final long maxSideWeight;

  private Balance(int vertices, long @Nullable [] vertexWeights, long total, double imbalance) {
    String problem = "the imbalance is %s; give a fraction from 0 to under 1, such as 0.03";
    InputException.refuseIf(!(imbalance >= 0 && imbalance < 1), problem, imbalance);
    InputException.refuseIf(vertices < 0, "a graph cannot have %s vertices", vertices);
    this.vertices = vertices;
    this.vertexWeights = vertexWeights;
    this.imbalance = imbalance;
    totalWeight = total;
    // In decimal, since 1.15 * 100 is under 115 in binary.
    long half = (total + 1) / 2;
    maxSideWeight =
        half + BigDecimal.valueOf(imbalance).multiply(BigDecimal.valueOf(half)).longValue();
  }

  /** Returns the usual rule: the sides' numbers of vertices differ by at most one. */
  public static Balance halves(int vertices) {
    return of(vertices, 0);
  }

  /** Returns the rule for vertices that all weigh 1. An imbalance of 3% is 0.03. */
  public static Balance of(int vertices, double imbalance) {
    return new Balance(vertices, null, vertices, imbalance);
  }

  /**
   * Returns the rule for vertices with weights of 0 or more, which are copied.
   *
   * @throws IllegalArgumentException if one vertex weighs more than a side may, or all together
   *     more than 2^60
   */
  public static Balance of(long[] vertexWeights, double imbalance) {
    long[] weights = vertexWeights.clone();
    long total = 0;
    for (long weight : weights) {
      if (weight < 0) {
        throw new InputException("a vertex has negative weight " + weight);
      } else if (weight > MAX_TOTAL_WEIGHT - total) {
        throw new InputException("the vertex weights sum to more than 2^60");
      }
      total += weight;
    }
    boolean unit = Arrays.stream(weights).allMatch(weight -> weight == 1);
    Balance balance = new Balance(weights.length, unit ? null : weights, total, imbalance);
    for (int v = 0; v < weights.length; v++) {
      balance.requireRoomFor(v);
    }
    return balance;
  }

  private void requireRoomFor(int vertex) {
    long weight = vertexWeight(vertex);
    if (weight > maxSideWeight) {
      BigDecimal half = BigDecimal.valueOf((totalWeight + 1) / 2);
      BigDecimal excess = BigDecimal.valueOf(weight).subtract(half);
      double needed = excess.divide(half, new MathContext(3, RoundingMode.UP)).doubleValue();
      throw new InputException(
          "no valid split exists: vertex %s (counted from 1) is too heavy. It weighs %s of %s in"
              + " all, and a side may weigh at most %s; it needs an imbalance of %s",
          vertex + 1, weight, totalWeight, maxSideWeight, percent(needed));
    }
  }

  /** Returns the number of vertices that the rule is for. */
  public int vertices() {
    return vertices;
  }

  /** Returns ε, as a fraction. */
  public double imbalance() {
    return imbalance;
  }

  /** Returns whether any vertex weighs other than 1. If none does, equal halves are valid. */
  public boolean hasVertexWeights() {
    return vertexWeights != null;
  }

  /** Returns the weight of a vertex counted from 0. */
  public long vertexWeight(int vertex) {
    return vertexWeights == null ? 1 : vertexWeights[vertex];
  }

  /** Returns W, the weight of all vertices. */
  public long totalWeight() {
    return totalWeight;
  }

  /** Returns the most that a side may weigh. */
  public long maxSideWeight() {
    return maxSideWeight;
  }

  /** Returns the weight of side 0 or 1, where {@code sides} holds 0 or 1 for each vertex. */
  public long sideWeight(byte[] sides, int side) {
    if (sides.length != vertices) {
      throw new InputException(sides.length + " sides for " + vertices + " vertices");
    }
    long ofOne = 0;
    for (int v = 0; v < sides.length; v++) {
      ofOne += vertexWeight(v) * sides[v];
    }
    return side == 1 ? ofOne : totalWeight - ofOne;
  }

  /** Returns whether neither side is too heavy. */
  public boolean allows(byte[] sides) {
    long ofOne = sideWeight(sides, 1);
    return Math.max(ofOne, totalWeight - ofOne) <= maxSideWeight;
  }

  @Override
  public String toString() {
    return "imbalance %s: a side weighs at most %s of %s"
        .formatted(percent(imbalance), maxSideWeight, totalWeight);
  }

  private static String percent(double fraction) {
    return Numbers.significant(100 * fraction, 12) + "%";
  }
}
