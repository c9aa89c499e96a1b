package org.cutrank.present.diagram;

import static org.cutrank.present.diagram.RegionPlot.COLUMNS;
import static org.cutrank.present.diagram.RegionPlot.ROWS;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A set of cells of a {@link RegionPlot}, with y growing downwards, and its outline. */
final class CellMask {
  // East, south, west, north. An outline keeps the set on its right.
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  private final BitSet cells = new BitSet();

  static CellMask of(Filter filter) {
    CellMask all = new CellMask();
    all.cells.set(0, COLUMNS * ROWS);
    return all.where(filter);
  }

  void add(int x, int y) {
    cells.set(x * ROWS + y);
  }

  void addAll(CellMask other) {
    cells.or(other.cells);
  }

  /** Visits cells by their place. */
  interface CellVisitor {
    void visit(int x, int y);
  }

  void forEach(CellVisitor visitor) {
    cells.stream().forEach(cell -> visitor.visit(cell / ROWS, cell % ROWS));
  }

  /** Visits the cells outside the set, once for each side that they share with it. */
  void forEachNeighbour(CellVisitor visitor) {
    forEach(
        (x, y) -> {
          for (int side = 0; side < 4; side++) {
            if (isOnRaster(x + DX[side], y + DY[side]) && !has(x + DX[side], y + DY[side])) {
              visitor.visit(x + DX[side], y + DY[side]);
            }
          }
        });
  }

  /** Returns the connected parts. */
  List<CellMask> parts() {
    List<CellMask> parts = new ArrayList<>();
    BitSet left = (BitSet) cells.clone();
    int[] queue = new int[count()];
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
      CellMask part = new CellMask();
      left.clear(seed);
      queue[0] = seed;
      for (int head = 0, tail = 1; head < tail; head++) {
        part.cells.set(queue[head]);
        for (int side = 0; side < 4; side++) {
          int x = queue[head] / ROWS + DX[side];
          int y = queue[head] % ROWS + DY[side];
          if (isOnRaster(x, y) && left.get(x * ROWS + y)) {
            left.clear(x * ROWS + y);
            queue[tail++] = x * ROWS + y;
          }
        }
      }
      parts.add(part);
    }
    return parts;
  }

  private boolean isOnRaster(int x, int y) {
    return x >= 0 && x < COLUMNS && y >= 0 && y < ROWS;
  }

  /** Picks cells by their place. */
  interface Filter {
    boolean keeps(int x, int y);
  }

  CellMask where(Filter filter) {
    CellMask part = new CellMask();
    cells.stream().filter(cell -> filter.keeps(cell / ROWS, cell % ROWS)).forEach(part.cells::set);
    return part;
  }

  boolean has(int x, int y) {
    return isOnRaster(x, y) && cells.get(x * ROWS + y);
  }

  int count() {
    return cells.cardinality();
  }

  /** Returns the outline stretched over an area, its corners cut so that steps become slopes. */
  Shape outline(Rectangle2D area) {
    Path2D path = new Path2D.Float();
    BitSet tracedTops = new BitSet();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      if (!has(cell / ROWS, cell % ROWS - 1) && !tracedTops.get(cell)) {
        trace(cell / ROWS, cell % ROWS, path, tracedTops);
      }
    }
    AffineTransform stretch = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    stretch.scale(area.getWidth() / COLUMNS, area.getHeight() / ROWS);
    return stretch.createTransformedShape(path);
  }

  /** Follows one loop from the top side of a cell, through the middles of the sides it passes. */
  private void trace(int startX, int startY, Path2D path, BitSet tracedTops) {
    int x = startX;
    int y = startY;
    int heading = 0;
    int lastMove = -1;
    path.moveTo(x + 0.5, y);
    do {
      if (heading == 0) {
        tracedTops.set(x * ROWS + y);
      }
      int left = (heading + 3) % 4;
      int aheadX = x + DX[heading];
      int aheadY = y + DY[heading];
      boolean turnsRight = !has(aheadX, aheadY);
      boolean turnsLeft = !turnsRight && has(aheadX + DX[left], aheadY + DY[left]);
      int next = turnsRight ? (heading + 1) % 4 : turnsLeft ? left : heading;
      int move = (1 << heading) | (1 << next);
      double sideX = x + 0.5 + DX[left] / 2.0;
      double sideY = y + 0.5 + DY[left] / 2.0;
      if (move != lastMove) {
        path.lineTo(sideX, sideY);
      }
      if (!turnsRight) {
        x = aheadX + (turnsLeft ? DX[left] : 0);
        y = aheadY + (turnsLeft ? DY[left] : 0);
      }
      lastMove = move;
      heading = next;
    } while (x != startX || y != startY || heading != 0);
    path.closePath();
  }
}
