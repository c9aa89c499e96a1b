package org.cutrank.paper.sections;

import static org.cutrank.contestant.Catalog.PAPER_TABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.CutMoments;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.FasterAsa;
import org.cutrank.paper.experiments.FasterAsa.AsaExcess;
import org.cutrank.rank.stats.LinearFit;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Series.Style;

/** §6: the mean and variance of the heuristics' cuts, and the ranking that ignores speed. */
final class SelfAveraging extends Section {
  private static final List<String> OTHER_ANNEALERS = List.of("fsa", "asa", "jsa");

  /** The paper's ranking by mean cut, best first, with jsa for the annealers. */
  private static final List<String> BEST_FIRST =
      List.of("jsa", "clo", "multilevel", "kl", "quench");

  SelfAveraging(StudyCurves study) {
    super(6, study);
    annealersAreAlike();
    means();
    variances();
    Claim claim =
        claim("At large N annealing cuts least, then CLO, CHACO (multilevel), KL and T = 0.");
    claim.rule(
        "The paired excess of each over the one before, in percent and over N ≥ 500, is above 0.");
    for (int place = 1; place < BEST_FIRST.size(); place++) {
      String worse = BEST_FIRST.get(place);
      String better = BEST_FIRST.get(place - 1);
      claim.check(
          Check.above(worse + " over " + better, study.excess(worse, better).pooledAtLarge(), 0));
    }
    ksaIsBest();
    Curve gain = study.paired("clo", "kl", SelfAveraging::pairingGain);
    claim("Pairing on the same graphs makes the error of CLO − KL 3.2 times smaller than CLO's.")
        .rule(
            "The ratio for one run a graph, averaged over N from 50 to 200, is within 20% of 3.2.")
        .check(Check.near("ratio", gain.onPapersSizes().pooled(), 3.2, 0.2 * 3.2));
  }

  private void annealersAreAlike() {
    String statement = "The four annealers are nearly indistinguishable in quality.";
    Claim claim = claim(5, statement, study.isPapersEnsemble());
    claim.rule("The paired excess over KSA is within 1% of 0.");
    for (String id : OTHER_ANNEALERS) {
      Curve excess = study.excess(id, "ksa");
      Check alike = Check.near(id, excess.onPapersSizes().pooled(), 0, 1);
      claim.check(alike.dependingOn(StudyCurves.openChoice(id)));
      claim.besides(Check.near(id + " at N > 200", excess.beyondPapersSizes().pooled(), 0, 1));
    }
  }

  private void ksaIsBest() {
    Claim claim = claim("KSA is the best annealer, or tied with FSA.");
    claim.rule(
        "The paired excess over KSA, in percent, is above 0 (above −0.1 for FSA), on the paper's"
            + " sizes and, since it ranks by the limit, beyond them.");
    OTHER_ANNEALERS.forEach(id -> behindKsa(id, study.excess(id, "ksa")).forEach(claim::check));
    Curve faster = Curve.of(study.experiments.fasterAsa(), AsaExcess::n, AsaExcess::percent);
    behindKsa(FasterAsa.CONTESTANT, faster).forEach(claim::besides);
  }

  private static Stream<Check> behindKsa(String id, Curve excess) {
    double least = id.equals("fsa") ? -0.1 : 0;
    Check small = Check.above(id, excess.onPapersSizes().pooled(), least);
    Check large = Check.above(id + " at N > 200", excess.beyondPapersSizes().pooled(), least);
    return Stream.of(small, large).map(check -> check.dependingOn(StudyCurves.openChoice(id)));
  }

  private Check linearMean(String id) {
    return Check.near(id, study.mean(id).from(StudyCurves.SCALING_FROM).exponent(), 1, 0.05);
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
          double gapSquared = gap * gap + spread + second.centralMoment(2);
          rows.add(new double[] {x, x * x + spread, gap, gapSquared});
        });
    return new Jackknife(rows)
        .estimate(m -> Math.sqrt((m[1] - m[0] * m[0]) / (m[3] - m[2] * m[2])));
  }

  private void means() {
    Plot plot = Plot.againstInverseSize(this, "mean", "Scaled mean cut", "mean cut / N");
    for (String id : study.shown()) {
      Curve mean = study.mean(id).perVertex();
      plot.add(id, study.color(id), Style.POINTS, mean);
      LinearFit fit = mean.inverseFit(1).orElse(null);
      if (fit != null) {
        double end = 1.0 / mean.points().firstKey();
        plot.line("", study.color(id), 0, fit.intercept().value(), end, fit.at(end).value());
      }
    }
    plot.columns("algorithm", "n", "cut_per_vertex");
    plot.explain(
        "The mean cut per vertex, with the fits of A + B/N on all sizes. Points that bend away from"
            + " their line at the left break that law.");
    claim("The mean cut is linear in N.")
        .rule("Its exponent over N ≥ 200 is within 0.05 of 1.")
        .checkEach(PAPER_TABLE, this::linearMean);
  }

  private void variances() {
    Function<String, Curve> variance = id -> study.moment(id, CutMoments::varianceC);
    Plot plot = plot("variance", "Scaled variance of the cut", "variance / N");
    plot.addShown("variance_per_vertex", variance.andThen(Curve::perVertex));
    plot.explain(
        "The variance of one run's cut, over graphs and starts together. Where it is level, the"
            + " relative width of the cut falls as 1/√N.");
    claim("The variance of the cut is linear in N, so the cut is self-averaging.")
        .rule("Its exponent over all sizes is within 0.25 of 1.")
        .checkEach(PAPER_TABLE, id -> Check.near(id, variance.apply(id).exponent(), 1, 0.25));
  }
}
