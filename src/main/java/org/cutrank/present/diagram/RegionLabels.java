package org.cutrank.present.diagram;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.support.figure.Fonts;
import org.cutrank.support.figure.Palette;

/** Puts names inside their regions: level if they fit, otherwise along a sloping band. */
final class RegionLabels {
  private static final int[] LEVEL = {0};
  private static final int[] SLOPES = {
    -10, -15, -20, -25, -30, -40, -50, -60, -75, -90, 10, 20, 45
  };
  private static final int SMALLEST = 11;
  private static final int[] SIZES = {16, 14, 12, SMALLEST};
  private static final int[] WIDTHS = {220, 150, 100, 70};
  private static final int MOST_DETAIL_LINES = 5;
  private static final int MOST_LETTERS = 8;
  private static final int MOST_PADDING = 120;
  private static final int COLUMN_STEP = 8;
  private static final double HEIGHT_PER_POINT = 0.95;

  private final List<Label> placed = new ArrayList<>();

  private final Map<String, String> letters = new LinkedHashMap<>();

  /** From the drawing's units to the raster's cells. */
  private final AffineTransform toCells;

  /** Takes the cells in one unit of the drawing. */
  RegionLabels(double across, double down) {
    toCells = AffineTransform.getScaleInstance(across, down);
  }

  /** The first line is bold. */
  private record Label(
      List<String> lines, int size, Color color, double width, AffineTransform place) {
    static Font font(int line, int size) {
      return line == 0 ? Fonts.bold(size) : Fonts.plain(Math.max(SMALLEST, size - 3));
    }

    double height() {
      return HEIGHT_PER_POINT * size + (lines.size() - 1) * lineStep();
    }

    int lineStep() {
      return font(1, size).getSize() + 3;
    }

    Rectangle2D box(double padding) {
      double across = width + 2 * padding;
      double down = height() + 2 * padding;
      return new Rectangle2D.Double(-across / 2, -down / 2, across, down);
    }
  }

  /**
   * Writes a name in a connected region, as large as it fits. If a name with details on a second
   * line does not, a letter stands for it.
   */
  void add(String text, Color background, CellMask region) {
    if (text.isEmpty() || region.count() < SMALLEST * SMALLEST) {
      return;
    }
    Color ink = background.equals(Color.WHITE) ? Color.GRAY : Palette.textOn(background);
    List<int[]> spots = spots(region);
    String[] parts = text.split("\n", 2);
    for (int[] degrees : List.of(LEVEL, SLOPES)) {
      for (int size : SIZES) {
        for (List<String> lines : layouts(parts, size)) {
          if (place(lines, size, ink, degrees, region, spots)) {
            return;
          }
        }
      }
    }
    String letter = letters.getOrDefault(text, Character.toString('A' + letters.size()));
    if (parts.length > 1
        && letters.size() < MOST_LETTERS
        && place(List.of(letter), SMALLEST, ink, LEVEL, region, spots)) {
      letters.put(text, letter);
    }
  }

  /** Returns what the letters stand for. */
  List<String> footnotes() {
    return letters.entrySet().stream()
        .map(letter -> letter.getValue() + " = " + letter.getKey().replace("\n", ": "))
        .toList();
  }

  private static List<List<String>> layouts(String[] parts, int size) {
    String name = Fonts.shorten(parts[0], Label.font(0, size), WIDTHS[0]);
    if (parts.length == 1) {
      return List.of(List.of(name));
    }
    List<List<String>> layouts = new ArrayList<>();
    for (int width : WIDTHS) {
      List<String> details = Fonts.wrap(parts[1], Label.font(1, size), width, MOST_DETAIL_LINES);
      if (width == WIDTHS[0] || String.join(" ", details).equals(parts[1])) {
        layouts.add(Stream.concat(Stream.of(name), details.stream()).toList());
      }
    }
    if (size == SMALLEST) {
      layouts.add(
          List.of(Fonts.shorten(name + ": " + parts[1], Label.font(0, size), RegionPlot.COLUMNS)));
    }
    return layouts.stream().distinct().toList();
  }

  /** Places the lines where they have most room, and returns whether they had any. */
  private boolean place(
      List<String> lines, int size, Color color, int[] angles, CellMask region, List<int[]> spots) {
    IntToDoubleFunction ofLine = line -> Fonts.width(lines.get(line), Label.font(line, size));
    double width = IntStream.range(0, lines.size()).mapToDouble(ofLine).max().orElseThrow();
    Label best = null;
    int most = lines.get(0).length() == 1 ? -1 : size == SMALLEST ? 0 : 2;
    for (int degrees : angles) {
      for (int[] spot : spots) {
        AffineTransform place = AffineTransform.getTranslateInstance(spot[0], spot[1]);
        place.concatenate(toCells);
        place.rotate(Math.toRadians(degrees));
        Label label = new Label(lines, size, color, width, place);
        while (most < MOST_PADDING && bordersLieIn(label, most + 1, region)) {
          best = label;
          most++;
        }
      }
    }
    return best != null && placed.add(best);
  }

  /** Returns the middles of the region's vertical stretches. */
  private static List<int[]> spots(CellMask region) {
    List<int[]> spots = new ArrayList<>();
    for (int x = 0; x < RegionPlot.COLUMNS; x += COLUMN_STEP) {
      for (int top = 0, y = 0; y <= RegionPlot.ROWS; y++) {
        if (!region.has(x, y)) {
          if (y > top) {
            spots.add(new int[] {x, (top + y) / 2});
          }
          top = y + 1;
        }
      }
    }
    return spots;
  }

  private static boolean bordersLieIn(Label label, int padding, CellMask region) {
    Rectangle2D box = label.box(padding);
    int steps = (int) (box.getWidth() / 4) + 1;
    double[] point = new double[2];
    for (int step = 0; step <= steps; step++) {
      for (int level = 0; level <= 4; level++) {
        point[0] = box.getX() + box.getWidth() * step / steps;
        point[1] = box.getY() + box.getHeight() * level / 4;
        label.place().transform(point, 0, point, 0, 1);
        if (!region.has((int) Math.floor(point[0]), (int) Math.floor(point[1]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a mask without the pixels under labels, for patterns to stay clear of them. */
  CellMask around(CellMask mask) {
    CellMask clear = mask;
    for (Label label : placed) {
      Shape covered = label.place().createTransformedShape(label.box(2));
      Rectangle2D bounds = covered.getBounds2D();
      clear = clear.where((x, y) -> !bounds.contains(x, y) || !covered.contains(x, y));
    }
    return clear;
  }

  void paint(Graphics2D canvas) {
    for (Label label : placed) {
      AffineTransform before = canvas.getTransform();
      canvas.scale(1 / toCells.getScaleX(), 1 / toCells.getScaleY());
      canvas.transform(label.place());
      canvas.setColor(label.color());
      for (int line = 0; line < label.lines().size(); line++) {
        canvas.setFont(Label.font(line, label.size()));
        double baseline = -label.height() / 2 + 0.8 * label.size() + line * label.lineStep();
        Fonts.centre(canvas, label.lines().get(line), 0, baseline);
      }
      canvas.setTransform(before);
    }
  }
}
