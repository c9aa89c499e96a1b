package org.cutrank.source.file.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.FilePreview.PreviewLine;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.Sniffer;

/** A file's first lines, split into cells. */
record TablePreview(char delimiter, List<PreviewRow> rows) {
  private static final Pattern REMARK = Pattern.compile("(?s)\\s#\\s.*");

  record PreviewRow(long line, String text, List<String> cells) {
    int width() {
      return cells.size();
    }

    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    boolean isNumeric(int index) {
      return FilePreview.isNumeric(cell(index));
    }

    /** NetworkX writes an edge's attributes as a Python dictionary. */
    boolean hasDictionary() {
      return cells.stream().skip(2).anyMatch(cell -> cell.startsWith("{"));
    }
  }

  static TablePreview of(FilePreview preview) throws IOException {
    return of(preview, delimiter(preview.lines()));
  }

  static TablePreview of(FilePreview preview, char delimiter) throws IOException {
    List<PreviewRow> rows = new ArrayList<>();
    for (PreviewLine line : preview.lines()) {
      String text = delimiter == ' ' ? REMARK.matcher(line.text()).replaceFirst("") : line.text();
      rows.add(new PreviewRow(line.number(), line.text(), CsvRow.cells(text, delimiter)));
    }
    return new TablePreview(delimiter, rows);
  }

  static char delimiter(List<PreviewLine> lines) {
    return Sniffer.delimiter(lines.stream().map(line -> PythonText.masked(line.text())).toList());
  }

  /** Returns the rows below any titles and {@code sep=}, at least so many, and warns of titles. */
  TablePreview belowTitles(GraphReader reader, int minRows, IntPredicate isTitle) {
    int first = 0;
    for (; first < Math.min(size() - minRows, FilePreview.MAX_TITLES); first++) {
      if (Sniffer.declaredIn(row(first).text()).isEmpty()) {
        if (!isTitle.test(first)) {
          break;
        }
        reader.warnOfTitle(row(first).line(), row(first).text());
      }
    }
    return from(first);
  }

  TablePreview from(int index) {
    return new TablePreview(delimiter, rows.subList(index, size()));
  }

  int size() {
    return rows.size();
  }

  PreviewRow row(int index) {
    return rows.get(index);
  }

  PreviewRow last() {
    return row(size() - 1);
  }

  /** Returns the different cells in some columns, without the empty one. */
  Set<String> values(int... columns) {
    var cells = rows.stream().flatMap(row -> IntStream.of(columns).mapToObj(row::cell));
    return cells.filter(cell -> !cell.isEmpty()).collect(Collectors.toCollection(HashSet::new));
  }

  boolean overlap(int column, int other) {
    return !Collections.disjoint(values(column), values(other));
  }

  boolean holds(String cell) {
    return rows.stream().anyMatch(row -> row.cells().contains(cell));
  }

  /** Returns the fraction of a column's cells that pass a test. */
  double share(int column, Predicate<String> test) {
    return Sniffer.share(rows, row -> test.test(row.cell(column)));
  }

  boolean nearlyAll(int column, Predicate<String> test) {
    return !rows.isEmpty() && share(column, test) > 0.9;
  }

  boolean isNumeric(int column) {
    return nearlyAll(column, FilePreview::isNumeric);
  }
}
