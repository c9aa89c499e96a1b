package org.cutrank.rank.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.Estimate;

/** Made-up runs and timings whose truth is known. */
public final class Synthetic {
  public final Runs.Builder runs = Runs.builder();
  private final Map<String, Map<Integer, Estimate>> times = new HashMap<>();

  public Synthetic time(String algorithm, int size, double seconds) {
    return time(algorithm, size, seconds, Double.NaN);
  }

  public Synthetic time(String algorithm, int size, double seconds, double error) {
    times
        .computeIfAbsent(algorithm, name -> new HashMap<>())
        .put(size, new Estimate(seconds, error));
    return this;
  }

  /** Adds one array of costs for each of the graphs 0, 1, 2, … */
  public Synthetic add(String algorithm, int size, double seconds, double[]... graphs) {
    for (int graph = 0; graph < graphs.length; graph++) {
      runs.addAll(algorithm, size, graph, graphs[graph]);
    }
    return time(algorithm, size, seconds);
  }

  /** Returns normal costs about each graph's own level. */
  public static double[][] normal(
      Random random, double[] levels, double shift, double deviation, int runs) {
    double[][] graphs = new double[levels.length][runs];
    for (int graph = 0; graph < levels.length; graph++) {
      for (int run = 0; run < runs; run++) {
        graphs[graph][run] = levels[graph] + shift + deviation * random.nextGaussian();
      }
    }
    return graphs;
  }

  public Map<String, TimeCurve> curves() {
    Map<String, TimeCurve> curves = new HashMap<>();
    times.forEach((algorithm, bySize) -> curves.put(algorithm, new TimeCurve(bySize)));
    return curves;
  }

  public Ranker ranker() {
    return new Ranker(runs.build(), curves(), List.of(), false);
  }

  public static double[] costs(double... costs) {
    return costs;
  }
}
