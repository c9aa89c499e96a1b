package org.cutrank.paper.sections;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.TemperatureScan.ThermalMoments;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Series.Style;

/** §4: the Boltzmann ensemble on sparse graphs. */
final class Temperatures extends Section {
  /** Colder chains freeze before they reach equilibrium, so they are drawn but not judged. */
  private static final List<Double> JUDGED = List.of(4.0, 2.0, 1.0, 0.8);

  private final List<ThermalMoments> rows;

  Temperatures(StudyCurves study) {
    super(4, study);
    rows = study.experiments.temperatures();
    Plot plot = againstTemperature("mean", "Mean cut against temperature", "mean cut / N");
    addSizes(plot, "mean_per_vertex", ThermalMoments::mean);
    plot.explain(
        "The mean cut per vertex at temperature T, from random cuts when hot to nearly"
            + " minimal ones when cold. Linear scaling in N makes the curves coincide.");
    plot = againstTemperature("variance", "Variance against temperature", "σ²(Y) / N");
    addSizes(plot, "variance_per_vertex", ThermalMoments::variance);
    plot.explain(
        "The variance of the cut within a graph, per vertex. Below about T = 0.7 the chains"
            + " freeze, and the points are no longer of equilibrium.");
    plot = againstTemperature("scaling", "Scaling with N at each temperature", "exponent of N");
    plot.add("mean", Plot.color(0), Style.JOINED, exponents(ThermalMoments::mean));
    plot.add("variance", Plot.color(1), Style.JOINED, exponents(ThermalMoments::variance));
    plot.columns("moment", "temperature", "exponent").level("linear", 1);
    plot.explain(
        "The fitted power of N in the mean and in the variance of the cut; the paper expects 1.");
    linear("mean", exponents(ThermalMoments::mean), 0.05);
    linear("variance", exponents(ThermalMoments::variance), 0.15);
  }

  private void linear(String moment, Map<Double, Estimate> exponents, double tolerance) {
    Claim claim = claim("At a fixed temperature, the " + moment + " of the cut is linear in N.");
    claim.rule("Its exponent is within " + tolerance + " of 1 at T = 4, 2, 1 and 0.8.");
    for (double t : JUDGED) {
      Estimate exponent = exponents.getOrDefault(t, Jackknife.UNKNOWN);
      claim.check(Check.near("T = " + Numbers.number(t) + ":", exponent, 1, tolerance));
    }
  }

  private Plot againstTemperature(String name, String title, String yLabel) {
    return new Plot(this, "temperature-" + name, new Chart(title, "T", yLabel).logX());
  }

  private void addSizes(Plot plot, String column, Function<ThermalMoments, Estimate> quantity) {
    plot.columns("size", "temperature", column);
    List<Integer> sizes = rows.stream().map(ThermalMoments::n).distinct().sorted().toList();
    for (int n : sizes) {
      Map<Double, Estimate> points = new TreeMap<>();
      var own = rows.stream().filter(row -> row.n() == n);
      own.forEach(row -> points.put(row.temperature(), quantity.apply(row).times(1.0 / n)));
      plot.add("N = " + n, Plot.color(sizes.indexOf(n)), Style.JOINED, points);
    }
  }

  private Map<Double, Estimate> exponents(Function<ThermalMoments, Estimate> quantity) {
    Map<Double, Estimate> exponents = new TreeMap<>();
    var groups = rows.stream().collect(Collectors.groupingBy(ThermalMoments::temperature));
    groups.forEach(
        (t, own) -> exponents.put(t, Curve.of(own, ThermalMoments::n, quantity).exponent()));
    return exponents;
  }
}
