package org.cutrank.kernel.annealing;

import java.util.stream.IntStream;
import org.cutrank.graph.Graph;

/** The chain on a weighted graph, whose gains are too varied to tabulate. */
final class WeightedChain extends Chain {
  private static final int BRACKETS = 256;

  /** -ln(i / 256). These bracket -ln(u), so the logarithm itself is rarely needed. */
  private static final double[] MINUS_LOG =
      IntStream.rangeClosed(0, BRACKETS)
          .mapToDouble(i -> -StrictMath.log((double) i / BRACKETS))
          .toArray();

  private final long[] weights;
  private final byte[] side = new byte[vertices];

  /** The weight to side 1 less the weight to side 0. */
  private final long[] field = new long[vertices];

  private double temperature;

  WeightedChain(Graph graph, long[] weights) {
    super(graph);
    this.weights = weights;
  }

  @Override
  long load(byte[] sides) {
    System.arraycopy(sides, 0, side, 0, vertices);
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    for (int v = 0; v < vertices; v++) {
      field[v] = 0;
      for (int e = offsets[v]; e < offsets[v + 1]; e++) {
        field[v] += weights[e] * (2 * side[neighbors[e]] - 1);
      }
    }
    return graph.cut(side);
  }

  @Override
  void useTemperature(double temperature) {
    this.temperature = temperature;
  }

  @Override
  void trySweep() {
    for (int last = vertices - 1; last >= 0; last--) {
      int pick = bits.below(last + 1);
      int v = order[pick];
      order[pick] = order[last];
      order[last] = v;
      int direction = 1 - 2 * side[v];
      if (offBalance(ones, vertices) != direction) {
        trials++;
        long gain = field[v] * direction;
        if (gain >= 0 || acceptsRise(-gain)) {
          move(v, direction, gain);
        }
      }
    }
  }

  private boolean acceptsRise(long rise) {
    double u = bits.uniform();
    int bracket = (int) (u * BRACKETS);
    double scaled = rise / temperature;
    return scaled < MINUS_LOG[bracket]
        && (scaled < MINUS_LOG[bracket + 1] || scaled < -StrictMath.log(u));
  }

  private void move(int v, int direction, long gain) {
    side[v] ^= 1;
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    for (int e = offsets[v]; e < offsets[v + 1]; e++) {
      field[neighbors[e]] += 2L * direction * weights[e];
    }
    cut -= gain;
    ones += direction;
    accepted++;
    acceptedLevel += gain == 0 ? 1 : 0;
    journal[journalLength++] = v;
    if (cut < bestCut && offBalance(ones, vertices) == 0) {
      bestCut = cut;
      journalLength = 0;
    }
  }

  @Override
  void copySides(byte[] sides) {
    System.arraycopy(side, 0, sides, 0, vertices);
  }
}
