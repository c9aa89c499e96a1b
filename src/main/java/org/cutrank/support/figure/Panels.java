package org.cutrank.support.figure;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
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

  private Panels(List<JFreeChart> charts, int columns, int[] heights) {
    this.charts = charts;
    this.columns = columns;
    this.heights = heights;
    setInsets(RectangleInsets.ZERO_INSETS);
  }

  /** Takes the charts row by row, and each row's height. The title may be empty. */
  public static Drawing drawing(
      String title, List<Chart> charts, int columns, int width, int... heights) {
    int height = IntStream.of(heights).sum() + (title.isEmpty() ? 0 : 40);
    Function<FigureStyle, Plot> plot =
        style ->
            new Panels(
                charts.stream().map(chart -> chart.panel(style, title.isEmpty())).toList(),
                columns,
                heights);
    return Chart.drawing(title, plot, charts, width, height, FigureStyle.PLAIN);
  }

  @Override
  public void draw(
      Graphics2D canvas,
      Rectangle2D area,
      Point2D anchor,
      PlotState state,
      PlotRenderingInfo info) {
    double scale = area.getHeight() / IntStream.of(heights).sum();
    double width = area.getWidth() / columns;
    for (int i = 0; i < charts.size(); i++) {
      double top = area.getY() + scale * IntStream.of(heights).limit(i / columns).sum();
      double left = area.getX() + i % columns * width;
      charts.get(i).setRenderingHints(canvas.getRenderingHints());
      charts
          .get(i)
          .draw(canvas, new Rectangle2D.Double(left, top, width, scale * heights[i / columns]));
    }
  }

  @Override
  public LegendItemCollection getLegendItems() {
    Map<String, LegendItem> byLabel = new LinkedHashMap<>();
    for (JFreeChart chart : charts) {
      LegendItemCollection own = chart.getPlot().getLegendItems();
      IntStream.range(0, own.getItemCount())
          .mapToObj(own::get)
          .forEach(item -> byLabel.putIfAbsent(item.getLabel(), item));
    }
    LegendItemCollection items = new LegendItemCollection();
    byLabel.values().forEach(items::add);
    return items;
  }

  @Override
  public String getPlotType() {
    return "panels";
  }
}
