package org.cutrank.support.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** One set of points in a {@link Chart}. Points that are not finite are left out. */
public final class Series {
  /** How a series is drawn. */
  public enum Style {
    /** Markers with error bars. */
    POINTS,
    /** Markers with error bars, joined by a thin line. */
    JOINED,
    /** Open circles, for where measurements end. */
    ENDS,
    /** A line, in a translucent band where the points have errors. */
    LINE,
    /** A dashed line, as for a law or a reference. */
    DASHED,
    /** A line that keeps each value until the next x, in a band where the points have errors. */
    STEPS,
    /** A histogram with error bars; x is the middle of a bin, and bins are equally wide. */
    BARS,
    /** Solid blocks from each point's low to its high, around whole values of x. */
    BLOCKS,
    /** The same, a quarter as wide. */
    STRIPES,
    /** The same, half as wide and pale. */
    BOX,
    /** Error bars alone. */
    WHISKERS
  }

  record Point(double x, double y, double low, double high) {}

  final String label;
  final Color color;
  final Style style;
  final List<Point> points = new ArrayList<>();
  int marker = -1;

  Series(String label, Color color, Style style) {
    this.label = label;
    this.color = color;
    this.style = style;
  }

  /** Fixes its marker by number, so that it is the same in every figure. Blocks get it too. */
  public Series marker(int number) {
    marker = number;
    return this;
  }

  public Series add(double x, double y) {
    return add(x, y, y, y);
  }

  public Series add(double x, double y, double error) {
    return add(x, y, y - error, y + error);
  }

  public Series add(double x, double y, double low, double high) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      boolean known = Double.isFinite(low) && Double.isFinite(high);
      points.add(new Point(x, y, known ? low : y, known ? high : y));
    }
    return this;
  }
}
