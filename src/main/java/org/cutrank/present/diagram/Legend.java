package org.cutrank.present.diagram;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cutrank.support.figure.Fonts;

/** The key below a diagram. Its entries flow in lines from the origin, as words do. */
final class Legend {
  private static final int SWATCH_WIDTH = 20;
  private static final int TEXT_LEFT = 26;
  private static final int GAP = 16;
  private static final int LINE = 19;
  private static final int MOST_COLORS = 24;
  private static final int MOST_NOTE_LINES = 3;
  private static final Color UNDER_PATTERNS = new Color(0x8CA0B3);

  private final Font font = Fonts.plain(12);
  private final int width;
  private final Set<String> colorKeys = new HashSet<>();
  private final List<Consumer<Graphics2D>> painters = new ArrayList<>();
  private double left;
  private int top;

  Legend(int width) {
    this.width = width;
  }

  /** Empty and repeated keys are passed over. */
  void addColor(String key, Color color) {
    if (!key.isEmpty() && colorKeys.size() < MOST_COLORS && colorKeys.add(key)) {
      add(key, (canvas, box) -> fill(canvas, box, color));
    }
  }

  void addOverlay(DoubtOverlay overlay) {
    add(overlay.meaning, (canvas, box) -> overlay.paint(fill(canvas, box, UNDER_PATTERNS), box));
  }

  void addMeasuredSize() {
    add(
        "measured size",
        (canvas, box) ->
            fill(canvas, DiagramAxes.pointer(box.getCenterX(), box.getMaxY() - 3), Color.BLACK));
  }

  void addNote(String text) {
    for (String line : Fonts.wrap(text, font, width, MOST_NOTE_LINES)) {
      newLine();
      addText(line, 0);
    }
  }

  int height() {
    return top + LINE + 4;
  }

  void paint(Graphics2D canvas) {
    canvas.setFont(font);
    painters.forEach(painter -> painter.accept(canvas));
  }

  private void add(String key, BiConsumer<Graphics2D, Rectangle2D> swatch) {
    String text = Fonts.shorten(key, font, width - TEXT_LEFT);
    double needed = TEXT_LEFT + Fonts.width(text, font);
    if (left + needed > width) {
      newLine();
    }
    Rectangle2D box = new Rectangle2D.Double(Math.rint(left), top, SWATCH_WIDTH, 13);
    painters.add(canvas -> swatch.accept(canvas, box));
    addText(text, left + TEXT_LEFT);
    left += needed + GAP;
  }

  private void addText(String text, double x) {
    int baseline = top + 11;
    painters.add(
        canvas -> {
          canvas.setColor(Color.BLACK);
          canvas.drawString(text, (float) x, baseline);
        });
  }

  private void newLine() {
    left = 0;
    top += LINE;
  }

  private static Graphics2D fill(Graphics2D canvas, Shape shape, Color color) {
    canvas.setColor(color);
    canvas.fill(shape);
    return canvas;
  }
}
