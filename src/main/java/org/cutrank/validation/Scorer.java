package org.cutrank.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.ranking.Contest;
import org.cutrank.ranking.Model;
import org.cutrank.ranking.Prospect;
import org.cutrank.stats.Estimate;
import org.cutrank.stats.Estimators;
import org.cutrank.validation.ValidationSummary.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Sets the models' advice against one trial. A real mean cut is the mean of each graph's best cut,
 * corrected for the graphs' edge counts, plus the contestant's mean excess over those. The first
 * part is shared, so the luck of the graphs does not enter a regret.
 */
final class Scorer {
  /** A contestant has a result at τ if it finishes a run on this share of the graphs. */
  static final double LEAST_FINISHED = 0.9;

  private final Contest contest;
  private final Trial trial;
  private final double[] bestCuts;
  private final Estimate level;

  private record Outcome(double finished, double meanCut) {}

  Scorer(Contest contest, Trial trial, double expectedEdges) {
    this.contest = contest;
    this.trial = trial;
    bestCuts = new double[trial.graphs()];
    double[] edges = new double[trial.graphs()];
    Arrays.fill(bestCuts, Double.POSITIVE_INFINITY);
    for (Pass pass : trial.passes()) {
      bestCuts[pass.graph()] = Math.min(bestCuts[pass.graph()], (double) pass.last().cut());
      edges[pass.graph()] = pass.edges();
    }
    level = Estimators.controlled(bestCuts, edges, expectedEdges);
  }

  /** Returns a cell for each model, or none if nothing is expected to finish. */
  List<Cell> score(double seconds) {
    Map<String, Outcome> outcomes = new TreeMap<>();
    trial
        .passes()
        .forEach(
            pass -> outcomes.computeIfAbsent(pass.algorithm(), name -> outcome(name, seconds)));
    List<Cell> cells = new ArrayList<>();
    for (Model model : Model.values()) {
      Prospect advice = contest.lineup(model, trial.size()).winner(seconds);
      if (advice != null) {
        cells.add(cell(model, seconds, advice, outcomes));
      }
    }
    return cells;
  }

  private Outcome outcome(String algorithm, double seconds) {
    double[] excesses =
        trial.of(algorithm).stream()
            .mapToDouble(pass -> pass.bestWithin(seconds) - bestCuts[pass.graph()])
            .filter(excess -> !Double.isNaN(excess))
            .toArray();
    double finished = (double) excesses.length / trial.graphs();
    return new Outcome(
        finished,
        finished < LEAST_FINISHED
            ? Double.NaN
            : level.value() + Estimators.average(excesses).value());
  }

  private Cell cell(Model model, double seconds, Prospect advice, Map<String, Outcome> outcomes) {
    Outcome real = outcomes.getOrDefault(advice.algorithm(), new Outcome(0, Double.NaN));
    String best = "";
    double bestCut = Double.NaN;
    for (Map.Entry<String, Outcome> each : outcomes.entrySet()) {
      double cut = each.getValue().meanCut();
      if (cut < bestCut || (best.isEmpty() && !Double.isNaN(cut))) {
        best = each.getKey();
        bestCut = cut;
      }
    }
    long k = advice.runsIn(seconds);
    return new Cell(
        model.id(),
        trial.size(),
        seconds,
        trial.graphs(),
        advice.algorithm(),
        k,
        advice.cost(k),
        real.finished(),
        known(real.meanCut()),
        known(level.error()),
        best,
        known(bestCut),
        known(relative(advice.cost(k), real.meanCut())),
        known(relative(real.meanCut(), bestCut)));
  }

  private static double relative(double value, double reference) {
    return value == reference ? 0 : (value - reference) / Math.abs(reference);
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
