package org.cutrank.support.figure;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleInsets;

/** Charts in a grid, under one title and above one legend. */
public final class Panels extends Plot {
  private static final long serialVersionUID = 1;

  private final transient List<JFreeChart> charts;
  private final int columns;
  private final int[] heights;

  private Panels(Stream<JFreeChart> charts, int columns, int[] heights) {
    this.charts = charts.toList();
    this.columns = columns;
    this.heights = heights;
    setInsets(RectangleInsets.ZERO_INSETS);
  }

  /** Takes the charts row by row, and each row's height. The title may be empty. */
  public static Drawing drawing(
      String title, List<Chart> charts, int columns, int width, int... heights) {
    int height = IntStream.of(heights).sum() + (title.isEmpty() ? 0 : 40);
    boolean alone = title.isEmpty();
    Function<FigureStyle, Plot> plot =
        style -> new Panels(charts.stream().map(one -> one.panel(style, alone)), columns, heights);
    return new Chart.Sheet(title, plot, charts, width, height).drawing(FigureStyle.PLAIN);
  }

  @Override
  public void draw(
      Graphics2D canvas, Rectangle2D area, Point2D at, PlotState state, PlotRenderingInfo info) {
    double scale = area.getHeight() / IntStream.of(heights).sum();
    double width = area.getWidth() / columns;
    for (int i = 0; i < charts.size(); i++) {
      double top = area.getY() + scale * IntStream.of(heights).limit(i / columns).sum();
      double left = area.getX() + i % columns * width;
      Rectangle2D panel = new Rectangle2D.Double(left, top, width, scale * heights[i / columns]);
      charts.get(i).setRenderingHints(canvas.getRenderingHints());
      charts.get(i).draw(canvas, panel);
    }
  }

  @Override
  public LegendItemCollection getLegendItems() {
    Set<String> labels = new HashSet<>();
    LegendItemCollection items = new LegendItemCollection();
    for (JFreeChart chart : charts) {
      LegendItemCollection own = chart.getPlot().getLegendItems();
      var each = IntStream.range(0, own.getItemCount()).mapToObj(own::get);
      each.filter(item -> labels.add(item.getLabel())).forEach(items::add);
    }
    return items;
  }

  @Override
  public String getPlotType() {
    return "panels";
  }
}
