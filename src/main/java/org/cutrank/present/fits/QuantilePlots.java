package org.cutrank.present.fits;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Words;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Panels;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** Draws a small Q–Q plot for each algorithm, with a curve for each size. */
final class QuantilePlots {
  private static final int MOST_PANELS = 60;

  /** With more sizes, neighbours share a curve. */
  private static final int MOST_CURVES = 12;

  private static final int PANEL_SIDE = 200;

  private static final double EDGE = QuantileCurve.REACH + 0.15;

  private final List<List<Integer>> sizeGroups = new ArrayList<>();
  private final Map<String, List<List<Point2D>>> panels = new LinkedHashMap<>();
  private final double sign;

  /** The sign is -1 if the runs hold negated scores. */
  QuantilePlots(Runs runs, double sign) {
    this.sign = sign;
    List<Integer> sizes = runs.sizes();
    int groups = sizes.size() <= MOST_CURVES ? sizes.size() : MOST_CURVES / 2;
    for (int i = 0; i < groups; i++) {
      sizeGroups.add(sizes.subList(i * sizes.size() / groups, (i + 1) * sizes.size() / groups));
    }
    for (String algorithm : runs.algorithms()) {
      List<List<Point2D>> curves =
          sizeGroups.stream().map(group -> curve(runs, algorithm, group)).toList();
      if (panels.size() < MOST_PANELS && curves.stream().anyMatch(curve -> !curve.isEmpty())) {
        panels.put(algorithm, curves);
      }
    }
  }

  private static List<Point2D> curve(Runs runs, String algorithm, List<Integer> sizes) {
    QuantileCurve curve = new QuantileCurve();
    sizes.forEach(size -> runs.sample(algorithm, size).ifPresent(curve::add));
    return curve.points();
  }

  boolean isEmpty() {
    return panels.isEmpty();
  }

  Drawing drawing() {
    List<Chart> charts = new ArrayList<>();
    panels.forEach((algorithm, curves) -> charts.add(chart(algorithm, curves)));
    int columns = Math.min(charts.size(), charts.size() > 16 ? 6 : 4);
    int[] heights = new int[(charts.size() + columns - 1) / columns];
    Arrays.fill(heights, PANEL_SIDE);
    String title =
        "Q–Q plots of the runs on a graph: (cost − mean) / σ against the Gaussian quantile";
    return Panels.drawing(title, charts, columns, Math.max(2, columns) * PANEL_SIDE, heights);
  }

  private Chart chart(String algorithm, List<List<Point2D>> curves) {
    Chart chart =
        new Chart(Words.shortened(algorithm, 20), "", "").rangeX(-EDGE, EDGE).rangeY(-EDGE, EDGE);
    chart.series("", Color.BLACK, Style.DASHED).add(-EDGE, -EDGE).add(EDGE, EDGE);
    for (int group = 0; group < curves.size(); group++) {
      List<Integer> sizes = sizeGroups.get(group);
      String label =
          "N = " + sizes.get(0) + (sizes.size() == 1 ? "" : "…" + sizes.get(sizes.size() - 1));
      Color color = Palette.sequential(0.15 + 0.85 * (group + 1) / curves.size());
      Series series = chart.series(label, color, Style.LINE);
      curves.get(group).forEach(point -> series.add(sign * point.getX(), sign * point.getY()));
    }
    return chart;
  }
}
