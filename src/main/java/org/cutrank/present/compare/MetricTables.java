package org.cutrank.present.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutrank.measure.time.JmhMetric;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;
import org.jspecify.annotations.Nullable;

/** Allocation and the other secondary metrics as rows of text, and as CSV. */
record MetricTables(Pairing pairing, List<MetricChange> changes) {
  static final String TITLE = "Allocation and other metrics";

  /** The terminal lists only the changes of a longer table. */
  private static final int MAX_ROWS = 24;

  MetricTables(Pairing pairing) {
    this(pairing, MetricChange.of(pairing));
  }

  /** Returns the terminal's part, which is empty without any metric. */
  String text() {
    List<MetricChange> shown = changes.stream().filter(change -> !change.isNil()).toList();
    if (shown.size() > MAX_ROWS) {
      shown = shown.stream().filter(change -> change.differs(changes.size())).toList();
    }
    int hidden = changes.size() - shown.size();
    return (changes.isEmpty() ? "" : "\n" + TITLE + "\n")
        + (shown.isEmpty() ? "" : table(shown).text())
        + (hidden == 0
            ? ""
            : "Not listed: %s of %s figures, which are near 0 or show no change. --out writes all.\n"
                .formatted(hidden, changes.size()));
  }

  Table<MetricChange> table(List<MetricChange> rows) {
    return Table.of(rows)
        .shown("benchmark", row -> row.cell().algorithm())
        .shown("N", row -> row.cell().size())
        .shown("metric", MetricChange::metric)
        .shown(pairing.base().name(), row -> figure(row.base()))
        .shown(pairing.other().name(), row -> figure(row.other()))
        .shown("ratio", row -> RatioTables.factor(row.ratio()))
        .shown("verdict", row -> row.verdict(pairing, changes.size()));
  }

  private static String figure(@Nullable JmhMetric metric) {
    if (metric == null) {
      return "-";
    }
    return metric.unit().matches("s(/op)?") && metric.value() > 0
        ? Numbers.time(metric.value())
        : Numbers.number(metric.value()) + " " + metric.unit();
  }

  static Table<?> stored(List<Pairing> pairings) {
    Map<Pairing, Integer> counts = new HashMap<>();
    pairings.forEach(pairing -> counts.put(pairing, MetricChange.of(pairing).size()));
    return RatioFiles.table(pairings, MetricChange::of)
        .stored("algorithm", row -> row.item().cell().algorithm())
        .stored("n", row -> row.item().cell().size())
        .stored("metric", row -> row.item().metric())
        .stored("baseline_value", row -> Optional.ofNullable(row.item().base()), JmhMetric::value)
        .stored("baseline_unit", row -> Optional.ofNullable(row.item().base()), JmhMetric::unit)
        .stored("value", row -> Optional.ofNullable(row.item().other()), JmhMetric::value)
        .stored("unit", row -> Optional.ofNullable(row.item().other()), JmhMetric::unit)
        .stored("ratio", row -> row.item().ratio())
        .stored(
            "verdict",
            row -> row.item().verdict(row.pairing(), counts.getOrDefault(row.pairing(), 1)));
  }
}
