package org.cutrank.measure.time;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutrank.support.InputException;

/** Picks from JMH's results one timing for each algorithm and size. */
final class JmhTimings {
  /** Where a cell was measured in several modes, the one closest to a mean time is used. */
  private static final List<String> MODES_FROM_WORST = List.of("ss", "sample", "thrpt", "avgt");

  private JmhTimings() {}

  /** Returns the results that have an algorithm and a size as timings to rank. */
  static Timings of(Path file, List<JmhResult> results) {
    List<JmhResult> rankable = results.stream().filter(JmhResult::isRankable).toList();
    if (rankable.isEmpty()) {
      throw InputException.in(
          file,
          "no benchmark has the parameters 'algorithm' and 'n', which a ranking needs;"
              + " 'compare' reads any JMH file");
    }
    List<String> ensembles =
        rankable.stream()
            .map(result -> result.params().get("ensemble"))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (ensembles.size() > 1) {
      throw InputException.in(file, "mixes the ensembles " + ensembles + "; time one in a file");
    }
    return new Timings(
        String.valueOf(file.getFileName()),
        oneForEachCell(file, rankable),
        null,
        ensembles.isEmpty() ? null : ensembles.get(0),
        Map.of());
  }

  private static List<Timing> oneForEachCell(Path file, List<JmhResult> results) {
    Map<String, JmhResult> cells = new LinkedHashMap<>();
    for (JmhResult result : results) {
      String cell = result.timing().label();
      JmhResult first = cells.putIfAbsent(cell, result);
      if (first != null
          && (first.mode().equals(result.mode()) || !first.label().equals(result.label()))) {
        String cause = "times %s twice, as '%s' and '%s'; keep one";
        throw InputException.in(file, cause.formatted(cell, first.label(), result.label()));
      } else if (first != null
          && MODES_FROM_WORST.indexOf(result.mode()) > MODES_FROM_WORST.indexOf(first.mode())) {
        cells.put(cell, result);
      }
    }
    return cells.values().stream().map(JmhResult::timing).toList();
  }
}
