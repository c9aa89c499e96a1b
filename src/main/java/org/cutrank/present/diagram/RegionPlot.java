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
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Fonts;

/** Paints named regions on a map's plane of N and τ, with a title, axes and a legend. */
public final class RegionPlot {
  static final int COLUMNS = 580;
  static final int ROWS = 400;
  private static final int WIDTH = 680;
  private static final int LEFT = 70;
  private static final int TOP = 56;
  private static final int LEGEND_TOP = ROWS + 56;
  private static final Rectangle2D PLOT = new Rectangle2D.Double(0, 0, COLUMNS, ROWS);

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
    Fonts.require();
    RegionLabels labels = new RegionLabels();
    Legend legend = new Legend(COLUMNS);
    regions.forEach(
        (style, mask) -> {
          mask.parts().forEach(part -> labels.add(style.label(), style.color(), part));
          legend.addColor(style.key(), style.color());
        });
    overlays.keySet().forEach(legend::addOverlay);
    legend.addMeasuredSize();
    labels.footnotes().forEach(legend::addNote);
    notes.forEach(legend::addNote);
    return new Drawing(
        WIDTH, TOP + LEGEND_TOP + legend.height(), canvas -> paint(canvas, labels, legend));
  }

  private void paint(Graphics2D canvas, RegionLabels labels, Legend legend) {
    canvas.translate(LEFT, TOP);
    canvas.setFont(Fonts.bold(15));
    canvas.drawString(Fonts.shorten(title, canvas.getFont(), WIDTH - LEFT - 4), 0, -33);
    canvas.setFont(Fonts.plain(11));
    canvas.setColor(Color.DARK_GRAY);
    canvas.drawString(Fonts.shorten(caption, canvas.getFont(), WIDTH - LEFT - 4), 0, -16);
    paintRegions(canvas);
    overlays.forEach((overlay, mask) -> overlay.paint(canvas, labels.around(mask).outline(PLOT)));
    labels.paint(canvas);
    new DiagramAxes(map, PLOT).paint(canvas);
    canvas.translate(0, LEGEND_TOP);
    legend.paint(canvas);
    canvas.translate(-LEFT, -TOP - LEGEND_TOP);
  }

  private void paintRegions(Graphics2D canvas) {
    Path2D borders = new Path2D.Float();
    regions.forEach(
        (style, mask) -> {
          Shape outline = mask.outline(PLOT);
          canvas.setColor(style.color());
          canvas.fill(outline);
          borders.append(outline, false);
        });
    if (bordered) {
      canvas.setColor(Color.WHITE);
      canvas.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      canvas.draw(borders);
    }
  }
}
