package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;
import static org.cutrank.rank.model.BootstrapSample.weightedSum;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cutrank.rank.model.SharedGraphs.RankedGraph;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.rank.stats.Sample;

/** Averages one contestant's estimates over the ranked instances, as measured and as resampled. */
final class InstanceAverage {
  private final Sample sample;
  private final SharedGraphs graphs;
  private final GraphEffects effects;

  private final SimpleRegression onEdges = new SimpleRegression();

  // Sums by block. Those of finishing instances are weighted by the chance of finishing.
  private final double[] tried;
  private final double[] triedLevels;
  private final double[] finished;
  private final double[] costs;

  int finishing;
  private double origin;
  private double finishedLevels;

  InstanceAverage(Sample sample, SharedGraphs graphs) {
    this.sample = sample;
    this.graphs = graphs;

    effects = graphs.effects();
    tried = new double[graphs.blocks()];
    triedLevels = tried.clone();
    finished = tried.clone();
    costs = tried.clone();
  }

  /** Adds an instance that was tried, with the chance of a result and the cost of one. */
  void add(RankedGraph graph, double chance, double cost) {
    int block = graph.block();
    double level = effects.level(graph.position());
    tried[block]++;
    triedLevels[block] += level;
    if (chance > 0) {
      origin = finishing++ == 0 ? cost : origin;
      finished[block] += chance;
      finishedLevels += chance * level;
      costs[block] += chance * (cost - origin);
      if (!Double.isNaN(effects.missingEdges[0])) {
        onEdges.addData(sample.edges(graph.index()), cost);
      }
    }
  }

  /** Returns the expected number of instances with a result. */
  double finished() {
    return weightedSum(graphs.weights[0], finished);
  }

  double finishes() {
    return finished() / weightedSum(graphs.weights[0], tried);
  }

  double cost() {
    return origin + cost(0, finished());
  }

  /** Returns what to add to the cost, since the instances that it solves may be the cheap ones. */
  double handicap() {
    return triedLevel(graphs.weights[0]) - finishedLevels / finished();
  }

  /** Returns the cost's deviation in each draw of the bootstrap, less that of a base. */
  double[] deviations(double[] base) {
    double count = finished();
    double cost = cost(0, count);
    double[] draws = new double[DRAWS];
    for (int draw = 1; draw < DRAWS && graphs.blocks() > 1; draw++) {
      double drawn = weightedSum(graphs.weights[draw], finished);
      draws[draw] = (drawn > 0 ? graphs.widen(cost(draw, drawn) - cost) : 0) - base[draw];
    }
    return draws;
  }

  /** An instance that was not tried stands in at its level; the edge count is a control variate. */
  private double cost(int draw, double count) {
    double[] weights = graphs.weights[draw];
    double cost =
        weightedSum(weights, costs) / count + effects.meanLevels[draw] - triedLevel(weights);
    return Estimators.isUsable(onEdges)
        ? cost + onEdges.getSlope() * effects.missingEdges[draw]
        : cost;
  }

  private double triedLevel(double[] weights) {
    return weightedSum(weights, triedLevels) / weightedSum(weights, tried);
  }
}
