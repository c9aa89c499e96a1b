package org.cutrank.rank.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.TableColumns.Role;
import org.cutrank.rank.input.TableRows.TableRun;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.TextInput;

/** The columns that have no role, each watched across all files. */
final class UnusedColumns {
  /** These vary between runs without being settings or further runs. */
  private static final Set<String> OUTCOMES = Set.of("clock", "wallseconds", "km1", "soed", "gap");

  private final Map<String, UnusedColumn> byHeading = new LinkedHashMap<>();
  private final Map<Integer, UnusedColumn> byPlace = new HashMap<>();
  private final List<Consumer<Set<String>>> siblingChecks = new ArrayList<>();

  /** Finds them in the next file, of which these columns are read. */
  void start(CsvReader csv, TableColumns columns, Stream<Column> read) {
    List<String> headings = csv.headings();
    Set<Integer> used = read.map(column -> column.indexIn(headings)).collect(Collectors.toSet());
    String algorithms = csv.heading(columns.of(Role.ALGORITHM));
    String instances = csv.heading(columns.of(Role.INSTANCE));
    Map<String, UnusedColumn> own = new HashMap<>();
    byPlace.clear();
    for (int cell = 0; cell < headings.size(); cell++) {
      String heading = headings.get(cell);
      String key = Column.key(heading);
      boolean watched = !key.isEmpty() && !used.contains(cell) && !OUTCOMES.contains(key);
      if (watched && !own.containsKey(heading)) {
        UnusedColumn column =
            byHeading.computeIfAbsent(key, any -> new UnusedColumn(heading, algorithms, instances));
        own.put(heading, column);
        byPlace.put(cell, column);
      }
    }
    String cost = csv.heading(columns.of(Role.COST));
    String seconds = csv.heading(columns.of(Role.SECONDS));
    boolean hasAlgorithms = csv.has(columns.of(Role.ALGORITHM));
    siblingChecks.add(
        warnings -> {
          // A numbered series is suspect whatever it holds.
          Predicate<String> numbered =
              heading -> heading.replaceAll("\\d+", "0").equals(cost.replaceAll("\\d+", "0"));
          own.entrySet()
              .removeIf(each -> !each.getValue().looksLikeCosts() && !numbered.test(each.getKey()));
          if (!own.isEmpty()) {
            String siblings = Column.list(headings.stream().filter(own::containsKey).toList());
            var costs =
                headings.stream().filter(each -> each.equals(cost) || own.containsKey(each));
            String flags = WideRows.flags(costs.toList(), seconds, headings, hasAlgorithms);
            String text =
                "only %s is read as a cost, but %s may hold more; if those are further runs, give %s";
            warnings.add(text.formatted(TextInput.quote(cost), siblings, flags));
          }
        });
  }

  void observe(TableRun run, CsvReader csv) {
    byPlace.forEach(
        (cell, column) -> {
          if (run.outcome().failure() == null && column.isWatching()) {
            column.add(csv.text(cell), run);
          }
        });
  }

  void check(Remarks remarks) {
    Set<String> warnings = new LinkedHashSet<>();
    siblingChecks.forEach(check -> check.accept(warnings));
    remarks.warnings().addAll(warnings);
    byHeading.values().forEach(column -> column.check(remarks));
  }
}
