package org.cutrank.present.report;

import static org.cutrank.support.Numbers.percent;
import static org.cutrank.support.Numbers.time;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cutrank.present.diagram.CostCurves;
import org.cutrank.present.diagram.CostCurves.Interval;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.present.diagram.WinnerShares;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.Json;

/** Adds the answers of a ranking by size to a document, for the terminal and in JSON. */
public record SizeAnswer(Ranker ranker, Model model, Document document) {
  public void addRanking(int size, double budgetSeconds) {
    Ranking ranking = ranker.rank(model, size, budgetSeconds);
    RankingText words = new RankingText(ranker, model);
    document
        .field("n", size)
        .field("seconds", budgetSeconds)
        .field("verdict", ranking.verdict())
        .field("margin", ranker.margin())
        .field("instances", ranking.instances());
    if (!ranking.advice().isEmpty()) {
      document.field("advice", ranking.advice());
    }
    Table<Entry> table = table(ranking);
    document
        .field("ranking", table.json())
        .field("leftOut", ranking.leftOut())
        .subheading(words.heading(ranking));
    if (!table.isEmpty()) {
      document.table(table);
    }
    words.sentences(ranking).forEach(document::paragraph);
  }

  private static Table<Entry> table(Ranking ranking) {
    return Table.of(ranking.entries())
        .column("algorithm", Entry::algorithm)
        .column("k", Entry::k)
        .stored("expectedCut", Entry::expectedCut)
        .stored("low", Entry::low)
        .stored("high", Entry::high)
        .stored("finishes", Entry::finishes)
        .stored("verdict", Entry::verdict)
        .stored("error", Entry::error)
        .stored("confidence", Entry::confidence)
        .stored("tied", Entry::tied)
        .stored("extrapolated", Entry::extrapolated)
        .stored("beyondSample", Entry::beyondSample)
        .stored("belowBestSeen", Entry::belowBestSeen)
        .shown("expected", entry -> new Estimate(entry.expectedCut(), entry.error()))
        .shown("95% range", entry -> end(entry.low(), entry) + " to " + end(entry.high(), entry))
        .shown("finishes", entry -> percent(entry.finishes(), entry.finishes() < 0.01 ? 1 : 0))
        .shown("confidence", entry -> percent(entry.confidence(), 0))
        .shown("notes", entry -> notes(entry, ranking));
  }

  private static String end(double value, Entry entry) {
    return Double.isInfinite(value)
        ? "?"
        : Numbers.toError(value, entry.error() > 0 ? entry.error() : Double.NaN);
  }

  private static String notes(Entry entry, Ranking ranking) {
    boolean open =
        entry.verdict() != RankVerdict.DECIDED && !entry.equals(ranking.entries().get(0));
    return ((open ? entry.verdict() + " " : "")
            + notes(entry.extrapolated(), entry.beyondSample(), entry.belowBestSeen()))
        .strip();
  }

  private static String notes(boolean extrapolated, boolean beyondSample, boolean belowBestSeen) {
    return ((extrapolated ? "extrapolated " : "")
            + (beyondSample ? "beyond-sample " : "")
            + (belowBestSeen ? "below-best-seen" : ""))
        .strip();
  }

  public void addTarget(int size, double target) {
    List<Reach> all =
        ranker.requireAtSize(model, size).curves().stream()
            .map(each -> new Reach(each, each.runsToReach(ranker.signed(target)).orElse(0)))
            .sorted(Comparator.comparingDouble(Reach::seconds))
            .toList();
    Table<Reach> reached =
        Table.of(all.stream().filter(row -> row.k > 0).toList())
            .stored("algorithm", row -> row.curve.algorithm())
            .stored("k", Reach::k)
            .stored("seconds", Reach::seconds)
            .stored("extrapolated", row -> row.curve.isExtrapolated())
            .stored("beyondSample", row -> row.curve.isBeyondSample(row.k))
            .stored("belowBestSeen", row -> row.curve.isBelowBestSeen(row.k));
    document
        .field(
            "target", Json.object().put("n", size).put("cut", target).set("times", reached.json()))
        .subheading("Time for the mean best to reach " + Numbers.plain(target) + scope(size))
        .table(
            Table.of(all)
                .shown("algorithm", row -> row.curve.algorithm())
                .shown("k", row -> row.k == 0 ? null : row.k)
                .shown("time", row -> row.k == 0 ? "not reached" : time(row.seconds()))
                .shown(
                    "notes",
                    row ->
                        row.k == 0
                            ? ""
                            : notes(
                                row.curve.isExtrapolated(),
                                row.curve.isBeyondSample(row.k),
                                row.curve.isBelowBestSeen(row.k))));
  }

  /** The runs that reach a target; 0 if none do. */
  private record Reach(BestOfKCurve curve, long k) {
    double seconds() {
      return k == 0 ? Double.POSITIVE_INFINITY : k * curve.seconds();
    }
  }

  /**
   * Sums up a diagram: by the shares of its cells, or at one size by the winner of each interval.
   */
  public void addSurvey(WinnerDiagram diagram, WinnerShares shares) {
    if (diagram.isPlane()) {
      document
          .field("shares", shares.rows())
          .subheading("Shares of the diagram's cells, " + model.label())
          .table(shares.table());
      return;
    }
    int size = diagram.map().frame().minSize();
    SizeRanker atSize = ranker.atSize(model, size);
    Function<Interval, Entry> start = each -> atSize.rank(each.fromSeconds()).entries().get(0);
    // At its very start, half of the resampled timings would not finish the winner's run.
    Function<Interval, Ranking> midway =
        each -> atSize.rank(Math.sqrt(each.fromSeconds() * each.toSeconds()));
    document
        .subheading("The winner of each interval of τ" + scope(size))
        .table(
            "intervals",
            Table.of(CostCurves.intervals(ranker, model, size))
                .stored("fromSeconds", Interval::fromSeconds)
                .stored("toSeconds", Interval::toSeconds)
                .stored("algorithm", Interval::algorithm)
                .stored("verdict", each -> midway.apply(each).verdict())
                .stored("expectedCut", each -> start.apply(each).expectedCut())
                .stored("tied", each -> midway.apply(each).entries().get(0).tied())
                .shown("winner", Interval::algorithm)
                .shown("from", each -> time(each.fromSeconds()))
                .shown("to", each -> time(each.toSeconds()))
                .shown(
                    "expected at first",
                    each ->
                        new Estimate(start.apply(each).expectedCut(), start.apply(each).error()))
                .shown("verdict midway", each -> midway.apply(each).verdict()));
  }

  private String scope(int size) {
    return (size == Runs.NO_SIZE ? "" : " at N = " + size) + ", " + model.label();
  }
}
