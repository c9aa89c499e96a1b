package org.cutrank.source.file.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.source.file.list.TablePreview.PreviewRow;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.support.io.TextInput;

/** Works out the layout of a list of edges from its first lines. */
record LayoutFinder(GraphReader reader, TablePreview table) {

  static ListLayout find(GraphReader reader) throws IOException {
    TablePreview table = TablePreview.of(reader.preview);
    ListLayout layout = new LayoutFinder(reader, table).layout();
    reader.learnNumbers(
        table.delimiter(), layout.weight() < 0 ? Set.of() : table.values(layout.weight()));
    return layout;
  }

  private ListLayout layout() {
    int limit =
        reader.options.saysNoHeader() ? 0 : Math.min(table.size(), FilePreview.MAX_TITLES + 1);
    int top = 0;
    while (top + 1 < limit
        && !table.row(top).cell(0).isEmpty()
        && !FilePreview.isDigits(table.row(top + 1).cell(0))) {
      top++;
    }
    if (top < limit
        && !table.row(top).isNumeric(0)
        && headsRowNumbers(table.row(top), table.from(top + 1))) {
      return withRowNumbers(top);
    }
    for (int i = 0; i < limit; i++) {
      int source = EdgeHeadings.SOURCE.indexIn(table.row(i).cells());
      int target = EdgeHeadings.TARGET.indexIn(table.row(i).cells());
      if (source >= 0 && target >= 0 && areHeadings(i, source, target)) {
        return withHeadings(i, table.row(i).cells(), source, target);
      }
    }
    int width = FilePreview.commonest(table.rows().stream().map(PreviewRow::width).toList());
    int first = table.size() - table.belowTitles(reader, 1, i -> isTitle(i, width)).size();
    if (!reader.options.saysNoHeader() && standsOut(first) && !endsLikeAnEdge(first, width)) {
      return inOrder(first, table.row(first).cells(), 0);
    }
    return withoutHeadings(first, width);
  }

  /** R and pandas number the rows under an empty heading, which R's write.table leaves out. */
  private static boolean headsRowNumbers(PreviewRow row, TablePreview below) {
    if (!below.nearlyAll(0, FilePreview::isDigits) || below.values(1, 2).size() < 3) {
      return false;
    } else if (row.cell(0).matches(EdgeHeadings.UNNAMED)) {
      // A matrix that is cut short has numbers for headings too.
      return row.width() > 2 && (!row.isNumeric(1) || below.size() >= row.width());
    }
    boolean quoted = row.text().startsWith("\"") && below.last().text().startsWith("\"");
    boolean names = below.share(1, FilePreview::isNumeric) == 0 && below.overlap(1, 2);
    boolean oneShort = row.width() > 1 && below.row(0).width() == row.width() + 1;
    return oneShort && below.values(0).size() == below.size() && (quoted || names);
  }

  private ListLayout withRowNumbers(int index) {
    List<String> headings = new ArrayList<>(table.row(index).cells());
    if (!headings.get(0).matches(EdgeHeadings.UNNAMED)) {
      headings.add(0, "");
    }
    int source = EdgeHeadings.SOURCE.indexIn(headings);
    int target = EdgeHeadings.TARGET.indexIn(headings);
    return source < 0 || target < 0
        ? inOrder(index, headings, 1)
        : withHeadings(index, headings, source, target);
  }

  /** Headings that do not name the two ends are taken in order: source, target, weight. */
  private ListLayout inOrder(int index, List<String> headings, int source) {
    long line = table.row(index).line();
    reader.warn("line " + line + " is read as a header, not an edge");
    boolean wide = headings.size() - source > ListLayout.MAX_UNNAMED_CELLS;
    String cause = "cannot tell which columns are an edge's ends; name them source and target";
    reader.refuseAt(line, wide || headings.get(source).matches(EdgeHeadings.NO_VERTEX), cause);
    return withHeadings(index, headings, source, source + 1);
  }

  /** Names such as u and v are headings unless they are used as vertices too. */
  private boolean areHeadings(int index, int source, int target) {
    PreviewRow row = table.row(index);
    List<String> ends = List.of(row.cell(source), row.cell(target));
    var others = table.rows().stream().filter(other -> !other.cells().equals(row.cells()));
    var cells = others.skip(index).flatMap(one -> Stream.of(one.cell(source), one.cell(target)));
    boolean usedAsVertex = cells.anyMatch(ends::contains);
    boolean plain =
        row.cell(source).matches("(?i)source|from") && row.cell(target).matches("(?i)target|to");
    boolean title =
        index + 1 < table.size() && table.delimiter() == ' ' && row.width() > table.last().width();
    boolean spelledOut = EdgeHeadings.nameEnds(table);
    IntPredicate isEdge = i -> (!spelledOut || table.row(i).width() == row.width()) && recurs(i);
    return (plain || !usedAsVertex)
        && !title
        && row.cells().stream().noneMatch(FilePreview::isNumeric)
        && IntStream.range(0, index).noneMatch(isEdge);
  }

  private boolean isTitle(int index, int width) {
    PreviewRow row = table.row(index);
    boolean numbers = row.isNumeric(0) && row.isNumeric(1);
    if (row.width() != width) {
      boolean edge = numbers || recurs(index) || endsLikeAnEdge(index, width);
      return !edge && !row.text().contains("{");
    }
    return index + 2 < table.size() && !row.isNumeric(0) && isCounts(table.row(index + 1), width);
  }

  /** A line that is too wide may be an edge whose first name has a space: "New York Boston". */
  private boolean endsLikeAnEdge(int index, int width) {
    PreviewRow row = table.row(index);
    int target = row.width() - width + 1;
    boolean wide = table.delimiter() == ' ' && target > 1 && !row.isNumeric(target);
    boolean weightFits = wide && (width == 2 || row.isNumeric(target + 1));
    return weightFits && table.from(index + 1).holds(row.cell(target));
  }

  private static boolean isCounts(PreviewRow row, int width) {
    return width == 3 && row.width() == 2 && row.cells().stream().allMatch(FilePreview::isDigits);
  }

  private boolean recurs(int index) {
    List<String> ends = List.of(table.row(index).cell(0), table.row(index).cell(1));
    var below = table.from(index + 1).rows().stream().filter(row -> row.width() > 1);
    return below.anyMatch(row -> ends.contains(row.cell(0)) || ends.contains(row.cell(1)));
  }

  /** A row of words over a column of numbers is a header, whatever the words. */
  private boolean standsOut(int index) {
    PreviewRow row = table.row(index);
    if (row.width() < 2 || row.isNumeric(0) || row.isNumeric(1)) {
      return false;
    }
    TablePreview below = table.from(index + 1);
    return reader.options.saysHeader()
        || (!row.isNumeric(2) && below.isNumeric(2) && !recurs(index))
        || (!row.isNumeric(2) && below.isNumeric(0) && below.isNumeric(1));
  }

  private ListLayout withHeadings(int index, List<String> headings, int source, int target) {
    long line = table.row(index).line();
    int weight =
        reader.options.allowsWeights() ? weightColumn(index, headings, source, target) : -1;
    boolean named = weight >= 0 && weight == EdgeHeadings.WEIGHT.indexIn(headings);
    return new ListLayout(
        table.delimiter(), line, headings, headings.size(), source, target, weight, named);
  }

  /** Without a known heading, a third and last column of numbers is the weight, unless a date. */
  private int weightColumn(int index, List<String> headings, int source, int target) {
    int named = EdgeHeadings.WEIGHT.indexIn(headings);
    if (named >= 0 && named != source && named != target) {
      return named;
    }
    int columns = headings.size() - (headings.get(0).matches(EdgeHeadings.UNNAMED) ? 1 : 0);
    for (int cell = 0; cell < headings.size(); cell++) {
      String heading = headings.get(cell);
      boolean taken = cell == source || cell == target || heading.matches(EdgeHeadings.ROW_NUMBER);
      if (taken || !table.from(index + 1).isNumeric(cell)) {
        continue;
      }

      if (reader.options.wantsWeights()
          || (columns == 3 && !heading.matches(EdgeHeadings.NO_WEIGHT))) {
        return cell;
      }
      String ignored = "column %s is ignored; to use it as the weight, give --weighted";
      reader.warn(ignored, TextInput.quote(heading));
      break;
    }
    return -1;
  }

  private ListLayout withoutHeadings(int first, int width) {
    long skipTo = table.row(first).line() - 1;
    TablePreview edges = table.from(first);
    boolean dictionaries = table.last().hasDictionary();
    boolean fits = dictionaries || (width >= 2 && width <= ListLayout.MAX_UNNAMED_CELLS);
    String lists = "a list of edges has 2 to 4 values a line, or columns named source and target";
    reader.refuseAt(skipTo + 1, !fits, "is in no format that cutrank reads: " + lists);
    boolean numbers = dictionaries || edges.rows().stream().anyMatch(row -> row.isNumeric(2));
    if (!dictionaries && reader.options.format() == null) {
      new ColumnDoubts(reader, edges, width).refuse(numbers);
    }
    boolean weighted = (dictionaries || (width > 2 && numbers)) && reader.options.allowsWeights();
    if (!dictionaries && width > (numbers ? 3 : 2) && reader.options.allowsWeights()) {
      reader.warn("values after the " + (numbers ? "third" : "second") + " are ignored");
    }
    int cells = dictionaries ? 3 : width;
    return new ListLayout(
        table.delimiter(), skipTo, List.of(), cells, 0, 1, weighted ? 2 : -1, dictionaries);
  }
}
