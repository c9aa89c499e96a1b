package org.cutrank.paper.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.CutMoments;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.FasterAsa;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Series.Style;

/** §6: the mean and variance of the heuristics' cuts, and the ranking that ignores speed. */
record SelfAveraging(StudyCurves study) implements Section {
  private static final List<String> OTHER_ANNEALERS = List.of("fsa", "asa", "jsa");

  @Override
  public List<ResultTable> results() {
    return List.of(means(), variances());
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        annealersAreAlike(),
        study.claim(
            "The mean cut is linear in N.",
            "Its exponent over N ≥ 200 is within 0.05 of 1.",
            StudyCurves.each(Catalog.PAPER_TABLE, this::linearMean)),
        study.claim(
            "The variance of the cut is linear in N, so the cut is self-averaging.",
            "Its exponent over all sizes is within 0.25 of 1.",
            StudyCurves.each(
                Catalog.PAPER_TABLE, id -> Check.near(id, variance(id).exponent(), 1, 0.25))),
        study.claim(
            "At large N annealing cuts least, then CLO, CHACO (multilevel), KL and T = 0.",
            "The paired excess of each over the one before, in percent and over N ≥ 500, is"
                + " above 0.",
            IntStream.range(1, StudyCurves.BEST_FIRST.size()).mapToObj(this::behind).toList()),
        ksaIsBest(),
        study.claim(
            "Pairing on the same graphs makes the error of CLO − KL 3.2 times smaller than CLO's.",
            "The ratio for one run a graph, averaged over N from 50 to 200, is within 20% of 3.2.",
            List.of(Check.near("ratio", pairingGain(), 3.2, 0.2 * 3.2))));
  }

  private Claim annealersAreAlike() {
    List<Check> checks = new ArrayList<>();
    List<Check> larger = new ArrayList<>();
    for (String id : OTHER_ANNEALERS) {
      Check alike = Check.near(id, overKsa(id).onPapersSizes().pooled(), 0, 1);
      checks.add(alike.dependingOn(StudyCurves.openChoice(id)));
      larger.add(Check.near(id + " at N > 200", overKsa(id).beyondPapersSizes().pooled(), 0, 1));
    }
    String statement = "The four annealers are nearly indistinguishable in quality.";
    String rule = "The paired excess over KSA is within 1% of 0.";
    return study.claim(statement, rule, checks).withBesides(larger).in(5);
  }

  private Claim ksaIsBest() {
    Curve faster =
        Curve.of(
            study.experiments.fasterAsa(), FasterAsa.AsaExcess::n, FasterAsa.AsaExcess::percent);
    return study
        .claim(
            "KSA is the best annealer, or tied with FSA.",
            "The paired excess over KSA, in percent, is above 0 (above −0.1 for FSA), on the paper's"
                + " sizes and, since it ranks by the limit, beyond them.",
            OTHER_ANNEALERS.stream().flatMap(id -> behindKsa(id, overKsa(id))).toList())
        .withBesides(behindKsa(FasterAsa.CONTESTANT, faster).toList());
  }

  private static Stream<Check> behindKsa(String id, Curve excess) {
    double least = id.equals("fsa") ? -0.1 : 0;
    return Stream.of(
            Check.above(id, excess.onPapersSizes().pooled(), least),
            Check.above(id + " at N > 200", excess.beyondPapersSizes().pooled(), least))
        .map(check -> check.dependingOn(StudyCurves.openChoice(id)));
  }

  private Curve overKsa(String id) {
    return study.excess(id, "ksa");
  }

  private Check linearMean(String id) {
    return Check.near(id, study.mean(id).from(StudyCurves.SCALING_FROM).exponent(), 1, 0.05);
  }

  private Check behind(int place) {
    String worse = StudyCurves.BEST_FIRST.get(place);
    String better = StudyCurves.BEST_FIRST.get(place - 1);
    Estimate excess = study.excess(worse, better).from(Check.LARGE).pooled();
    return Check.above(worse + " over " + better, excess, 0);
  }

  private Estimate pairingGain() {
    return study.paired("clo", "kl", SelfAveraging::pairingGain).onPapersSizes().pooled();
  }

  /** Returns the deviation of one run of {@code a} over that of its difference from one of b. */
  static Estimate pairingGain(Sample a, Sample b) {
    List<double[]> rows = new ArrayList<>();
    a.forEachShared(
        b,
        (first, second) -> {
          double x = first.mean();
          double gap = x - second.mean();
          double spread = first.centralMoment(2);
          rows.add(
              new double[] {x, x * x + spread, gap, gap * gap + spread + second.centralMoment(2)});
        });
    return new Jackknife(rows)
        .estimate(m -> Math.sqrt((m[1] - m[0] * m[0]) / (m[3] - m[2] * m[2])));
  }

  private ResultTable means() {
    Plot plot =
        Plot.againstInverseSize("Scaled mean cut", "mean cut / N", "algorithm", "cut_per_vertex");
    for (String id : study.shown()) {
      Curve mean = study.mean(id).perVertex();
      plot.add(id, study.color(id), Style.POINTS, mean);
      mean.inverseFit(1)
          .ifPresent(
              fit -> {
                double end = 1.0 / mean.points().firstKey();
                double limit = fit.intercept().value();
                plot.line("", study.color(id), 0, limit, end, fit.at(end).value());
              });
    }
    return plot.result(
        "mean",
        "The mean cut per vertex, with the fits of A + B/N on all sizes. Points that bend away from"
            + " their line at the left break that law.");
  }

  private ResultTable variances() {
    Plot plot =
        Plot.againstSize(
            "Scaled variance of the cut", "variance / N", "algorithm", "variance_per_vertex");
    plot.addShown(study, id -> variance(id).perVertex());
    return plot.result(
        "variance",
        "The variance of one run's cut, over graphs and starts together. Where it is level, the"
            + " relative width of the cut falls as 1/√N.");
  }

  private Curve variance(String id) {
    return study.moment(id, CutMoments::varianceC);
  }
}
