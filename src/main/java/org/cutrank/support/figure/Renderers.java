package org.cutrank.support.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.cutrank.support.figure.Series.Point;
import org.cutrank.support.figure.Series.Style;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Puts a series on a JFreeChart plot. */
final class Renderers {
  private static final BasicStroke THIN = new BasicStroke(1);
  private static final BasicStroke THICK =
      new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final BasicStroke DASHES =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-3.5, -3.5, 7, 7),
          new Rectangle2D.Double(-3, -3, 6, 6),
          polygon(0, -4.5, 4.5, 3, -4.5, 3),
          polygon(0, -4.5, 4.5, 0, 0, 4.5, -4.5, 0),
          polygon(0, 4.5, 4.5, -3, -4.5, -3),
          polygon(-4.5, 0, 3, 4.5, 3, -4.5),
          polygon(4.5, 0, -3, 4.5, -3, -4.5));

  private static final Map<Style, Double> BLOCK_WIDTHS =
      Map.of(Style.BLOCKS, 1.0, Style.BOX, 0.5, Style.STRIPES, 0.25);

  private final XYPlot plot;
  private final List<Point> points;

  Renderers(XYPlot plot, List<Point> points) {
    this.plot = plot;
    this.points = points;
  }

  /** Draws the points, and any further marks on their line, and returns their legend entry. */
  LegendItem add(String label, Series series, List<Point> marks, int marker) {
    Style style = series.style;
    Color color = marks.isEmpty() ? series.color : darkEnough(series.color);
    boolean ends = style == Style.ENDS;
    Shape shape = MARKERS.get(ends ? 0 : (marker + marker / MARKERS.size()) % MARKERS.size());
    Color fill = ends || marker / MARKERS.size() % 2 == 1 ? Color.WHITE : color;
    if (style == Style.BARS) {
      layer(bars(0.06), pale(color), points, binWidth(points));
      layer(errorBars(), color, points, 0);
      return new LegendItem(label, pale(color));
    } else if (style == Style.WHISKERS) {
      layer(errorBars(), color, points, 0);
      return new LegendItem(label, color);
    } else if (BLOCK_WIDTHS.containsKey(style)) {
      XYBarRenderer blocks = bars(0);
      blocks.setUseYInterval(true);
      layer(blocks, style == Style.BOX ? pale(color) : color, points, BLOCK_WIDTHS.get(style));
      if (series.marker < 0) {
        return new LegendItem(label, color);
      }
      layer(markers(shape, fill), Color.BLACK, points, 0);
      return new LegendItem(label, null, null, null, shape, fill, THIN, Color.BLACK);
    }
    boolean marked = ends || style == Style.POINTS || style == Style.JOINED;
    boolean lined = !ends && style != Style.POINTS;
    boolean hasErrors = points.stream().anyMatch(point -> point.low() < point.high());
    BasicStroke stroke = marked ? THIN : style == Style.DASHED ? DASHES : THICK;
    if (lined) {
      layer(line(color, !marked && hasErrors), color, points, 0).setSeriesStroke(0, stroke);
    }
    if (marked && hasErrors) {
      layer(errorBars(), color, points, 0);
    }
    boolean shaped = marked || !marks.isEmpty();
    if (shaped) {
      layer(markers(shape, fill), color, marked ? points : marks, 0);
    }
    Shape dash = new Line2D.Double(-9, 0, 9, 0);
    return new LegendItem(
        label, null, null, null, shaped, shape, true, fill, true, color, THIN, lined, dash, stroke,
        color);
  }

  static double binWidth(List<Point> points) {
    return points.size() < 2 ? 1 : points.get(1).x() - points.get(0).x();
  }

  private XYItemRenderer layer(XYItemRenderer renderer, Color color, List<Point> at, double width) {
    XYIntervalSeries data = new XYIntervalSeries("", false, true);
    for (Point p : at) {
      data.add(p.x(), p.x() - width / 2, p.x() + width / 2, p.y(), p.low(), p.high());
    }
    XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
    dataset.addSeries(data);
    renderer.setSeriesPaint(0, color);
    renderer.setSeriesOutlinePaint(0, color);
    renderer.setSeriesStroke(0, THIN);
    int index = plot.getDatasetCount();
    plot.setDataset(index, dataset);
    plot.setRenderer(index, renderer);
    return renderer;
  }

  private static XYItemRenderer line(Color color, boolean banded) {
    if (banded) {
      DeviationRenderer band = new DeviationRenderer(true, false);
      band.setSeriesFillPaint(0, color);
      band.setAlpha(0.2f);
      return band;
    }
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setDrawSeriesLineAsPath(true);
    return line;
  }

  private static XYItemRenderer markers(Shape shape, Color fill) {
    XYLineAndShapeRenderer markers = new XYLineAndShapeRenderer(false, true);
    markers.setSeriesShape(0, shape);

    markers.setUseFillPaint(true);
    markers.setSeriesFillPaint(0, fill);
    markers.setSeriesOutlineStroke(0, THIN);
    return markers;
  }

  private static XYItemRenderer errorBars() {
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDrawXError(false);
    bars.setCapLength(5);
    bars.setDefaultShapesVisible(false);
    return bars;
  }

  private static XYBarRenderer bars(double gap) {
    XYBarRenderer bars = new XYBarRenderer(gap);
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    return bars;
  }

  /** A thin line in a light colour all but vanishes in grey. */
  private static Color darkEnough(Color color) {
    return Palette.luma(color) > 160 ? color.darker() : color;
  }

  private static Color pale(Color color) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), 110);
  }

  private static Shape polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
