package org.cutrank.support.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart axes with our ticks, which do not depend on the locale. */
final class Axes {
  private static final double MARGIN = 0.04;

  private Axes() {}

  /** Returns an axis that spans the values, with a margin. */
  static NumberAxis spanning(String label, boolean log, DoubleSummaryStatistics values) {
    double low = values.getCount() == 0 ? 1 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    boolean flat = high - low <= 1e-9 * Math.abs(high);
    NumberAxis axis = log ? new Log(label) : new Linear();
    axis.setLabel(label);
    if (log) {
      double margin = flat ? 2 : Math.pow(high / low, MARGIN);
      axis.setRange(low / margin, high * margin);
    } else {
      double margin = flat ? (high == 0 ? 1 : 0.1 * Math.abs(high)) : MARGIN * (high - low);
      axis.setRange(low == 0 && !flat ? 0 : low - margin, high + margin);
    }
    return styled(axis);
  }

  /** Returns an axis of exactly this range, with names that read upwards. */
  static NumberAxis named(String label, List<Ticks.Tick> names, DoubleSummaryStatistics range) {
    Linear axis = new Linear();
    axis.names = names;
    styled(axis).setLabel(label);
    axis.setRange(range.getMin(), range.getMax());
    axis.setVerticalTickLabels(true);
    axis.setTickLabelFont(Fonts.plain(10));
    axis.setTickMarksVisible(false);
    return axis;
  }

  private static NumberAxis styled(NumberAxis axis) {
    axis.setLabelFont(Fonts.plain(13));
    axis.setTickLabelFont(Fonts.plain(12));
    axis.setAxisLineVisible(false);
    axis.setTickMarkPaint(Color.BLACK);
    axis.setTickMarkInsideLength(5);
    axis.setTickMarkOutsideLength(0);
    axis.setMinorTickMarksVisible(true);
    axis.setMinorTickMarkInsideLength(2.5f);
    axis.setMinorTickMarkOutsideLength(0);
    return axis;
  }

  /** Leaves out labels that would run into each other, as in a narrow panel. */
  private static List<NumberTick> placed(List<Ticks.Tick> ticks, RectangleEdge edge, double width) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    var labels = ticks.stream().map(Ticks.Tick::label).filter(text -> !text.isEmpty()).toList();
    int step = across ? 1 + (int) (8 * String.join(" ", labels).length() / width) : 1;
    List<NumberTick> placed = new ArrayList<>();
    for (Ticks.Tick tick : ticks) {
      TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
      String label = labels.indexOf(tick.label()) % step == 0 ? tick.label() : "";
      placed.add(new NumberTick(type, tick.value(), label, anchor, anchor, 0));
    }
    return placed;
  }

  /** Has numbers, unless it is given names. */
  private static final class Linear extends NumberAxis {
    private static final long serialVersionUID = 1;
    private transient List<Ticks.Tick> names = List.of();

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor end = TextAnchor.CENTER_RIGHT;
      return names.isEmpty()
          ? placed(Ticks.linear(getLowerBound(), getUpperBound()), edge, area.getWidth())
          : names.stream()
              .map(name -> new NumberTick(name.value(), name.label(), end, end, -Math.PI / 2))
              .toList();
    }
  }

  private static final class Log extends LogarithmicAxis {
    private static final long serialVersionUID = 1;

    Log(String label) {
      super(label);
    }

    /** The inherited scale bends below 10. An error bar that reaches 0 leaves the plot. */
    @Override
    protected double switchedLog10(double value) {
      return Math.log10(Math.max(value, getLowerBound() / 2));
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return placed(Ticks.log(getLowerBound(), getUpperBound()), edge, area.getWidth());
    }
  }
}
