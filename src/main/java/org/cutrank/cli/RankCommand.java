package org.cutrank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.present.diagram.CostCurves;
import org.cutrank.present.diagram.DiagramFiles;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.diagram.WinnerShares;
import org.cutrank.present.report.RankReport;
import org.cutrank.present.set.SetOutput;
import org.cutrank.present.set.SetReport;
import org.cutrank.rank.input.Measurements;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetOptions;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.Durations;
import org.cutrank.support.InputException;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rank",
    description = {
      "Ranks heuristics by the mean best of the k = ⌊τ/t⌋ runs that fit in a time τ.",
      "It reads --cuts with --timings, or --results, or it measures on your own --graph."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cutrank rank --cuts analysis --timings jmh-results --out diagram",
      "  cutrank rank --cuts cuts.csv --timings timings.csv --model gaussian --at 1000,0.5 --json",
      "  cutrank rank --cuts analysis --timings jmh-results --target 1000,470",
      "  cutrank rank --results runs.csv --maximize --out diagram",
      "  cutrank rank --results ours.csv theirs.csv --where k=2 --relative --at 60s --out set",
      "  cutrank rank --graph mesh.graph --out mesh"
    })
final class RankCommand extends Subcommand {
  @Mixin private RankInputs inputs;

  @Mixin private TableOptions tables;
  @Mixin private RankGraphOptions graphs;
  @Mixin private RelativeOptions relative;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "advised (default; the runs' own best of k, then a tail that bends at a floor), gaussian (the paper's"
              + " mean − e(k)·σ) or empirical (each graph's own distribution).")
  private Model model = Model.ADVISED;

  @Option(
      names = "--at",
      paramLabel = "N,SECONDS",
      description = "Print the ranking at one point. With one size or --relative, leave out N.")
  private @Nullable String at;

  @Option(
      names = "--target",
      paramLabel = "N,CUT",
      description = "Print the time that each contestant needs to reach a cut.")
  private @Nullable String target;

  @Mixin private MarginOption margin;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the tables, the figures and report.html here.")
  private @Nullable Path out;

  @Option(
      names = "--curves",
      paramLabel = "N",
      split = ",",
      description = "With --out: also draw cut against τ, and its inverse, at these sizes.")
  private List<String> curves = new ArrayList<>();

  @Mixin private DiagramOptions diagram;

  @Override
  public Integer call() throws IOException {
    // Measuring can take minutes, so mistakes in the flags are caught first.
    if (Stream.of(inputs.given(), tables.given(), graphs.given()).filter(given -> given).count()
        != 1) {
      throw new InputException(
          "name one thing to rank: --cuts with --timings, or --results, or --graph");
    } else if (!curves.isEmpty() && out == null) {
      throw new InputException("--curves draws figures; name their folder with --out");
    }
    tables.refuseStrayFlags();
    relative.refuseStrayFlags(spec, model);
    Messages messages = messages();
    stdout().print(relative.given() ? rankSet(messages) : rankBySize(messages));
    return 0;
  }

  private String rankBySize(Messages messages) throws IOException {
    RankQuestion point = at == null ? null : RankQuestion.of(at, "--at", Durations::seconds);
    RankQuestion goal = target == null ? null : RankQuestion.of(target, "--target", Pair::number);
    List<Integer> curveSizes = Sizes.parseAll(curves);
    double share = margin.fraction();

    Measurements measurements =
        inputs.given()
            ? Measurements.of(
                inputs.cuts(graphs.encoding(messages)),
                inputs.timings(graphs.encoding(messages)),
                inputs.algorithms())
            : readTable(messages).measurements(tables.maximize());
    measurements.warnings().forEach(messages::warn);
    measurements.ranker().setMargin(share);
    RankOutput output = new RankOutput(measurements.ranker(), model);
    List<Integer> sizes = measurements.ranker().sizes();
    if (point != null) {
      output.addRanking(point.sizeAmong(sizes, tables.given(), messages), point.value());
    }
    if (goal != null) {
      output.addTarget(goal.sizeAmong(sizes, tables.given(), messages), goal.value());
    }
    if (out != null || (point == null && goal == null)) {
      survey(measurements, curveSizes, output, messages);
    }
    return json ? output.json() : output.text();
  }

  private void survey(
      Measurements measurements, List<Integer> curveSizes, RankOutput output, Messages messages)
      throws IOException {
    WinnerMap map = diagram.map(measurements, model);
    WinnerShares shares = diagram.shares(map);
    if (map.frame().minSize() == map.frame().maxSize()) {
      output.addIntervals(map.frame().minSize());
    } else {
      output.addShares(shares);
    }
    if (out != null) {
      var drawn = DiagramFiles.write(measurements, map, shares, out, messages);
      for (int size : curveSizes) {
        CostCurves.write(measurements.ranker(), model, size, out);
      }
      RankReport.write(measurements, drawn, words(), out);
      output.addFolder(out.toString());
    }
  }

  private String rankSet(Messages messages) throws IOException {
    RankQuestion point =
        at == null
            ? null
            : RankQuestion.of(at, "--at", text -> RelativeOptions.budget(text, diagram));
    double[] range = diagram.timeRange();
    SetOptions options = relative.options(tables.maximize(), margin.fraction(), diagram);

    RunTable table = readTable(messages);
    BenchmarkSet set = new BenchmarkSet(table.runs(), table.algorithms(), options);
    set.warnings().forEach(messages::warn);
    SetOutput output = new SetOutput(set);
    if (point != null) {
      if (point.size() > 0 && set.instances().stream().anyMatch(i -> i.size() != point.size())) {
        messages.note("--relative ranks the whole set, so the N in --at is not used");
      }
      output.addRanking(point.value());
    }
    if (point == null || out != null) {
      SetSurvey survey =
          SetSurvey.of(
              set, range == null ? set.budgets() : BenchmarkSet.budgets(range[0], range[1]));
      double budget = point == null ? survey.settledBudget() : point.value();
      if (point == null) {
        output.addRanking(budget);
      }
      output.addIntervals(survey);
      if (out != null) {
        new SetReport(set, survey).write(out, budget, table.caption(), words());
        output.addFolder(out);
      }
    }
    return json ? output.json() : output.text();
  }

  private RunTable readTable(Messages messages) throws IOException {
    RunTable table =
        graphs.given()
            ? RunTable.of(graphs.table(inputs.algorithms(), out, messages), relative.given())
            : RunTable.read(
                tables, inputs.algorithms(), relative.given(), graphs.encoding(messages));
    table.runs().notes().forEach(messages::note);
    return table;
  }

  /** The report is made to be passed on, so an absolute path is cut to its last name. */
  private List<String> words() {
    List<String> all = spec.root().commandLine().getParseResult().originalArgs();
    return all.subList(Math.max(0, all.indexOf("rank")), all.size()).stream()
        .map(
            word ->
                word.replaceFirst("^(--[a-z-]+=)?(?:[A-Za-z]:)?(?=[/\\\\]).*[/\\\\](?=.)", "$1"))
        .toList();
  }
}
