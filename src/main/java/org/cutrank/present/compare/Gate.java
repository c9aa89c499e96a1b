package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

/**
 * Checks a side for slowdowns that are both significant and above a limit. Each kind of test
 * corrects for its number, so together they raise under one false alarm in 20.
 */
record Gate(Pairing pairing, double limit) {
  private static final int MAX_NAMES = 30;

  List<String> slowdowns() {
    List<String> lines = new ArrayList<>();
    for (PairedCell row : pairing.shared) {
      if (fails(pairing.judged(row))) {
        lines.add(slowdown(row.name(), pairing.judged(row)));
      }
    }
    List<String> heuristics = pairing.relative.heuristics;
    for (String name : heuristics.size() > 1 ? heuristics : List.<String>of()) {
      List<PairedCell> cells = pairing.relative.cellsOf(name);
      Ratio whole =
          pairing.judgedMean(cells).orElseThrow().among(heuristics.size() + pairing.shared.size());
      // Against the rest, the host's speed cancels even where no reference loop shows it.
      boolean standsOut = pairing.relative.of(name).filter(this::fails).isPresent();
      boolean significant = standsOut || (cells.size() > 1 && whole.differs());
      if (whole.hasInterval() && whole.exceeds(limit) && significant) {
        lines.add(slowdown(name + " as a whole", whole));
      }
    }
    var mean = pairing.overallJudged().filter(Ratio::hasInterval).filter(this::fails);
    if (mean.isPresent() && pairing.shared.size() > 1) {
      lines.add(slowdown("the geometric mean of all cells", mean.get()));
    }
    return lines;
  }

  /** Says where a pass or a failure means less than it seems to. */
  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    var over = pairing.shared.stream().filter(row -> pairing.judged(row).exceeds(limit));
    List<PairedCell> unsure = over.filter(row -> !pairing.judged(row).differs()).toList();
    if (!unsure.isEmpty()) {
      lines.add(
          "in %s, the ratio is over the limit but within noise for %s; measure with more forks to tell"
              .formatted(pairing.other.name(), names(unsure)));
    }
    if (pairing.machinesDiffer) {
      lines.add(
          "%s and %s differ in processor, system, JVM or flags, so --fail-above judges those along with the code"
              .formatted(pairing.base.name(), pairing.other.name()));
    }
    return lines;
  }

  private boolean fails(Ratio ratio) {
    return ratio.exceeds(limit) && ratio.differs();
  }

  private String slowdown(String subject, Ratio ratio) {
    return "%s is %s slower in %s"
        .formatted(subject, Numbers.percent(ratio.value() - 1), pairing.other.name());
  }

  /** Lists cells as "fm at N = 50, 100; kl at N = 50". */
  static String names(List<PairedCell> cells) {
    Map<String, String> names = new LinkedHashMap<>();
    cells.forEach(
        cell -> names.merge(cell.algorithm(), cell.name(), (list, same) -> list + ", " + cell.n()));
    return Words.firstOf(names.values(), MAX_NAMES, "; ");
  }
}
