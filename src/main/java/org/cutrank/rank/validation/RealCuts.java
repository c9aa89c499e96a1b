package org.cutrank.rank.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.support.Estimate;
import org.cutrank.support.Student;

/**
 * What the contestants really reached within one time, as means over the ensemble. Few graphs get a
 * long time, so a mean is the level of the best cuts in the next shorter time, known from more
 * graphs, plus the mean distance from those cuts (the multilevel estimator of Giles, 2008).
 */
final class RealCuts {
  final double budgetSeconds;
  final int graphs;

  /** By contestant and graph; NaN where no run ended, and too short where it was not started. */
  private final Map<String, double[]> cuts = new TreeMap<>();

  private final SizeTraces traces;
  private final double[] bestCuts;
  private final NestedMean level;
  private final double[] shorterCuts;
  private final NestedMean shorterLevel;

  /** Returns the results for each of the ascending times that two or more graphs got. */
  static List<RealCuts> of(SizeTraces traces, List<Double> budgets, double expectedEdges) {
    List<RealCuts> all = new ArrayList<>();
    for (double budget : budgets) {
      if (traces.graphsLasting(budget) >= 2) {
        all.add(new RealCuts(traces, budget, all, expectedEdges));
      }
    }
    return all;
  }

  private RealCuts(
      SizeTraces traces, double budgetSeconds, List<RealCuts> shorter, double expectedEdges) {
    this.traces = traces;
    this.budgetSeconds = budgetSeconds;
    graphs = traces.graphsLasting(budgetSeconds);
    double[] edges = new double[graphs];
    // The shortest time starts from the first runs, so that finishing does not move its level.
    double[] firstCuts = new double[graphs];
    List<String> onAll =
        traces.algorithms().stream().filter(name -> traces.of(name).size() >= graphs).toList();
    bestCuts = new double[graphs];
    for (int graph = 0; graph < graphs; graph++) {
      List<RestartTrace> own = traces.onGraph(graph);
      edges[graph] = own.get(0).edges();
      var steady = own.stream().filter(trace -> onAll.contains(trace.algorithm()));
      firstCuts[graph] =
          (double) steady.mapToLong(trace -> trace.steps().get(0).cut()).min().orElseThrow();
      var reached = own.stream().mapToDouble(trace -> trace.bestWithin(budgetSeconds));
      bestCuts[graph] = reached.filter(Double::isFinite).min().orElse(firstCuts[graph]);
    }
    for (String algorithm : traces.algorithms()) {
      var own = traces.of(algorithm).stream().limit(graphs);
      cuts.put(algorithm, own.mapToDouble(trace -> trace.bestWithin(budgetSeconds)).toArray());
    }
    RealCuts before = shorter.isEmpty() ? null : shorter.get(shorter.size() - 1);
    shorterCuts = before == null ? firstCuts : before.bestCuts;
    shorterLevel =
        before == null ? NestedMean.controlled(firstCuts, edges, expectedEdges) : before.level;
    level = shorterLevel.plusMeanOf(differences(bestCuts, shorterCuts));
  }

  private static double[] differences(double[] a, double[] b) {
    int graphs = Math.min(a.length, b.length);
    return IntStream.range(0, graphs).mapToDouble(graph -> a[graph] - b[graph]).toArray();
  }

  List<String> algorithms() {
    return List.copyOf(cuts.keySet());
  }

  private double[] cuts(String algorithm) {
    return cuts.getOrDefault(algorithm, new double[0]);
  }

  /** Returns the graphs on which a run ended. */
  int finishedGraphs(String algorithm) {
    return (int) Arrays.stream(cuts(algorithm)).filter(Double::isFinite).count();
  }

  double finished(String algorithm) {
    return (double) finishedGraphs(algorithm) / Math.max(1, cuts(algorithm).length);
  }

  /** Returns the mean best cut where a run ended. */
  Estimate meanCut(String algorithm) {
    return shorterLevel.plusMeanOf(differences(cuts(algorithm), shorterCuts)).estimate();
  }

  /** Returns one contestant's cut less another's, on the graphs where both have one. */
  Estimate excess(String algorithm, String other) {
    return Estimators.average(differences(cuts(algorithm), cuts(other)));
  }

  /** Returns how far the best cut lies below the mean cut of one run. */
  Estimate gain(String algorithm) {
    double[] single = traces.of(algorithm).stream().mapToDouble(RestartTrace::meanCut).toArray();
    return Estimators.average(differences(single, cuts(algorithm)));
  }

  /** Returns the half-width of the 95% interval of a mean over the graphs where a run ended. */
  double noise(String algorithm, Estimate mean) {
    return Student.quantile(0.975, finishedGraphs(algorithm) - 1) * mean.error();
  }
}
