package org.cutrank.paper.sections;

import static java.util.Comparator.comparingDouble;
import static org.cutrank.contestant.Catalog.PAPER_DIAGRAM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.NormalMaximum;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Series.Style;

/** §8: what the paper assumes of the best of k runs, and of single graphs. */
final class RestartClaims extends Section {
  private static final int MANY = 30;
  private static final List<Integer> DRAWN = List.of(3, 10, MANY, 100);

  RestartClaims(StudyCurves study) {
    super(8, study);
    String title = "The Gaussian shortcut for KL's best of k";
    Plot plot = plot("shortcut", title, "Gaussian less exact (%)");
    DRAWN.forEach(
        k -> plot.add("k = " + k, Plot.color(DRAWN.indexOf(k)), Style.JOINED, shortcut(k)));
    plot.columns("runs", "n", "difference_percent").level("", 0);
    plot.explain(
        "The paper's mean − e(k)·σ(Y) against the exact mean best of k, on the graphs with at"
            + " least k runs. Below 0 the shortcut promises cuts that the runs do not give.");
    Curve shortcut = shortcut(MANY);
    claim("The best of k follows from the Gaussian to high accuracy.")
        .rule("For the best of 30 KL runs, the Gaussian less the exact value is within 1% of 0.")
        .check(Check.near("N ≤ 200:", shortcut.between(0, 200).pooled(), 0, 1))
        .check(Check.near("N ≥ 500:", shortcut.pooledAtLarge(), 0, 1));
    Curve gap = study.paired("kl", "jsa", RestartClaims::gapLeft);
    claim("At large N restarts do not close the gap between heuristics.")
        .rule("Over N ≥ 500, the best of 30 KL runs less one JSA run, in percent, is above 0.")
        .check(Check.above("gap", gap.pooledAtLarge(), 0));
    Claim claim = claim("At large N the ranking in the mean is also that on almost every graph.");
    claim.rule(
        "Over N ≥ 500, the share of graphs on which the diagram's four have the same order of"
            + " mean cuts as overall is above 0.8.");
    claim.check(
        Check.above("share", study.curve("jsa", s -> agreement(s.size())).pooledAtLarge(), 0.8));
  }

  private Curve shortcut(int k) {
    return study.curve("kl", sample -> shortcutError(sample, k));
  }

  /** Returns the Gaussian best of k less the exact one, in percent. */
  static Estimate shortcutError(Sample sample, int k) {
    List<double[]> rows = new ArrayList<>();
    for (Histogram runs : sample.histograms()) {
      if (runs.runs() >= k) {
        rows.add(new double[] {runs.mean(), runs.variance(), runs.meanBestOfSubsets(k)});
      }
    }
    double e = NormalMaximum.expected(k);
    return new Jackknife(rows).estimate(m -> 100 * ((m[0] - e * Math.sqrt(m[1])) / m[2] - 1));
  }

  private static Estimate gapLeft(Sample kl, Sample jsa) {
    List<double[]> rows = new ArrayList<>();
    kl.forEachShared(
        jsa,
        (restarted, single) -> {
          if (restarted.runs() >= MANY) {
            rows.add(new double[] {restarted.meanBestOfSubsets(MANY), single.mean()});
          }
        });
    return new Jackknife(rows).estimate(m -> 100 * (m[0] / m[1] - 1));
  }

  private Estimate agreement(int size) {
    var four = PAPER_DIAGRAM.stream().flatMap(id -> study.runs.sample(id, size).stream()).toList();
    if (four.size() < PAPER_DIAGRAM.size()) {
      return Jackknife.UNKNOWN;
    }
    var ids = four.get(0).solvedGraphs().mapToObj(four.get(0)::id);
    var shared = ids.filter(id -> four.stream().allMatch(one -> one.indexOf(id) >= 0)).toList();
    List<Sample> overall = order(four, s -> shared.stream().mapToDouble(id -> mean(s, id)).sum());
    long same = shared.stream().filter(id -> order(four, s -> mean(s, id)).equals(overall)).count();
    // The error of Agresti and Coull (1998), which is not 0 when every graph agrees.
    double padded = (same + 2.0) / (shared.size() + 4);
    double error = Math.sqrt(padded * (1 - padded) / (shared.size() + 4));
    return new Estimate((double) same / shared.size(), error);
  }

  private static List<Sample> order(List<Sample> samples, ToDoubleFunction<Sample> cut) {
    return samples.stream().sorted(comparingDouble(cut)).toList();
  }

  private static double mean(Sample sample, long graph) {
    return sample.histogram(sample.indexOf(graph)).mean();
  }
}
