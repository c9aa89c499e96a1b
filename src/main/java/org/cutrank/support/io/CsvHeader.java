package org.cutrank.support.io;

import static java.util.stream.Collectors.joining;
import static org.cutrank.support.io.TextInput.quote;

import java.io.IOException;
import java.util.List;
import org.cutrank.support.InputException;

/** Looks for the header that has the required columns, and says what the closest line lacks. */
final class CsvHeader {
  private final List<Column> columns;
  private List<String> closest = List.of();
  private long closestLine;

  private CsvHeader(List<Column> columns) {
    this.columns = columns;
  }

  /** Reads up to the header, and returns it split. */
  static CsvRow find(TextInput input, List<Column> columns) throws IOException {
    CsvHeader search = new CsvHeader(columns);
    CsvRow header =
        Sniffer.findHeader(input, search::fits).orElseThrow(() -> search.failure(input));
    for (Column column : columns) {
      int place = column.indexIn(header.texts());
      if (place >= 0 && column.isAmbiguousIn(header.texts())) {
        throw input.error("two columns are named %s; rename one", quote(header.text(place)));
      }
    }
    return header;
  }

  private boolean fits(CsvRow row) {
    List<String> headings = row.texts();
    if (closestLine == 0 || found(headings) > found(closest)) {
      closest = headings;
      closestLine = row.lineNumber();
    }
    return found(headings) > 0 && missing(headings).isEmpty();
  }

  private long found(List<String> headings) {
    return columns.stream().filter(column -> column.indexIn(headings) >= 0).count();
  }

  private List<Column> missing(List<String> headings) {
    return columns.stream().filter(c -> c.required && c.indexIn(headings) < 0).toList();
  }

  private InputException failure(TextInput input) {
    String needed = missing(List.of()).stream().map(Column::name).collect(joining(", "));
    if (closestLine == 0) {
      return InputException.in(
          input.name(), "is empty; it needs a header with the columns " + needed);
    }
    String remedy = missing(closest).stream().map(c -> c.remedy).findFirst().orElse("");
    String lacking = missing(closest).stream().map(Column::name).collect(joining("', '"));
    String advice = remedy.isEmpty() ? "the header needs the columns " + needed : remedy;
    return input.error(
        closestLine, "no column '%s' in %s; %s", lacking, Column.list(closest), advice);
  }
}
