package org.cutrank.rank.validation;

import static java.util.Objects.requireNonNullElse;
import static org.cutrank.support.Numbers.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.validation.Accuracy.PredictionGroup;
import org.cutrank.rank.validation.ValidationSummary.Score;
import org.cutrank.rank.validation.ValidationSummary.ScoredCell;
import org.cutrank.support.Estimate;
import org.cutrank.support.Quantiles;
import org.jspecify.annotations.Nullable;

/** Sets the advice of the models and of the rules of thumb against real runs, cell by cell. */
final class Scorer {
  final List<ScoredCell> cells = new ArrayList<>();
  final List<Prediction> predictions = new ArrayList<>();
  private final Ranker ranker;
  private final Map<String, List<Regret>> regrets = new LinkedHashMap<>();

  private final Map<String, List<Regret>> safeClaims = new HashMap<>();

  Scorer(Ranker ranker) {
    this.ranker = ranker;
  }

  /** Scores one size and time, unless no contestant is sure of a result there. */
  void add(int size, RealCuts real) {
    String best = Regret.best(real).orElse(null);
    if (best == null) {
      return;
    }
    for (Model model : Model.values()) {
      addModel(model, ranker.atSize(model, size), real, best);
    }
    List<BestOfKCurve> curves = ranker.atSize(Model.EMPIRICAL, size).curves();
    for (RuleOfThumb rule : RuleOfThumb.all(ranker.algorithms())) {
      record(rule.name(), Regret.of(rule.pick(curves, real.budgetSeconds), best, real));
    }
  }

  private void record(String adviser, Regret regret) {
    regrets.computeIfAbsent(adviser, name -> new ArrayList<>()).add(regret);
  }

  private void addModel(Model model, SizeRanker atSize, RealCuts real, String best) {
    Ranking ranking = atSize.rank(real.budgetSeconds);
    Entry winner = ranking.winner().orElse(null);
    Regret regret = Regret.of(winner == null ? "" : winner.algorithm(), best, real);
    record(model.id(), regret);
    if (winner == null) {
      return;
    }
    Estimate unknown = new Estimate(Double.NaN, Double.NaN);
    Estimate cut = Double.isNaN(regret.share()) ? unknown : real.meanCut(winner.algorithm());
    double predicted = winner.own().expectedCut();
    cells.add(
        new ScoredCell(
            model.id(),
            atSize.size(),
            real.budgetSeconds,
            real.graphs,
            winner.algorithm(),
            winner.own().k(),
            predicted,
            real.finished(winner.algorithm()),
            finite(cut.value()),
            finite(cut.error()),
            best,
            finite(real.meanCut(best).value()),
            finite(predicted == cut.value() ? 0 : predicted / cut.value() - 1),
            finite(regret.share()),
            finite(regret.noise()),
            finite(winner.own().low()),
            finite(winner.own().high()),
            ranking.verdict().id()));
    for (Entry entry : ranking.entries()) {
      String name = entry.algorithm();
      if (entry.safe()) {
        var claims = safeClaims.computeIfAbsent(model.id(), id -> new ArrayList<>());
        claims.add(Regret.of(name, best, real));
      }
      if (entry.own().usuallyFinishes()
          && real.finished(name) >= Regrets.MIN_FINISH_PROBABILITY
          && real.finishedGraphs(name) > 1) {
        BestOfKCurve curve = atSize.curve(name);
        predictions.add(
            new Prediction(
                model.id(),
                atSize.size(),
                ranker.sizes(name).contains(atSize.size()),
                real.budgetSeconds,
                name,
                entry.equals(winner),
                entry.own().k(),
                sampledRuns(ranker, name, atSize.size()),
                entry.own().expectedCut(),
                entry.own().low(),
                entry.own().high(),
                real.meanCut(name).value(),
                real.noise(name, real.meanCut(name)),
                curve.cost(1) - entry.own().expectedCut(),
                real.gain(name).value(),
                real.gain(name).error()));
      }
    }
  }

  /** Returns the most runs on one graph, at the nearest sampled size. */
  static int sampledRuns(Ranker ranker, String algorithm, int size) {
    return (int) StatUtils.max(ranker.runs().nearest(algorithm, size).perGraph(Histogram::runs));
  }

  List<Score> models() {
    return Arrays.stream(Model.values()).map(model -> score(model.id())).toList();
  }

  List<Score> baselines() {
    return RuleOfThumb.all(ranker.algorithms()).stream().map(rule -> score(rule.name())).toList();
  }

  private Score score(String adviser) {
    List<Regret> all = regrets.getOrDefault(adviser, List.of());
    double[] shares =
        all.stream().mapToDouble(Regret::share).filter(share -> !Double.isNaN(share)).toArray();
    List<ScoredCell> own = cells.stream().filter(cell -> cell.model().equals(adviser)).toList();
    var signed =
        own.stream().map(cell -> requireNonNullElse(cell.error(), Double.POSITIVE_INFINITY));
    double[] errors = signed.mapToDouble(Math::abs).toArray();
    return new Score(
        adviser,
        all.size(),
        count(all, regret -> regret.share() <= ValidationSummary.GOOD_REGRET),
        all.size() - shares.length,
        finite(Arrays.stream(shares).max().orElse(Double.NaN)),
        finite(Quantiles.median(errors)),
        finite(Arrays.stream(errors).filter(Double::isFinite).max().orElse(Double.NaN)),
        count(all, Regret::isNegligible),
        count(all, Regret::isNegligibleOrNoise),
        finite(Arrays.stream(shares).average().orElse(Double.NaN)),
        own.isEmpty() ? null : accuracy(adviser, own));
  }

  private Accuracy accuracy(String model, List<ScoredCell> own) {
    List<Prediction> all = predictions.stream().filter(each -> each.model().equals(model)).toList();
    List<ScoredCell> decided =
        own.stream().filter(cell -> RankVerdict.DECIDED.id().equals(cell.verdict())).toList();
    List<Regret> safe = safeClaims.getOrDefault(model, List.of());
    List<PredictionGroup> groups =
        List.of(
            group("winners", all, Prediction::winner),
            group("all", all, each -> true),
            group("unsampled sizes", all, each -> !each.sampledSize()),
            group("beyond the runs", all, each -> each.k() > each.sampledRuns()));
    var reaches = all.stream().mapToDouble(each -> (double) each.k() / each.sampledRuns());
    // By how much each claim misses the margin beyond its noise; NaN if it had no result.
    List<Double> misses =
        safe.stream().map(regret -> regret.share() - ranker.margin() - regret.noise()).toList();
    int wrong = count(decided, cell -> !cell.isRight());
    int missed = count(misses, miss -> !(miss <= 0));
    double worst = misses.stream().filter(Double::isFinite).reduce(0.0, Math::max);
    return new Accuracy(
        decided.size(), wrong, groups, reaches.max().orElse(0), safe.size(), missed, worst);
  }

  private static PredictionGroup group(
      String name, List<Prediction> all, Predicate<Prediction> member) {
    List<Prediction> own = all.stream().filter(member).toList();
    Double width = median(own, each -> (each.high() - each.low()) / each.realCut());
    Double gainError = median(own, each -> Math.abs(each.gainError()));
    int held = count(own, Prediction::holds);
    return new PredictionGroup(
        name, own.size(), held, count(own, Prediction::holdsWithinNoise), width, gainError);
  }

  private static @Nullable Double median(List<Prediction> all, ToDoubleFunction<Prediction> value) {
    return finite(Quantiles.median(all.stream().mapToDouble(value).toArray()));
  }

  private static <T> int count(List<T> all, Predicate<T> test) {
    return (int) all.stream().filter(test).count();
  }
}
