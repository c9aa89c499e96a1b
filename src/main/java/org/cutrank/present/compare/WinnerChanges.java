package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutrank.present.diagram.AxisRanges;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.stats.Sweep;
import org.cutrank.support.Numbers;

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
    List<Double> times = Sweep.cells(base.frame().minTime(), base.frame().maxTime(), ROWS);
    for (int column = 0; column < COLUMNS; column++) {
      int size = size(base.frame(), column);
      Function<Double, List<String>> at =
          time -> winners(base.outline(size, time), other.outline(size, time));
      for (var stretch : Sweep.sparse(times, at::apply, pair -> pair).stretches(pair -> pair)) {
        List<String> both = stretch.middle();
        strips.add(new Strip(column, stretch.start(), stretch.end(), both.get(0), both.get(1)));
      }
    }
    return new WinnerChanges(base, strips);
  }

  /** Returns the winning family before and after. "No run finishes" counts as decided. */
  private static List<String> winners(Ranking before, Ranking after) {
    Predicate<Ranking> certain =
        each -> each.winner().isEmpty() || each.family().verdict() == RankVerdict.DECIDED;
    var judged = Stream.of(before, certain.test(before) || certain.test(after) ? after : before);
    return judged.map(each -> each.winner().map(Ranking.Entry::family).orElse(NONE)).toList();
  }

  private static int size(AxisRanges axes, int column) {
    return axes.sizeAt((column + 0.5) / COLUMNS);
  }

  /** Returns the share of the diagram, on its logarithmic axes, in which the winner differs. */
  double share() {
    return strips.stream().filter(Strip::changes).mapToDouble(Strip::share).sum();
  }

  String sentence() {
    String text = "With τ in %s, the winner changes in %s of the diagram.";
    return text.formatted(base.scale().unit(), Numbers.percent(share()));
  }

  /** Returns the shares of the diagram that each new winner takes from another. */
  Map<String, Double> gains() {
    Map<String, Double> gains = new TreeMap<>();
    var changed = strips.stream().filter(Strip::changes);
    changed.forEach(strip -> gains.merge(strip.after, strip.share(), Double::sum));
    return gains;
  }

  /** A row of {@code changes.csv}: a stretch of τ at one size in which the winner differs. */
  record Change(
      String machine,
      String tauUnit,
      int n,
      double tauFrom,
      double tauTo,
      String baselineWinner,
      String winner) {}

  Stream<Change> changes(String machine) {
    return strips.stream().filter(Strip::changes).map(strip -> change(machine, strip)).distinct();
  }

  private Change change(String machine, Strip strip) {
    int size = size(base.frame(), strip.column);
    double from = base.frame().timeAt((double) strip.fromRow / ROWS);
    double to = base.frame().timeAt((double) strip.toRow / ROWS);
    return new Change(machine, base.scale().unit(), size, from, to, strip.before, strip.after);
  }
}
