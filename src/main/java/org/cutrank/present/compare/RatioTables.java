package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cutrank.measure.time.JmhScore;
import org.cutrank.measure.time.Timing;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;
import org.cutrank.support.document.Table;
import org.jspecify.annotations.Nullable;

/** A pairing's ratios as rows and sentences, for the terminal and the page. */
record RatioTables(Pairing pairing) {
  private static final int MAX_NAMED = 4;

  Table<PairedCell> table(List<PairedCell> rows) {
    Table<PairedCell> table =
        Table.of(rows)
            .shown("benchmark", PairedCell::algorithm)
            .shown("N", PairedCell::size)
            .shown(pairing.base.name(), row -> time(pairing.base, row.base()))
            .shown(pairing.other.name(), row -> time(pairing.other, row.other()))
            .shown("ratio", row -> row.isShared() ? factor(pairing.ratio(row).value()) : null);
    if (pairing.isNet) {
      table.shown(
          "net of host", row -> row.isShared() ? factor(pairing.judged(row).value()) : null);
    }
    Predicate<PairedCell> hasInterval = row -> row.isShared() && pairing.judged(row).hasInterval();
    table.shown(
        "95% interval", row -> hasInterval.test(row) ? interval(pairing.judged(row)) : null);
    return table.shown("verdict", pairing::verdict);
  }

  /** Says in a sentence how the other side fares, and what stands out. */
  String verdict() {
    Ratio mean = pairing.overallJudged().orElse(null);
    if (mean == null) {
      return "No cell was measured on both sides, so there is no ratio.";
    }
    String size =
        Numbers.percent(Math.abs(mean.value() - 1)) + (mean.value() > 1 ? " more" : " less");
    String whole = mean.differs() ? "takes " + size + " time than" : "is not seen to differ from";
    List<String> names = new ArrayList<>();
    pairing
        .relative
        .changed()
        .forEach((name, ratio) -> names.add(name + " is " + ratio.direction()));
    String rest =
        names.isEmpty() ? "" : " Against the rest, " + Words.firstOf(names, MAX_NAMED) + ".";
    return "Overall, %s %s %s.%s".formatted(pairing.other.name(), whole, pairing.base.name(), rest);
  }

  /** Says how much faster the other side is as a whole, and how much of that is its host. */
  List<String> overall() {
    int count = pairing.shared.size();
    if (count == 0) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    String ratios = Words.count(count, "ratio");
    lines.add(
        "Geometric mean of " + ratios + ": " + finding(pairing.overall().orElseThrow()) + ".");
    if (pairing.referenceRatio > 0) {
      lines.add(
          "The fixed reference loop took " + factor(pairing.referenceRatio) + " times as long.");
    }
    if (pairing.isNet) {
      lines.add("Net of the host: " + finding(pairing.overallJudged().orElseThrow()) + ".");
    }
    return lines;
  }

  /** Says what changed against the rest, or nothing if there is no rest. */
  List<String> againstTheRest() {
    int count = pairing.relative.heuristics.size();
    Map<String, Ratio> changed = pairing.relative.changed();
    if (count > 1 && changed.isEmpty()) {
      return List.of("None of the " + count + " is seen to change against the others.");
    }
    return changed.entrySet().stream()
        .map(change -> change.getKey() + ": " + finding(change.getValue()) + ".")
        .toList();
  }

  private static String finding(Ratio ratio) {
    String interval = ratio.hasInterval() ? " (" + interval(ratio) + ")" : "";
    return factor(ratio.value()) + interval + ", " + ratio.verdict();
  }

  static String factor(double ratio) {
    return ratio >= 0.1 && ratio < 1000 ? Numbers.fixed(ratio, 3) : Numbers.significant(ratio, 3);
  }

  private static String interval(Ratio ratio) {
    return factor(ratio.low()) + " to " + factor(ratio.high());
  }

  private static String time(ComparedTimings side, @Nullable Timing timing) {
    if (timing == null) {
      return "-";
    }
    var rate = side.score(timing).filter(JmhScore::isThroughput);
    var written =
        rate.map(score -> " (" + Numbers.number(score.value()) + " " + score.unit() + ")");
    return Numbers.time(timing.cpuSeconds()) + written.orElse("");
  }
}
