package org.cutrank.support.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.cutrank.support.figure.Series.Point;
import org.cutrank.support.figure.Series.Style;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;

/** Builds an XY chart for print: a framed plot, with the legend below it. */
public final class Chart {
  private static final Color GRID = new Color(0xE8E8E8);

  static {
    // Otherwise turned text goes into an SVG as outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final DoubleSummaryStatistics fixedX = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics fixedY = new DoubleSummaryStatistics();
  private List<Ticks.Tick> namedX = List.of();
  private final List<Series> keys = new ArrayList<>();
  private boolean logX;
  private boolean logY;

  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Makes the axis logarithmic. Points at or below 0 are then left out. */
  public Chart logX() {
    logX = true;
    return this;
  }

  /** Makes the axis logarithmic. Points at or below 0 are then left out. */
  public Chart logY() {
    logY = true;
    return this;
  }

  /** Shows this range, and a margin, in place of that of the data. */
  public Chart rangeX(double low, double high) {
    fixedX.accept(low);
    fixedX.accept(high);
    return this;
  }

  /** Shows this range, and a margin, in place of that of the data. */
  public Chart rangeY(double low, double high) {
    fixedY.accept(low);
    fixedY.accept(high);
    return this;
  }

  /** Labels the x axis with names, written upwards, in place of numbers. */
  public Chart namedX(List<Ticks.Tick> names) {
    namedX = names;
    return this;
  }

  /** Adds an empty series, above the earlier ones. An empty label keeps it out of the legend. */
  public Series series(String label, Color color, Style style) {
    Series added = new Series(label, color, style);
    series.add(added);
    return added;
  }

  /** Explains in the legend a style that series of several colours share. */
  public Chart key(String label, Style style) {
    keys.add(series(label, Color.GRAY, style));
    return this;
  }

  public Drawing drawing() {
    return drawing(600, 430);
  }

  public Drawing drawing(int width, int height) {
    return drawing(title, this::plot, width, height);
  }

  /** Returns about the height that the legend of some charts takes. */
  public static int legendHeight(List<Chart> charts, int width) {
    int letters =
        charts.stream()
            .flatMap(chart -> chart.series.stream())
            .map(one -> one.label)
            .filter(label -> !label.isEmpty())
            .distinct()
            .mapToInt(label -> label.length() + 6)
            .sum();
    return 18 * (1 + 8 * letters / width);
  }

  static Drawing drawing(String title, Supplier<Plot> plot, int width, int height) {
    return new Drawing(width, height, canvas -> paint(canvas, title, plot.get(), width, height));
  }

  /**
   * Returns the chart without a legend, and with a left margin that aligns it with other panels.
   */
  JFreeChart panel() {
    XYPlot plot = plot();
    AxisSpace margin = new AxisSpace();
    margin.setLeft(yLabel.isEmpty() ? 20 : 66);
    plot.setFixedRangeAxisSpace(margin);
    JFreeChart chart = new JFreeChart(title, Fonts.bold(12), plot, false);
    chart.setBackgroundPaint(null);
    return chart;
  }

  private static void paint(Graphics2D canvas, String title, Plot plot, int width, int height) {
    JFreeChart chart = new JFreeChart(title, Fonts.bold(13), plot, true);
    chart.setBackgroundPaint(null);
    chart.setPadding(new RectangleInsets(6, 2, 4, 14));
    chart.getLegend().setItemFont(Fonts.plain(12));
    chart.getLegend().setBackgroundPaint(null);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
    chart.setRenderingHints(canvas.getRenderingHints());
    chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
  }

  private XYPlot plot() {
    XYPlot plot = emptyPlot();
    LegendItemCollection legend = new LegendItemCollection();
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    int markers = 0;
    for (Series one : series) {
      List<Point> points = visible(one);
      LegendItem item = Renderers.add(plot, one, points, markers);
      markers += one.style == Style.POINTS || one.style == Style.JOINED ? 1 : 0;
      if (!one.label.isEmpty() && (!points.isEmpty() || keys.contains(one))) {
        legend.add(item);
      }
      double halfBin = one.style == Style.BARS ? Renderers.binWidth(points) / 2 : 0;
      for (Point point : points) {
        xs.accept(point.x() - halfBin);
        xs.accept(point.x() + halfBin);
        ys.accept(logY ? Math.max(point.low(), point.y() / 3) : halfBin > 0 ? 0 : point.low());
        ys.accept(point.high());
      }
    }
    plot.setFixedLegendItems(legend);
    plot.setDomainAxis(
        namedX.isEmpty()
            ? Axes.spanning(xLabel, logX, fixedX.getCount() > 0 ? fixedX : xs)
            : Axes.named(xLabel, namedX, fixedX));
    plot.setDomainGridlinesVisible(namedX.isEmpty());
    plot.setRangeAxis(Axes.spanning(yLabel, logY, fixedY.getCount() > 0 ? fixedY : ys));
    return plot;
  }

  private List<Point> visible(Series one) {
    List<Point> points = new ArrayList<>();
    for (Point point : one.points) {
      if ((!logX || point.x() > 0) && (!logY || point.y() > 0)) {
        if (one.style == Style.STEPS && !points.isEmpty()) {
          Point last = points.get(points.size() - 1);
          points.add(new Point(point.x(), last.y(), last.low(), last.high()));
        }
        points.add(point);
      }
    }
    return points;
  }

  private static XYPlot emptyPlot() {
    XYPlot plot = new XYPlot();
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(new BasicStroke(1));
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    return plot;
  }
}
