package org.cutrank.source.file.list;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;

/** Reads one edge a line: SNAP, Gset, CSV and TSV, with or without a header. */
public final class EdgeListReader extends GraphReader {
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("(?is)#\\s*Nodes:\\s*(\\d{1,18})\\s+Edges:\\s*(\\d{1,18}).*");

  private final ListLayout layout = LayoutFinder.find(this);
  private final ListRows rows = new ListRows(this, layout);
  private final CsvRow row = rows.row;
  private final VertexNames names = new VertexNames();
  private final boolean gset;
  private long lineOfMaxNumber;

  private EdgeListReader(FilePreview file, boolean gset) throws IOException {
    super(file, PythonText.tupleQuoting(file));
    this.gset = gset;
  }

  public static ParsedGraph read(FilePreview file) throws IOException {
    return KonectReader.isBipartite(file)
        ? KonectReader.read(file)
        : new EdgeListReader(file, false).read();
  }

  /** Reads a list whose first line must be the counts of vertices and edges. */
  public static ParsedGraph readWithCounts(FilePreview file) throws IOException {
    return new EdgeListReader(file, true).read();
  }

  /** Reads a file that is known to be a list of edges. */
  public static ParsedGraph readPlain(FilePreview file, boolean mayHaveHeader) throws IOException {
    ReadOptions given = file.options();
    Boolean header = mayHaveHeader ? given.header() : Boolean.valueOf(given.saysHeader());
    var settled = new ReadOptions("edgelist", given.weighted(), header, given.encoding(), null);
    return new EdgeListReader(file.with(settled), false).read();
  }

  private ParsedGraph read() throws IOException {
    refuseIf(!rows.next(), "there are no edges below the header");
    FirstRow first = new FirstRow(row.texts(), row.lineNumber());
    boolean open = layout.headings().isEmpty() && !options.saysNoHeader();
    boolean counts = open && first.couldBeCounts();
    refuseIf(gset && !counts, "the Gset header, 'vertices edges', is missing");
    if (counts && (gset || options.saysHeader() || row.size() != layout.width())) {
      checkLimits(first.vertices(), first.edges(), first.line());
      readRest();
      return counted(first);
    }
    if (open && options.saysHeader()) {
      readRest();
    } else if (open && row.size() >= 2) {
      rows.checkWidth();
      long weight = rows.weight(!row.text(0).equals(row.text(1)));
      readRest();
      if (counts && countsFit(first)) {
        String fits =
            "fits as the counts of vertices and edges; if it is an edge, give --no-header";
        warn("line %s, %s, %s", first.line(), first.quoted(), fits);
        return counted(first);
      }
      refuseDoubt(first, counts);
      edges.add(names.add(first.cells().get(0)), names.add(first.cells().get(1)), weight);
    } else {
      addRow();
      readRest();
    }
    compareWithSnapComment();
    checkLoneCounts();
    rows.warnOfSkippedNames(names);
    return named();
  }

  private void readRest() throws IOException {
    while (rows.next()) {
      addRow();
    }
  }

  private void addRow() {
    if (rows.isLoneVertex()) {
      warn("a row without a target adds its source as a vertex, and no edge");
      names.add(row, layout.source());
      return;
    }
    rows.checkWidth();
    long max = names.maxNumber();
    int u = names.add(row, layout.source());
    int v = names.add(row, layout.target());
    checkVertices(names.size());
    if (names.maxNumber() > max) {
      lineOfMaxNumber = row.lineNumber();
    }
    edges.add(u, v, rows.weight(u != v));
  }

  private boolean countsFit(FirstRow first) {
    boolean verticesFit = first.spans(names) || names.size() == first.vertices();
    return first.vertices() >= 2 && edges.listed() > 0 && verticesFit && edgeCountFits(first);
  }

  private boolean edgeCountFits(FirstRow first) {
    return first.edges() == edges.listed()
        || (2 * first.edges() == edges.listed()
            && first.edges() == edges.rows(names.size()).edges());
  }

  private void refuseDoubt(FirstRow first, boolean counts) {
    String remedy = "; give --header or --no-header";
    String cause =
        "%s may be an edge, or a header with a wrong count: %s vertices and %s edges follow";
    boolean nearly = counts && first.nearlyCounts(names, edges.listed());
    refuseAt(first.line(), nearly, cause + remedy, first.quoted(), names.size(), edges.listed());
    String either = "%s may be a header or an edge" + remedy;
    refuseAt(first.line(), first.couldBeWords(names), either, first.quoted());
  }

  /** Finishes a list whose header gives the number of vertices, isolated ones included. */
  private ParsedGraph counted(FirstRow header) {
    checkLimits(header.vertices(), header.edges(), header.line());
    int vertices = (int) header.vertices();
    boolean spanned = header.spans(names);
    boolean renamed =
        layout.width() == 2 && names.size() == vertices && names.maxNumber() > vertices + 1L;
    String outside = "a vertex is out of range: the header allows 1 to %s, or 0 to %s";
    refuseAt(lineOfMaxNumber, !spanned && !renamed, outside, vertices, vertices - 1);
    boolean fits = edgeCountFits(header);
    if (!fits) {
      String mismatch =
          "the header says %s edges, but %s are listed".formatted(header.edges(), edges.listed());
      // A count that is far off suggests another format, which the flag would misread.
      long gap = header.edges() - edges.listed();
      boolean near = Math.abs(gap) <= 1 + edges.listed() / 10 || gap == edges.listed();
      String remedy = near ? "; if the list is whole, --header reads it" : "";
      refuseAt(
          header.line(), !options.saysHeader(), "cut short or wrong count: " + mismatch + remedy);
      warn(mismatch);
    }
    if (!spanned) {
      return named();
    }
    checkWeightColumn();
    boolean fromZero = names.startsAtZero();
    edges.renumber(v -> (int) names.number(v) - (fromZero ? 0 : 1));
    ParsedGraph graph = edges.finish(edges.rows(vertices), fromZero ? Integer::toString : null);
    return graph.inFormat("gset").rated(fits ? Evidence.CERTAIN : Evidence.PLAUSIBLE);
  }

  private ParsedGraph named() {
    checkWeightColumn();
    boolean csv = layout.isTable() || (layout.delimiter() != ' ' && layout.delimiter() != '\t');
    return edges.finish(names).inFormat(csv ? "csv" : "edgelist").rated(Evidence.PLAUSIBLE);
  }

  private void checkWeightColumn() {
    boolean isGuessed = layout.weight() >= 0 && !layout.weightIsNamed();
    if (isGuessed && !TimeColumn.dropIfTimes(this, edges) && !layout.headings().isEmpty()) {
      String heading = TextInput.quote(layout.headings().get(layout.weight()));
      warn("column " + heading + " is read as the weight; --unweighted ignores it");
    }
  }

  /** A lone number above the edges may count vertices that no edge names, or lost edges. */
  private void checkLoneCounts() {
    for (FilePreview.PreviewLine line : preview.lines()) {
      if (line.number() > layout.skipTo()
          || !layout.headings().isEmpty()
          || options.format() != null) {
        return;
      }
      List<Long> numbers = line.numbers();
      long count = numbers.size() == 1 ? numbers.get(0) : names.size();
      boolean isDate = TimeColumn.isYearOrDate((double) count);
      boolean fits = isDate || count == names.size() || count == edges.listed();
      String cause = "%s counts neither the %s vertices nor the %s edges below; ";
      String remedy = "start with 'vertices edges', or if it is a title give --format edgelist";
      refuseAt(line.number(), !fits, cause + remedy, count, names.size(), edges.listed());
    }
  }

  /** SNAP's own counts are only a comment, and not always right, so a mismatch is no error. */
  private void compareWithSnapComment() {
    Matcher counts = preview.comment(SNAP_COUNTS).orElse(null);
    if (counts != null
        && (Long.parseLong(counts.group(1)) != names.size()
            || Long.parseLong(counts.group(2)) > edges.listed())) {
      warn(
          "a comment says %s vertices and %s edges, but %s and %s are listed; is the file cut short?",
          counts.group(1), counts.group(2), names.size(), edges.listed());
    }
  }
}
