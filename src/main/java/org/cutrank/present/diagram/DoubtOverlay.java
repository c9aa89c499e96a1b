package org.cutrank.present.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranking;

/** The patterns that say where a model outruns its data. They differ in grey print too. */
enum DoubtOverlay {
  EXTRAPOLATED("extrapolated in N"),
  BEYOND_SAMPLE("more restarts than runs sampled"),
  ASSUMED_FLOOR("assumes the best known cut is least"),
  BELOW_BEST_SEEN("promises better than the best seen");

  private static final Color LIGHT_INK = new Color(255, 255, 255, 130);
  private static final Color DARK_INK = new Color(0, 0, 0, 70);
  private static final int SPACING = 9;
  private static final BasicStroke DOTS =
      new BasicStroke(
          1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {0.1f, SPACING}, 0);

  final String meaning;

  DoubtOverlay(String meaning) {
    this.meaning = meaning;
  }

  static Set<DoubtOverlay> of(Ranking ranking, Model model) {
    Ranking.Prospect winner = ranking.entries().get(0).own();
    boolean gaussian = model == Model.GAUSSIAN;
    Predicate<DoubtOverlay> applies =
        doubt ->
            switch (doubt) {
              case EXTRAPOLATED -> winner.extrapolated();
              case BEYOND_SAMPLE -> !gaussian && winner.beyondSample();
              case ASSUMED_FLOOR -> ranking.assumesFloor();
              case BELOW_BEST_SEEN -> gaussian && winner.belowBestSeen();
            };
    return Stream.of(values()).filter(applies).collect(Collectors.toSet());
  }

  void paint(Graphics2D canvas, Shape area) {
    Graphics2D clipped = (Graphics2D) canvas.create();
    clipped.clip(area);
    clipped.setColor(this == EXTRAPOLATED ? LIGHT_INK : DARK_INK);
    clipped.setStroke(
        this == ASSUMED_FLOOR ? DOTS : new BasicStroke(this == EXTRAPOLATED ? 1 : 0.6f));
    Rectangle2D box = area.getBounds2D();
    double lean =
        this == ASSUMED_FLOOR ? 0 : this == EXTRAPOLATED ? -box.getHeight() : box.getHeight();
    Path2D lines = new Path2D.Float();
    for (double x = box.getX() - box.getHeight();
        x < box.getMaxX() + box.getHeight();
        x += SPACING) {
      lines.moveTo(x, box.getY());
      lines.lineTo(x + lean, box.getMaxY());
    }
    clipped.draw(lines);
    clipped.dispose();
  }
}
