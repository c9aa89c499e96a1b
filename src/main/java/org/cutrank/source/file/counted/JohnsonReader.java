package org.cutrank.source.file.counted;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.Sniffer;

/**
 * Reads the layout of the graphs of Johnson, Aragon, McGeoch and Schevon (1989): {@code vertex
 * (x,y) degree neighbours...}. The coordinates are optional, and the neighbours may run over
 * several lines.
 */
public final class JohnsonReader extends GraphReader {
  private static final Pattern POINT = Pattern.compile("\\([-+.,\\deE\\s]*+\\)");

  /** With only one number after its tuple, a line could still be an edge and its weight. */
  private static final Pattern POINT_LINE =
      Pattern.compile("\\s*\\d+\\s*" + POINT + "\\s*\\d+\\s+\\d[\\d\\s;]*");

  public JohnsonReader(FilePreview file) throws IOException {
    super(file, line -> POINT.matcher(line).replaceFirst(" "));
  }

  public static Evidence evidence(FilePreview file) {

    if (file.share(POINT_LINE) > 0) {
      return Evidence.CERTAIN;
    }
    return Evidence.POSSIBLE.when(
        Sniffer.share(file.lines(), line -> statesDegree(line.numbers())) > 0.5);
  }

  private static boolean statesDegree(List<Long> numbers) {
    return numbers.size() > 1 && numbers.get(1) == numbers.size() - 2;
  }

  public ParsedGraph read() throws IOException {
    long base = words.skipTitles() ? words.digits() : -1;
    refuseIf(
        base != 0 && base != 1, "Johnson's layout starts with vertex 1, as in '1 (0.1,0.2) 2 5 7'");
    int vertices = 0;
    long highest = 0;
    for (long vertex = base; ; vertex = words.count("a vertex number")) {
      if (vertex != base + vertices) {
        throw input.error("starts with vertex %s, where %s comes next", vertex, base + vertices);
      }
      checkVertices(++vertices);
      for (long degree = words.count("the degree"); degree > 0; degree--) {
        long u = words.nextWord() ? words.count("a neighbour") - base : -1;
        if (u < 0) {
          throw input.error("vertex %s has fewer neighbours than its degree", vertex);
        }
        highest = Math.max(highest, u);
        checkVertices(u);
        edges.add(vertices - 1, (int) u, 1);
      }
      words.expectEnd();
      if (!words.nextFilledLine()) {
        break;
      }
    }
    String cutShort = "the file is cut short: vertex %s is listed, but has no line";
    refuseIf(highest >= vertices, cutShort, highest + base);
    edges.requireReverseEdges(v -> Long.toString(v + base));
    edges.expectBothDirections();
    ParsedGraph graph = edges.finish(vertices);
    // Without edges, nothing was checked.
    return graph.rated(Evidence.CERTAIN.when(graph.graph().edges() > 1));
  }
}
