package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutrank.measure.time.JmhScore;
import org.cutrank.measure.time.Timing;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.cutrank.support.document.Table;

/** The ratios as CSV: by cell, by heuristic and by side. */
final class RatioFiles {
  private RatioFiles() {}

  /** A row about one of the pairings. */
  record PairedRow<T>(Pairing pairing, T item) {
    Optional<Ratio> ifNet(Optional<Ratio> judged) {
      return judged.filter(any -> pairing.isNet);
    }
  }

  /** Returns a table of every pairing's items, whose first columns name the two sides. */
  static <T> Table<PairedRow<T>> table(List<Pairing> pairings, Function<Pairing, List<T>> items) {
    List<PairedRow<T>> rows = new ArrayList<>();
    pairings.forEach(
        each -> items.apply(each).forEach(item -> rows.add(new PairedRow<>(each, item))));
    return Table.of(rows)
        .stored("baseline", row -> row.pairing.base.name())
        .stored("machine", row -> row.pairing.other.name());
  }

  static Table<?> cells(List<Pairing> pairings) {
    Table<PairedRow<PairedCell>> table = table(pairings, pairing -> pairing.rows);
    Function<PairedRow<PairedCell>, Optional<Timing>> base =
        row -> Optional.ofNullable(row.item.base());
    Function<PairedRow<PairedCell>, Optional<Timing>> other =
        row -> Optional.ofNullable(row.item.other());
    table.stored("algorithm", row -> row.item.algorithm()).stored("n", row -> row.item.size());
    table
        .stored("baseline_seconds", base, Timing::cpuSeconds)
        .stored("seconds", other, Timing::cpuSeconds);
    addRatio(table, "ratio", "ratio_", row -> row.item.ifShared().map(row.pairing::ratio));
    table.stored("verdict", row -> row.pairing.verdict(row.item));
    addOrigin(table, "baseline_", pairing -> pairing.base, base);
    addOrigin(table, "", pairing -> pairing.other, other);
    addRatio(
        table, "net_ratio", "net_", row -> row.ifNet(row.item.ifShared().map(row.pairing::judged)));
    return addJudged(
        table, "relative_ratio", "relative_", row -> row.pairing.relative.of(row.item));
  }

  static Table<?> heuristics(List<Pairing> pairings) {
    var table =
        table(pairings, each -> each.relative.heuristics).stored("algorithm", PairedRow::item);
    return addJudged(
        table, "relative_ratio", "relative_", row -> row.pairing.relative.of(row.item));
  }

  static Table<?> summary(List<Pairing> pairings) {
    var table =
        table(pairings, each -> List.of(each.shared.size())).stored("cells", PairedRow::item);
    addJudged(table, "geometric_mean", "", row -> row.pairing.overall());
    table.stored("reference_ratio", row -> row.pairing.referenceRatio);
    return addJudged(table, "net_ratio", "net_", row -> row.ifNet(row.pairing.overallJudged()));
  }

  private static <R> Table<R> addRatio(
      Table<R> table, String id, String prefix, Function<R, Optional<Ratio>> ratio) {
    table.stored(id, ratio, Ratio::value).stored(prefix + "low", ratio, Ratio::low);
    return table.stored(prefix + "high", ratio, Ratio::high);
  }

  private static <R> Table<R> addJudged(
      Table<R> table, String id, String prefix, Function<R, Optional<Ratio>> ratio) {
    return addRatio(table, id, prefix, ratio).stored(prefix + "verdict", ratio, Ratio::verdict);
  }

  private static <T> void addOrigin(
      Table<PairedRow<T>> table,
      String prefix,
      Function<Pairing, ComparedTimings> side,
      Function<PairedRow<T>, Optional<Timing>> timing) {
    Function<PairedRow<T>, Optional<JmhScore>> score =
        row -> timing.apply(row).flatMap(side.apply(row.pairing)::score);
    table.stored(prefix + "clock", timing, cell -> cell.wallOnly() ? "wall" : "cpu");
    table
        .stored(prefix + "score", score, JmhScore::value)
        .stored(prefix + "unit", score, JmhScore::unit);
  }
}
