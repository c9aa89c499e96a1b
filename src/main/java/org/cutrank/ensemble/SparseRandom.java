package org.cutrank.ensemble;

import java.math.BigDecimal;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.io.InputException;

/** G(N, p) with p = α/(N-1), drawn in O(N + M) by skipping over the absent pairs. */
record SparseRandom(double degree) implements Ensemble {
  @Override
  public String id() {
    return "gnp:degree=" + BigDecimal.valueOf(degree).stripTrailingZeros().toPlainString();
  }

  @Override
  public String label() {
    return "G(N, α = " + BigDecimal.valueOf(degree).stripTrailingZeros().toPlainString() + ")";
  }

  @Override
  public void checkSize(int vertices) {
    if (vertices < 2) {
      throw new InputException("N = " + vertices + " cannot be bisected; use N of 2 or more");
    }
    if (!(degree >= 0 && degree <= vertices - 1)) {
      throw new InputException("the mean degree must lie between 0 and N - 1; change --degree");
    }
  }

  @Override
  public double expectedEdges(int vertices) {
    return degree * vertices / 2;
  }

  @Override
  public Graph generate(int vertices, long seed) {
    checkSize(vertices);
    GraphBuilder builder = Graph.builder(vertices);
    UniformRandomProvider random = new SplitMix64(seed);
    double logMiss = StrictMath.log1p(-degree / (vertices - 1));
    long u = -1;
    for (int v = 1; v < vertices && degree > 0; ) {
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
