package org.cutrank.source.file.list;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.source.file.list.TablePreview.PreviewRow;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.Sniffer;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads a square table in which a cell that is not 0 is an edge of that weight. Names may stand
 * above the columns, before the rows, or both, as NumPy, pandas, R and Gephi write them.
 */
public final class AdjacencyMatrixReader extends GraphReader {
  /** The preview cuts long lines short, so only their first cells are looked at. */
  private static final int SAMPLED_CELLS = 20;

  private @Nullable VertexNames names;
  private boolean zeroDiagonal = true;
  private boolean binary = true;

  public AdjacencyMatrixReader(FilePreview file) throws IOException {
    super(file, PythonText.tupleQuoting(file));
  }

  public static Evidence evidence(FilePreview file) throws IOException {
    TablePreview table = TablePreview.of(file);
    List<String> cells = sample(table.from(table.size() / 2).rows().stream().limit(SAMPLED_CELLS));
    if (table.row(0).cell(0).isEmpty() && !EdgeHeadings.nameEnds(table)) {
      return Evidence.PLAUSIBLE;
    } else if (cells.size() < 2
        || Sniffer.share(cells, cell -> cell.isEmpty() || FilePreview.isNumeric(cell)) < 0.9) {
      return Evidence.NONE;
    }
    boolean wide = table.last().width() > ListLayout.MAX_UNNAMED_CELLS;
    boolean sparse = Sniffer.share(cells, cell -> cell.matches("[0.,]*(e\\+0+)?")) > 0.2;
    return wide && sparse && !EdgeHeadings.nameEnds(table) ? Evidence.PLAUSIBLE : Evidence.POSSIBLE;
  }

  /** The first cell of a row may be its name. */
  private static List<String> sample(Stream<PreviewRow> rows) {
    return rows.flatMap(row -> row.cells().stream().skip(1).limit(SAMPLED_CELLS)).toList();
  }

  public ParsedGraph read() throws IOException {
    TablePreview table = TablePreview.of(preview);
    TablePreview body = table.belowTitles(this, 1, i -> isTitle(table.row(i), table.last()));
    learnNumbers(table.delimiter(), sample(body.rows().stream().skip(1)));
    ListRows rows = new ListRows(this, table.delimiter(), body.row(0).line() - 1);
    refuseIf(!rows.next(), "there is no matrix");
    List<String> first = rows.row.texts();
    boolean header = isHeader(first, body);
    refuseIf(header && !rows.next(), "there are no rows below the header");
    boolean overhangs = header && (rows.row.size() > first.size() || hasCorner(first, body));
    boolean rowNames =
        first.get(0).isEmpty() || !FilePreview.isNumeric(rows.row.text(0)) || overhangs;
    // R leaves the corner out, and its header is one cell shorter than its rows.
    boolean shorter = rows.row.size() > first.size() || first.get(0).equals(rows.row.text(0));
    boolean corner = rowNames && (!header || first.get(0).isEmpty() || !shorter);
    List<String> columns = first.subList(corner ? 1 : 0, first.size());
    int size = columns.size();
    names = header ? VertexNames.ofDistinct(columns) : rowNames ? new VertexNames() : null;
    boolean unnamed = header && names == null;
    refuseIf(unnamed, "the names of the columns above are not all present and different");
    // R heads the columns of a matrix without names V1, V2, ..., and numbers its rows.
    boolean byPlace =
        rowNames && size > 0 && columns.get(0).matches("[VX]1") && rows.row.digits(0) == 1;
    BitSet done = new BitSet();
    do {
      int place = done.cardinality();
      refuseIf(place == size, "the matrix is not square: it has %s columns, and more rows", size);
      int v = rowNames && !byPlace ? Objects.requireNonNull(names).add(rows.row, 0) : place;
      if (v >= size || done.get(v)) {
        String name = TextInput.quote(rows.row.text(0));
        throw input.error("the row %s is a repeat, or has no column of that name", name);
      }
      done.set(v);
      readRow(rows.row, v, rowNames ? 1 : 0, size, header && rowNames);
    } while (rows.next());
    String cutShort = "the matrix is cut short or not square: it has %s rows and %s columns";
    refuseIf(done.cardinality() < size, cutShort, done.cardinality(), size);
    boolean named = header && rowNames && !byPlace && size > 2;
    Evidence evidence = named ? Evidence.CERTAIN : judge(size, EdgeHeadings.nameEnds(body));
    edges.expectBothDirections();
    return (names == null ? edges.finish(size) : edges.finish(names)).rated(evidence);
  }

  /** A title, or a line with the size alone, is much narrower than the matrix. */
  private static boolean isTitle(PreviewRow row, PreviewRow last) {
    boolean narrow = row.width() < Math.min(SAMPLED_CELLS, last.width()) - 1;
    return narrow && !row.cell(0).isEmpty() && !(row.width() > 1 && row.isNumeric(0));
  }

  /** pandas and R number the columns if they have no names. */
  private boolean isHeader(List<String> first, TablePreview body) {
    if (options.header() != null) {
      return options.saysHeader();
    } else if (first.get(0).isEmpty() || !first.stream().skip(1).allMatch(FilePreview::isNumeric)) {
      return true;
    }
    long start = VertexNames.valueOf(first.get(first.size() - 1)) - first.size() + 1;
    IntPredicate inOrder = i -> VertexNames.valueOf(first.get(i)) == start + i;
    boolean numbered = first.size() > 2 && IntStream.range(1, first.size()).allMatch(inOrder);
    boolean hasSpareRow = !preview.whole() || body.size() > first.size();
    return numbered && (hasSpareRow || !FilePreview.isNumeric(first.get(0)));
  }

  /** Over rows that are numbered like the columns, a first heading such as "id" names no vertex. */
  private static boolean hasCorner(List<String> first, TablePreview body) {
    String firstName = body.row(Math.min(1, body.size() - 1)).cell(0);
    return !FilePreview.isNumeric(first.get(0))
        && first.size() > 1
        && first.get(1).equals(firstName);
  }

  private void readRow(CsvRow row, int v, int offset, int size, boolean allowsBlanks) {
    int cells = row.size() - offset;
    boolean fits = cells == size || (cells < size && allowsBlanks && input.lineIsEnded());
    refuseIf(!fits, "has %s values, where the matrix has %s columns", cells, size);
    for (int u = 0; u < cells; u++) {
      if (row.digits(offset + u) == 0 || (allowsBlanks && row.isEmpty(offset + u))) {
        continue;
      }
      String text = row.text(offset + u);
      long weight = cellWeight(text, u != v);
      if (weight != 0) {
        zeroDiagonal &= u != v;
        binary = binary && number(text, "the value").compareTo(BigDecimal.ONE) == 0;
        edges.add(v, u, weight);
      }
    }
  }

  private Evidence judge(int size, boolean namesEnds) {
    boolean symmetric = edges.isSymmetric();
    if (size < 3) {
      return Evidence.NONE;
    } else if (symmetric && zeroDiagonal) {
      return Evidence.CERTAIN;
    } else if (namesEnds) {
      return Evidence.NONE;
    } else if (binary || zeroDiagonal || (symmetric && size > ListLayout.MAX_UNNAMED_CELLS)) {
      return Evidence.PLAUSIBLE;
    }
    return size > ListLayout.MAX_UNNAMED_CELLS ? Evidence.POSSIBLE : Evidence.NONE;
  }
}
