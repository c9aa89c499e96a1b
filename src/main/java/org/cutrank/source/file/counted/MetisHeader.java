package org.cutrank.source.file.counted;

import java.io.IOException;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.WordScanner;

/**
 * The line {@code n m [fmt [ncon]]} of a METIS or Chaco file.
 *
 * @param vertexValues how many numbers come before a vertex's neighbours
 * @param vertexWeights whether the last of those is the vertex's only weight
 */
record MetisHeader(
    int vertices,
    long edges,
    int vertexValues,
    boolean vertexWeights,
    boolean edgeWeights,
    long line) {
  private static final int MAX_CONSTRAINTS = 1 << 20;

  static MetisHeader read(GraphReader reader, WordScanner words) throws IOException {

    reader.refuseIf(!words.skipTitles(), "the METIS header, 'vertices edges', is missing");
    long line = reader.input.lineNumber();
    long vertices = words.count("the number of vertices");
    long edges = words.count("the number of edges");
    reader.checkLimits(vertices, edges, line);
    long flags = words.hasNext() ? words.count("the format code") : 0;
    boolean bad = flags > 111 || flags % 10 > 1 || flags / 10 % 10 > 1;
    reader.refuseIf(bad, "the format code is %s, but must be up to three digits 0 or 1", flags);
    long constraints = words.hasNext() ? words.count("the number of vertex weights") : 1;
    words.expectEnd();
    reader.refuseIf(
        constraints > MAX_CONSTRAINTS, "claims %s weights for each vertex", constraints);
    long vertexWeights = flags / 10 % 10 * Math.max(1, constraints);
    if (vertexWeights > 1) {
      reader.refuseVertexWeights(
          "has %s weights a vertex (multi-constraint METIS), and cutrank balances only one",
          vertexWeights);
    }
    int vertexValues = (int) (flags / 100 + vertexWeights);
    return new MetisHeader(
        (int) vertices, edges, vertexValues, vertexWeights == 1, flags % 10 == 1, line);
  }
}
