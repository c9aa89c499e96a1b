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
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** Builds a figure and the table of its measured points together, so that they cannot differ. */
final class Plot {
  /** For series that are not heuristics. */
  static final List<Color> COLORS =
      List.of(
          new Color(0x0072B2),
          new Color(0xD55E00),
          new Color(0x009E73),
          new Color(0x882255),
          new Color(0xE69F00));

  static final Color REFERENCE = Color.DARK_GRAY;

  private static final int LAW_SEGMENTS = 48;

  final Chart chart;
  private final List<String> header;
  private final boolean inverse;
  private final List<Measured> rows = new ArrayList<>();
  private Predicate<Estimate> drawable = y -> true;

  private record Measured(String series, Number x, Estimate y) {}

  /** The columns name the series, x and y. */
  Plot(Chart chart, String... columns) {
    this(chart, false, columns);
  }

  private Plot(Chart chart, boolean inverse, String... columns) {
    this.chart = chart;
    this.inverse = inverse;
    this.header = List.of(columns);
  }

  static Plot againstSize(String title, String yLabel, String seriesColumn, String yColumn) {
    return new Plot(new Chart(title, "N", yLabel).logX(), seriesColumn, "n", yColumn);
  }

  /** Draws against 1/N; the table still gives N. */
  static Plot againstInverseSize(String title, String yLabel, String seriesColumn, String yColumn) {
    return new Plot(new Chart(title, "1/N", yLabel), true, seriesColumn, "n", yColumn);
  }

  /** Draws, of the points to come, only those in a range and with errors small beside it. */
  void view(double low, double high) {
    chart.rangeY(low, high);
    drawable = y -> y.value() >= low && y.value() <= high && y.error() < (high - low) / 5;
  }

  void add(String label, Color color, Style style, Curve curve) {
    add(label, color, style, curve.points());
  }

  void add(String label, Color color, Style style, Map<? extends Number, Estimate> points) {
    if (!points.isEmpty()) {
      Series series = chart.series(label, color, style);
      points.forEach(
          (x, y) -> {
            if (drawable.test(y)) {
              series.add(inverse ? 1 / x.doubleValue() : x.doubleValue(), y.value(), y.error());
            }
            rows.add(new Measured(label, x, y));
          });
    }
  }

  /** Adds a curve for each heuristic that the study shows. */
  Plot addShown(StudyCurves study, Function<String, Curve> curve) {
    study.shown().forEach(id -> add(id, study.color(id), Style.JOINED, curve.apply(id)));
    return this;
  }

  /** Draws a dashed straight line between two points of the chart. */
  void line(String label, Color color, double x0, double y0, double x1, double y1) {
    chart.series(label, color, Style.DASHED).add(x0, y0).add(x1, y1);
  }

  /** Draws a dashed line at a height, across the points so far. */
  void level(String label, double y) {
    var range = rows.stream().mapToDouble(row -> row.x.doubleValue()).summaryStatistics();
    line(
        label,
        REFERENCE,
        inverse ? 0 : range.getMin(),
        y,
        inverse ? 1 / range.getMin() : range.getMax(),
        y);
  }

  /** Draws a function of the chart's x, dashed. */
  void law(String label, Color color, double from, double to, DoubleUnaryOperator function) {
    Series series = chart.series(label, color, Style.DASHED);
    for (int i = 0; i <= LAW_SEGMENTS; i++) {
      double x = from + (to - from) * i / LAW_SEGMENTS;
      series.add(x, function.applyAsDouble(x));
    }
  }

  ResultTable result(String name, String sentence) {
    Table<Measured> table =
        Table.of(rows)
            .column(header.get(0), Measured::series)
            .column(header.get(1), Measured::x)
            .estimate(header.get(2), Measured::y);
    return new ResultTable(name, table, sentence, chart.drawing());
  }
}
