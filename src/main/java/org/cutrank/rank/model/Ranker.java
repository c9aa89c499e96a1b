package org.cutrank.rank.model;

import static java.util.Objects.requireNonNull;
import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.ContestantName;
import org.cutrank.support.Estimate;
import org.cutrank.support.InputException;

/**
 * Where costs meet timings: ranks the contestants at any size and CPU time. It keeps what it has
 * worked out, and serves one thread.
 */
public final class Ranker {
  private final Runs runs;
  private final boolean maximize;
  private final Map<String, TimeCurve> times;
  private final List<String> algorithms;
  private final Map<String, String> families;
  private final Map<String, String> reasonsLeftOut = new TreeMap<>();
  private final List<Integer> sizes;
  private final Map<String, List<Integer>> ownSizes = new TreeMap<>();
  private final Curves curves;
  final SizeScatter scatter;
  private final List<String> warnings;
  private final Map<Model, SizeRanker> lastByModel = new EnumMap<>(Model.class);
  private double margin = RankVerdict.DEFAULT_MARGIN;

  /** Takes names or families, or none for all. The others still count for the best cost seen. */
  public Ranker(Runs runs, Map<String, TimeCurve> times, List<String> chosen, boolean maximize) {
    this.runs = runs;
    this.maximize = maximize;
    List<String> names = Names.choose(chosen, runs.algorithms());
    algorithms = names.stream().filter(name -> !runs.samples(name).isEmpty()).toList();
    String all = String.join(", ", names);
    refuseIf(algorithms.isEmpty(), "every run of %s failed, so there is nothing to rank", all);
    families = ContestantName.families(algorithms);
    names.forEach(name -> leaveOut(name, "every run failed"));
    this.times = Names.timesOf(algorithms, times);
    sizes = algorithms.stream().flatMap(name -> sizes(name).stream()).distinct().sorted().toList();
    RankingWarnings found = new RankingWarnings();
    curves = new Curves(this, found);
    scatter = new SizeScatter(runs);
    algorithms.forEach(name -> found.inspect(name, sizes(name), times(name), sizes.size()));
    warnings = found.lines();
  }

  /** Returns the name that a contestant shares with the other efforts of its heuristic. */
  public String family(String algorithm) {
    return requireNonNull(families.get(algorithm));
  }

  /** Returns all the runs, those of algorithms not chosen included. */
  public Runs runs() {
    return runs;
  }

  /** Returns the contestants that have a valid run, sorted. */
  public List<String> algorithms() {
    return algorithms;
  }

  /** Returns the contestants that the names or families stand for, and refuses unknown ones. */
  public List<String> named(List<String> names) {
    return Names.choose(names, algorithms());
  }

  /** Returns the sizes at which any contestant has runs, ascending. */
  public List<Integer> sizes() {
    return sizes;
  }

  public List<Integer> sizes(String algorithm) {
    return ownSizes.computeIfAbsent(
        algorithm, name -> runs.samples(name).stream().map(Sample::size).toList());
  }

  public TimeCurve times(String algorithm) {
    return requireNonNull(times.get(algorithm));
  }

  /** Returns the time of one run, measured or interpolated. */
  public double seconds(String algorithm, int size) {
    return runTime(algorithm, size).mean();
  }

  RunTime runTime(String algorithm, int size) {
    TimeCurve curve = times(algorithm);
    if (!curve.reaches(size)) {
      throw new InputException(
          "no timing for '%s' at N = %s, and its one timing, at N = %s, says nothing of other"
              + " sizes; add it with 'bench --algorithms %1$s --sizes %2$s'",
          algorithm, size, curve.sizes().get(0));
    }
    Estimate time = curve.at(size);
    double error = Double.isNaN(time.error()) ? 0 : time.error() / time.value();
    return new RunTime(time.value(), error, curve.spread(size));
  }

  /** Lists a contestant that has no valid run as left out, and does nothing for any other. */
  public void leaveOut(String algorithm, String reason) {
    if (!algorithms.contains(algorithm)) {
      reasonsLeftOut.put(algorithm, reason);
      lastByModel.clear();
    }
  }

  /** Sets the share of the first's cost below which a difference counts as level. */
  public void setMargin(double share) {
    margin = share;
  }

  public double margin() {
    return margin;
  }

  public boolean maximize() {
    return maximize;
  }

  /** Turns a {@link BestOfKCurve}'s cost into the input's own sign, or back. */
  public double signed(double cost) {
    return (maximize ? -cost : cost) + 0.0;
  }

  /** Returns a line for each thing about the data that weakens the ranking. */
  public List<String> warnings() {
    return warnings;
  }

  /** Ranks at one point, with a pass over the runs. For a grid, use {@link #atSize}. */
  public Ranking rank(Model model, int size, double budgetSeconds) {
    return requireAtSize(model, size).rank(budgetSeconds, SizeRanker.Detail.EXACT);
  }

  /** Returns the {@link #atSize}, and refuses a size at which no contestant can be ranked. */
  public SizeRanker requireAtSize(Model model, int size) {
    SizeRanker sized = atSize(model, size);
    if (sized.curves().isEmpty()) {
      throw new InputException(
          "cannot rank at N = %s from runs at one size each; rank at one of %s, or sample more sizes",
          size, sizes());
    }
    return sized;
  }

  /** Returns the contestants at a size, without those measured only at one other size. */
  public SizeRanker atSize(Model model, int size) {
    SizeRanker last = lastByModel.get(model);
    if (last != null && last.size() == size) {
      return last;
    }
    List<BestOfKCurve> present = new ArrayList<>();
    List<LeftOut> absent = new ArrayList<>();
    reasonsLeftOut.forEach((algorithm, reason) -> absent.add(new LeftOut(algorithm, reason)));
    for (String algorithm : algorithms) {
      List<Integer> own = sizes(algorithm);
      if (own.size() > 1 || own.contains(size)) {
        present.add(curves.of(algorithm, model, size));
      } else {
        absent.add(new LeftOut(algorithm, "it has valid runs only at N = " + own.get(0)));
      }
    }
    SizeRanker sized = new SizeRanker(this, size, present, absent);
    lastByModel.put(model, sized);
    return sized;
  }
}
