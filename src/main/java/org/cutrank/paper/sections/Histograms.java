package org.cutrank.paper.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.cutrank.contestant.Catalog;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.HistogramFit;
import org.cutrank.paper.estimators.Shape;
import org.cutrank.paper.experiments.SingleGraphCuts;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Series.Style;

/** §7: the distributions of Y on one graph and of X over graphs, each against a Gaussian. */
record Histograms(StudyCurves study) implements Section {
  private static final int MOST_BARS = 90;
  private static final int GRAPHS_FOR_A_SHAPE = 30;
  private static final int AMPLE_GRAPHS = 1000;
  private static final double X_BIN = 0.5;

  @Override
  public List<ResultTable> results() {
    List<ResultTable> results = new ArrayList<>();
    Stream<String> measured =
        study.experiments.histograms().stream().map(SingleGraphCuts.CutCount::algorithm);
    Stream.concat(Stream.of("kl"), measured).distinct().forEach(id -> results.add(oneGraph(id)));
    results.add(graphMeans());
    return results;
  }

  @Override
  public List<Claim> claims() {
    Shape kl = Shape.of(cuts("kl"));
    return List.of(
        study.claim(
            "KL's cuts on one graph of N = 1000 are very close to Gaussian.",
            "The skewness is within 0.25 of 0, and the excess kurtosis within 0.5.",
            List.of(
                Check.near("skewness", kl.skewness(), 0, 0.25),
                Check.near("kurtosis", kl.excessKurtosis(), 0, 0.5))),
        study.claim(
            "X, the mean cut of a graph, is roughly Gaussian.",
            "Standardised at each size and pooled, its skewness is within 0.3 of 0, and its excess"
                + " kurtosis within 0.6.",
            Catalog.PAPER_TABLE.stream().flatMap(this::gaussianX).toList()));
  }

  private Stream<Check> gaussianX(String id) {
    Shape shape =
        Shape.of(
            study.runs.samples(id).stream()
                .filter(sample -> sample.graphs() >= GRAPHS_FOR_A_SHAPE)
                .flatMapToDouble(Histograms::standardised)
                .toArray());
    return Stream.of(
        Check.near(id + " skewness", shape.skewness(), 0, 0.3),
        Check.near(id + " kurtosis", shape.excessKurtosis(), 0, 0.6));
  }

  private ResultTable oneGraph(String id) {
    String title = id + " on one graph of N = " + SingleGraphCuts.SIZE;
    Plot plot = new Plot(new Chart(title, "cut", "probability"), "algorithm", "cut", "probability");
    String name = "histogram-" + id.replaceAll("[^\\p{L}\\p{N}_.=-]", "+");
    double[] cuts = cuts(id);
    if (cuts.length == 0) {
      return plot.result(name, "");
    }
    Histogram runs = Histogram.of(cuts);
    double width = Math.ceil((runs.cost(runs.bins() - 1) - runs.min() + 1) / MOST_BARS);
    plot.add(id, study.color(id), Style.BARS, density(cuts, runs.min() - 0.5, width));
    String sentence = "The cuts of " + cuts.length + " runs of " + id + " on one graph";
    if (runs.bins() == 1) {
      return plot.result(name, sentence + ", which are all equal.");
    }
    addGaussian(plot, HistogramFit.gaussian(runs));
    HistogramFit fit = HistogramFit.of(cuts);
    Shape shape = Shape.of(cuts);
    return plot.result(
        name,
        "%s, with the Gaussian of the same mean and variance: skewness %s, excess kurtosis %s, χ² = %s for %s degrees of freedom (p %s)."
            .formatted(
                sentence,
                Numbers.withError(shape.skewness().value(), shape.skewness().error()),
                Numbers.withError(shape.excessKurtosis().value(), shape.excessKurtosis().error()),
                Numbers.number(fit.chiSquared()),
                fit.freedom(),
                fit.pValue() < 0.001 ? "< 0.001" : "= " + Numbers.significant(fit.pValue(), 2)));
  }

  private ResultTable graphMeans() {
    Optional<Sample> chosen =
        study.shown().stream()
            .flatMap(id -> study.runs.samples(id).stream())
            .filter(sample -> sample.graphs() >= GRAPHS_FOR_A_SHAPE)
            .filter(sample -> standardised(sample).findAny().isPresent())
            .max(
                Comparator.comparing((Sample sample) -> sample.algorithm().equals("kl"))
                    .thenComparingInt(sample -> Math.min(AMPLE_GRAPHS, sample.graphs()))
                    .thenComparingInt(Sample::size));
    String of = chosen.map(s -> s.algorithm() + " at N = " + s.size()).orElse("");
    Chart chart = new Chart("Distribution of X for " + of, "(X − mean) / deviation", "density");
    Plot plot = new Plot(chart, "algorithm", "standardised_x", "density");
    chosen.ifPresent(
        sample -> {
          double[] scores = standardised(sample).toArray();
          double start = X_BIN * Math.floor(Arrays.stream(scores).min().orElse(0) / X_BIN);
          String id = sample.algorithm();
          plot.add(id, study.color(id), Style.BARS, density(scores, start, X_BIN));
          addGaussian(plot, new NormalDistribution(null, 0, 1));
        });
    return plot.result(
        "x-distribution",
        "The mean cuts of "
            + chosen.map(Sample::graphs).orElse(0)
            + " graphs against a Gaussian. The mean of a graph's runs stands in for its X.");
  }

  private static void addGaussian(Plot plot, NormalDistribution gaussian) {
    double reach = 4 * gaussian.getStandardDeviation();
    double mean = gaussian.getMean();
    plot.law("Gaussian", Plot.REFERENCE, mean - reach, mean + reach, gaussian::density);
  }

  /** Returns the share of the values per unit, by the middles of the bins, with binomial errors. */
  private static Map<Double, Estimate> density(double[] values, double start, double width) {
    int[] bins = Arrays.stream(values).mapToInt(value -> (int) ((value - start) / width)).toArray();
    int[] counts = new int[Arrays.stream(bins).max().orElse(0) + 1];
    Arrays.stream(bins).forEach(bin -> counts[bin]++);
    Map<Double, Estimate> density = new TreeMap<>();
    for (int bin = 0; bin < counts.length; bin++) {
      double share = (double) counts[bin] / values.length;
      Estimate estimate = new Estimate(share, Math.sqrt(share * (1 - share) / values.length));
      density.put(start + (bin + 0.5) * width, estimate.times(1 / width));
    }
    return density;
  }

  private static DoubleStream standardised(Sample sample) {
    double[] means = sample.perGraph(Histogram::mean);
    Histogram all = Histogram.of(means);
    double mean = all.mean();
    double deviation = Math.sqrt(all.variance());
    return Arrays.stream(means).map(x -> (x - mean) / deviation).filter(Double::isFinite);
  }

  private double[] cuts(String id) {
    return study.experiments.histograms().stream()
        .filter(row -> row.algorithm().equals(id))
        .flatMapToDouble(row -> DoubleStream.generate(() -> (double) row.cut()).limit(row.runs()))
        .toArray();
  }
}
