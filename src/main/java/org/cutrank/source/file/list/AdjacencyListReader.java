package org.cutrank.source.file.list;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cutrank.source.file.list.TablePreview.PreviewRow;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.InputException;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;

/** Reads a vertex, perhaps a colon, and its neighbours on each line, as from NetworkX or Gephi. */
public final class AdjacencyListReader extends GraphReader {
  private static final Pattern COLON_LINE = Pattern.compile("\\s*[^\\s:,;\"]+\\s*:(\\s[^:{(=.]*|)");
  private static final Pattern NETWORKX_COMMENT = Pattern.compile("# GMT \\w{3} \\w{3} .*");

  private final VertexNames names = new VertexNames();
  private final AdjacencyShape shape = new AdjacencyShape();
  private final IntArrayList neighbors = new IntArrayList();
  private final boolean certain;

  /** The first line's {@code n} or {@code n m}, or nothing if that line is a vertex's. */
  private final List<Long> counts;

  private AdjacencyListReader(FilePreview file, List<Long> counts) throws IOException {
    super(
        file,
        hasColons(file) ? AdjacencyListReader::withoutPunctuation : PythonText.tupleQuoting(file));
    this.certain = hasColons(file) || options.format() != null;

    this.counts = counts;
  }

  public static Evidence evidence(FilePreview file) throws IOException {
    // NetworkX's multi-line form has the same comment, and dictionaries.
    if (hasColons(file) || (isByNetworkX(file) && !file.opening(Integer.MAX_VALUE).contains("{"))) {
      return Evidence.CERTAIN;
    }
    TablePreview table = TablePreview.of(file);
    boolean distinct =
        table.from(1).values(0).size() == table.size() - 1 || PythonText.tupleQuoting(file) != null;
    return Evidence.POSSIBLE.when(
        distinct && !EdgeHeadings.nameEnds(table) && !table.last().hasDictionary());
  }

  private static boolean isByNetworkX(FilePreview preview) {
    return preview.comment(NETWORKX_COMMENT).isPresent();
  }

  private static boolean hasColons(FilePreview file) {
    return file.lines().size() > 1 && file.share(COLON_LINE) > 0.75;
  }

  public static ParsedGraph read(FilePreview file) throws IOException {
    List<Long> counts = file.lines().get(0).numbers();
    if ((counts.size() == 1 || counts.size() == 2) && counts.get(0) > 2) {
      try {
        ParsedGraph graph = new AdjacencyListReader(file, counts).read();
        if (graph.evidence() != Evidence.NONE) {
          return graph;
        }
      } catch (InputException notCounts) {
        // Then the first line is a vertex's own.
      }
    }
    return new AdjacencyListReader(file, List.of()).read();
  }

  private static String withoutPunctuation(String line) {
    return line.replaceFirst(":", " ").replaceAll("[,;\\[\\]]", " ");
  }

  private ParsedGraph read() throws IOException {
    TablePreview table = TablePreview.of(preview, delimiter());
    TablePreview body =
        counts.isEmpty() ? table.belowTitles(this, 2, i -> isTitle(table, i)) : table.from(1);
    int skipped = table.size() - body.size();
    ListRows rows =
        new ListRows(this, table.delimiter(), skipped == 0 ? 0 : table.row(skipped - 1).line());
    shape.splitAtBlanks = table.delimiter() == ' ';
    boolean ended = true;
    while (rows.next()) {
      readLine(rows.row);
      ended = input.lineIsEnded();
    }
    rows.warnOfSkippedNames(names);
    int lineless = names.size() - shape.hasLine.cardinality();
    boolean byNetworkX = isByNetworkX(preview);
    if (lineless > 0 && byNetworkX) {
      String name = TextInput.quote(names.name(shape.hasLine.nextClearBit(0)));
      String cause =
          "%s has no line, though NetworkX writes one for each vertex; the file is cut short, or %s";
      throw InputException.in(input.name(), cause, name, ColumnDoubts.SPACES);
    } else if (lineless > 0) {
      warn(lineless + " of the vertices have no line of their own; is the file whole?");
    }
    Evidence evidence =
        certain || byNetworkX
            ? Evidence.CERTAIN
            : shape.judge(names, edges, preview.hasExtension("adj|adjlist"), ended, skipped > 0);
    boolean verticesFit = !counts.isEmpty() && lineless == 0 && counts.get(0) == names.size();
    boolean edgesFit =
        counts.size() < 2 || (edges.isSymmetric() && 2 * counts.get(1) == edges.listed());
    boolean counted = counts.isEmpty() || (verticesFit && edgesFit && !byNetworkX);
    edges.expectBothDirections();
    return edges.finish(names).rated(counted ? evidence : Evidence.NONE);
  }

  /** Lines of a single name have no delimiter, and must not outvote the others. */
  private char delimiter() {
    Predicate<FilePreview.PreviewLine> split = line -> line.text().strip().matches(".*[\\s,;|].*");
    return TablePreview.delimiter(preview.lines().stream().filter(split).toList());
  }

  /** A title is several words, none of which is a vertex below. */
  private boolean isTitle(TablePreview table, int index) {
    PreviewRow row = table.row(index);
    TablePreview below = table.from(index + 1);
    boolean amongNumbers = below.share(0, FilePreview::isNumeric) > 0.75;
    boolean hasSeveral = preview.lines().get(index).words().size() > 1;
    boolean mayBeWords = preview.whole() && options.format() == null && hasSeveral;
    boolean unknown = mayBeWords && row.cells().stream().noneMatch(below::holds);
    boolean standsOut = !row.isNumeric(0) && (amongNumbers || unknown);
    boolean said = index == 0 && options.saysHeader();
    return !options.saysNoHeader() && (standsOut || said) && !below.holds(row.cell(0));
  }

  private void readLine(CsvRow row) {
    refuseIf(row.isEmpty(0), "the line's vertex is missing");
    int v = names.add(row, 0);
    if (shape.hasLine.get(v) && !certain) {
      throw input.error("is a second line for vertex " + TextInput.quote(row.text(0)));
    }
    neighbors.clear();
    for (int cell = 1, size = row.size(); cell < size && !row.startsWith(cell, '#'); cell++) {
      if (!row.isEmpty(cell)) {
        int u = names.add(row, cell);
        neighbors.add(u);
        edges.add(v, u, 1);
      }
    }
    checkVertices(names.size());
    shape.addLine(v, neighbors);
  }
}
