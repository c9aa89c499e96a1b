package org.cutrank.source.file.counted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.cutrank.source.file.parse.AdjacencyRows;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.InputException;
import org.cutrank.support.Limits;

/**
 * Reads METIS and Chaco files: a header, then one line of neighbours for each vertex.
 *
 * <p>The two differ in code 100. In METIS each line then starts with a size. In Chaco it starts
 * with its vertex's number, and a vertex may have several lines in a row.
 */
public final class MetisReader extends GraphReader {
  private static final int FIRST_CAPACITY = 1 << 12;

  private final MetisHeader header;
  private final boolean weighted;
  private final boolean numbered;
  private final IntArrayList rowEnds = IntArrayList.of(0);
  private final LongArrayList rowLines = new LongArrayList();
  private int[] neighbors = new int[0];
  private long[] weights = new long[0];
  private int arcs;
  private int filledRows;

  private MetisReader(FilePreview file, boolean numbered) throws IOException {
    super(file);
    this.numbered = numbered;
    this.header = MetisHeader.read(this, words);
    this.weighted = header.edgeWeights() && options.allowsWeights();
  }

  public static ParsedGraph read(FilePreview file) throws IOException {
    try {
      return new MetisReader(file, false).read();
    } catch (InputException asMetis) {
      if (!MetisShape.hasNumberedLines(file.belowTitles())) {
        throw asMetis;
      }
      return new MetisReader(file, true).read();
    }
  }

  private ParsedGraph read() throws IOException {
    boolean ended = input.lineIsEnded();
    while (words.nextLine()) {
      ended = input.lineIsEnded();
      if (numbered && words.hasNext()) {
        readNumberedLine();
        continue;
      } else if (words.hasNext()) {
        readRow();
      } else if (header.vertexValues() > 0) {
        continue;
      }
      endRow();
    }
    // A last vertex without neighbours may be the empty text after the last line ending.
    int last = header.vertices() - 1;
    boolean lacksLast = ended && header.vertexValues() == 0 && rowLines.size() == last;
    if (lacksLast && Arrays.stream(neighbors, 0, arcs).noneMatch(u -> u == last)) {
      endRow();
    }
    matchLinesToVertices();
    return finish();
  }

  private void readNumberedLine() {
    int vertex = words.vertex(header.vertices()) + 1;
    if (vertex != filledRows && vertex != filledRows + 1) {
      throw input.error("starts with vertex %s, where %s comes next", vertex, filledRows + 1);
    } else if (vertex > filledRows) {
      readRow();
      endRow();
    } else {
      readNeighbors();
      rowEnds.set(filledRows, arcs);
    }
  }

  private void readRow() {
    int vertices = header.vertices();
    if (++filledRows > vertices) {
      throw input.error("is one line too many: the header says %s vertices", vertices);
    }
    for (int i = numbered ? 1 : 0; i < header.vertexValues(); i++) {
      words.vertexWeight(
          header.vertexWeights() && i == header.vertexValues() - 1 ? filledRows - 1 : -1);
    }
    readNeighbors();
  }

  private void readNeighbors() {
    int vertices = header.vertices();
    if (!header.edgeWeights() && words.hasNext()) {
      arcs = words.plainVertices(neighbors, arcs, vertices);
    }
    while (words.hasNext()) {
      if (arcs == neighbors.length) {
        neighbors = Arrays.copyOf(neighbors, nextCapacity(arcs, 2 * header.edges()));
        weights = weighted ? Arrays.copyOf(weights, neighbors.length) : weights;
      }
      neighbors[arcs] = words.vertex(vertices);
      long weight = header.edgeWeights() ? words.weight(weighted) : 1;
      if (weighted) {
        weights[arcs] = weight;
      }
      arcs++;
    }
  }

  private void endRow() {
    if (rowEnds.size() == rowEnds.elements().length) {
      // Blank lines can run on past the header's count.
      checkVertices(rowEnds.size() - 1L - header.vertices());
      rowEnds.ensureCapacity(nextCapacity(rowEnds.size(), header.vertices() + 1L));
      rowLines.ensureCapacity(rowEnds.elements().length);
    }
    rowEnds.add(arcs);
    rowLines.add(input.lineNumber());
  }

  /** Grows towards the header's count in steps, so that a false count costs no memory. */
  private int nextCapacity(int size, long claimed) {
    long pastClaimed = Math.min(2L * Limits.MAX_EDGES, size + size / 2L + FIRST_CAPACITY);
    long capacity = size < claimed ? claimed : pastClaimed;
    while (capacity / 16 > Math.max(size, FIRST_CAPACITY)) {
      capacity /= 16;
    }
    refuseIf(capacity <= size, "is past the limit of %s edges", Limits.MAX_EDGES);
    return (int) capacity;
  }

  private void matchLinesToVertices() {
    int vertices = header.vertices();
    String cutShort = "the file is cut short: it has lines for %s vertices, but the header says %s";
    refuseIf(rowLines.size() < vertices, cutShort, rowLines.size(), vertices);
    if (rowLines.size() > vertices && rowEnds.getInt(filledRows) < arcs) {
      dropStrayBlankLines();
    }
    if (rowEnds.getInt(vertices) < arcs) {
      String cause = "is past the last vertex: the header says %s, and a blank line is one";
      throw input.error(rowLines.getLong(vertices), cause, vertices);
    }
    rowEnds.size(vertices + 1);
  }

  /** A blank line is a vertex only if no line lists that vertex, which tells stray ones apart. */
  private void dropStrayBlankLines() {
    BitSet listed = new BitSet();
    Arrays.stream(neighbors, 0, arcs).forEach(listed::set);
    if (listed.cardinality() != filledRows) {
      return;
    }
    int[] ends = rowEnds.toIntArray();
    long[] lines = rowLines.toLongArray();
    for (int v = 0, row = 0; v < header.vertices(); v++) {
      if (listed.get(v)) {
        while (ends[row + 1] == ends[row]) {
          row++;
        }
        row++;
      }
      rowLines.set(v, lines[listed.get(v) ? row - 1 : row]);
      rowEnds.set(v + 1, ends[row]);
    }
  }

  private ParsedGraph finish() {
    rowEnds.trim();
    AdjacencyRows rows =
        new AdjacencyRows(rowEnds.elements(), neighbors, weighted ? weights : null, decimals);
    rows.simplify();
    warnOfSimplifying(rows.loops, (rows.repeats + 1) / 2, weighted);
    int differing = rows.equalizeWeights();
    if (differing > 0) {
      warn("kept the larger weight where an edge's two ends differ (" + differing + ")");
    }
    ParsedGraph file;
    try {
      file = build(rows, null);
    } catch (IllegalArgumentException notSymmetric) {
      requireReverseEdges(rows);
      throw notSymmetric;
    }
    checkEdgeCount(rows);
    return file;
  }

  private void requireReverseEdges(AdjacencyRows rows) {
    for (int v = 0; v < header.vertices(); v++) {
      for (int e = rows.offsets[v]; e < rows.offsets[v + 1]; e++) {
        int u = rows.neighbors[e];
        if (rows.find(u, v) < 0) {
          String cause =
              "missing reverse edge: vertex %1$s lists %2$s, but vertex %2$s (line %3$s) does not list %1$s";
          throw input.error(rowLines.getLong(v), cause, v + 1, u + 1, rowLines.getLong(u));
        }
      }
    }
  }

  /** Writers differ on whether the count includes loops and repeats. */
  private void checkEdgeCount(AdjacencyRows rows) {
    long claimed = header.edges();
    if (claimed != rows.edges() && claimed != arcs / 2 && claimed != (arcs + rows.loops) / 2) {
      String cause = "wrong edge count: the header says %s edges, but there are %s";
      throw input.error(header.line(), cause, claimed, rows.edges());
    }
  }
}
