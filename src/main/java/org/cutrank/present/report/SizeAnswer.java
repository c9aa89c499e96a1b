package org.cutrank.present.report;

import static org.cutrank.support.Numbers.percent;
import static org.cutrank.support.Numbers.time;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.model.TimeToTarget;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.Json;

/** Adds the answers of a ranking by size to a document, for the terminal and in JSON. */
public record SizeAnswer(Ranker ranker, Model model, Document document) {
  private static final String[] MARKS = {"extrapolated", "beyondSample", "belowBestSeen"};

  /** Takes a function that gives the command for a ranking's remedy, or an empty one. */
  public void addRanking(int size, double budgetSeconds, Function<Ranking, String> command) {
    Ranking ranking = ranker.rank(model, size, budgetSeconds);
    Table<Entry> table = table(ranking);
    document.field("n", size).field("seconds", budgetSeconds).field("verdict", ranking.verdict());
    document.field("margin", ranker.margin()).field("instances", ranking.instances());
    document.field("assumesFloor", ranking.assumesFloor());
    String point =
        (size == Runs.NO_SIZE ? "" : "N = " + size + ", ") + "τ = " + time(budgetSeconds);
    document.subheading(
        point + ", " + model.label() + ", " + Words.count(ranking.instances(), "instance"));
    if (table.isEmpty()) {
      document.paragraph("No run finishes.");
    } else {
      document.table(table).paragraph(VerdictText.of(ranking));
    }
    addRemarks(ranking, command.apply(ranking));
    document.field("ranking", table.json()).field("leftOut", ranking.leftOut());
  }

  private void addRemarks(Ranking ranking, String command) {
    if (!ranking.advice().isEmpty()) {
      document.field("advice", ranking.advice());
      if (!ranking.entries().isEmpty() && !ranking.entries().get(0).safe()) {
        document.paragraph("To decide, " + ranking.advice() + (command.isEmpty() ? "." : ":"));
        if (!command.isEmpty()) {
          document.field("command", command).code(command.indent(2).stripTrailing());
        }
      }
    }
    if (ranking.assumesFloor()) {
      document.paragraph(VerdictText.ASSUMED_FLOOR);
    }
    var usual = ranking.entries().stream().map(Entry::own).filter(Prospect::usuallyFinishes);
    if (ranking.entries().size() > 1 && usual.anyMatch(own -> own.finishes() < 0.995)) {
      document.paragraph(
          "Each mean is over the cases with a result; order and verdict allow for the instances left unsolved.");
    }
    for (Ranking.LeftOut each : ranking.leftOut()) {
      document.paragraph("Left out: %s (%s).".formatted(each.algorithm(), each.reason()));
    }
  }

  private static Table<Entry> table(Ranking ranking) {
    Function<Entry, String> low = entry -> digits(entry.own().low(), entry);
    Function<Double, String> chance = share -> percent(share, share < 0.01 ? 1 : 0);
    return Table.of(ranking.entries())
        .column("algorithm", Entry::algorithm)
        .column("k", entry -> entry.own().k())
        .storedOf(Entry::own, "expectedCut", "measuredCut")
        .storedOf(entry -> entry, "regret", "safe")
        .storedOf(Entry::own, "low", "high", "finishes")
        .stored("verdict", Entry::verdict)
        .storedOf(Entry::own, "error")
        .storedOf(entry -> entry, "confidence", "tied")
        .storedOf(Entry::own, MARKS)
        .shown("measured", entry -> digits(entry.own().measuredCut(), entry))
        .shown("loses at most", entry -> VerdictText.regret(entry.regret()))
        .shown("expected", entry -> expected(entry.own()))
        .shown("95% range", entry -> low.apply(entry) + " to " + digits(entry.own().high(), entry))
        .shown("finishes", entry -> chance.apply(entry.own().finishes()))
        .shown("confidence", entry -> percent(entry.confidence(), 0))
        .shown("notes", entry -> (standing(entry, ranking) + notes(entry.own())).strip());
  }

  private static String digits(double value, Entry entry) {
    double error = entry.own().error() > 0 ? entry.own().error() : Double.NaN;
    return Double.isInfinite(value) ? "?" : Numbers.toError(value, error);
  }

  private static String standing(Entry entry, Ranking ranking) {
    boolean plain =
        entry.verdict() == RankVerdict.DECIDED || entry.equals(ranking.entries().get(0));
    return entry.safe() ? "safe " : plain ? "" : entry.verdict() + " ";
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
            .storedOf(row -> there.apply(row).orElse(null), MARKS);
    ObjectNode fields = Json.object().put("n", size).put("cut", target);
    document.field("target", fields.set("times", reached.json()));
    document.subheading("Time for the mean best to reach " + Numbers.plain(target) + scope(size));
    document.table(
        Table.of(all)
            .shown("algorithm", row -> row.curve().algorithm())
            .shown("measured", row -> timeOf(row, row.measuredK(), "not reached"))
            .shown("k", row -> row.k() == 0 ? null : row.k())
            .shown("expected", row -> timeOf(row, row.k(), "not reached"))
            .shown("95% range", SizeAnswer::range)
            .shown("notes", row -> there.apply(row).map(SizeAnswer::notes).orElse("")));
  }

  private static String timeOf(TimeToTarget row, long runs, String never) {
    return runs == 0 ? never : time(row.seconds(runs));
  }

  private static String range(TimeToTarget row) {
    String end = row.minK() == 0 ? "" : " to " + timeOf(row, row.maxK(), "never");
    return timeOf(row, row.minK(), "never") + end;
  }

  /** Sums up a diagram by the shares of its cells, or at one size by each interval's winner. */
  public void addSurvey(WinnerDiagram diagram, WinnerShares shares) {
    if (diagram.isPlane()) {
      document.subheading("Shares of the diagram's cells, " + model.label());
      document.field("shares", shares.rows()).table(shares.table());
      document.subheading("Cells with an answer");
      document.table("answered", WinnerShares.answered(diagram.map()));
      return;
    }
    int size = diagram.map().frame().minSize();
    Table<Interval> table =
        Table.of(new WinnersOverTime(ranker.atSize(model, size)).intervals())
            .storedOf(each -> each, "fromSeconds", "toSeconds")
            .column("algorithm", "winner", Interval::algorithm)
            .stored("verdict", each -> each.midway().verdict())
            .storedOf(Interval::atFirst, "expectedCut")
            .storedOf(Interval::winner, "tied", "regret", "safe")
            .shown("from", each -> time(each.fromSeconds()))
            .shown("to", each -> time(each.toSeconds()))
            .shown("expected at first", each -> expected(each.atFirst()))
            .shown("verdict midway", each -> each.midway().verdict())
            .shown("loses at most", each -> VerdictText.regret(each.winner().regret()));
    document.subheading("The winner of each interval of τ" + scope(size)).table("intervals", table);
  }

  private static Estimate expected(Prospect own) {
    return new Estimate(own.expectedCut(), own.error());
  }

  private String scope(int size) {
    return (size == Runs.NO_SIZE ? "" : " at N = " + size) + ", " + model.label();
  }
}
