package org.cutrank.present.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The outcomes on a plot: at every row of pixels, in every fifth column. */
final class PlaneOutcomes {
  static final int COLUMN_STEP = 5;
  static final int COLUMNS = RegionPlot.COLUMNS / COLUMN_STEP;

  private final PointOutcome[][] outcomes = new PointOutcome[COLUMNS][RegionPlot.ROWS];

  PlaneOutcomes(WinnerMap map) {

    // The model works at each sampled size that it meets, so with very many the map's own must do.
    var ofGrid = map.cells().stream().map(WinnerMap.GridPoint::size).distinct();
    List<Integer> allowed = map.hasManySizes() ? ofGrid.toList() : List.of();
    int before = 0;
    for (int column = 0; column < COLUMNS; column++) {
      int exact = map.frame().sizeAt((column + 0.5) / COLUMNS);
      Comparator<Integer> byDistance = Comparator.comparingInt(each -> Math.abs(each - exact));
      int size = allowed.stream().min(byDistance).orElse(exact);
      outcomes[column] = column > 0 && size == before ? outcomes[column - 1] : column(map, size);
      before = size;
    }
  }

  /** Rows count from the top. */
  PointOutcome at(int column, int row) {
    return outcomes[column][row];
  }

  boolean any(Predicate<PointOutcome> test) {
    return Arrays.stream(outcomes).flatMap(Arrays::stream).anyMatch(test);
  }

  private PointOutcome[] column(WinnerMap map, int size) {
    List<PointOutcome> column =
        new ArrayList<>(map.column(size, RegionPlot.ROWS, PointOutcome::look).values());
    Collections.reverse(column);
    return column.toArray(PointOutcome[]::new);
  }
}
