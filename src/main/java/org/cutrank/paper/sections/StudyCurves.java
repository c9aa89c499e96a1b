package org.cutrank.paper.sections;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.awt.Color;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.measure.time.Timing;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.CutMoments;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.SingleGraphCuts;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.ContestantName;
import org.cutrank.support.Estimate;
import org.cutrank.support.figure.Palette;

/** A study's measurements, as the curves that the paper's sections need. It serves one thread. */
public final class StudyCurves {
  /** The heuristics of Table 1 whose runs on one graph differ. */
  static final List<String> RANDOMISED =
      Catalog.PAPER_TABLE.stream().filter(id -> !id.equals("multilevel")).toList();

  /** The paper's ranking by mean cut, best first, with jsa for the annealers. */
  static final List<String> BEST_FIRST = List.of("jsa", "clo", "multilevel", "kl", "quench");

  /** From this size on, the terms in 1/N are small enough to read an exponent. */
  static final int SCALING_FROM = 200;

  /** What the paper does not say of each heuristic, and this project had to choose. */
  private static final Map<String, String> OPEN_CHOICES =
      Map.of(
          "fsa", "FSA's first and last temperatures",
          "jsa", "JSA's two thresholds",
          "asa", "ASA's step δ",
          "quench", "when the quench stops",
          "multilevel", "the details of the Chaco program");

  static final String SPEED = "the speed of the code";

  final Dataset cuts;
  final Runs runs;

  final StoredExperiments experiments;
  private final Palette palette;
  private final IdentityHashMap<Sample, CutMoments> moments = new IdentityHashMap<>();

  public StudyCurves(Dataset cuts, StoredExperiments experiments) {
    this.cuts = cuts;
    this.runs = cuts.runs();

    this.experiments = experiments;
    Stream<String> histograms =
        experiments.histograms().stream().map(SingleGraphCuts.CutCount::algorithm);
    this.palette = Palette.of(Stream.concat(runs.algorithms().stream(), histograms).toList());
  }

  Color color(String algorithm) {
    return palette.color(algorithm);
  }

  /**
   * Returns the contestants to draw: one of each family, the paper's first. Random cuts would dwarf
   * the rest, and have their own section.
   */
  List<String> shown() {
    Map<String, String> byFamily = new LinkedHashMap<>();
    runs.algorithms().stream()
        .sorted(
            comparing((String id) -> id.contains(":"))
                .thenComparing(comparingInt(id -> -runs.samples(id).size())))
        .forEach(id -> byFamily.putIfAbsent(ContestantName.parse(id).heuristic(), id));
    byFamily.remove("random");
    List<String> shown = new ArrayList<>(Catalog.PAPER_TABLE);
    shown.retainAll(byFamily.values());
    byFamily.values().stream().sorted().filter(id -> !shown.contains(id)).forEach(shown::add);
    return shown;
  }

  boolean isPapersEnsemble() {
    Ensemble ensemble = cuts.ensemble();
    return ensemble != null && ensemble.id().equals(Ensembles.PAPER.id());
  }

  boolean isGnp() {
    Ensemble ensemble = cuts.ensemble();
    return ensemble != null && ensemble.id().startsWith("gnp:");
  }

  /** Makes a claim about the paper's ensemble, which a study of another cannot test. */
  Claim claim(String statement, String rule, List<Check> checks) {
    return new Claim(statement, rule, isPapersEnsemble() ? checks : List.of());
  }

  static List<Check> each(List<String> algorithms, Function<String, Check> check) {
    return algorithms.stream().map(check).toList();
  }

  /** Returns what the paper leaves open of a heuristic, or nothing. */
  static String openChoice(String algorithm) {
    return OPEN_CHOICES.getOrDefault(algorithm, "");
  }

  Curve mean(String algorithm) {
    return curve(algorithm, sample -> Estimators.mean(sample, runs.expectedEdges(sample.size())));
  }

  Curve moment(String algorithm, Function<CutMoments, Estimate> moment) {
    return curve(
        algorithm, sample -> moment.apply(moments.computeIfAbsent(sample, this::estimate)));
  }

  /** In G(N, p) the edge count is binomial. */
  private CutMoments estimate(Sample sample) {
    double edges = runs.expectedEdges(sample.size());
    double p = edges / (sample.size() * (sample.size() - 1.0) / 2);
    return CutMoments.of(sample, isGnp() ? edges * (1 - p) : Double.NaN);
  }

  /** Returns the mean cut less the reference's, on the graphs that both ran on. */
  Curve difference(String algorithm, String reference) {
    return paired(algorithm, reference, Estimators::pairedDifference);
  }

  /** Returns a quantity of two heuristics' runs, at the sizes that both have. */
  Curve paired(String first, String second, BiFunction<Sample, Sample, Estimate> quantity) {
    return curve(
        first,
        own ->
            runs.sample(second, own.size())
                .map(other -> quantity.apply(own, other))
                .orElse(Jackknife.UNKNOWN));
  }

  /** Returns that difference in percent of the reference's mean cut. */
  Curve excess(String algorithm, String reference) {
    Curve base = mean(reference);
    return difference(algorithm, reference).map((n, gap) -> gap.times(100 / base.at(n).value()));
  }

  Curve seconds(String algorithm) {
    return Curve.of(
        cuts.timings().series(algorithm),
        Timing::n,
        timing -> new Estimate(timing.cpuSeconds(), timing.standardError()));
  }

  /** Divides two independent estimates. */
  static Estimate ratio(Estimate top, Estimate bottom) {
    double value = top.value() / bottom.value();
    return new Estimate(
        value, Math.hypot(top.error(), value * bottom.error()) / Math.abs(bottom.value()));
  }

  Curve curve(String algorithm, Function<Sample, Estimate> quantity) {
    return Curve.of(runs.samples(algorithm), Sample::size, quantity);
  }
}
