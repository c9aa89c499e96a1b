package org.cutrank.paper.sections;

import static java.util.Comparator.comparing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.measure.time.Timing;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.paper.estimators.CutMoments;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.SingleGraphCuts.CutCount;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.ContestantName;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Palette;

/** A study's measurements, as the curves that the paper's sections need. It serves one thread. */
final class StudyCurves {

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

  StudyCurves(Dataset cuts, StoredExperiments experiments) {
    this.cuts = cuts;
    this.runs = cuts.runs();

    this.experiments = experiments;
    Stream<String> histograms = experiments.histograms().stream().map(CutCount::algorithm);
    this.palette = Palette.of(Stream.concat(runs.algorithms().stream(), histograms).toList());
  }

  Color color(String algorithm) {
    return palette.color(algorithm);
  }

  /** Returns the contestants to draw: one of each family, the paper's first. */
  List<String> shown() {
    Map<String, String> byFamily = new LinkedHashMap<>();
    Comparator<String> plainFirst = comparing(id -> id.contains(":"));
    var order = plainFirst.thenComparingInt(id -> -runs.samples(id).size());
    var ids = runs.algorithms().stream().sorted(order);
    ids.forEach(id -> byFamily.putIfAbsent(ContestantName.parse(id).heuristic(), id));
    // Random cuts would dwarf the rest, and have their own section.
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

  /** Returns what the paper leaves open of a heuristic, or nothing. */
  static String openChoice(String algorithm) {
    return OPEN_CHOICES.getOrDefault(algorithm, "");
  }

  Curve mean(String algorithm) {
    return curve(algorithm, sample -> Estimators.mean(sample, runs.expectedEdges(sample.size())));
  }

  Curve moment(String algorithm, Function<CutMoments, Estimate> moment) {
    return curve(algorithm, own -> moment.apply(moments.computeIfAbsent(own, this::estimate)));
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
    Function<Sample, Optional<Estimate>> ofPair =
        own -> runs.sample(second, own.size()).map(other -> quantity.apply(own, other));
    return curve(first, own -> ofPair.apply(own).orElse(Jackknife.UNKNOWN));
  }

  /** Returns that difference in percent of the reference's mean cut. */
  Curve excess(String algorithm, String reference) {
    Curve base = mean(reference);
    return difference(algorithm, reference).map((n, gap) -> gap.times(100 / base.at(n).value()));
  }

  Curve seconds(String algorithm) {
    List<Timing> series = cuts.timings().series(algorithm);
    return Curve.of(series, Timing::n, t -> new Estimate(t.cpuSeconds(), t.standardError()));
  }

  Curve curve(String algorithm, Function<Sample, Estimate> quantity) {
    return Curve.of(runs.samples(algorithm), Sample::size, quantity);
  }

  /** Starts a table of the shown heuristics whose curves have enough points, with their sizes. */
  Table<String> sizeRanges(Function<String, Curve> curve, int minPoints) {
    var ids = shown().stream().filter(id -> curve.apply(id).points().size() >= minPoints);
    Table<String> table = Table.of(ids.toList()).column("algorithm", id -> id);
    table.column("n_from", id -> curve.apply(id).points().firstKey());
    return table.column("n_to", id -> curve.apply(id).points().lastKey());
  }
}
