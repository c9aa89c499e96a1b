package org.cutrank.rank.input;

import static org.cutrank.support.io.TextInput.quote;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;

/** What {@code --where} asks of one column: any of some values, where 2 and 2.0 are the same. */
final class RowFilter {
  private static final int MOST_REMEMBERED = 1000;

  final Column column;
  private final List<String> values = new ArrayList<>();
  private final Map<String, Boolean> seen = new HashMap<>();
  private boolean matched;

  private RowFilter(String heading) {
    column = Column.optional(heading);
  }

  static List<RowFilter> parse(List<String> flags) {
    Map<String, RowFilter> filters = new LinkedHashMap<>();
    for (String flag : flags) {
      String[] parts = flag.split("=", 2);
      if (parts.length < 2 || Column.key(parts[0]).isEmpty()) {
        throw new InputException("--where takes HEADING=VALUE, as in k=2, not " + quote(flag));
      }
      RowFilter fresh = new RowFilter(parts[0].strip());
      filters.computeIfAbsent(Column.key(parts[0]), key -> fresh).values.add(parts[1]);
    }
    return List.copyOf(filters.values());
  }

  /** A file without the column is kept whole. */
  boolean keeps(CsvReader csv) {
    if (!csv.has(column)) {
      return true;
    }
    String cell = csv.textOrEmpty(column);
    Boolean kept = seen.get(cell);
    if (kept == null) {
      kept = values.stream().map(RowFilter::canonical).anyMatch(canonical(cell)::equals);
      matched |= kept;
      if (seen.size() < MOST_REMEMBERED) {
        seen.put(cell, kept);
      }
    }
    return kept;
  }

  void requireMatch() {
    if (!matched && !seen.isEmpty()) {
      throw new InputException(
          "--where keeps no row: column %s is never %s, but %s",
          quote(column.name()),
          Column.list(values),
          Column.list(List.copyOf(new TreeSet<>(seen.keySet()))));
    }
  }

  /** Returns one spelling of a value, whatever its letter case or its way to write a number. */
  static String canonical(String value) {
    try {
      return new BigDecimal(value.strip().replace(',', '.')).stripTrailingZeros().toString();
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return Normalizer.normalize(value.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
  }
}
