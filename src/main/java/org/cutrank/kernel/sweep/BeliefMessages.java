package org.cutrank.kernel.sweep;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.Refiner;

/**
 * Min-sum belief propagation for bisection (Šulc and Zdeborová, 2010) with reinforcement
 * (Braunstein and Zecchina, 2006), in fixed point.
 *
 * <p>A vertex's field H is the sum of the messages u it receives and its bias. It tells a neighbour
 * w {@code clip(gain * (H + outer - u[w]))}, clipped to the edge's weight. After each sweep the
 * bias becomes {@code reinforcement * (H + outer)}, which grows and so freezes the vertices one by
 * one. Sides are the signs of {@code H + outer}.
 *
 * <p>The outer field keeps the balance. One part opposes the sum of all messages after every lap,
 * since a lag of one sweep would make the graph swing from side to side. The other accumulates the
 * difference between the sides' sizes.
 */
final class BeliefMessages extends Sweeper {
  /** The weight of a typical edge. */
  private static final int UNIT = 1 << 9;

  private static final int ONE = 1 << EdgeBlock.GAIN_BITS;

  /** The outer field over the mean sum of a vertex's messages. 1 would just cancel a drift. */
  private static final double MESSAGE_PULL = 1.7;

  /** Pulled by their whole weight, heavier vertices than this would swing from side to side. */
  private static final float HEAVIEST_PULLED = 4;

  private final EdgeBlocks blocks = new EdgeBlocks(graph, UNIT);
  private final int[] field = new int[graph.vertices()];
  private final int[] bias = new int[graph.vertices()];
  private final int[] scratch = new int[blocks.length];

  BeliefMessages(Graph graph, Level level, Refiner refiner) {
    super(graph, level, refiner);
  }

  @Override
  void sweep(int sweeps, byte[] sides) {
    int n = graph.vertices();
    ReinforcementSchedule schedule = ReinforcementSchedule.of(graph, sweeps);
    blocks.deal();
    int spread = (int) (schedule.firstBias() * UNIT);
    for (int v = 0; v < n; v++) {
      bias[v] = bits.below(2 * spread + 1) - spread;
    }
    System.arraycopy(bias, 0, field, 0, n);
    double messagePull = MESSAGE_PULL / n;
    long messageSum = 0;
    double sizePull = 0;
    int outer = 0;
    int stride = (int) (schedule.stride() * ONE);
    for (int sweep = 1; sweep <= sweeps; sweep++) {
      double progress = (double) sweep / sweeps;
      int gain = (int) (schedule.gain(progress) * ONE);
      for (int lap = 0; lap < blocks.all.length; lap += blocks.perLap) {
        for (int b = lap; b < lap + blocks.perLap; b++) {
          messageSum += blocks.all[b].exchange(field, scratch, gain, stride, outer);
        }
        outer = (int) (sizePull - messagePull * messageSum);
      }
      int surplus = reinforce((int) (schedule.reinforcement(progress) * ONE), outer);
      if (vertexWeights != null) {
        surplus = pullByWeight(vertexWeights, outer);
      }
      sizePull -= schedule.sizeFeedback() * UNIT * (surplus - targetSurplus) / n;
    }
    for (int v = 0; v < n; v++) {
      sides[v] = (byte) ((field[v] + outer) >>> 31);
    }
  }

  /** Makes the pull on each vertex follow its weight, and returns the surplus by weight. */
  private int pullByWeight(float[] weights, int outer) {
    double surplus = 0;
    for (int v = 0; v < field.length; v++) {
      surplus += field[v] + outer < 0 ? -weights[v] : weights[v];
      int extra = (int) (outer * (Math.min(weights[v], HEAVIEST_PULLED) - 1));
      field[v] += extra;
      bias[v] += extra;
    }
    return (int) surplus;
  }

  /** Renews the biases, and returns the number of positive vertices less the negative. */
  private int reinforce(int reinforcement, int outer) {
    int[] field = this.field;
    int[] bias = this.bias;
    int negative = 0;
    for (int v = 0; v < field.length; v++) {
      int felt = EdgeBlock.clip(field[v] + outer, EdgeBlock.STRONGEST_FIELD);
      int next = (felt * reinforcement + ONE / 2) >> EdgeBlock.GAIN_BITS;
      field[v] += next - bias[v];
      bias[v] = next;
      negative += felt >>> 31;
    }
    return field.length - 2 * negative;
  }
}
