package org.cutrank.source.file.list;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;

/** Walks along the rows of delimited text, past titles, comments and repeated headings. */
final class ListRows {
  final CsvRow row;

  private final GraphReader reader;
  private final TextInput input;
  private final ListLayout layout;

  /** The first line of each word that would make a comment an edge, were it a vertex. */
  private final Map<String, Long> commentedNames = new LinkedHashMap<>();

  ListRows(GraphReader reader, ListLayout layout) {
    this.reader = reader;
    this.input = reader.input;
    this.layout = layout;
    this.row = new CsvRow(input, layout.delimiter());
  }

  /** Takes every row after the given line, for a format whose rows are not edges. */
  ListRows(GraphReader reader, char delimiter, long skipTo) {
    this(reader, new ListLayout(delimiter, skipTo, List.of(), 0, 0, 1, -1, false));
  }

  boolean next() throws IOException {
    while (input.nextLine()) {
      if (!isComment() && input.lineNumber() > layout.skipTo()) {
        row.split();
        if (row.size() > 0 && !repeatsHeadings()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isComment() throws IOException {
    byte[] bytes = input.bytes();
    int at = input.start();
    while (at < input.end() && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    int first = at < input.end() ? bytes[at] : ' ';
    if (first != '#' && first != '%') {
      return (first == '/' || first == '`') && FilePreview.isComment(input.line().strip());
    }
    // In a table, #java is a name.
    row.splitLine();
    if (layout.isTable() && row.size() == layout.width() && !input.line().startsWith("# ")) {
      return false;
    } else if (row.size() > 1 && row.text(0).matches(".[^#%\\s].*")) {
      commentedNames.putIfAbsent(row.text(0), input.lineNumber());
      commentedNames.putIfAbsent(row.text(row.digits(1) < 0 ? 1 : 0), input.lineNumber());
    }
    return true;
  }

  void warnOfSkippedNames(VertexNames names) {
    String doubt =
        "lines that start with # or %% are skipped as comments, though line %s names the vertex %s; if they are edges, put their first names in double quotes";
    var named = commentedNames.entrySet().stream().filter(each -> names.contains(each.getKey()));
    named.limit(1).forEach(at -> reader.warn(doubt, at.getValue(), TextInput.quote(at.getKey())));
  }

  private boolean repeatsHeadings() {
    List<String> headings = layout.headings();
    boolean words = !headings.isEmpty() && row.digits(0) < 0;
    return words && row.text(0).equals(headings.get(0)) && row.texts().equals(headings);
  }

  /** A total, a footnote or a line that was cut off must not pass for a vertex. */
  boolean isLoneVertex() {
    return layout.isTable()
        && row.isEmpty(layout.target())
        && !row.isEmpty(layout.source())
        && (layout.weight() < 0 || row.isEmpty(layout.weight()))
        && input.lineIsEnded()
        && input.line().indexOf(layout.delimiter()) >= 0;
  }

  void checkWidth() {
    if (row.isEmpty(layout.source()) || row.isEmpty(layout.target())) {
      throw input.error("an edge needs two vertices; the line is cut short");
    }
    boolean remark = row.startsWith(layout.width(), '#') || row.startsWith(2, '{');
    boolean spareWeight =
        !reader.options.allowsWeights() && layout.headings().isEmpty() && row.size() == 3;
    if (row.size() > layout.width() && !remark && !spareWeight) {
      boolean words = layout.delimiter() == ' ' && !FilePreview.isNumeric(row.text(2));
      String heading = layout.headings().isEmpty() ? "" : "; each column needs a heading";
      String remedy = words ? "; " + ColumnDoubts.SPACES : heading;
      throw input.error(
          "has %s values, where %s are expected" + remedy, row.size(), layout.width());
    }
  }

  long weight(boolean used) {
    int cell = layout.weight();
    if (cell < 0 || !used) {
      return 1;
    } else if (row.isEmpty(cell)) {
      throw input.error("the weight is missing; add it, or give --unweighted");
    } else if (row.startsWith(cell, '{')) {
      // NetworkX writes an edge's attributes as a Python dictionary.
      String weight = PythonText.weight(input.line());
      return weight == null ? 1 : reader.weight(weight);
    }
    long whole = row.digits(cell);
    return whole >= 0 ? whole : reader.weight(row.text(cell));
  }
}
