package org.cutrank.kernel.metis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.heuristic.Balance;

/**
 * The weights that a program which is not ours can add up: vertex and edge weights must sum to less
 * than these. Larger ones would overflow, and it would return a poor partition without a word.
 */
public record WeightRange(long maxTotal, long maxEdgeTotal) {
  /** For 32-bit sums, which count an edge at both ends, and may add a gain to that. */
  public static final WeightRange INT = new WeightRange(1 << 29);

  public WeightRange(long maxTotal) {
    this(maxTotal, maxTotal);
  }

  /** Returns whether some weight must be divided to fit. */
  public boolean isExceededBy(Graph graph, Balance balance) {
    return (graph.weights() != null && graph.totalWeight() >= maxEdgeTotal)
        || (balance.hasVertexWeights() && balance.totalWeight() >= maxTotal);
  }

  long divisor(long total) {
    return 1 + total / maxTotal;
  }

  /** Weights must be positive, so edges of weight 0 are left out, and others weigh at least 1. */
  public Graph fit(Graph graph) {
    long[] weights = graph.weights();
    long divisor = 1 + graph.totalWeight() / maxEdgeTotal;
    if (weights == null || (divisor == 1 && Arrays.stream(weights).allMatch(each -> each > 0))) {
      return graph;
    }
    GraphBuilder builder = Graph.builder(graph.vertices());
    for (int v = 0; v < graph.vertices(); v++) {
      for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
        if (weights[e] > 0 && v < graph.neighbors()[e]) {
          builder.edge(v, graph.neighbors()[e], Math.max(1, weights[e] / divisor));
        }
      }
    }
    return builder.build();
  }

  /** Rounds weights up and the limit down, so a split within the new rule keeps the given one. */
  public Balance fit(Balance rule) {
    if (!rule.hasVertexWeights() || divisor(rule.totalWeight()) == 1) {
      return rule;
    }
    long[] weights = IntStream.range(0, rule.vertices()).mapToLong(rule::vertexWeight).toArray();
    long common = Arrays.stream(weights).reduce(0, ArithmeticUtils::gcd);
    long divisor = common * divisor(rule.totalWeight() / common);
    Arrays.setAll(weights, v -> (weights[v] + divisor - 1) / divisor);
    // That fails only if the imbalance is too small to pay for the rounding.
    long half = (Arrays.stream(weights).sum() + 1) / 2;
    // A vertex that was rounded up past the limit must still have a side.
    long heaviest = Arrays.stream(weights).max().orElse(0);
    long slack = Math.min(Math.max(rule.maxSideWeight() / divisor, heaviest) - half, half - 1);
    // The rule rounds its limit down again, which takes off the half.
    return Balance.of(weights, slack <= 0 ? 0 : ((double) slack + 0.5) / (double) half);
  }
}
