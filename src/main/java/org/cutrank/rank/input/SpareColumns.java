package org.cutrank.rank.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutrank.rank.input.TableColumns.Role;
import org.cutrank.rank.input.TableRows.TableRun;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;

/** The columns that have no role, each watched for {@link HiddenSettings} across all files. */
final class SpareColumns {
  /** These vary between runs without being settings. */
  private static final Set<String> OUTCOMES = Set.of("clock", "wallseconds", "km1", "soed", "gap");

  private final Map<String, HiddenSettings> byHeading = new LinkedHashMap<>();
  private final List<Map.Entry<Integer, HiddenSettings>> byPlace = new ArrayList<>();

  /** Finds them in the next file. Sizes that are not used count as spare. */
  void start(CsvReader csv, TableColumns columns, boolean sized, List<String> statuses) {
    Set<String> used = new HashSet<>(OUTCOMES);
    statuses.forEach(heading -> used.add(Column.key(heading)));
    columns.all().stream()
        .filter(column -> csv.has(column) && (sized || !column.equals(columns.of(Role.SIZE))))
        .forEach(column -> used.add(Column.key(csv.heading(column))));
    String algorithms = csv.heading(columns.of(Role.ALGORITHM));
    String instances = csv.heading(columns.of(Role.INSTANCE));
    byPlace.clear();
    for (int cell = 0; cell < csv.headings().size(); cell++) {
      String heading = csv.headings().get(cell);
      String key = Column.key(heading);
      if (!key.isEmpty() && used.add(key)) {
        HiddenSettings column =
            byHeading.computeIfAbsent(key, k -> new HiddenSettings(heading, algorithms, instances));
        byPlace.add(Map.entry(cell, column));
      }
    }
  }

  void observe(TableRun run, CsvReader csv) {
    for (Map.Entry<Integer, HiddenSettings> column : byPlace) {
      if (column.getValue().isWatching() && run.outcome().failure() == null) {
        column.getValue().add(csv.text(column.getKey()), run);
      }
    }
  }

  void check(List<String> warnings) {
    byHeading.values().forEach(column -> column.check(warnings));
  }
}
