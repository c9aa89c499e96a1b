package org.cutrank.present.set;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cutrank.present.report.RankReport;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetInstance;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetResults;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.document.Document;

/**
 * What is said of a set: the answers for the terminal and in JSON, and the folder with its page.
 */
public final class SetReport {
  private static final int OTHER_BUDGETS = 5;

  private final BenchmarkSet set;
  private final SetText words;
  private final SetTables tables;

  public SetReport(BenchmarkSet set) {
    this.set = set;
    this.words = new SetText(set);
    this.tables = new SetTables(set);
  }

  /** Returns the ranking at one τ. */
  public Document answer(double budget) {
    SetResults results = set.at(budget);
    SetRanking ranking = SetRanking.of(set, results);
    Document answer =
        new Document()
            .field("model", Model.ADVISED.id())
            .field("relative", true)
            .field("units", Objects.requireNonNullElse(set.options().timedBy(), "seconds"))
            .field("baseline", set.options().baseline())
            .field(
                "instances",
                set.instances().stream().filter(i -> !Double.isNaN(i.reference())).count())
            .field(
                "instancesWithoutRatio",
                set.instances().stream()
                    .filter(i -> !i.hasRatios())
                    .map(SetInstance::name)
                    .toList())
            .field(tables.unit(), budget)
            .field("verdict", ranking.verdict())
            .field("measuredVerdict", ranking.measuredVerdict())
            .field("margin", set.options().margin())
            .field("assumesFloor", ranking.assumesFloor())
            .field("ranking", tables.standings(ranking, results).json())
            .field("pairs", tables.pairs(ranking).json())
            .field("leftOut", ranking.leftOut());
    addRanking(answer, ranking, results);
    return answer;
  }

  public void addIntervals(Document answer, SetSurvey survey) {
    answer
        .subheading("The first at each of " + survey.rankings().size() + " values of τ")
        .table("intervals", tables.intervals(survey));
  }

  /**
   * Writes the tables, the figures and {@code report.html}.
   *
   * @param budget the τ of the ranking and the profile
   * @param command the words that asked for this, from "rank" on
   */
  public void write(Path folder, SetSurvey survey, double budget, List<String> command)
      throws IOException {
    SetResults results = set.at(budget);
    SetCharts charts = new SetCharts(set);
    String profile = "Higher is better. At the left edge: how often a contestant is the best.";
    Document page =
        new Document().paragraph(set.dataset().caption()).contents().warnings(set.warnings());
    page.store("ratios", tables.ratios(survey)).store("instance-winners", tables.winners(survey));
    page.store("instances", tables.instances(results)).store("profile", tables.profile(results));
    page.heading("The ranking at τ = " + words.budget(budget));
    page.paragraph(
        "Each contestant restarts on an instance until the time τ is spent, and keeps its best valid"
            + " run. It solves the instance if a valid run usually ends in time.");
    addRanking(page, SetRanking.of(set, results), results)
        .figure("profile", () -> charts.profile(results), profile);
    page.heading("Every time limit").table(tables.intervals(survey));
    page.figure(
        "ratios",
        () -> charts.ratios(survey),
        "Ratios are measured, so a curve levels off after the marker at which its runs end. Bands are 95% ranges that allow for further restarts, drawn for the first four at the longest τ, where they solve half of the instances.");
    page.figure(
        "instance-winners",
        new InstanceWinnersFigure(set, survey, charts::color)::drawing,
        "Each column rests on that instance's own runs.");
    List<SetRanking> others =
        survey.rankings().stream().filter(r -> !r.standings().isEmpty()).toList();
    for (int i = others.size() - 1; i >= 0; i -= 1 + others.size() / OTHER_BUDGETS) {
      SetRanking ranking = others.get(i);
      SetResults other = set.at(ranking.budget());
      page.folded(
          "The ranking and the profile at τ = " + words.budget(other.budget()),
          () -> addRanking(page, ranking, other).figure(() -> charts.profile(other), profile));
    }
    RankReport.addCommand(page, command);
    set.dataset().remarks().notes().forEach(page::note);
    page.writeFiles(folder).writePage(folder.resolve("report.html"), "Ranking on a benchmark set");
  }

  private Document addRanking(Document document, SetRanking ranking, SetResults results) {
    document.paragraph(words.heading(ranking));
    if (!ranking.standings().isEmpty()) {
      document.table(tables.standings(ranking, results));
    }
    words.sentences(ranking).forEach(document::paragraph);
    if (!ranking.pairs().isEmpty()) {
      document
          .subheading(ranking.first().algorithm() + " against each of the others")
          .table(tables.pairs(ranking));
    }
    return document;
  }
}
