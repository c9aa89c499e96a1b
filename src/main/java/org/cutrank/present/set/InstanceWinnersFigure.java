package org.cutrank.present.set;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetInstance;
import org.cutrank.rank.set.SetResults.InstanceWinner;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.Words;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Panels;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;
import org.cutrank.support.figure.Ticks;

/** The winner on each instance at each τ. Instances are columns, with nothing between them. */
record InstanceWinnersFigure(BenchmarkSet set, SetSurvey survey, SetCharts charts) {
  private static final int WIDTH = 720;

  /** A column of about a pixel shows nothing, so a larger set is thinned evenly. */
  private static final int MAX_COLUMNS = 300;

  private static final int MAX_LABELS = 50;
  private static final int MAX_NAME_LENGTH = 22;

  Drawing drawing() {
    int all = set.instances().size();
    int count = Math.min(all, MAX_COLUMNS);
    String which = (count < all ? count + " of the " : "") + all + " instances, ";
    String order = set.sized() ? "by size" : "by the time that a run takes";
    String title = "The winner on each instance, on the runs made";
    Chart chart = new Chart(title, which + order, new SetText(set).budgetAxis());
    Series level = chart.series("the best are level", Palette.LEVEL, Style.BLOCKS);
    Series open =
        chart.series("a stripe: ahead, but the runs cannot tell", Palette.UNDECIDED, Style.BLOCKS);
    Map<String, Series> blocks = new HashMap<>();
    Map<String, Series> stripes = new HashMap<>();
    Map<Double, Double> ofRunsEnd = new TreeMap<>();
    List<Ticks.Tick> names = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      int instance = (int) ((column + 0.5) * all / count);
      if (column % (1 + (count - 1) / MAX_LABELS) == 0) {
        names.add(new Ticks.Tick(column, label(set.instances().get(instance))));
      }
      double x = column;
      IntStream.range(0, survey.rankings().size())
          .filter(row -> survey.winners().get(row).get(instance).beyondSample())
          .findFirst()
          .ifPresent(row -> ofRunsEnd.put(x, edgeBelow(row)));
      for (var stretch :
          survey.sweep(survey.winners()).stretches(winners -> winners.get(instance))) {
        InstanceWinner winner = stretch.middle().get(instance);
        double low = edgeBelow(stretch.start());
        int row = stretch.end();
        if (winner.equals(InstanceWinner.NONE)) {
          continue;
        } else if (winner.verdict() == RankVerdict.LEVEL) {
          level.add(column, low, low, edgeBelow(row));
          continue;
        }
        // An unsure lead is a stripe, since a paler colour would pass for another contestant's.
        boolean sure = winner.verdict() == RankVerdict.DECIDED;
        (sure ? blocks : stripes)
            .computeIfAbsent(
                winner.algorithm(), name -> blocks(chart, name, sure, count <= MAX_LABELS))
            .add(column, Math.sqrt(low * edgeBelow(row)), low, edgeBelow(row));
        if (!sure) {
          open.add(column, low, low, edgeBelow(row));
        }
      }
    }
    Series ends = chart.series("where the winner's runs end", Color.BLACK, Style.ENDS);
    ofRunsEnd.forEach(ends::add);
    int labels = 6 * names.stream().mapToInt(name -> name.label().length()).max().orElse(0);
    chart.namedX(names).rangeX(-0.5, count - 0.5);
    chart.logY().rangeY(edgeBelow(0), edgeBelow(survey.rankings().size()));
    return Panels.drawing("", List.of(chart), 1, WIDTH, 390 + labels);
  }

  /** Markers tell the winners apart in grey, where the columns are wide enough for them. */
  private Series blocks(Chart chart, String name, boolean sure, boolean marked) {
    Series blocks =
        charts.series(chart, name, Words.shortened(name, 60), sure ? Style.BLOCKS : Style.STRIPES);
    return marked ? blocks : blocks.marker(-1);
  }

  /** Returns the τ at which a row of cells starts: half a step below its own. */
  private double edgeBelow(int row) {
    int last = survey.rankings().size() - 1;
    double first = survey.rankings().get(0).budget();
    double step =
        last == 0 ? 2 : Math.pow(survey.rankings().get(last).budget() / first, 1.0 / last);
    return first * Math.pow(step, row - 0.5);
  }

  private String label(SetInstance instance) {
    return Words.shortened(instance.name(), MAX_NAME_LENGTH)
        + (set.sized() ? " (" + instance.size() + ")" : "");
  }
}
