package org.cutrank.paper.sections;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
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
import org.cutrank.paper.experiments.SingleGraphCuts.CutCount;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Series.Style;

/** §7: the distributions of Y on one graph and of X over graphs, each against a Gaussian. */
final class Histograms extends Section {
  private static final int MOST_BARS = 90;
  private static final int GRAPHS_FOR_A_SHAPE = 30;
  private static final int AMPLE_GRAPHS = 1000;
  private static final double X_BIN = 0.5;

  Histograms(StudyCurves study) {
    super(7, study);
    Stream<String> measured = study.experiments.histograms().stream().map(CutCount::algorithm);
    Stream.concat(Stream.of("kl"), measured).distinct().forEach(this::oneGraph);
    graphMeans();
    Shape kl = Shape.of(cuts("kl"));
    claim("KL's cuts on one graph of N = 1000 are very close to Gaussian.")
        .rule("The skewness is within 0.25 of 0, and the excess kurtosis within 0.5.")
        .check(Check.near("skewness", kl.skewness(), 0, 0.25))
        .check(Check.near("kurtosis", kl.excessKurtosis(), 0, 0.5));
    Claim claim = claim("X, the mean cut of a graph, is roughly Gaussian.");
    claim.rule(
        "Standardised at each size and pooled, its skewness is within 0.3 of 0, and its excess"
            + " kurtosis within 0.6.");
    for (String id : Catalog.PAPER_TABLE) {
      Shape x = Shape.of(wideSamples(id).flatMapToDouble(Histograms::standardised).toArray());
      claim.check(Check.near(id + " skewness", x.skewness(), 0, 0.3));
      claim.check(Check.near(id + " kurtosis", x.excessKurtosis(), 0, 0.6));
    }
  }

  private Stream<Sample> wideSamples(String id) {
    return study.runs.samples(id).stream().filter(sample -> sample.graphs() >= GRAPHS_FOR_A_SHAPE);
  }

  private void oneGraph(String id) {
    String title = id + " on one graph of N = " + SingleGraphCuts.SIZE;
    String name = "histogram-" + id.replaceAll("[^\\p{L}\\p{N}_.=-]", "+");
    Plot plot = new Plot(this, name, new Chart(title, "cut", "probability"));
    plot.columns("algorithm", "cut", "probability");
    double[] cuts = cuts(id);
    if (cuts.length == 0) {
      plot.explain("");
      return;
    }
    Histogram runs = Histogram.of(cuts);
    double width = Math.ceil((runs.cost(runs.bins() - 1) - runs.min() + 1) / MOST_BARS);
    plot.add(id, study.color(id), Style.BARS, density(cuts, runs.min() - 0.5, width));
    String sentence = "The cuts of " + cuts.length + " runs of " + id + " on one graph";
    if (runs.bins() == 1) {
      plot.explain(sentence + ", which are all equal.");
      return;
    }
    addGaussian(plot, HistogramFit.gaussian(runs));
    HistogramFit fit = HistogramFit.of(cuts);
    Shape shape = Shape.of(cuts);
    String skewness = Numbers.withError(shape.skewness().value(), shape.skewness().error());
    Estimate excess = shape.excessKurtosis();
    String kurtosis = Numbers.withError(excess.value(), excess.error());
    String p = fit.pValue() < 0.001 ? "< 0.001" : "= " + Numbers.significant(fit.pValue(), 2);
    plot.explain(
        "%s, with the Gaussian of the same mean and variance: skewness %s, excess kurtosis %s,"
            + " χ² = %s for %s degrees of freedom (p %s).",
        sentence, skewness, kurtosis, Numbers.number(fit.chiSquared()), fit.freedom(), p);
  }

  private void graphMeans() {
    Comparator<Sample> klLast = Comparator.comparing(sample -> sample.algorithm().equals("kl"));
    var byGraphs = klLast.thenComparingInt(sample -> Math.min(AMPLE_GRAPHS, sample.graphs()));
    Comparator<Sample> preference = byGraphs.thenComparingInt(Sample::size);
    Stream<Sample> wide = study.shown().stream().flatMap(this::wideSamples);
    Sample chosen = wide.filter(s -> standardised(s).count() > 0).max(preference).orElse(null);
    String of = chosen == null ? "" : chosen.algorithm() + " at N = " + chosen.size();
    Chart chart = new Chart("Distribution of X for " + of, "(X − mean) / deviation", "density");
    Plot plot = new Plot(this, "x-distribution", chart);
    plot.columns("algorithm", "standardised_x", "density");
    if (chosen != null) {
      double[] scores = standardised(chosen).toArray();
      double start = X_BIN * Math.floor(Arrays.stream(scores).min().orElse(0) / X_BIN);
      String id = chosen.algorithm();
      plot.add(id, study.color(id), Style.BARS, density(scores, start, X_BIN));
      addGaussian(plot, new NormalDistribution(null, 0, 1));
    }
    int graphs = chosen == null ? 0 : chosen.graphs();
    String caveat = "The mean of a graph's runs stands in for its X.";
    plot.explain("The mean cuts of %s graphs against a Gaussian. %s", graphs, caveat);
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
    var own = study.experiments.histograms().stream().filter(row -> row.algorithm().equals(id));
    var cuts = own.flatMap(row -> Collections.nCopies(row.runs(), row.cut()).stream());
    return cuts.mapToDouble(Long::doubleValue).toArray();
  }
}
