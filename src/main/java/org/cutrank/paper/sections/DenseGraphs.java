package org.cutrank.paper.sections;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.DenseCuts;
import org.cutrank.paper.experiments.DenseCuts.DenseGain;
import org.cutrank.rank.stats.LinearFit;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Series.Style;

/** §4: the least cut of dense graphs, pN²/4 - U·√(p(1-p))·N^1.5 + O(N). */
final class DenseGraphs extends Section {
  private static final double PAPERS_U = 0.3816;

  /** The law's O(N) term is one in N^-0.5 for U. */
  private static final double CORRECTION = 0.5;

  DenseGraphs(StudyCurves study) {
    super(4, study);
    String yLabel = "(pN²/4 − cut) / (√(p(1−p)) N^1.5)";
    Plot plot = plot("dense", "Best cuts found in dense graphs", yLabel);
    for (double p : DenseCuts.DENSITIES) {
      Color color = Plot.color(DenseCuts.DENSITIES.indexOf(p));
      Curve u = curve(p, DenseGain::u);
      plot.add("p = " + p, color, Style.POINTS, u);
      u.inverseFit(CORRECTION).ifPresent(fit -> addFit(plot, color, u, fit));
    }
    plot.columns("density", "n", "u").level("paper: U(0) = " + PAPERS_U, PAPERS_U);
    plot.explain(
        "How far the best cuts found lie below a random cut, in the units of the paper's N^1.5"
            + " law, with fits of U + b/√N. A cut that is not the least lowers its point.");
    claim("In dense graphs the least cut lies below pN²/4 by a term in N^1.5.")
        .rule("For the best cuts found at N ≥ 64, the exponent is within 0.1 of 1.5.")
        .checkEach(DenseCuts.DENSITIES, this::exponent);
    claim("Its coefficient is U(0) = 0.3816, whatever p.")
        .rule("U, from a fit of U + b/√N to the best cuts found, is within 5% of it.")
        .checkEach(DenseCuts.DENSITIES, this::limit);
  }

  private static void addFit(Plot plot, Color color, Curve u, LinearFit fit) {
    DoubleUnaryOperator law = n -> fit.at(Math.pow(n, -CORRECTION)).value();
    plot.law("", color, u.points().firstKey(), u.points().lastKey(), law);
  }

  private Check exponent(double p) {
    return Check.near("p = " + p + ":", curve(p, DenseGain::gain).from(64).exponent(), 1.5, 0.1);
  }

  private Check limit(double p) {
    var u = curve(p, DenseGain::u).inverseFit(CORRECTION).map(f -> Curve.widened(f.intercept(), f));
    return Check.near("p = " + p + ":", u.orElse(Jackknife.UNKNOWN), PAPERS_U, 0.05 * PAPERS_U);
  }

  private Curve curve(double p, Function<DenseGain, Estimate> quantity) {
    List<DenseGain> rows = study.experiments.dense().stream().filter(row -> row.p() == p).toList();
    return Curve.of(rows, DenseGain::n, quantity);
  }
}
