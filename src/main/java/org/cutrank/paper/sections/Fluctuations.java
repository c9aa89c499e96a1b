package org.cutrank.paper.sections;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.CutMoments;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;

/** §7: the moments of X and Y in a heuristic's cut, C = X + Y. */
record Fluctuations(StudyCurves study) implements Section {
  private static final String CUT_OFF =
      " Points off the scale or lost in noise are only in the CSV.";

  @Override
  public List<ResultTable> results() {
    Plot skewness =
        Plot.againstSize(
            "Skewness within a graph", "mean ⟨Y³⟩ / (mean ⟨Y²⟩)^1.5", "algorithm", "skewness");
    Plot squared =
        Plot.againstSize(
            "Squared skewness within a graph",
            "mean ⟨Y³⟩² / (mean ⟨Y²⟩)³",
            "algorithm",
            "squared_skewness");
    Plot correlation =
        Plot.againstSize("Correlation of X with σ²(Y)", "correlation", "algorithm", "correlation");
    return List.of(
        withinVariance(),
        relativeVariance(),
        deep(skewness, CutMoments::skewness, -0.2, 2.5)
            .result(
                "skewness",
                "The skewness of the cuts on one graph, which is 0 for a Gaussian. It is large where"
                    + " most runs reach the least cut, and there the Gaussian model fails."
                    + CUT_OFF),
        deep(squared, CutMoments::squaredSkewness, -0.1, 1.5)
            .result(
                "squared-skewness",
                "The mean squared skewness, less its sampling noise. It shows a skew even if its"
                    + " sign differs from graph to graph."
                    + CUT_OFF),
        deep(correlation, CutMoments::correlation, -1, 1)
            .result(
                "correlation",
                "Whether graphs with larger cuts also have wider ones, with the sampling noise of"
                    + " both taken out."
                    + CUT_OFF),
        widths(),
        widthTable());
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        study.claim(
            "σ²(Y)/N tends to a limit.",
            "The exponent of σ²(Y) over N ≥ 500 is within 0.25 of 1.",
            StudyCurves.each(StudyCurves.RANDOMISED, this::levelsOff)),
        narrowest(),
        vanishesForKl(
            "KL's σ²(Y) is self-averaging: its relative variance tends to 0.",
            CutMoments::relativeVariance,
            0.05),
        vanishesForKl("KL's skewness within a graph tends to 0.", CutMoments::skewness, 0.25),
        vanishesForKl("KL's squared skewness tends to 0.", CutMoments::squaredSkewness, 0.1),
        vanishesForKl(
            "The correlation of X with σ²(Y) tends to 0 (for KL).", CutMoments::correlation, 0.3),
        vanishesForKl(
            "The skewness over graphs and starts together tends to 0 (for KL).",
            CutMoments::skewnessC,
            0.25),
        study.claim(
            "The width of X grows as √N.",
            "The exponent of its variance over all sizes is within 0.25 of 1.",
            StudyCurves.each(
                Catalog.PAPER_TABLE,
                id ->
                    Check.near(id, study.moment(id, CutMoments::varianceX).exponent(), 1, 0.25))));
  }

  private Check levelsOff(String id) {
    Curve variance = study.moment(id, CutMoments::varianceY);
    Estimate early = variance.between(0, Check.LARGE).exponent();
    return Check.tendsTo(id, early, variance.from(Check.LARGE).exponent(), 1, 0.25);
  }

  private Claim vanishesForKl(
      String statement, Function<CutMoments, Estimate> moment, double bound) {
    return study.claim(
        statement,
        "Over N ≥ 500 it is within " + bound + " of 0.",
        List.of(Check.vanishes("kl", study.moment("kl", moment), bound)));
  }

  /** The quench is not among the heuristics of §5: Table 1 adds it "for general interest". */
  private Claim narrowest() {
    return study
        .claim(
            "The heuristics with the best cuts have the narrowest Y.",
            "Along jsa, clo and kl, σ²(Y) over that of the one before is above 1, on the paper's sizes"
                + " and over N ≥ 500.",
            Stream.concat(wider("clo", "jsa"), wider("kl", "clo")).toList())
        .withBesides(wider("quench", "kl").toList());
  }

  private Stream<Check> wider(String worse, String better) {
    Curve narrow = study.moment(better, CutMoments::varianceY);
    Curve ratio =
        study
            .moment(worse, CutMoments::varianceY)
            .map((n, v) -> StudyCurves.ratio(v, narrow.at(n)));
    String subject = worse + "/" + better;
    return Stream.of(
        Check.above(subject, ratio.onPapersSizes().pooled(), 1),
        Check.above(subject + " at N ≥ 500", ratio.from(Check.LARGE).pooled(), 1));
  }

  private ResultTable withinVariance() {
    Plot plot =
        Plot.againstSize(
            "Variance within a graph", "σ²(Y) / N", "algorithm", "variance_per_vertex");
    plot.chart.logY();
    plot.addShown(study, id -> study.moment(id, CutMoments::varianceY).perVertex());
    return plot.result(
        "within-variance",
        "The variance of the cuts on one graph, per vertex: the wider, the more a heuristic gains"
            + " from restarts. A deterministic heuristic has none and is not drawn.");
  }

  private ResultTable relativeVariance() {
    Plot plot =
        Plot.againstInverseSize(
            "Self-averaging of σ²(Y)",
            "relative variance of σ²(Y)",
            "algorithm",
            "relative_variance");
    deep(plot, CutMoments::relativeVariance, -0.05, 0.6);
    return plot.result(
        "relative-variance",
        "How much σ²(Y) differs from graph to graph, less its sampling noise. If it reaches 0 at the"
            + " left, one width serves every large graph."
            + CUT_OFF);
  }

  /** These moments are huge and noisy for slow heuristics on small graphs, so the view is cut. */
  private Plot deep(Plot plot, Function<CutMoments, Estimate> moment, double low, double high) {
    plot.view(low, high);
    plot.addShown(study, id -> study.moment(id, moment)).level("", 0);
    return plot;
  }

  private ResultTable widths() {
    Plot plot =
        Plot.againstSize("Width of X over graphs", "σ*(X) = σ(X) / √N", "algorithm", "sigma_x");
    plot.addShown(study, id -> width(id, CutMoments::varianceX));
    return plot.result(
        "x-width",
        "The scaled deviation of a graph's mean cut, less the noise of its finite runs. It is level"
            + " where the width grows as √N.");
  }

  private ResultTable widthTable() {
    Function<String, Curve> x = id -> width(id, CutMoments::varianceX).from(Check.LARGE);
    return new ResultTable(
        "widths",
        Table.of(study.shown().stream().filter(id -> !x.apply(id).points().isEmpty()).toList())
            .column("algorithm", id -> id)
            .column("n_from", id -> x.apply(id).points().firstKey())
            .column("n_to", id -> x.apply(id).points().lastKey())
            .estimate("sigma_x", id -> x.apply(id).pooled())
            .estimate("sigma_y", id -> width(id, CutMoments::varianceY).from(Check.LARGE).pooled()),
        "σ*(X) and σ*(Y) in the model cut/N = mean + σ*(X)·x/√N + σ*(Y)·y/√N, averaged over the"
            + " sizes from 500 up.");
  }

  private Curve width(String id, Function<CutMoments, Estimate> variance) {
    return study.moment(id, variance).perVertex().map((n, v) -> v.sqrt());
  }
}
