package org.cutrank.paper.sections;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.experiments.TemperatureScan.ThermalMoments;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Series.Style;

/** §4: the Boltzmann ensemble on sparse graphs. */
record Temperatures(StudyCurves study) implements Section {

  /** Colder chains freeze before they reach equilibrium, so they are drawn but not judged. */
  private static final List<Double> JUDGED = List.of(4.0, 2.0, 1.0, 0.8);

  @Override
  public List<ResultTable> results() {
    return List.of(
        plot(
                "Mean cut against temperature",
                "mean cut / N",
                "mean_per_vertex",
                ThermalMoments::mean)
            .result(
                "temperature-mean",
                "The mean cut per vertex at temperature T, from random cuts when hot to nearly"
                    + " minimal ones when cold. Linear scaling in N makes the curves coincide."),
        plot(
                "Variance against temperature",
                "σ²(Y) / N",
                "variance_per_vertex",
                ThermalMoments::variance)
            .result(
                "temperature-variance",
                "The variance of the cut within a graph, per vertex. Below about T = 0.7 the chains"
                    + " freeze, and the points are no longer of equilibrium."),
        exponents());
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        linear("mean", ThermalMoments::mean, 0.05),
        linear("variance", ThermalMoments::variance, 0.15));
  }

  private Claim linear(
      String moment, Function<ThermalMoments, Estimate> quantity, double tolerance) {
    return study.claim(
        "At a fixed temperature, the " + moment + " of the cut is linear in N.",
        "Its exponent is within " + tolerance + " of 1 at T = 4, 2, 1 and 0.8.",
        JUDGED.stream()
            .map(
                t ->
                    Check.near(
                        "T = " + Numbers.number(t) + ":", exponent(t, quantity), 1, tolerance))
            .toList());
  }

  private Plot plot(
      String title, String label, String column, Function<ThermalMoments, Estimate> quantity) {
    Plot plot = new Plot(new Chart(title, "T", label).logX(), "size", "temperature", column);
    Map<Integer, Map<Double, Estimate>> bySize = new TreeMap<>();
    for (ThermalMoments row : study.experiments.temperatures()) {
      bySize
          .computeIfAbsent(row.n(), n -> new TreeMap<>())
          .put(row.temperature(), quantity.apply(row).times(1.0 / row.n()));
    }
    int index = 0;
    for (var size : bySize.entrySet()) {
      var color = Plot.COLORS.get(index++ % Plot.COLORS.size());
      plot.add("N = " + size.getKey(), color, Style.JOINED, size.getValue());
    }
    return plot;
  }

  private ResultTable exponents() {
    Chart chart = new Chart("Scaling with N at each temperature", "T", "exponent of N").logX();
    Plot plot = new Plot(chart, "moment", "temperature", "exponent");
    plot.add("mean", Plot.COLORS.get(0), Style.JOINED, exponents(ThermalMoments::mean));
    plot.add("variance", Plot.COLORS.get(1), Style.JOINED, exponents(ThermalMoments::variance));
    plot.level("linear", 1);
    return plot.result(
        "temperature-scaling",
        "The fitted power of N in the mean and in the variance of the cut; the paper expects 1.");
  }

  private Map<Double, Estimate> exponents(Function<ThermalMoments, Estimate> quantity) {
    Map<Double, Estimate> exponents = new TreeMap<>();
    for (ThermalMoments row : study.experiments.temperatures()) {
      exponents.computeIfAbsent(row.temperature(), t -> exponent(t, quantity));
    }
    return exponents;
  }

  private Estimate exponent(double temperature, Function<ThermalMoments, Estimate> quantity) {
    List<ThermalMoments> rows =
        study.experiments.temperatures().stream()
            .filter(row -> row.temperature() == temperature)
            .toList();
    return Curve.of(rows, ThermalMoments::n, quantity).exponent();
  }
}
