package org.cutrank.present.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.cutrank.support.figure.Fonts;
import org.cutrank.support.figure.Ticks;
import org.cutrank.support.figure.Ticks.Tick;

/** The diagram's border, ticks and axis titles, around a plot whose corner is the origin. */
record DiagramAxes(WinnerMap map, Rectangle2D plot) {

  void paint(Graphics2D canvas) {
    canvas.setColor(Color.BLACK);
    canvas.setStroke(new BasicStroke(1));
    canvas.draw(plot);
    canvas.setFont(Fonts.plain(13));
    paintSizes(canvas);
    paintTimes(canvas);
    paintMeasuredSizes(canvas);
    canvas.setFont(Fonts.plain(14));
    Fonts.centre(canvas, "size N", plot.getCenterX(), plot.getMaxY() + 42);
    Fonts.centreUpwards(
        canvas, "time allowed τ (" + map.scale().unit() + ")", -54, plot.getCenterY());
  }

  private void paintSizes(Graphics2D canvas) {
    AxisRanges frame = map.frame();
    List<Tick> one = List.of(new Tick(frame.minSize(), Integer.toString(frame.minSize())));
    var ticks =
        frame.minSize() == frame.maxSize() ? one : Ticks.log(frame.minSize(), frame.maxSize());
    for (Tick tick : ticks) {
      double x = plot.getWidth() * frame.fractionOfSize(tick.value());
      canvas.draw(new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + length(tick)));
      Fonts.centre(canvas, tick.label(), x, plot.getMaxY() + 20);
    }
  }

  private void paintTimes(Graphics2D canvas) {
    for (Tick tick : Ticks.log(map.frame().minTime(), map.frame().maxTime())) {
      double y = plot.getHeight() * (1 - map.frame().fractionOfTime(tick.value()));
      canvas.draw(new Line2D.Double(-length(tick), y, 0, y));
      Fonts.centre(
          canvas, tick.label(), -9 - Fonts.width(tick.label(), canvas.getFont()) / 2, y + 4);
    }
  }

  private void paintMeasuredSizes(Graphics2D canvas) {
    boolean crowded = map.hasManySizes();
    for (int size : map.ranker().sizes()) {
      if (size >= map.frame().minSize() && size <= map.frame().maxSize()) {
        double x = plot.getWidth() * map.frame().fractionOfSize(size);
        canvas.fill(crowded ? new Rectangle2D.Double(x - 0.25, -6, 0.5, 5) : pointer(x, -1));
      }
    }
  }

  /** Returns the small triangle that marks a measured size, with its tip at (x, y). */
  static Path2D pointer(double x, double y) {
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(x, y);
    triangle.lineTo(x - 3.5, y - 6);
    triangle.lineTo(x + 3.5, y - 6);
    triangle.closePath();
    return triangle;
  }

  private static double length(Tick tick) {
    return tick.label().isEmpty() ? 2.5 : 5;
  }
}
