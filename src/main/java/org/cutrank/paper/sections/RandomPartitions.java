package org.cutrank.paper.sections;

import java.util.List;
import java.util.function.Function;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.experiments.RandomCuts.SizeMoments;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** §3: the cuts of random partitions. */
record RandomPartitions(StudyCurves study) implements Section {

  @Override
  public List<ResultTable> results() {
    return List.of(table(), moments(), thirdMoment(), skewness());
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        closedForm("The mean random cut is pN²/4.", meanX(), 1),
        closedForm("The variance of X is p(1−p)N³/[8(N−1)].", varianceX(), 10),
        closedForm("The mean of ⟨Y²⟩ is p(1−p)N²(N−2)/[8(N−1)].", varianceY(), 5),
        study.claim(
            "The mean of ⟨Y³⟩ tends to −α/8.",
            "Its ratio to −α/8, over N ≥ 500, is within 20% of 1.",
            List.of(atLarge(row -> row.thirdY().times(-8 / degree(row)), 0.2))),
        study.claim(
            "On a typical graph, ⟨Y³⟩ grows as √N.",
            "The exponent of its root mean square, computed exactly on each graph, is within 0.15"
                + " of 0.5.",
            List.of(
                Check.near("exponent", curve(SizeMoments::typicalThirdY).exponent(), 0.5, 0.15))),
        study.claim(
            "The skewness of random cuts vanishes.",
            "Over N ≥ 500 it is within 0.1 of 0.",
            List.of(Check.vanishes("skewness", curve(SizeMoments::skewnessC), 0.1))),
        study.claim(
            "The relative variance of random cuts is 4/(αN).",
            "Its ratio to 4/(αN), over N ≥ 500, is within 5% of 1.",
            List.of(
                atLarge(row -> row.relativeVarianceC().times(degree(row) * row.n() / 4), 0.05))));
  }

  private Claim closedForm(String statement, Curve ratios, int percent) {
    List<Check> checks =
        ratios.points().isEmpty()
            ? List.of(Check.near("ratio", ratios.last(), 1, percent / 100.0))
            : ratios.points().keySet().stream()
                .map(n -> Check.near("N = " + n + ":", ratios.at(n), 1, percent / 100.0))
                .toList();
    String rule = "Measured over predicted is within " + percent + "% of 1 at every size.";
    return new Claim(statement, rule, study.isGnp() ? checks : List.of());
  }

  private Check atLarge(Function<SizeMoments, Estimate> ratio, double tolerance) {
    return Check.near("ratio", curve(ratio).from(Check.LARGE).pooled(), 1, tolerance);
  }

  private ResultTable table() {
    return new ResultTable(
        "random-moments",
        Table.of(study.experiments.randomCuts())
            .column("n", SizeMoments::n)
            .column("graphs", SizeMoments::graphs)
            .estimate("mean_x", SizeMoments::meanX)
            .column("mean_x_law", row -> row.law().meanX())
            .estimate("var_x", SizeMoments::varianceX)
            .column("var_x_law", row -> row.law().varianceX())
            .estimate("mean_y2", SizeMoments::varianceY)
            .column("mean_y2_law", row -> row.law().varianceY())
            .estimate("mean_y3", SizeMoments::thirdY)
            .column("mean_y3_law", row -> row.law().thirdMomentY()),
        "The moments of a random cut C = X + Y, where X is its mean on one graph, each beside its"
            + " closed form.");
  }

  private ResultTable moments() {
    Plot plot =
        Plot.againstSize(
            "Random cuts against the closed forms", "measured / predicted", "moment", "ratio");
    plot.add("mean of X", Plot.COLORS.get(0), Style.JOINED, meanX());
    plot.add("variance of X", Plot.COLORS.get(1), Style.JOINED, varianceX());
    plot.add("mean of ⟨Y²⟩", Plot.COLORS.get(2), Style.JOINED, varianceY());
    plot.level("", 1);
    return plot.result(
        "random-ratios",
        "Each measured moment divided by its closed form. Those of X test the graph generator, and"
            + " that of Y the random partitions.");
  }

  private ResultTable thirdMoment() {
    Plot plot = Plot.againstSize("Third moment of random cuts", "⟨Y³⟩", "statistic", "y3");
    Curve typical = curve(SizeMoments::typicalThirdY);
    plot.add("root mean square", Plot.COLORS.get(1), Style.JOINED, typical);
    plot.add("mean", Plot.COLORS.get(0), Style.POINTS, curve(SizeMoments::thirdY));
    Series law = plot.chart.series("closed form", Plot.COLORS.get(0), Style.DASHED);
    study.experiments.randomCuts().forEach(row -> law.add(row.n(), row.law().thirdMomentY()));
    if (study.isPapersEnsemble() && !typical.points().isEmpty()) {
      int first = typical.points().firstKey();
      plot.law(
          "paper: growth as √N",
          Plot.COLORS.get(1),
          first,
          typical.points().lastKey(),
          n -> typical.at(first).value() * Math.sqrt(n / first));
    }
    return plot.result(
        "random-third-moment",
        "The third moment within a graph, computed exactly on each one. The paper says that its"
            + " typical size grows as √N, but at a fixed degree it is set by the number of"
            + " triangles, which does not grow with N.");
  }

  private ResultTable skewness() {
    Plot plot = Plot.againstSize("Skewness of random cuts", "skewness of C", "series", "skewness");
    plot.add("measured", Plot.COLORS.get(0), Style.POINTS, curve(SizeMoments::skewnessC));
    Series law = plot.chart.series("exact (binomial)", Plot.REFERENCE, Style.DASHED);
    study.experiments.randomCuts().forEach(row -> law.add(row.n(), row.law().skewnessC()));
    return plot.result(
        "random-skewness",
        "The skewness over graphs and partitions together, beside its exact value, which falls to"
            + " 0 as N grows.");
  }

  private Curve meanX() {
    return curve(row -> row.meanX().times(1 / row.law().meanX()));
  }

  private Curve varianceX() {
    return curve(row -> row.varianceX().times(1 / row.law().varianceX()));
  }

  private Curve varianceY() {
    return curve(row -> row.varianceY().times(1 / row.law().varianceY()));
  }

  private Curve curve(Function<SizeMoments, Estimate> quantity) {
    return Curve.of(study.experiments.randomCuts(), SizeMoments::n, quantity);
  }

  private static double degree(SizeMoments row) {
    return row.p() * (row.n() - 1);
  }
}
