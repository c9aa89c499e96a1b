package org.cutrank.rank.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.cutrank.rank.stats.Anchors;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Student;

/**
 * Where a size has a single instance, its runs cannot show how another instance of that size would
 * differ. The scatter from one such size to the next does.
 */
final class SizeScatter {
  private final Runs runs;
  private final Map<String, NavigableMap<Integer, Double>> singles = new HashMap<>();
  private final Map<List<String>, Scatter> known = new HashMap<>();

  /** A standard deviation as a share of the cost. */
  record Scatter(double share, int freedom) {
    static final Scatter NONE = new Scatter(0, 0);

    /** The boundless noise of a single run is part of the scatter, where that is known. */
    double unexplained(double noise) {
      return freedom > 0 && !Double.isFinite(noise) ? 0 : noise;
    }

    /** Neighbouring residuals overlap, which leaves about half of their freedom. */
    double width(double quantile) {
      return share == 0 ? 0 : share * Student.quantile(quantile, 1.5 + freedom / 2.0);
    }
  }

  SizeScatter(Runs runs) {
    this.runs = runs;
    for (String algorithm : runs.algorithms()) {
      var alone = runs.samples(algorithm).stream().filter(sample -> sample.graphs() == 1);
      alone.forEach(each -> singles(algorithm).put(each.size(), each.histogram(0).median()));
    }
  }

  /** Returns how far a cost at this size rests on single instances: 1 at a size that has one. */
  double reliance(String algorithm, int size) {
    NavigableMap<Integer, Double> own = singles(algorithm);
    if (own.size() < 3) {
      return 0;
    }
    List<Integer> sizes = runs.samples(algorithm).stream().map(Sample::size).toList();
    Anchors anchors = Anchors.of(sizes, size);
    double far = anchors.farWeight(n -> n);
    return Uncertainty.norm(
        own.containsKey(anchors.near()) ? 1 - far : 0, own.containsKey(anchors.far()) ? far : 0);
  }

  /** Returns the scatter of a contestant's cost. */
  Scatter ofCost(String algorithm) {
    return known.computeIfAbsent(
        List.of(algorithm),
        key -> aboutNeighbours(singles(algorithm), size -> size, SizeScatter::relative));
  }

  /** Returns the scatter of the difference between two contestants. */
  Scatter ofLead(String first, String rival) {
    return known.computeIfAbsent(
        List.of(first, rival),
        key -> aboutNeighbours(leads(first, rival), Math::log, (lead, line) -> lead - line));
  }

  private NavigableMap<Integer, Double> leads(String first, String rival) {
    NavigableMap<Integer, Double> leads = new TreeMap<>(singles(rival));
    leads.keySet().retainAll(singles(first).keySet());
    leads.replaceAll((size, cost) -> relative(cost, singles(first).getOrDefault(size, cost)));
    return leads;
  }

  /** Sets each value against the line through its neighbours, as Gasser et al. (1986) do. */
  private static Scatter aboutNeighbours(
      NavigableMap<Integer, Double> values,
      DoubleUnaryOperator axis,
      DoubleBinaryOperator residual) {
    double[] x = values.keySet().stream().mapToDouble(axis::applyAsDouble).toArray();
    double[] y = values.values().stream().mapToDouble(Double::doubleValue).toArray();
    double squares = 0;
    for (int i = 1; i + 1 < x.length; i++) {
      double way = (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]);
      double off = residual.applyAsDouble(y[i], y[i - 1] + way * (y[i + 1] - y[i - 1]));
      squares += off * off / (1 + way * way + (1 - way) * (1 - way));
    }
    int residuals = Math.max(0, x.length - 2);
    return new Scatter(residuals == 0 ? 0 : Math.sqrt(squares / residuals), residuals);
  }

  private static double relative(double a, double b) {
    return a == b ? 0 : 2 * (a - b) / (Math.abs(a) + Math.abs(b));
  }

  private NavigableMap<Integer, Double> singles(String algorithm) {
    return singles.computeIfAbsent(algorithm, name -> new TreeMap<>());
  }
}
