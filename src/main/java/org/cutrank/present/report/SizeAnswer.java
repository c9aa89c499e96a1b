package org.cutrank.present.report;

import static org.cutrank.support.Numbers.percent;
import static org.cutrank.support.Numbers.time;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutrank.present.diagram.VerdictText;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.present.diagram.WinnerShares;
import org.cutrank.present.diagram.WinnersOverTime;
import org.cutrank.present.diagram.WinnersOverTime.Interval;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.model.TimeToTarget;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.Json;

/** Adds the answers of a ranking by size to a document, for the terminal and in JSON. */
public record SizeAnswer(Ranker ranker, Model model, Document document) {
  /** Takes a function that gives the command for a ranking's remedy, or an empty one. */
  public void addRanking(int size, double budgetSeconds, Function<Ranking, String> command) {
    Ranking ranking = ranker.rank(model, size, budgetSeconds);
    Table<Entry> table = table(ranking);
    document
        .field("n", size)
        .field("seconds", budgetSeconds)
        .field("verdict", ranking.verdict())
        .field("margin", ranker.margin())
        .field("instances", ranking.instances())
        .field("assumesFloor", ranking.assumesFloor());
    document.subheading(
        "%sτ = %s, %s, %d instance%s"
            .formatted(
                size == Runs.NO_SIZE ? "" : "N = " + size + ", ",
                time(budgetSeconds),
                model.label(),
                ranking.instances(),
                ranking.instances() == 1 ? "" : "s"));
    if (table.isEmpty()) {
      document.paragraph("No run finishes.");
    } else {
      Entry first = ranking.entries().get(0);
      List<String> safe =
          ranking.entries().stream().filter(Entry::safe).map(Entry::algorithm).toList();
      document
          .table(table)
          .paragraph(
              VerdictText.of(
                  ranking.verdict(),
                  first.algorithm(),
                  first.regret(),
                  first.own().finishes(),
                  safe,
                  ranking.entries().size() == 1));
    }
    addRemarks(ranking, command.apply(ranking));
    document.field("ranking", table.json()).field("leftOut", ranking.leftOut());
  }

  private void addRemarks(Ranking ranking, String command) {
    if (!ranking.advice().isEmpty()) {
      document.field("advice", ranking.advice());
    }
    if (!ranking.entries().isEmpty()
        && !ranking.entries().get(0).safe()
        && !ranking.advice().isEmpty()) {
      document.paragraph("To decide, " + ranking.advice() + (command.isEmpty() ? "." : ":"));
      if (!command.isEmpty()) {
        document.field("command", command).code(command.indent(2).stripTrailing());
      }
    }
    if (ranking.assumesFloor()) {
      document.paragraph(VerdictText.ASSUMED_FLOOR);
    }
    if (ranking.entries().size() > 1
        && ranking.entries().stream()
            .map(each -> each.own().finishes())
            .anyMatch(chance -> chance >= Regrets.MIN_FINISH_PROBABILITY && chance < 0.995)) {
      document.paragraph(
          "Each mean is over the cases with a result; order and verdict allow for the instances left unsolved.");
    }
    ranking
        .leftOut()
        .forEach(
            each ->
                document.paragraph(
                    "Left out: %s (%s).".formatted(each.algorithm(), each.reason())));
  }

  private static Table<Entry> table(Ranking ranking) {
    Function<Entry, Optional<Prospect>> own = entry -> Optional.of(entry.own());
    return Table.of(ranking.entries())
        .column("algorithm", Entry::algorithm)
        .column("k", entry -> entry.own().k())
        .stored("expectedCut", own, Prospect::expectedCut)
        .stored("measuredCut", own, Prospect::measuredCut)
        .stored("regret", Entry::regret)
        .stored("safe", Entry::safe)
        .stored("low", own, Prospect::low)
        .stored("high", own, Prospect::high)
        .stored("finishes", own, Prospect::finishes)
        .stored("verdict", Entry::verdict)
        .stored("error", own, Prospect::error)
        .stored("confidence", Entry::confidence)
        .stored("tied", Entry::tied)
        .stored("extrapolated", own, Prospect::extrapolated)
        .stored("beyondSample", own, Prospect::beyondSample)
        .stored("belowBestSeen", own, Prospect::belowBestSeen)
        .shown("measured", entry -> digits(entry.own().measuredCut(), entry))
        .shown("loses at most", entry -> VerdictText.regret(entry.regret()))
        .shown("expected", entry -> new Estimate(entry.own().expectedCut(), entry.own().error()))
        .shown(
            "95% range",
            entry -> digits(entry.own().low(), entry) + " to " + digits(entry.own().high(), entry))
        .shown(
            "finishes",
            entry -> percent(entry.own().finishes(), entry.own().finishes() < 0.01 ? 1 : 0))
        .shown("confidence", entry -> percent(entry.confidence(), 0))
        .shown("notes", entry -> (standing(entry, ranking) + notes(entry.own())).strip());
  }

  private static String digits(double value, Entry entry) {
    return Double.isInfinite(value)
        ? "?"
        : Numbers.toError(value, entry.own().error() > 0 ? entry.own().error() : Double.NaN);
  }

  private static String standing(Entry entry, Ranking ranking) {
    return entry.safe()
        ? "safe "
        : entry.verdict() == RankVerdict.DECIDED || entry.equals(ranking.entries().get(0))
            ? ""
            : entry.verdict() + " ";
  }

  private static String notes(Prospect own) {
    return ((own.extrapolated() ? "extrapolated " : "")
            + (own.beyondSample() ? "beyond-sample " : "")
            + (own.belowBestSeen() ? "below-best-seen" : ""))
        .strip();
  }

  public void addTarget(int size, double target) {
    SizeRanker atSize = ranker.requireAtSize(model, size);
    List<TimeToTarget> all = TimeToTarget.all(ranker, atSize, target);
    Function<TimeToTarget, Optional<Prospect>> there =
        row -> row.k() == 0 ? Optional.empty() : atSize.prospect(row.curve(), row.seconds(row.k()));
    Table<TimeToTarget> reached =
        Table.of(all.stream().filter(row -> row.k() > 0).toList())
            .stored("algorithm", row -> row.curve().algorithm())
            .stored("k", TimeToTarget::k)
            .stored("seconds", row -> row.seconds(row.k()))
            .stored("measuredSeconds", row -> row.seconds(row.measuredK()))
            .stored("low", row -> row.seconds(row.minK()))
            .stored("high", row -> row.seconds(row.maxK()))
            .stored("extrapolated", there, Prospect::extrapolated)
            .stored("beyondSample", there, Prospect::beyondSample)
            .stored("belowBestSeen", there, Prospect::belowBestSeen);
    document
        .field(
            "target", Json.object().put("n", size).put("cut", target).set("times", reached.json()))
        .subheading("Time for the mean best to reach " + Numbers.plain(target) + scope(size))
        .table(
            Table.of(all)
                .shown("algorithm", row -> row.curve().algorithm())
                .shown(
                    "measured",
                    row ->
                        row.measuredK() == 0 ? "not reached" : time(row.seconds(row.measuredK())))
                .shown("k", row -> row.k() == 0 ? null : row.k())
                .shown("expected", row -> row.k() == 0 ? "not reached" : time(row.seconds(row.k())))
                .shown(
                    "95% range",
                    row ->
                        row.minK() == 0
                            ? "never"
                            : time(row.seconds(row.minK()))
                                + " to "
                                + (row.maxK() == 0 ? "never" : time(row.seconds(row.maxK()))))
                .shown("notes", row -> there.apply(row).map(SizeAnswer::notes).orElse("")));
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
      document
          .subheading("Cells with an answer")
          .table("answered", WinnerShares.answered(diagram.map()));
      return;
    }
    int size = diagram.map().frame().minSize();
    document
        .subheading("The winner of each interval of τ" + scope(size))
        .table(
            "intervals",
            Table.of(new WinnersOverTime(ranker.atSize(model, size)).intervals())
                .stored("fromSeconds", Interval::fromSeconds)
                .stored("toSeconds", Interval::toSeconds)
                .stored("algorithm", Interval::algorithm)
                .stored("verdict", each -> each.midway().verdict())
                .stored("expectedCut", each -> each.atFirst().expectedCut())
                .stored("tied", each -> each.winner().tied())
                .stored("regret", each -> each.winner().regret())
                .stored("safe", each -> each.winner().safe())
                .shown("winner", Interval::algorithm)
                .shown("from", each -> time(each.fromSeconds()))
                .shown("to", each -> time(each.toSeconds()))
                .shown(
                    "expected at first",
                    each -> new Estimate(each.atFirst().expectedCut(), each.atFirst().error()))
                .shown("verdict midway", each -> each.midway().verdict())
                .shown("loses at most", each -> VerdictText.regret(each.winner().regret())));
  }

  private String scope(int size) {
    return (size == Runs.NO_SIZE ? "" : " at N = " + size) + ", " + model.label();
  }
}
