package org.cutrank.present.compare;

import java.util.List;
import java.util.Optional;
import org.cutrank.measure.time.JmhMetric;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;
import org.jspecify.annotations.Nullable;

/** Allocation and the other secondary metrics as rows of text, and as CSV. */
record MetricTables(Pairing pairing) {
  static final String TITLE = "Allocation and other metrics";

  /** The terminal lists only the changes of a longer table. */
  private static final int MAX_ROWS = 24;

  /** Returns the terminal's part, which is empty without any metric. */
  String text() {
    int all = pairing.metrics.size();
    List<MetricChange> shown = pairing.metrics.stream().filter(change -> !change.isNil()).toList();
    if (shown.size() > MAX_ROWS) {
      shown = shown.stream().filter(change -> change.differs(pairing)).toList();
    }
    String hidden =
        "Not listed: %s of %s figures, which are near 0 or show no change. --out writes all.\n";
    return (all == 0 ? "" : "\n" + TITLE + "\n")
        + (shown.isEmpty() ? "" : table(shown).text())
        + (shown.size() == all ? "" : hidden.formatted(all - shown.size(), all));
  }

  Table<MetricChange> table(List<MetricChange> rows) {
    return Table.of(rows)
        .shown("benchmark", row -> row.cell().algorithm())
        .shown("N", row -> row.cell().size())
        .shown("metric", MetricChange::metric)
        .shown(pairing.base.name(), row -> figure(row.base()))
        .shown(pairing.other.name(), row -> figure(row.other()))
        .shown("ratio", row -> RatioTables.factor(row.ratio()))
        .shown("verdict", row -> row.verdict(pairing));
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
    return RatioFiles.table(pairings, pairing -> pairing.metrics)
        .stored("algorithm", row -> row.item().cell().algorithm())
        .stored("n", row -> row.item().cell().size())
        .stored("metric", row -> row.item().metric())
        .stored("baseline_value", row -> Optional.ofNullable(row.item().base()), JmhMetric::value)
        .stored("baseline_unit", row -> Optional.ofNullable(row.item().base()), JmhMetric::unit)
        .stored("value", row -> Optional.ofNullable(row.item().other()), JmhMetric::value)
        .stored("unit", row -> Optional.ofNullable(row.item().other()), JmhMetric::unit)
        .stored("ratio", row -> row.item().ratio())
        .stored("verdict", row -> row.item().verdict(row.pairing()));
  }
}
