package org.cutrank.rank.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
  private final List<Supplier<Optional<String>>> siblingChecks = new ArrayList<>();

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
      if (!key.isEmpty()
          && !used.contains(cell)
          && !OUTCOMES.contains(key)
          && !own.containsKey(heading)) {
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
        () -> {
          Predicate<String> near =
              heading -> own.containsKey(heading) && own.get(heading).looksLikeCosts();
          // A numbered series is suspect whatever it holds.
          Predicate<String> numbered =
              heading ->
                  own.containsKey(heading)
                      && heading.replaceAll("\\d+", "0").equals(cost.replaceAll("\\d+", "0"));
          List<String> siblings = headings.stream().filter(near.or(numbered)).toList();
          List<String> costs =
              headings.stream()
                  .filter(each -> each.equals(cost) || siblings.contains(each))
                  .toList();
          String text =
              "only %s is read as a cost, but %s may hold more; if those are further runs, give %s";
          return siblings.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  text.formatted(
                      TextInput.quote(cost),
                      Column.list(siblings),
                      WideRows.flags(costs, seconds, headings, hasAlgorithms)));
        });
  }

  void observe(TableRun run, CsvReader csv) {
    if (run.outcome().failure() == null) {
      byPlace.forEach(
          (cell, column) -> {
            if (column.isWatching()) {
              column.add(csv.text(cell), run);
            }
          });
    }
  }

  void check(Remarks remarks) {
    siblingChecks.stream()
        .flatMap(check -> check.get().stream())
        .distinct()
        .forEach(remarks.warnings()::add);
    byHeading.values().forEach(column -> column.check(remarks));
  }
}
