package org.cutrank.support.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cutrank.support.Quantiles;
import org.cutrank.support.figure.Series.Point;
import org.cutrank.support.figure.Series.Style;
import org.cutrank.support.figure.Ticks.Tick;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Builds an XY chart for print: a framed plot, with the legend below it. */
public final class Chart {
  private static final Color GRID = new Color(0xE8E8E8);

  private static final int MARKS_ON_A_LINE = 4;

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
  private List<Tick> namedX = List.of();
  private final List<Series> keys = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private boolean marked;
  private @Nullable Boolean costOnY;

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
  public Chart namedX(List<Tick> names) {
    namedX = names;
    return this;
  }

  /** Tells labelled lines apart by markers too, for print in grey. */
  public Chart marked() {
    marked = true;
    return this;
  }

  /** Says which axis holds the costs, whose range a style may set. */
  public Chart costAxis(boolean vertical) {
    costOnY = vertical;
    return this;
  }

  /** Adds a box of the values' quartiles, with their median, and whiskers to their extremes. */
  public void box(double x, double[] values, Color color) {
    DoubleUnaryOperator at = share -> Quantiles.quantile(values, share);
    double median = at.applyAsDouble(0.5);
    series("", color, Style.BOX).add(x, median, at.applyAsDouble(0.25), at.applyAsDouble(0.75));
    series("", Color.BLACK, Style.WHISKERS)
        .add(x, median, at.applyAsDouble(0), at.applyAsDouble(1));
    series("", Color.BLACK, Style.LINE).add(x - 0.25, median).add(x + 0.25, median);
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
    return drawing(600, 412);
  }

  public Drawing drawing(int width, int height) {
    return new Sheet(title, this::plot, List.of(this), width, height).drawing(FigureStyle.PLAIN);
  }

  /** Returns the chart without a legend, and with a left margin that aligns all panels. */
  JFreeChart panel(FigureStyle style, boolean alone) {
    XYPlot plot = plot(style);
    AxisSpace margin = new AxisSpace();
    margin.setLeft(yLabel.isEmpty() ? 20 : 66);
    plot.setFixedRangeAxisSpace(margin);
    String shown = style.titled() || !alone ? style.named(title) : null;
    JFreeChart chart = new JFreeChart(shown, Fonts.bold(12), plot, false);
    chart.setBackgroundPaint(null);
    return chart;
  }

  private XYPlot plot(FigureStyle style) {
    XYPlot plot = emptyPlot();
    LegendItemCollection legend = new LegendItemCollection();
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    int markers = 0;
    for (Series one : series) {
      List<Point> points = visible(one);
      boolean line = one.style == Style.LINE || one.style == Style.STEPS;
      boolean isNamed = !one.label.isEmpty();
      boolean spaced = marked && line && isNamed && !one.color.equals(Color.LIGHT_GRAY);
      int marker = one.marker < 0 ? markers : one.marker;
      List<Point> marks = spaced ? along(points, marker) : List.of();
      LegendItem item = new Renderers(plot, points).add(style.named(one.label), one, marks, marker);
      markers += spaced || one.style == Style.POINTS || one.style == Style.JOINED ? 1 : 0;
      if (isNamed && (!points.isEmpty() || keys.contains(one))) {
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
    xs = range(style, false, xs);
    var names = namedX.stream().map(name -> new Tick(name.value(), style.named(name.label())));
    plot.setDomainAxis(
        namedX.isEmpty()
            ? Axes.spanning(style.named(xLabel), logX, xs)
            : Axes.named(xLabel, names.toList(), xs));
    plot.setDomainGridlinesVisible(namedX.isEmpty());
    plot.setRangeAxis(Axes.spanning(style.named(yLabel), logY, range(style, true, ys)));
    return plot;
  }

  private DoubleSummaryStatistics range(
      FigureStyle style, boolean vertical, DoubleSummaryStatistics data) {
    var ends = style.costRange().stream().filter(end -> end > 0 || !(vertical ? logY : logX));
    var chosen = ends.mapToDouble(end -> end).summaryStatistics();
    var fixed = vertical ? fixedY : fixedX;
    boolean isChosen = Objects.equals(costOnY, vertical) && chosen.getCount() == 2;
    return isChosen ? chosen : fixed.getCount() > 0 ? fixed : data;
  }

  /** Returns evenly spaced points of a line, shifted so that equal lines share none. */
  private List<Point> along(List<Point> line, int marker) {
    List<Point> marks = new ArrayList<>();
    DoubleUnaryOperator axis = x -> logX ? Math.log(x) : x;
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      double start = axis.applyAsDouble(line.get(0).x());
      double step = (axis.applyAsDouble(line.get(line.size() - 1).x()) - start) / MARKS_ON_A_LINE;
      double left = (axis.applyAsDouble(from.x()) - start) / step;
      double right = (axis.applyAsDouble(to.x()) - start) / step;
      for (double at = marks.size() + (0.1 + 0.382 * marker) % 1; at <= right; at++) {
        double y = from.y() + (at - left) / (right - left) * (to.y() - from.y());
        marks.add(new Point(logX ? Math.exp(start + at * step) : start + at * step, y, y, y));
      }
    }
    return marks;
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
    // The last label of the x axis may stand out.
    plot.setInsets(new RectangleInsets(4, 8, 4, 14));
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(new BasicStroke(1));
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    return plot;
  }

  /** A plot with its title, legend and note. The size is for the screen, without the legend. */
  record Sheet(
      String title, Function<FigureStyle, Plot> plot, List<Chart> charts, int width, int height) {
    /** A narrower figure is less flat. */
    Drawing drawing(FigureStyle style) {
      int across = style.width(width);
      int plotHeight = (int) (height * Math.sqrt((double) across / width));
      int down = style.height(plotHeight + legendHeight(across, style));
      Rectangle2D area = new Rectangle2D.Double(0, 0, across, down);
      return new Drawing(across, down, canvas -> paint(canvas, style, area), style, this::drawing);
    }

    /** Returns about the height that the legend takes. */
    private int legendHeight(int across, FigureStyle style) {
      var all = charts.stream().flatMap(chart -> chart.series.stream());
      var labels = all.map(one -> style.named(one.label)).filter(label -> !label.isEmpty());
      int letters = labels.distinct().mapToInt(label -> label.length() + 7).sum();
      return 18 * ((letters == 0 ? 0 : 1) + 8 * letters / across);
    }

    private void paint(Graphics2D canvas, FigureStyle style, Rectangle2D area) {
      String shown = style.titled() ? title : null;
      JFreeChart chart = new JFreeChart(shown, Fonts.bold(13), plot.apply(style), true);
      if (!style.note().isEmpty()) {
        TextTitle note = new TextTitle(style.note(), Fonts.plain(11));
        note.setPosition(RectangleEdge.BOTTOM);
        chart.addSubtitle(0, note);
      }
      chart.setBackgroundPaint(null);
      chart.setPadding(new RectangleInsets(6, 2, 4, 14));
      chart.getLegend().setItemFont(Fonts.plain(12));
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
      chart.setRenderingHints(canvas.getRenderingHints());
      chart.draw(canvas, area);
    }
  }
}
