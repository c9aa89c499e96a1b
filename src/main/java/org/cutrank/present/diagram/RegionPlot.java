package org.cutrank.present.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.FigureStyle;
import org.cutrank.support.figure.Fonts;

/** Paints named regions on a map's plane of N and τ, with a title, axes and a legend. */
public final class RegionPlot {
  static final int COLUMNS = 580;
  static final int ROWS = 400;
  private static final int WIDTH = 680;
  private static final int LEFT = 70;
  private static final int TOP = 56;
  private static final int AXIS = 56;

  /**
   * How a region looks. Equal ones are one region.
   *
   * @param label written inside it where there is room, with any details on a second line; may be
   *     empty
   * @param key its line in the legend; may be empty
   */
  public record RegionStyle(Color color, String label, String key) {}

  private final WinnerMap map;
  private final String title;
  private final String caption;
  private final Map<RegionStyle, CellMask> regions = new LinkedHashMap<>();
  private final Map<DoubtOverlay, CellMask> overlays = new EnumMap<>(DoubtOverlay.class);
  private final List<String> notes = new ArrayList<>();

  /** Borders suit smooth regions, but would hide thin rectangles. */
  private boolean bordered;

  public RegionPlot(WinnerMap map, String title, String caption) {
    this.map = map;
    this.title = title;
    this.caption = caption;
  }

  /** Adds a rectangle to a region. Its sides are fractions of the axes, from the lower left. */
  public void add(RegionStyle style, double left, double right, double bottom, double top) {
    CellMask mask = region(style);
    for (int x = (int) Math.round(left * COLUMNS); x < Math.round(right * COLUMNS); x++) {
      for (int y = (int) Math.round(bottom * ROWS); y < Math.round(top * ROWS); y++) {
        mask.add(x, ROWS - 1 - y);
      }
    }
  }

  /** Adds a line of text below the legend's keys. */
  public void note(String text) {
    notes.add(text);
  }

  void add(RegionStyle style, CellMask mask) {
    region(style).addAll(mask);
    bordered = true;
  }

  private CellMask region(RegionStyle style) {
    return regions.computeIfAbsent(style, absent -> new CellMask());
  }

  void overlay(DoubtOverlay overlay, CellMask.Filter covered) {
    CellMask mask = CellMask.of(covered);
    if (mask.count() > 0) {
      overlays.put(overlay, mask);
    }
  }

  /** Returns the rectangle of the drawing that the axes span. */
  public static Rectangle2D plotArea() {
    return new Rectangle2D.Double(LEFT, TOP, COLUMNS, ROWS);
  }

  public Drawing drawing() {
    return drawing(FigureStyle.PLAIN);
  }

  private Drawing drawing(FigureStyle style) {
    Fonts.require();
    int width = style.width(WIDTH);
    int top = style.titled() ? TOP : 10;
    double across = width - LEFT - (width < WIDTH ? 16 : WIDTH - LEFT - COLUMNS);
    double down = ROWS * Math.sqrt(across / COLUMNS);
    // The legend depends on the labels, which depend on the height that the legend leaves.
    if (style.height(0) != 0) {
      int legendHeight = legend(style, width, labels(style, across, down)).height();
      down += style.height(0) - (top + down + AXIS + legendHeight);
    }
    Rectangle2D plot = new Rectangle2D.Double(0, 0, across, Math.max(ROWS / 4.0, down));
    RegionLabels labels = labels(style, across, plot.getHeight());
    Legend legend = legend(style, width, labels);
    Consumer<Graphics2D> painter =
        canvas -> {
          canvas.translate(LEFT, top);
          paint(canvas, style, plot, labels);
          canvas.translate(width < WIDTH ? 8 - LEFT : 0, plot.getHeight() + AXIS);
          legend.paint(canvas);
        };
    int height = style.height(top + (int) plot.getHeight() + AXIS + legend.height());
    return new Drawing(width, height, painter, style, this::drawing);
  }

  private RegionLabels labels(FigureStyle style, double across, double down) {
    RegionLabels labels = new RegionLabels(COLUMNS / across, ROWS / down);
    for (RegionStyle look : regions.keySet()) {
      region(look)
          .parts()
          .forEach(part -> labels.add(style.named(look.label()), look.color(), part));
    }
    return labels;
  }

  private Legend legend(FigureStyle style, int width, RegionLabels labels) {
    Legend legend = new Legend(width < WIDTH ? width - 12 : COLUMNS + width - WIDTH);
    regions.keySet().forEach(look -> legend.addColor(style.named(look.key()), look.color()));
    overlays.keySet().forEach(legend::addOverlay);
    legend.addMeasuredSize();
    labels.footnotes().forEach(legend::addNote);
    notes.forEach(note -> legend.addNote(style.named(note)));
    if (!style.note().isEmpty() && (!style.titled() || width < WIDTH)) {
      legend.addNote(style.note());
    }
    return legend;
  }

  private void paint(Graphics2D canvas, FigureStyle style, Rectangle2D plot, RegionLabels labels) {
    if (style.titled()) {
      boolean narrow = style.width(WIDTH) < WIDTH;
      int left = narrow ? 4 - LEFT : 0;
      double room = style.width(WIDTH) - LEFT - left - 4;
      canvas.setFont(Fonts.bold(narrow ? 12 : 15));
      canvas.drawString(Fonts.shorten(title, canvas.getFont(), room), left, -33);
      canvas.setFont(Fonts.plain(11));
      canvas.setColor(Color.DARK_GRAY);
      canvas.drawString(Fonts.shorten(caption, canvas.getFont(), room), left, -16);
    }
    paintRegions(canvas, plot);
    overlays.forEach((overlay, mask) -> overlay.paint(canvas, labels.around(mask).outline(plot)));
    labels.paint(canvas);
    new DiagramAxes(map, plot).paint(canvas);
  }

  private void paintRegions(Graphics2D canvas, Rectangle2D plot) {
    Path2D borders = new Path2D.Float();
    for (RegionStyle style : regions.keySet()) {
      Shape outline = region(style).outline(plot);
      canvas.setColor(style.color());
      canvas.fill(outline);
      borders.append(outline, false);
    }
    if (bordered) {
      canvas.setColor(Color.WHITE);
      canvas.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      canvas.draw(borders);
    }
  }
}
