package org.cutrank.rank.model;

import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.FamilyStanding;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.SizeScatter.Scatter;
import org.cutrank.rank.stats.Anchors;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The contestants at one size under one model, ready to be ranked at any time. */
public final class SizeRanker {
  private static final double RANGE_QUANTILE = 0.975;

  private final Ranker ranker;
  private final int size;
  private final List<BestOfKCurve> curves;
  private final List<LeftOut> absent;
  private final double tolerance;
  private final Map<BestOfKCurve, Double> reliances = new HashMap<>();
  private final Map<BestOfKCurve, LeftOut> unfinished = new HashMap<>();
  private final Map<List<BestOfKCurve>, List<Integer>> sharedSizes = new HashMap<>();

  /** How much of a ranking is worked out. */
  public enum Detail {
    /** Everything, with a pass over the runs. */
    EXACT,
    /** Everything, read between nearby times that were worked out. */
    GRID,
    /**
     * As for a grid, without the confidences, the remedy, and the regrets of others that are not
     * safe.
     */
    OUTLINE
  }

  SizeRanker(Ranker ranker, int size, List<BestOfKCurve> curves, List<LeftOut> absent) {
    this.ranker = ranker;
    this.size = size;
    var fastestFirst = Comparator.comparingDouble(BestOfKCurve::seconds);
    this.curves =
        curves.stream().sorted(fastestFirst.thenComparing(BestOfKCurve::algorithm)).toList();
    this.absent = absent;
    this.tolerance = curves.stream().mapToDouble(BestOfKCurve::tolerance).min().orElse(0);
    for (BestOfKCurve curve : curves) {
      reliances.put(curve, scatter().reliance(curve.algorithm(), size));
      String reason = "no valid run ends in time; a run takes " + Numbers.time(curve.seconds());
      unfinished.put(curve, new LeftOut(curve.algorithm(), reason));
    }
  }

  public int size() {
    return size;
  }

  /** Returns the contestants, fastest first. */
  public List<BestOfKCurve> curves() {
    return curves;
  }

  public BestOfKCurve curve(String algorithm) {
    return curves.stream()
        .filter(each -> each.algorithm().equals(algorithm))
        .findAny()
        .orElseThrow();
  }

  public Ranking rank(double budgetSeconds) {
    return rank(budgetSeconds, Detail.GRID);
  }

  public Ranking rank(double budgetSeconds, Detail detail) {
    List<LeftOut> leftOut = new ArrayList<>(absent);
    List<Forecast> order = new ArrayList<>();
    for (BestOfKCurve curve : curves) {
      Forecast forecast = forecast(curve, budgetSeconds, detail == Detail.EXACT);
      if (forecast == null) {
        leftOut.add(unfinished.get(curve));
      } else {
        order.add(forecast);
      }
    }
    int instances = curves.stream().mapToInt(BestOfKCurve::instances).max().orElse(0);
    if (order.isEmpty()) {
      return Ranking.empty(size, budgetSeconds, leftOut, instances);
    }
    sort(order);
    SizeRivalry rivalry = new SizeRivalry(this, order, budgetSeconds, detail == Detail.EXACT);
    Regrets regrets = new Regrets(order.size(), rivalry, ranker.margin());
    // The paper's models are taken as true, so their order is that of their forecasts.
    int first = order.get(0).curve() instanceof PaperCurve ? 0 : regrets.first();
    List<Entry> entries = entries(order, regrets, first, detail);
    RankVerdict verdict = entries.get(0).verdict();
    FamilyStanding family = family(order, regrets, first);
    boolean assumesFloor = rivalry.assumesFloor();
    Remedy remedy =
        verdict == UNDECIDED && detail != Detail.OUTLINE
            ? remedy(order, rivalry, regrets, first)
            : Remedy.NONE;
    return new Ranking(
        size, budgetSeconds, entries, verdict, family, leftOut, instances, remedy, assumesFloor);
  }

  /** Returns what one contestant reaches, unless none of its runs ends in time. */
  public Optional<Prospect> prospect(BestOfKCurve curve, double budgetSeconds) {
    return Optional.ofNullable(forecast(curve, budgetSeconds, false)).map(this::prospect);
  }

  private static @Nullable Forecast forecast(
      BestOfKCurve curve, double budgetSeconds, boolean exact) {
    Forecast forecast =
        curve.finishes(budgetSeconds) == 0 ? null : curve.forecast(budgetSeconds, exact);
    return forecast == null || forecast.finishes() == 0 ? null : forecast;
  }

  /**
   * Those that usually finish come first, by cost; the others follow by their chance. Of equal
   * costs the faster contestant's comes first: it has more runs in hand.
   */
  private void sort(List<Forecast> fastestFirst) {
    double lowest =
        fastestFirst.stream()
            .filter(Forecast::usuallyFinishes)
            .mapToDouble(Forecast::score)
            .min()
            .orElse(Double.NEGATIVE_INFINITY);
    fastestFirst.sort(
        Comparator.comparingDouble(
                (Forecast each) -> -Math.min(each.finishes(), Regrets.MIN_FINISH_PROBABILITY))
            .thenComparingDouble(each -> Math.max(each.score(), lowest + tolerance)));
  }

  private List<Entry> entries(List<Forecast> order, Regrets regrets, int first, Detail detail) {
    WinShares shares = detail == Detail.OUTLINE ? null : new WinShares(order, tolerance);
    WinShares byDraws = order.get(0).curve() instanceof PaperCurve ? shares : null;
    IntPredicate ties =
        rival ->
            byDraws != null ? byDraws.ties(rival, first) : regrets.verdict(first, rival) != DECIDED;
    List<Entry> entries = new ArrayList<>();
    for (int each = 0; each < order.size(); each++) {
      String name = order.get(each).curve().algorithm();
      boolean leads = each == first;
      boolean safe = regrets.isSafe(each);
      double regret = safe || leads || shares != null ? regrets.of(each) : Double.POSITIVE_INFINITY;
      RankVerdict verdict = leads ? regrets.verdict(first) : regrets.verdict(first, each);
      double share = shares == null ? Double.NaN : shares.of(each);
      IntStream rivals =
          leads ? IntStream.range(0, order.size()).filter(i -> i != first) : IntStream.of(each);
      Prospect own = prospect(order.get(each));
      entries.add(
          leads ? 0 : each,
          new Entry(
              name, ranker.family(name), own, regret, safe, verdict, share, rivals.anyMatch(ties)));
    }
    return entries;
  }

  private Prospect prospect(Forecast forecast) {
    BestOfKCurve curve = forecast.curve();
    Uncertainty uncertainty = forecast.uncertainty();
    double scatterWidth = 0;
    if (reliance(curve) > 0) {
      Scatter scatter = scatter().ofCost(curve.algorithm());
      scatterWidth = reliance(curve) * scatter.width(RANGE_QUANTILE) * Math.abs(forecast.cost());
      uncertainty = scatter.freedom() > 0 ? uncertainty.withoutUnknownRunError() : uncertainty;
    }
    double width = uncertainty.width(RANGE_QUANTILE, scatterWidth);
    double floor = curve instanceof AdvisedCurve advised ? advised.floor : Double.NEGATIVE_INFINITY;
    double best = ranker.signed(Math.max(floor, forecast.cost() - width - uncertainty.tailBelow()));
    double worst = ranker.signed(forecast.cost() + width + uncertainty.tailAbove());
    return new Prospect(
        forecast.k(),
        ranker.signed(forecast.cost()),
        ranker.signed(forecast.measured()),
        Math.min(best, worst),
        Math.max(best, worst),
        forecast.finishes(),
        forecast.error(),
        curve.isExtrapolated(),
        forecast.beyondSample(),
        forecast.belowBestSeen());
  }

  private FamilyStanding family(List<Forecast> order, Regrets regrets, int first) {
    List<String> families =
        order.stream().map(each -> ranker.family(each.curve().algorithm())).toList();
    int[] teams = families.stream().mapToInt(families::indexOf).toArray();
    IntUnaryOperator team = each -> teams[each];
    double own = order.get(first).score();
    double lead =
        IntStream.range(0, order.size())
            .filter(each -> teams[each] != teams[first] && order.get(each).usuallyFinishes())
            .mapToDouble(each -> order.get(each).score())
            .map(next -> next <= own ? 0 : (next - own) / Math.abs(own))
            .findFirst()
            .orElse(Double.NaN);
    double regret = regrets.teamRegret(first, team);
    List<String> safe = regrets.safeTeams(team).mapToObj(families::get).toList();
    RankVerdict verdict = regrets.teamVerdict(first, team);
    return new FamilyStanding(verdict, regret, regret <= ranker.margin(), safe, lead);
  }

  private Remedy remedy(List<Forecast> order, SizeRivalry rivalry, Regrets regrets, int first) {
    int rival = regrets.worstRival(first);
    if (regrets.finishesTooSeldom(first, rival)) {
      return Remedy.moreTime(order.get(first));
    } else if (rival < first && regrets.finishesTooSeldom(rival, first)) {
      return Remedy.moreTime(order.get(rival));
    }
    Forecast ours = order.get(first);
    Forecast theirs = order.get(rival);
    Predicate<Forecast> sampled = each -> ranker.sizes(each.curve().algorithm()).contains(size);
    boolean here = reliance(ours.curve()) == 0 && sampled.test(ours) && sampled.test(theirs);
    Difference gap = rivalry.asTimed(first, rival);
    return Remedy.of(
        ours, theirs, gap, ranker.margin(), here, each -> runsMade(each.curve(), gap.instances()));
  }

  /**
   * Returns the runs that a contestant has on the last of so many graphs, at the nearest sampled
   * size.
   */
  private int runsMade(BestOfKCurve curve, int graphs) {
    Sample nearest = ranker.runs().nearest(curve.algorithm(), size);
    return nearest.attempts(Math.max(0, Math.min(graphs, nearest.graphs()) - 1));
  }

  /**
   * Returns the nearest sizes at which two contestants ran on the same graphs, if the default model
   * has any.
   */
  @Nullable Anchors sharedSizes(BestOfKCurve one, BestOfKCurve other) {
    if (!(one instanceof AdvisedCurve ours && other instanceof AdvisedCurve theirs)) {
      return null;
    }
    List<Integer> sizes =
        sharedSizes.computeIfAbsent(List.of(one, other), pair -> ours.sizesSharedWith(theirs));
    return sizes.size() > 1 || sizes.contains(size) ? Anchors.of(sizes, size) : null;
  }

  /** Returns how far a contestant's cost rests on sizes with a single instance. */
  double reliance(BestOfKCurve curve) {
    return reliances.getOrDefault(curve, 0.0);
  }

  SizeScatter scatter() {
    return ranker.scatter();
  }
}
