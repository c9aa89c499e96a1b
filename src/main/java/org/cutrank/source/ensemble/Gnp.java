package org.cutrank.source.ensemble;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.support.Numbers;

/**
 * G(N, p), drawn in O(N + M) by skipping over the absent pairs (Batagelj and Brandes, 2005).
 *
 * @param parameter the mean degree α if {@code fixedDegree}, so that p = α/(N-1); otherwise p
 */
record Gnp(double parameter, boolean fixedDegree) implements Ensemble {
  @Override
  public String id() {
    return (fixedDegree ? "gnp:degree=" : "gnp:p=") + Numbers.plain(parameter);
  }

  @Override
  public String label() {
    return "G(N, " + (fixedDegree ? "α" : "p") + " = " + Numbers.plain(parameter) + ")";
  }

  @Override
  public double expectedEdges(int vertices) {
    return parameter * vertices * (fixedDegree ? 1 : vertices - 1.0) / 2;
  }

  @Override
  public Graph generate(int vertices, long seed) {
    checkSize(vertices);
    double p = fixedDegree ? parameter / (vertices - 1) : parameter;
    GraphBuilder builder = Graph.builder(vertices);
    UniformRandomProvider random = new SplitMix64(seed);
    double logMiss = StrictMath.log1p(-p);
    long u = -1;
    for (int v = 1; v < vertices && p > 0; ) {
      u += 1 + (long) Math.min(StrictMath.log(1 - random.nextDouble()) / logMiss, 0x1p62);
      while (u >= v && v < vertices) {
        u -= v++;
      }
      if (v < vertices) {
        builder.edge(v, (int) u);
      }
    }
    return builder.build();
  }
}
