package org.cutrank.present.diagram;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gives each pixel of a plot the class that most of the outcomes around it have. */
final class MajorityFilter {
  final List<Object> keys;
  private final int[][] classes = new int[PlaneOutcomes.COLUMNS][RegionPlot.ROWS];

  /** For each outcome, the first row below it that has another class. */
  private final int[][] ends = new int[PlaneOutcomes.COLUMNS][RegionPlot.ROWS];

  private final double[] across;
  private final double[] downSums;
  private final int reachDown;
  private final double[] votes;

  /** The weights fall to 0 at the given distances in pixels. */
  MajorityFilter(
      PlaneOutcomes plane, Function<PointOutcome, Object> key, int reachAcross, int reachDown) {
    Map<Object, Integer> numbers = new LinkedHashMap<>();
    for (int column = 0; column < classes.length; column++) {
      for (int row = RegionPlot.ROWS - 1; row >= 0; row--) {
        int number =
            numbers.computeIfAbsent(key.apply(plane.at(column, row)), any -> numbers.size());
        boolean continues = row + 1 < RegionPlot.ROWS && classes[column][row + 1] == number;
        classes[column][row] = number;
        ends[column][row] = continues ? ends[column][row + 1] : row + 1;
      }
    }
    keys = List.copyOf(numbers.keySet());
    this.reachDown = reachDown;
    across = IntStream.range(0, reachAcross).mapToDouble(dx -> weight(dx, reachAcross)).toArray();
    downSums = new double[2 * reachDown + 2];
    for (int dy = -reachDown; dy <= reachDown; dy++) {
      downSums[dy + reachDown + 1] = downSums[dy + reachDown] + weight(dy, reachDown);
    }
    votes = new double[keys.size()];
  }

  private static double weight(double distance, int reach) {
    return Math.pow(1 - Math.pow(distance / reach, 2), 3);
  }

  /** Returns the index in {@link #keys} of the strongest class that is allowed, or -1. */
  int at(int x, int y, IntPredicate allowed) {
    int step = PlaneOutcomes.COLUMN_STEP;
    int top = Math.max(0, y - reachDown);
    int bottom = Math.min(RegionPlot.ROWS, y + reachDown + 1);
    int last = Math.min(classes.length - 1, (x + across.length) / step);
    int best = -1;
    Arrays.fill(votes, 0);
    for (int column = Math.max(0, (x - across.length) / step); column <= last; column++) {
      int distance = Math.abs(column * step + step / 2 - x);
      for (int row = top; distance < across.length && row < bottom; row = ends[column][row]) {
        int found = classes[column][row];
        if (allowed.test(found)) {
          int end = Math.min(bottom, ends[column][row]);
          votes[found] +=
              across[distance] * (downSums[end - y + reachDown] - downSums[row - y + reachDown]);
          best = best < 0 || votes[found] > votes[best] ? found : best;
        }
      }
    }
    return best;
  }
}
