package org.cutrank.paper.sections;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.RandomCuts.SizeMoments;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** §3: the cuts of random partitions. */
final class RandomPartitions extends Section {
  private final List<SizeMoments> rows;

  RandomPartitions(StudyCurves study) {
    super(3, study);
    rows = study.experiments.randomCuts();
    moments();
    closedForms();
    thirdMoment();
    skewness();
    Curve relative = curve(row -> row.relativeVarianceC().times(degree(row) * row.n() / 4));
    claim("The relative variance of random cuts is 4/(αN).")
        .rule("Its ratio to 4/(αN), over N ≥ 500, is within 5% of 1.")
        .check(Check.near("ratio", relative.pooledAtLarge(), 1, 0.05));
  }

  private void moments() {
    Table<SizeMoments> table = Table.of(rows);
    table.column("n", SizeMoments::n).column("graphs", SizeMoments::graphs);
    table.estimate("mean_x", SizeMoments::meanX).column("mean_x_law", row -> row.law().meanX());
    table.estimate("var_x", SizeMoments::varianceX).column("var_x_law", r -> r.law().varianceX());
    table.estimate("mean_y2", SizeMoments::varianceY);
    table.column("mean_y2_law", row -> row.law().varianceY());
    table.estimate("mean_y3", SizeMoments::thirdY);
    table.column("mean_y3_law", row -> row.law().thirdMomentY());
    String subject = "The moments of a random cut C = X + Y, where X is its mean on one graph";
    table("random-moments", table, subject + ", each beside its closed form.");
  }

  private void closedForms() {
    Curve meanX = curve(row -> row.meanX().times(1 / row.law().meanX()));
    Curve varianceX = curve(row -> row.varianceX().times(1 / row.law().varianceX()));
    Curve varianceY = curve(row -> row.varianceY().times(1 / row.law().varianceY()));
    Plot plot =
        plot("random-ratios", "Random cuts against the closed forms", "measured / predicted");
    plot.add("mean of X", Plot.color(0), Style.JOINED, meanX);
    plot.add("variance of X", Plot.color(1), Style.JOINED, varianceX);
    plot.add("mean of ⟨Y²⟩", Plot.color(2), Style.JOINED, varianceY);
    plot.columns("moment", "n", "ratio").level("", 1);
    plot.explain(
        "Each measured moment divided by its closed form. Those of X test the graph generator, and"
            + " that of Y the random partitions.");
    closedForm("The mean random cut is pN²/4.", meanX, 1);
    closedForm("The variance of X is p(1−p)N³/[8(N−1)].", varianceX, 10);
    closedForm("The mean of ⟨Y²⟩ is p(1−p)N²(N−2)/[8(N−1)].", varianceY, 5);
  }

  private void closedForm(String statement, Curve ratios, int percent) {
    Claim claim = claim(number, statement, study.isGnp());
    claim.rule("Measured over predicted is within " + percent + "% of 1 at every size.");
    double tolerance = percent / 100.0;
    ratios.points().forEach((n, r) -> claim.check(Check.near("N = " + n + ":", r, 1, tolerance)));
    if (ratios.points().isEmpty()) {
      claim.check(Check.near("ratio", Jackknife.UNKNOWN, 1, tolerance));
    }
  }

  private void thirdMoment() {
    Plot plot = plot("random-third-moment", "Third moment of random cuts", "⟨Y³⟩");
    Curve typical = curve(SizeMoments::typicalThirdY);
    plot.columns("statistic", "n", "y3");
    plot.add("root mean square", Plot.color(1), Style.JOINED, typical);
    plot.add("mean", Plot.color(0), Style.POINTS, curve(SizeMoments::thirdY));
    Series law = plot.chart.series("closed form", Plot.color(0), Style.DASHED);
    rows.forEach(row -> law.add(row.n(), row.law().thirdMomentY()));
    if (study.isPapersEnsemble() && !typical.points().isEmpty()) {
      int first = typical.points().firstKey();
      DoubleUnaryOperator growth = n -> typical.at(first).value() * Math.sqrt(n / first);
      plot.law("paper: growth as √N", Plot.color(1), first, typical.points().lastKey(), growth);
    }
    plot.explain(
        "The third moment within a graph, computed exactly on each one. The paper says that its"
            + " typical size grows as √N, but at a fixed degree it is set by the number of"
            + " triangles, which does not grow with N.");
    Curve ratio = curve(row -> row.thirdY().times(-8 / degree(row)));
    claim("The mean of ⟨Y³⟩ tends to −α/8.")
        .rule("Its ratio to −α/8, over N ≥ 500, is within 20% of 1.")
        .check(Check.near("ratio", ratio.pooledAtLarge(), 1, 0.2));
    String exact = "The exponent of its root mean square, computed exactly on each graph";
    claim("On a typical graph, ⟨Y³⟩ grows as √N.")
        .rule("%s, is within 0.15 of 0.5.", exact)
        .check(Check.near("exponent", typical.exponent(), 0.5, 0.15));
  }

  private void skewness() {
    Plot plot = plot("random-skewness", "Skewness of random cuts", "skewness of C");
    Curve skewness = curve(SizeMoments::skewnessC);
    plot.columns("series", "n", "skewness").add("measured", Plot.color(0), Style.POINTS, skewness);
    Series law = plot.chart.series("exact (binomial)", Plot.REFERENCE, Style.DASHED);
    rows.forEach(row -> law.add(row.n(), row.law().skewnessC()));
    plot.explain(
        "The skewness over graphs and partitions together, beside its exact value, which falls to"
            + " 0 as N grows.");
    claim("The skewness of random cuts vanishes.")
        .rule("Over N ≥ 500 it is within 0.1 of 0.")
        .check(Check.vanishes("skewness", skewness, 0.1));
  }

  private Curve curve(Function<SizeMoments, Estimate> quantity) {
    return Curve.of(rows, SizeMoments::n, quantity);
  }

  private static double degree(SizeMoments row) {
    return row.p() * (row.n() - 1);
  }
}
