package org.cutrank.paper.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.rank.stats.LinearFit;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Series.Style;

/** §6: the paper's Table 1, of the fits cut/N = A + B/N. */
final class TableOne extends Section {
  private static final int LARGEST = Curve.PAPERS_LARGEST;
  private static final List<Integer> SIZES = List.of(Curve.PAPERS_SMALLEST, 100, LARGEST);
  private static final String REFERENCE = "ksa";

  /** A line of the table. Its tolerance, in percent, is wider where the paper leaves more open. */
  private record TableLine(String id, double a, double b, double excess, double tolerance) {
    double at(int n) {
      return a + b / n;
    }

    Check agrees(String subject, Estimate deviation) {
      return Check.near(subject, deviation, 0, tolerance).dependingOn(StudyCurves.openChoice(id));
    }
  }

  private static final List<TableLine> PAPER =
      List.of(
          new TableLine("ksa", 0.4485, 4.95, 0, 1),
          new TableLine("fsa", 0.4489, 4.92, 0.08, 1),
          new TableLine("asa", 0.4499, 4.96, 0.32, 1),
          new TableLine("jsa", 0.4513, 4.88, 0.63, 1),
          new TableLine("clo", 0.4568, 4.85, 1.8, 1.5),
          new TableLine("multilevel", 0.4802, 5.81, 7.1, 1.5),
          new TableLine("kl", 0.4916, 4.21, 9.6, 1),
          new TableLine("quench", 0.5302, 4.79, 18.2, 1.5));

  TableOne(StudyCurves study) {
    super(6, study);
    fits("table1", "on the paper's sizes, 50 to 200", SIZES.get(0), LARGEST);
    fits("table1-all-sizes", "on all sizes of this study", 0, Integer.MAX_VALUE);
    points();
    deviations();
    String within = "is within 1 of 0 (1.5 for clo, multilevel and quench).";
    Claim means = claim("Table 1 gives the mean cuts at N = 50, 100 and 200.");
    means.rule("Our mean less A + B/N, in percent, " + within);
    for (TableLine line : PAPER) {
      means.checkEach(SIZES, n -> line.agrees(line.id + "@" + n, deviation(line).at(n)));
    }
    Claim fits = claim("A + B/N fits well for N from 50 to 200.");
    fits.rule(
        "χ² is below its 1% point, as for a good fit in the table, with every mean known to 0.3%."
            + " Besides: the largest miss of a mean, in percent, is within 0.5.");
    PAPER.forEach(line -> fits.check(goodFit(line.id)).besides(largestMiss(line.id)));
    claim("Table 1's A + B/N holds on to large N, with A as the limit.")
        .rule("Our mean less A + B/N, in percent and over N ≥ 500, " + within)
        .checkEach(PAPER, line -> line.agrees(line.id, deviation(line).pooledAtLarge()));
    claim("The excesses over KSA are those of Table 1, from 0.08% for FSA to 18.2% at T = 0.")
        .rule(
            "The excess in A, fitted to paired cuts for N from 50 to 200, is within 1.5 points of"
                + " the paper's, and within half of it.")
        .checkEach(PAPER.stream().filter(l -> !l.id.equals(REFERENCE)).toList(), this::sameExcess);
  }

  /** A fixed tolerance would pass the annealers' small excesses with the wrong sign. */
  private Check sameExcess(TableLine line) {
    Estimate excess = excess(line.id, SIZES.get(0), LARGEST);
    Check same = Check.near(line.id, excess, line.excess, Math.min(1.5, line.excess / 2));
    return same.dependingOn(StudyCurves.openChoice(line.id));
  }

  /** Any line fits noisy points, so those leave the check open. */
  private Check goodFit(String id) {
    LinearFit fit = fit(id, SIZES.get(0), LARGEST).orElse(null);
    if (fit == null || Double.isNaN(fit.pValue())) {
      return Check.above(id, Jackknife.UNKNOWN, 0);
    }
    var means = study.mean(id).onPapersSizes().points().values();
    boolean precise = means.stream().allMatch(mean -> mean.error() <= 0.003 * mean.value());
    double limit =
        new ChiSquaredDistribution(null, fit.freedom()).inverseCumulativeProbability(0.99);
    Estimate measured = new Estimate(fit.chiSquared(), precise || fit.isPoor() ? 0 : Double.NaN);
    return Check.between(id, measured, 0, limit).dependingOn(StudyCurves.openChoice(id));
  }

  /** Many graphs let χ² reject a law that is right for every practical purpose. */
  private Check largestMiss(String id) {
    Optional<LinearFit> poor = fit(id, SIZES.get(0), LARGEST).filter(LinearFit::isPoor);
    IntToDoubleFunction law = n -> poor.map(fit -> fit.at(1.0 / n).value()).orElse(Double.NaN);
    Curve means = study.mean(id).onPapersSizes().perVertex();
    Curve misses = means.map((n, cut) -> cut.plus(-law.applyAsDouble(n)).times(100 / cut.value()));
    Comparator<Estimate> bySize = Comparator.comparingDouble(gap -> Math.abs(gap.value()));
    Estimate largest = misses.points().values().stream().max(bySize).orElse(Jackknife.UNKNOWN);
    return Check.near(id, largest, 0, 0.5);
  }

  private void fits(String name, String range, int low, int high) {
    record Fitted(String id, LinearFit fit, TableLine paper) {}
    List<Fitted> rows = new ArrayList<>();
    TableLine unknown = new TableLine("", Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    for (String id : study.shown()) {
      var paper = papers().stream().filter(line -> line.id.equals(id)).findAny().orElse(unknown);
      fit(id, low, high).ifPresent(fit -> rows.add(new Fitted(id, fit, paper)));
    }
    Table<Fitted> table = Table.of(rows).column("algorithm", Fitted::id);
    table.estimate("a", row -> row.fit.intercept()).column("paper_a", row -> row.paper.a);
    table.estimate("b", row -> row.fit.slope()).column("paper_b", row -> row.paper.b);
    table.estimate("excess", row -> excess(row.id, low, high));
    table.column("paper_excess", row -> row.paper.excess);
    table.column("chi_squared", row -> row.fit.chiSquared());
    table.column("freedom", row -> row.fit.freedom());
    Function<LinearFit, String> grade = fit -> fit.isPoor() ? "poor" : "good";
    table.column("fit", row -> Double.isNaN(row.fit.pValue()) ? "untested" : grade.apply(row.fit));
    String fitted =
        "the fit of cut/N = A + B/N, and the excess of A over ksa's in percent, from paired cuts.";
    String caveat = " Where a fit is poor (χ² beyond its 1% point), A is not the limit.";
    table(name, table, "Table 1 " + range + ": " + fitted + caveat);
  }

  private void points() {
    record TablePoint(TableLine line, int n, int graphs) {}
    List<TablePoint> rows = new ArrayList<>();
    for (TableLine line : papers()) {
      for (int n : SIZES) {
        study.runs.sample(line.id, n).ifPresent(s -> rows.add(new TablePoint(line, n, s.graphs())));
      }
    }
    Table<TablePoint> table = Table.of(rows).column("algorithm", row -> row.line.id);
    table.column("n", TablePoint::n).column("graphs", TablePoint::graphs);
    table.estimate("cut_per_vertex", row -> study.mean(row.line.id).perVertex().at(row.n));
    table.column("paper", row -> row.line.at(row.n));
    table.estimate("difference_percent", row -> deviation(row.line).at(row.n));
    String sharper = "This is the sharper comparison, since A and B trade off against each other.";
    String subject = "Our mean cut per vertex against the paper's A + B/N, point by point. ";
    table("table1-points", table, subject + sharper);
  }

  private void deviations() {
    String title = "Our mean cut against the paper's A + B/N";
    Plot plot = plot("table1-differences", title, "difference (%)");
    papers().forEach(row -> plot.add(row.id, study.color(row.id), Style.JOINED, deviation(row)));
    plot.columns("algorithm", "n", "difference_percent").level("", 0);
    plot.explain(
        "How far our mean cut lies from Table 1's law. The paper fitted it for N from 50 to 200;"
            + " beyond that it is an extrapolation.");
  }

  private Curve deviation(TableLine line) {
    Curve perVertex = study.mean(line.id).perVertex();
    return perVertex.map((n, cut) -> cut.plus(-line.at(n)).times(100 / line.at(n)));
  }

  private List<TableLine> papers() {
    return study.isPapersEnsemble() ? PAPER : List.of();
  }

  private Optional<LinearFit> fit(String id, int low, int high) {
    return study.mean(id).between(low, high).perVertex().inverseFit(1);
  }

  private Estimate excess(String id, int low, int high) {
    var base = fit(REFERENCE, low, high);
    var gap = study.difference(id, REFERENCE).between(low, high).perVertex().inverseFit(1);
    if (base.isEmpty() || gap.isEmpty()) {
      return Jackknife.UNKNOWN;
    }
    Estimate limit = Curve.widened(gap.get().intercept(), gap.get());
    return Curve.ratio(limit, base.get().intercept()).times(100);
  }
}
