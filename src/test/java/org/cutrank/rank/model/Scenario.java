package org.cutrank.rank.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.Estimate;
import org.cutrank.support.Quantiles;

/** Solvers with known distributions: makes tables of their runs, and simulates the true result. */
record Scenario(
    Map<String, Solver> solvers, int instances, IntUnaryOperator depth, double budgetSeconds) {
  static final int SIZE = 100;

  /** A cost of NaN is a failed run. */
  record Run(double cost, double seconds) {}

  interface Solver {
    Run run(RandomGenerator random, int instance);
  }

  record Truth(double cost, double finishes) {}

  static Solver gaussian(double mean, double deviation, double seconds) {
    return (random, instance) -> new Run(random.nextGaussian(mean, deviation), seconds);
  }

  /** Shifts all costs on an instance by a standard normal number, unless it is the only one. */
  Ranker ranker(long seed) {
    RandomGenerator shifts = new SplittableRandom(seed);
    double[] shift = new double[instances];
    for (int i = 0; i < instances && instances > 1; i++) {
      shift[i] = shifts.nextGaussian();
    }
    Runs.Builder runs = Runs.builder();
    Map<String, TimeCurve> times = new HashMap<>();
    solvers.forEach(
        (name, solver) -> {
          RandomGenerator random = new SplittableRandom(seed * 1_000_003 + name.hashCode());
          Mean seconds = new Mean();
          for (int i = 0; i < instances; i++) {
            for (int left = depth.applyAsInt(i); left > 0; left--) {
              Run run = solver.run(random, i);
              runs.addTimed(name, SIZE, i, Runs.UNKNOWN, run.cost() + shift[i], run.seconds());
              seconds.increment(run.seconds());
            }
          }
          times.put(
              name, new TimeCurve(Map.of(SIZE, new Estimate(seconds.getResult(), Double.NaN))));
        });
    return new Ranker(runs.build(), times, List.of(), false);
  }

  Ranking rank(long seed) {
    return ranker(seed).rank(Model.ADVISED, SIZE, budgetSeconds);
  }

  double medianRun(String name) {
    RandomGenerator random = new SplittableRandom(0);
    return Quantiles.median(
        IntStream.range(0, 1000)
            .mapToDouble(run -> solvers.get(name).run(random, run % instances).cost())
            .toArray());
  }

  /** Restarts until the time is spent, drops the run that overshoots, and keeps the best. */
  Truth truth(String name, int runs) {
    RandomGenerator random = new SplittableRandom(0);
    Solver solver = solvers.get(name);
    Mean best = new Mean();
    int trials = 0;
    for (int made = 0; made < runs || trials % instances != 0; trials++) {
      double lowest = Double.POSITIVE_INFINITY;
      for (double spent = 0; spent <= budgetSeconds; made++) {
        Run run = solver.run(random, trials % instances);
        spent += run.seconds();
        lowest = spent <= budgetSeconds && run.cost() < lowest ? run.cost() : lowest;
      }
      if (Double.isFinite(lowest)) {
        best.increment(lowest);
      }
    }
    return new Truth(best.getResult(), (double) best.getN() / trials);
  }
}
