package org.cutrank.rank.model;

import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;
import static org.cutrank.rank.model.Regrets.MIN_FINISH_PROBABILITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.FamilyStanding;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.support.Numbers;

/** The contestants at one size under one model, ready to be ranked at any time. */
public final class SizeRanker {

  private final Ranker ranker;
  private final int size;
  private final List<BestOfKCurve> curves;
  private final List<LeftOut> absent;
  private final double tolerance;

  private final Map<BestOfKCurve, LeftOut> unfinished = new HashMap<>();

  /** How much of a ranking is worked out. */
  public enum Detail {
    /** Everything, with a pass over the runs. */
    EXACT,
    /** Everything, read between nearby times that were worked out. */
    GRID,
    /** As for a grid, less the confidences, the remedy, and the regrets of unsafe others. */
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
    var named = curves.stream().filter(each -> each.algorithm().equals(algorithm));
    return named.findAny().orElseThrow();
  }

  public Ranking rank(double budgetSeconds) {
    return rank(budgetSeconds, Detail.GRID);
  }

  public Ranking rank(double budgetSeconds, Detail detail) {
    List<LeftOut> leftOut = new ArrayList<>(absent);
    List<Forecast> order = new ArrayList<>();
    for (BestOfKCurve curve : curves) {
      forecast(curve, budgetSeconds, detail == Detail.EXACT)
          .ifPresentOrElse(order::add, () -> leftOut.add(unfinished.get(curve)));
    }
    int instances = curves.stream().mapToInt(BestOfKCurve::instances).max().orElse(0);
    if (order.isEmpty()) {
      return Ranking.empty(size, budgetSeconds, leftOut, instances);
    }
    sort(order);
    SizeRivalry rivalry = new SizeRivalry(order, budgetSeconds, detail == Detail.EXACT);
    Regrets regrets = new Regrets(order.size(), rivalry, ranker.margin());
    // The paper's models are taken as true, so their order is that of their forecasts.
    int first = order.get(0).curve() instanceof PaperCurve ? 0 : regrets.first();
    List<Entry> entries = entries(order, regrets, first, detail);
    RankVerdict verdict = entries.get(0).verdict();
    FamilyStanding family = family(order, regrets, first);
    boolean assumesFloor = rivalry.assumesFloor();
    boolean open = verdict == UNDECIDED && detail != Detail.OUTLINE;
    Remedy remedy = open ? Remedy.of(order, rivalry, regrets, first) : Remedy.NONE;
    return new Ranking(
        size, budgetSeconds, entries, verdict, family, leftOut, instances, remedy, assumesFloor);
  }

  /** Returns what one contestant reaches, unless none of its runs ends in time. */
  public Optional<Prospect> prospect(BestOfKCurve curve, double budgetSeconds) {
    return forecast(curve, budgetSeconds, false).map(Forecast::prospect);
  }

  private static Optional<Forecast> forecast(BestOfKCurve curve, double seconds, boolean exact) {
    Forecast forecast = curve.finishes(seconds) == 0 ? null : curve.forecast(seconds, exact);
    return Optional.ofNullable(forecast).filter(found -> found.finishes() != 0);
  }

  /**
   * Those that usually finish come first, by cost; the others follow by their chance. Of equal
   * costs the faster contestant's comes first: it has more runs in hand.
   */
  private void sort(List<Forecast> fastestFirst) {
    var usual = fastestFirst.stream().filter(Forecast::usuallyFinishes);
    double lowest = usual.mapToDouble(Forecast::score).min().orElse(Double.NEGATIVE_INFINITY);
    ToDoubleFunction<Forecast> chance = each -> -Math.min(each.finishes(), MIN_FINISH_PROBABILITY);
    ToDoubleFunction<Forecast> score = each -> Math.max(each.score(), lowest + tolerance);
    fastestFirst.sort(Comparator.comparingDouble(chance).thenComparingDouble(score));
  }

  private List<Entry> entries(List<Forecast> order, Regrets regrets, int first, Detail detail) {
    WinShares shares = detail == Detail.OUTLINE ? null : new WinShares(order, tolerance);
    WinShares byDraws = order.get(0).curve() instanceof PaperCurve ? shares : null;
    IntPredicate ties =
        rival ->
            byDraws != null ? byDraws.ties(rival, first) : regrets.verdict(first, rival) != DECIDED;
    List<Entry> entries = new ArrayList<>();
    for (int each = 0; each < order.size(); each++) {
      String name = order.get(each).algorithm();
      boolean leads = each == first;
      boolean safe = regrets.isSafe(each);
      double regret = safe || leads || shares != null ? regrets.of(each) : Double.POSITIVE_INFINITY;
      RankVerdict verdict = leads ? regrets.verdict(first) : regrets.verdict(first, each);
      double share = shares == null ? Double.NaN : shares.of(each);
      IntStream rivals =
          leads ? IntStream.range(0, order.size()).filter(i -> i != first) : IntStream.of(each);
      Prospect own = order.get(each).prospect();
      boolean tied = rivals.anyMatch(ties);
      Entry entry = new Entry(name, ranker.family(name), own, regret, safe, verdict, share, tied);
      entries.add(leads ? 0 : each, entry);
    }
    return entries;
  }

  private FamilyStanding family(List<Forecast> order, Regrets regrets, int first) {
    List<String> families = order.stream().map(each -> ranker.family(each.algorithm())).toList();
    int[] teams = families.stream().mapToInt(families::indexOf).toArray();
    IntUnaryOperator team = each -> teams[each];
    double own = order.get(first).score();
    var rivals =
        order.stream().filter(each -> !ranker.family(each.algorithm()).equals(families.get(first)));
    var scores = rivals.filter(Forecast::usuallyFinishes).mapToDouble(Forecast::score);
    double next = scores.findFirst().orElse(Double.NaN);
    double lead = next <= own ? 0 : (next - own) / Math.abs(own);
    double regret = regrets.teamRegret(first, team);
    List<String> safe = regrets.safeTeams(team).mapToObj(families::get).toList();
    RankVerdict verdict = regrets.teamVerdict(first, team);
    return new FamilyStanding(verdict, regret, regret <= ranker.margin(), safe, lead);
  }
}
