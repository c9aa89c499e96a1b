package org.cutrank.rank.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.BestOfKCurve;

/**
 * The times to test at one size, and how many graphs get each. The times come from the fixed series
 * …, 0.001, 0.003, 0.01, …, so no cell is chosen for how a model does in it. Short times are cheap,
 * so they get more graphs, which also pin down the level of the cuts for the long ones.
 *
 * @param deepGraphs the graphs that get the longest time
 */
record ValidationTimes(List<BestOfKCurve> fastestFirst, List<Double> budgets, int deepGraphs) {
  static final int MOST_GRAPHS = 2000;

  private static final int FEWEST_GRAPHS = 8;
  private static final double MORE_GRAPHS_A_STEP = 2.3;
  private static final int FEWEST_TIMES = 3;
  private static final int THREE_DECADES = 7;
  private static final double RUNS_OF_THE_FASTEST = 2;
  private static final double CLOCK_TICKS = 10;
  private static final double TIMES_THE_SAMPLED_RUNS = 30;

  /** A contestant whose run takes this many times a graph's time is not started on it. */
  private static final double HOPELESS = 3;

  private static final double SECONDS_TO_PREPARE_A_GRAPH = 2e-4;

  /**
   * Spans three decades, two runs of the slowest, and 30 times the runs sampled of the fastest,
   * unless too few graphs would be left.
   */
  static ValidationTimes of(
      List<BestOfKCurve> fastestFirst, int sampledRuns, double cpuSeconds, double clockTick) {
    double fastest = fastestFirst.get(0).seconds();
    double slowest = fastestFirst.get(fastestFirst.size() - 1).seconds();
    int first = -18;
    while (time(first) < Math.max(RUNS_OF_THE_FASTEST * fastest, CLOCK_TICKS * clockTick)) {
      first++;
    }
    int last = first + THREE_DECADES - 1;
    while (time(last) < Math.max(2 * slowest, TIMES_THE_SAMPLED_RUNS * sampledRuns * fastest)) {
      last++;
    }
    List<Double> budgets =
        IntStream.rangeClosed(first, last).mapToObj(ValidationTimes::time).toList();
    while (budgets.size() > FEWEST_TIMES
        && new ValidationTimes(fastestFirst, budgets, FEWEST_GRAPHS).cpuSeconds() > cpuSeconds) {
      budgets = budgets.subList(0, budgets.size() - 1);
    }
    int graphs = 2;
    while (graphs < MOST_GRAPHS
        && new ValidationTimes(fastestFirst, budgets, graphs + 1).cpuSeconds() <= cpuSeconds) {
      graphs++;
    }
    return new ValidationTimes(fastestFirst, budgets, graphs);
  }

  int graphs() {
    return graphsWith(0);
  }

  private int graphsWith(int budget) {
    double graphs = deepGraphs * Math.pow(MORE_GRAPHS_A_STEP, budgets.size() - 1 - budget);
    return budget == budgets.size() ? 0 : (int) Math.min(MOST_GRAPHS, graphs);
  }

  /** Returns the longest time that a graph gets. */
  double horizon(int graph) {
    int budget = budgets.size() - 1;
    while (graphsWith(budget) <= graph) {
      budget--;
    }
    return budgets.get(budget);
  }

  /** Returns those to start on a graph. On the first two all are, in case a timing is wrong. */
  List<BestOfKCurve> contestants(int graph) {
    return fastestFirst.stream()
        .filter(each -> graph < 2 || each.seconds() < HOPELESS * horizon(graph))
        .toList();
  }

  /** A trace ends with the run that overshoots. */
  double cpuSeconds(int graph) {
    ToDoubleFunction<BestOfKCurve> spent = own -> (own.runsIn(horizon(graph)) + 1) * own.seconds();
    return SECONDS_TO_PREPARE_A_GRAPH + contestants(graph).stream().mapToDouble(spent).sum();
  }

  double cpuSeconds() {
    double sum = 0;
    for (int budget = 0; budget < budgets.size(); budget++) {
      sum += (graphsWith(budget) - graphsWith(budget + 1)) * cpuSeconds(graphsWith(budget) - 1);
    }
    return sum;
  }

  private static double time(int step) {
    return BigDecimal.valueOf(step % 2 == 0 ? 1 : 3)
        .scaleByPowerOfTen(Math.floorDiv(step, 2))
        .doubleValue();
  }
}
