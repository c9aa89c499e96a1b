package org.cutrank.paper.sections;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.support.Estimate;
import org.cutrank.support.Words;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** Builds a figure and the table of its measured points together, so that they cannot differ. */
final class Plot {
  static final Color REFERENCE = Color.DARK_GRAY;
  private static final int[] COLORS = {0x0072B2, 0xD55E00, 0x009E73, 0x882255, 0xE69F00};
  private static final int LAW_SEGMENTS = 48;

  final Chart chart;
  private final Section section;
  private final String name;
  private List<String> header = List.of();
  private boolean inverse;
  private final List<Measured> rows = new ArrayList<>();
  private Predicate<Estimate> drawable = y -> true;
  private String caveat = "";

  private record Measured(String series, Number x, Estimate y) {}

  Plot(Section section, String name, Chart chart) {
    this.section = section;
    this.name = name;
    this.chart = chart;
  }

  /** Draws against 1/N; the table still gives N. */
  static Plot againstInverseSize(Section section, String name, String title, String yLabel) {
    Plot plot = new Plot(section, name, new Chart(title, "1/N", yLabel));
    plot.inverse = true;
    return plot;
  }

  /** Returns a colour for a series that is not a heuristic. */
  static Color color(int index) {
    return new Color(COLORS[index % COLORS.length]);
  }

  Plot columns(String series, String x, String y) {
    header = List.of(series, x, y);
    return this;
  }

  /** Draws, of the points to come, only those in a range and with errors small beside it. */
  void view(double low, double high) {
    chart.rangeY(low, high);
    drawable = y -> y.value() >= low && y.value() <= high && y.error() < (high - low) / 5;
    caveat = " Points off the scale or lost in noise are only in the CSV.";
  }

  void add(String label, Color color, Style style, Curve curve) {
    add(label, color, style, curve.points());
  }

  void add(String label, Color color, Style style, Map<? extends Number, Estimate> points) {
    if (!points.isEmpty()) {
      Series series = chart.series(label, color, style);
      for (var point : points.entrySet()) {
        double x = point.getKey().doubleValue();
        Estimate y = point.getValue();
        if (drawable.test(y)) {
          series.add(inverse ? 1 / x : x, y.value(), y.error());
        }
        rows.add(new Measured(label, point.getKey(), y));
      }
    }
  }

  /** Adds a curve for each heuristic that the study shows. */
  Plot addShown(String column, Function<String, Curve> curve) {
    StudyCurves study = section.study;
    study.shown().forEach(id -> add(id, study.color(id), Style.JOINED, curve.apply(id)));
    return columns("algorithm", "n", column);
  }

  /** Draws a dashed straight line between two points of the chart. */
  void line(String label, Color color, double x0, double y0, double x1, double y1) {
    chart.series(label, color, Style.DASHED).add(x0, y0).add(x1, y1);
  }

  /** Draws a dashed line at a height, across the points so far. */
  Plot level(String label, double y) {
    var range = rows.stream().mapToDouble(row -> row.x.doubleValue()).summaryStatistics();
    double right = inverse ? 1 / range.getMin() : range.getMax();
    line(label, REFERENCE, inverse ? 0 : range.getMin(), y, right, y);
    return this;
  }

  /** Draws a function of the chart's x, dashed. */
  void law(String label, Color color, double from, double to, DoubleUnaryOperator function) {
    Series series = chart.series(label, color, Style.DASHED);
    for (int i = 0; i <= LAW_SEGMENTS; i++) {
      double x = from + (to - from) * i / LAW_SEGMENTS;
      series.add(x, function.applyAsDouble(x));
    }
  }

  /** Ends the figure, and adds it to the section with a sentence on what it shows. */
  void explain(String sentence, Object... values) {
    Table<Measured> table = Table.of(rows).column(header.get(0), Measured::series);
    table.column(header.get(1), Measured::x).estimate(header.get(2), Measured::y);
    String text = Words.format(sentence, values) + caveat;
    section.results.add(new ResultTable(name, table, text, chart.drawing()));
  }
}
