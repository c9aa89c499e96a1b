package org.cutrank.kernel.sweep;

import org.cutrank.graph.Graph;

/**
 * How message passing hardens over a run. The constants were tuned for the mean cut on random
 * graphs of 100 to 20,000 vertices and degree 3 to 10, over 4 to 300 sweeps.
 *
 * @param haste 1 / √sweeps: a short run starts softer and is reinforced harder
 * @param smallness 1 / √N: short loops keep a small graph from settling without more reinforcement
 * @param density the mean degree over 5
 * @param gainScale what the density does to the gain: many weak messages add up to a strong one
 */
record ReinforcementSchedule(double haste, double smallness, double density, double gainScale) {
  private static final double MOST_REINFORCEMENT = 0.9;

  static ReinforcementSchedule of(Graph graph, int sweeps) {
    double density = relativeDegree(graph);
    double smallness = 1 / Math.sqrt(graph.vertices());
    double gainScale = StrictMath.pow(density, -0.44);
    return new ReinforcementSchedule(1 / Math.sqrt(sweeps), smallness, density, gainScale);
  }

  /** Returns the mean degree of the vertices that have an edge, over 5. */
  static double relativeDegree(Graph graph) {
    int connected = 0;
    for (int v = 0; v < graph.vertices(); v++) {
      connected += -graph.degree(v) >>> 31;
    }
    return connected == 0 ? 1 : 0.4 * graph.edges() / connected;
  }

  /** Returns the largest random bias at the start, in edge weights. */
  double firstBias() {
    return 0.3 + 2.2 * haste;
  }

  double gain(double progress) {
    double first = 0.98 - 1.35 * haste;
    double last = 0.93 - 0.25 * haste - 1.5 * smallness;
    return Math.max(0.2, first + (last - first) * progress * progress) * gainScale;
  }

  /** Returns how far a message moves to its new value. Undamped, a dense graph oscillates. */
  double stride() {
    return Math.min(1, Math.sqrt(2.5 / density));
  }

  double reinforcement(double progress) {
    double steady = 0.27 * haste + 1.3 * smallness;
    double growing = (0.09 + 2.9 * smallness) * progress * progress * progress;
    return Math.min(MOST_REINFORCEMENT, steady + growing);
  }

  /** Returns what one sweep adds to the outer field, in edge weights, if all are on one side. */
  double sizeFeedback() {
    return 2.3 * Math.sqrt(density);
  }
}
