package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutrank.present.diagram.AxisRanges;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.SizeRanker;

/**
 * The winners of two machines on the same axes, each in its own unit of time. The efforts of one
 * family count as one winner, and a swap that neither side can decide is no change.
 *
 * @param strips column by column, from the shortest time up
 */
record WinnerChanges(WinnerMap base, List<Strip> strips) {
  static final int COLUMNS = 140;
  static final int ROWS = 448;

  /** Stands for the winner where no run finishes. */
  static final String NONE = "";

  /** Rows of one column, the last excluded, in which neither machine's winner changes. */
  record Strip(int column, int fromRow, int toRow, String before, String after) {
    boolean changes() {
      return !before.equals(after);
    }

    double share() {
      return (double) (toRow - fromRow) / ROWS / COLUMNS;
    }
  }

  static WinnerChanges of(WinnerMap base, WinnerMap other) {
    List<Strip> strips = new ArrayList<>();
    for (int column = 0; column < COLUMNS; column++) {
      SizeColumn ours = new SizeColumn(base, column);
      SizeColumn theirs = new SizeColumn(other, column);
      String[] before = ours.winners();
      String[] after = theirs.winners();
      for (int row = 0; row < ROWS; row++) {
        if (!before[row].equals(after[row]) && !ours.isDecided(row) && !theirs.isDecided(row)) {
          after[row] = before[row];
        }
      }
      int from = 0;
      for (int row = 1; row <= ROWS; row++) {
        if (row == ROWS || !before[row].equals(before[from]) || !after[row].equals(after[from])) {
          strips.add(new Strip(column, from, row, before[from], after[from]));
          from = row;
        }
      }
    }
    return new WinnerChanges(base, strips);
  }

  /** One side's rankings at one size. */
  private record SizeColumn(SizeRanker ranker, AxisRanges axes, double unitSeconds) {
    SizeColumn(WinnerMap map, int column) {
      this(
          map.ranker().atSize(map.model(), size(map.frame(), column)),
          map.frame(),
          map.scale().seconds(1, size(map.frame(), column)));
    }

    String[] winners() {
      String[] winners = new String[ROWS];
      for (int row = 0; row < ROWS; row++) {
        BestOfKCurve winner = ranker.winner(budgetSeconds(row));
        winners[row] = winner == null ? NONE : ranker.family(winner);
      }
      return winners;
    }

    /** That no run finishes is certain too. */
    boolean isDecided(int row) {
      return ranker.winner(budgetSeconds(row)) == null
          || ranker.rank(budgetSeconds(row)).familyVerdict() == RankVerdict.DECIDED;
    }

    private double budgetSeconds(int row) {
      return unitSeconds * axes.timeAt((row + 0.5) / ROWS);
    }
  }

  private static int size(AxisRanges axes, int column) {
    return axes.sizeAt((column + 0.5) / COLUMNS);
  }

  /** Returns the share of the diagram, on its logarithmic axes, in which the winner differs. */
  double share() {
    return strips.stream().filter(Strip::changes).mapToDouble(Strip::share).sum();
  }

  /** Returns the shares of the diagram that each new winner takes from another. */
  Map<String, Double> gains() {
    Map<String, Double> gains = new TreeMap<>();
    strips.stream()
        .filter(Strip::changes)
        .forEach(strip -> gains.merge(strip.after(), strip.share(), Double::sum));
    return gains;
  }

  /**
   * A stretch of τ at one size in which the winner differs. Its components are the columns of
   * {@code changes.csv}.
   */
  record Change(
      String machine,
      String tauUnit,
      int n,
      double tauFrom,
      double tauTo,
      String baselineWinner,
      String winner) {}

  Stream<Change> changes(String machine) {
    AxisRanges axes = base.frame();
    return strips.stream()
        .filter(Strip::changes)
        .map(
            strip ->
                new Change(
                    machine,
                    base.scale().unit(),
                    size(axes, strip.column()),
                    axes.timeAt((double) strip.fromRow() / ROWS),
                    axes.timeAt((double) strip.toRow() / ROWS),
                    strip.before(),
                    strip.after()))
        .distinct();
  }
}
