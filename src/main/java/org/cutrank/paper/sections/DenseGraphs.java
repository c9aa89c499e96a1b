package org.cutrank.paper.sections;

import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.DenseCuts;
import org.cutrank.paper.experiments.DenseCuts.DenseGain;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Series.Style;

/** §4: the least cut of dense graphs, pN²/4 - U·√(p(1-p))·N^1.5 + O(N). */
record DenseGraphs(StudyCurves study) implements Section {
  private static final double PAPERS_U = 0.3816;

  /** The law's O(N) term is one in N^-0.5 for U. */
  private static final double CORRECTION = 0.5;

  @Override
  public List<ResultTable> results() {
    Plot plot =
        Plot.againstSize(
            "Best cuts found in dense graphs", "(pN²/4 − cut) / (√(p(1−p)) N^1.5)", "density", "u");
    for (int i = 0; i < DenseCuts.DENSITIES.size(); i++) {
      double p = DenseCuts.DENSITIES.get(i);
      Color color = Plot.COLORS.get(i);
      Curve u = curve(p, DenseGain::u);
      plot.add("p = " + p, color, Style.POINTS, u);
      u.inverseFit(CORRECTION)
          .ifPresent(
              fit ->
                  plot.law(
                      "",
                      color,
                      u.points().firstKey(),
                      u.points().lastKey(),
                      n -> fit.at(Math.pow(n, -CORRECTION)).value()));
    }
    plot.level("paper: U(0) = " + PAPERS_U, PAPERS_U);
    return List.of(
        plot.result(
            "dense",
            "How far the best cuts found lie below a random cut, in the units of the paper's N^1.5"
                + " law, with fits of U + b/√N. A cut that is not the least lowers its point."));
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        study.claim(
            "In dense graphs the least cut lies below pN²/4 by a term in N^1.5.",
            "For the best cuts found at N ≥ 64, the exponent is within 0.1 of 1.5.",
            checks(p -> curve(p, DenseGain::gain).from(64).exponent(), 1.5, 0.1)),
        study.claim(
            "Its coefficient is U(0) = 0.3816, whatever p.",
            "U, from a fit of U + b/√N to the best cuts found, is within 5% of it.",
            checks(this::limit, PAPERS_U, 0.05 * PAPERS_U)));
  }

  private List<Check> checks(Function<Double, Estimate> measured, double target, double tolerance) {
    return DenseCuts.DENSITIES.stream()
        .map(p -> Check.near("p = " + p + ":", measured.apply(p), target, tolerance))
        .toList();
  }

  private Estimate limit(double p) {
    return curve(p, DenseGain::u)
        .inverseFit(CORRECTION)
        .map(fit -> Curve.widened(fit.intercept(), fit))
        .orElse(Jackknife.UNKNOWN);
  }

  private Curve curve(double p, Function<DenseGain, Estimate> quantity) {
    List<DenseGain> rows = study.experiments.dense().stream().filter(row -> row.p() == p).toList();
    return Curve.of(rows, DenseGain::n, quantity);
  }
}
