package org.cutrank.present.set;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cutrank.present.report.PlainResults;
import org.cutrank.present.report.RankReport;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetInstance;
import org.cutrank.rank.set.SetOptions;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetResults;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.FigureStyle;

/** What is said of a set: the answers in the terminal and JSON, and the folder with its page. */
public final class SetReport {
  private static final int MAX_POSITIONS = 24;

  private final BenchmarkSet set;
  private final SetText words;
  private final SetTables tables;

  public SetReport(BenchmarkSet set) {
    this.set = set;
    this.words = new SetText(set);
    this.tables = new SetTables(set);
  }

  /** Adds the ranking at one τ. */
  public void addAnswer(Document answer, double budget) {
    SetResults results = set.at(budget);
    SetRanking ranking = SetRanking.of(set, results);
    SetOptions options = set.options();
    var solved = set.instances().stream().filter(each -> !Double.isNaN(each.reference()));
    var withoutRatio = set.instances().stream().filter(each -> !each.hasRatios());
    answer
        .field("model", Model.ADVISED.id())
        .field("relative", true)
        .field("units", Objects.requireNonNullElse(options.timedBy(), "seconds"))
        .field("baseline", options.baseline())
        .field("instances", solved.count())
        .field("instancesWithoutRatio", withoutRatio.map(SetInstance::name).toList())
        .field(tables.unit(), budget)
        .field("verdict", ranking.verdict())
        .field("measuredVerdict", ranking.measuredVerdict())
        .field("margin", options.margin())
        .field("assumesFloor", ranking.assumesFloor())
        .field("ranking", tables.standings(ranking, results).json())
        .field("versus", options.versus())
        .field("pairs", tables.pairs(ranking).json())
        .field("leftOut", ranking.leftOut());
    addRanking(answer, ranking, results);
  }

  public void addIntervals(Document answer, SetSurvey survey) {
    answer
        .subheading("The first at each of " + survey.rankings().size() + " values of τ")
        .table("intervals", tables.intervals(survey));
  }

  /** Writes tables, figures and page, with the ranking at one τ. The command starts at "rank". */
  public void write(
      Path folder, SetSurvey survey, double budget, FigureStyle style, List<String> command)
      throws IOException {
    SetResults results = set.at(budget);
    SetCharts charts = new SetCharts(set);
    TreeMap<Double, SetResults> positions = new TreeMap<>(Map.of(budget, results));
    for (int i = survey.rankings().size() - 1;
        i >= 0;
        i -= 1 + survey.rankings().size() / MAX_POSITIONS) {
      positions.computeIfAbsent(survey.rankings().get(i).budget(), set::at);
    }
    List<SetResults> all = List.copyOf(positions.values());
    List<SetRanking> rankings = all.stream().map(each -> SetRanking.of(set, each)).toList();
    int chosen = positions.headMap(budget).size();
    Document page = new Document().styled(style);
    set.dataset().missing().ifPresent(page::lead);
    page.slider("Time allowed τ", positions.keySet().stream().map(words::budget).toList(), chosen);
    String reading = "Higher is better. At the left edge: how often a contestant is the best.";
    IntFunction<Document> lead = i -> page.lead(words.verdict(rankings.get(i)));
    page.alternatives(
        all.size(),
        chosen,
        i -> lead.apply(i).wideFigure(() -> charts.profile(all.get(i)), reading));
    page.paragraph(set.dataset().caption()).contents().warnings(set.warnings());
    PlainResults plain = new PlainResults(set.dataset());
    plain.write(folder, style);
    plain.addTo(page, style);
    page.store("ratios", tables.ratios(survey)).store("instance-winners", tables.winners(survey));
    page.store("instances", tables.instances(results)).store("profile", tables.profile(results));
    page.store("profile", () -> charts.profile(results)).heading("The ranking");
    page.paragraph(
        "Each contestant restarts on an instance until the time τ is spent, and keeps its best valid"
            + " run. It solves the instance if a valid run usually ends in time.");
    page.alternatives(all.size(), chosen, i -> addRanking(page, rankings.get(i), all.get(i)));
    page.heading("Every time limit").table(tables.intervals(survey));
    page.figure(
        "ratios",
        () -> charts.ratios(survey),
        "Ratios are measured, so a curve levels off after the marker at which its runs end. Bands are 95% ranges that allow for further restarts, drawn for the first four at the longest τ, where they solve half of the instances.");
    var winners = new InstanceWinnersFigure(set, survey, charts);
    page.figure(
        "instance-winners", winners::drawing, "Each column rests on that instance's own runs.");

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
    String named = set.options().versus();
    if (!ranking.versus().isEmpty()) {
      String own = named == null ? ranking.first().algorithm() : named;
      document.subheading(own + " against each of the others").table(tables.pairs(ranking));
    } else if (named != null && !ranking.pairs().isEmpty()) {
      document.paragraph(named + " solves no instance in this time, so it is paired with none.");
    }
    return document;
  }
}
