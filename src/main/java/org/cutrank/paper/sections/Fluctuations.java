package org.cutrank.paper.sections;

import static org.cutrank.contestant.Catalog.PAPER_TABLE;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.CutMoments;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;

/** §7: the moments of X and Y in a heuristic's cut, C = X + Y. */
final class Fluctuations extends Section {
  Fluctuations(StudyCurves study) {
    super(7, study);
    variances();
    shapes();
    widths();
    // The runs of multilevel on one graph do not differ.
    List<String> randomised = PAPER_TABLE.stream().filter(id -> !id.equals("multilevel")).toList();
    claim("σ²(Y)/N tends to a limit.")
        .rule("The exponent of σ²(Y) over N ≥ 500 is within 0.25 of 1.")
        .checkEach(randomised, this::levelsOff);
    narrowest();
    Claim claim = claim("KL's σ²(Y) is self-averaging: its relative variance tends to 0.");
    vanishes(claim, CutMoments::relativeVariance, 0.05);
    vanishes(claim("KL's skewness within a graph tends to 0."), CutMoments::skewness, 0.25);
    vanishes(claim("KL's squared skewness tends to 0."), CutMoments::squaredSkewness, 0.1);
    claim = claim("The correlation of X with σ²(Y) tends to 0 (for KL).");
    vanishes(claim, CutMoments::correlation, 0.3);
    claim = claim("The skewness over graphs and starts together tends to 0 (for KL).");
    vanishes(claim, CutMoments::skewnessC, 0.25);
    claim("The width of X grows as √N.")
        .rule("The exponent of its variance over all sizes is within 0.25 of 1.")
        .checkEach(PAPER_TABLE, id -> Check.near(id, varianceX(id).exponent(), 1, 0.25));
  }

  private Check levelsOff(String id) {
    Estimate early = varianceY(id).between(0, Curve.LARGE).exponent();
    return Check.tendsTo(id, early, varianceY(id).from(Curve.LARGE).exponent(), 1, 0.25);
  }

  private void vanishes(Claim claim, Function<CutMoments, Estimate> moment, double bound) {
    claim.rule("Over N ≥ 500 it is within " + bound + " of 0.");
    claim.check(Check.vanishes("kl", study.moment("kl", moment), bound));
  }

  /** The quench is not among the heuristics of §5: Table 1 adds it "for general interest". */
  private void narrowest() {
    Claim claim = claim("The heuristics with the best cuts have the narrowest Y.");
    claim.rule(
        "Along jsa, clo and kl, σ²(Y) over that of the one before is above 1, on the paper's sizes"
            + " and over N ≥ 500.");
    wider("clo", "jsa", claim::check);
    wider("kl", "clo", claim::check);
    wider("quench", "kl", claim::besides);
  }

  private void wider(String worse, String better, Consumer<Check> checks) {
    Curve ratio = varianceY(worse).over(varianceY(better));
    checks.accept(Check.above(worse + "/" + better, ratio.onPapersSizes().pooled(), 1));
    checks.accept(Check.above(worse + "/" + better + " at N ≥ 500", ratio.pooledAtLarge(), 1));
  }

  private void variances() {
    Plot plot = plot("within-variance", "Variance within a graph", "σ²(Y) / N");
    plot.chart.logY();
    plot.addShown("variance_per_vertex", id -> varianceY(id).perVertex());
    plot.explain(
        "The variance of the cuts on one graph, per vertex: the wider, the more a heuristic gains"
            + " from restarts. A deterministic heuristic has none and is not drawn.");
    String yLabel = "relative variance of σ²(Y)";
    plot = Plot.againstInverseSize(this, "relative-variance", "Self-averaging of σ²(Y)", yLabel);
    addDeep(plot, "relative_variance", CutMoments::relativeVariance, -0.05, 0.6);
    plot.explain(
        "How much σ²(Y) differs from graph to graph, less its sampling noise. If it reaches 0 at the"
            + " left, one width serves every large graph.");
  }

  private void shapes() {
    Plot plot = plot("skewness", "Skewness within a graph", "mean ⟨Y³⟩ / (mean ⟨Y²⟩)^1.5");
    addDeep(plot, "skewness", CutMoments::skewness, -0.2, 2.5);
    plot.explain(
        "The skewness of the cuts on one graph, which is 0 for a Gaussian. It is large where"
            + " most runs reach the least cut, and there the Gaussian model fails.");
    plot = plot("squared-skewness", "Squared skewness within a graph", "mean ⟨Y³⟩² / (mean ⟨Y²⟩)³");
    addDeep(plot, "squared_skewness", CutMoments::squaredSkewness, -0.1, 1.5);
    plot.explain(
        "The mean squared skewness, less its sampling noise. It shows a skew even if its"
            + " sign differs from graph to graph.");
    plot = plot("correlation", "Correlation of X with σ²(Y)", "correlation");
    addDeep(plot, "correlation", CutMoments::correlation, -1, 1);
    plot.explain(
        "Whether graphs with larger cuts also have wider ones, with the sampling noise of"
            + " both taken out.");
  }

  /** These moments are huge and noisy for slow heuristics on small graphs, so the view is cut. */
  private void addDeep(
      Plot plot, String column, Function<CutMoments, Estimate> moment, double low, double high) {
    plot.view(low, high);
    plot.addShown(column, id -> study.moment(id, moment)).level("", 0);
  }

  private void widths() {
    Plot plot = plot("x-width", "Width of X over graphs", "σ*(X) = σ(X) / √N");
    plot.addShown("sigma_x", id -> width(varianceX(id)));
    plot.explain(
        "The scaled deviation of a graph's mean cut, less the noise of its finite runs. It is level"
            + " where the width grows as √N.");
    Table<String> table = study.sizeRanges(id -> width(varianceX(id)).from(Curve.LARGE), 1);
    table.estimate("sigma_x", id -> width(varianceX(id)).pooledAtLarge());
    table.estimate("sigma_y", id -> width(varianceY(id)).pooledAtLarge());
    String model = "cut/N = mean + σ*(X)·x/√N + σ*(Y)·y/√N, averaged over the sizes from 500 up.";
    table("widths", table, "σ*(X) and σ*(Y) in the model " + model);
  }

  private Curve varianceX(String id) {
    return study.moment(id, CutMoments::varianceX);
  }

  private Curve varianceY(String id) {
    return study.moment(id, CutMoments::varianceY);
  }

  private static Curve width(Curve variance) {
    return variance.perVertex().map((n, v) -> v.sqrt());
  }
}
