package org.cutrank.source.file.counted;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.TextInput;

/** Reads the graph of a Steiner tree problem, as SteinLib and PACE 2018 write it. */
public final class SteinLibReader extends GraphReader {
  private static final Pattern SECTION = Pattern.compile("(?i)\\s*section\\s+graph[\\s;]*");
  private static final Pattern NODES = Pattern.compile("(?i)\\s*nodes\\s+\\d+[\\s;]*");

  public SteinLibReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(file.share(SECTION) > 0 && file.share(NODES) > 0);
  }

  public ParsedGraph read() throws IOException {
    do {
      refuseIf(!words.nextFilledLine(), "the line 'SECTION Graph' is missing");
    } while (!SECTION.matcher(input.line()).matches());
    long headerLine = input.lineNumber();
    long vertices = 0;
    long claimed = 0;
    while (words.nextFilledLine()) {
      String keyword = words.word("a keyword");
      switch (keyword.toLowerCase(Locale.ROOT)) {
        case "nodes" -> vertices = Math.max(vertices, words.count("the number of vertices"));
        case "edges", "arcs" -> claimed += words.count("the number of edges");
        case "e", "a" -> {
          int u = words.vertex((int) vertices);
          int v = words.vertex((int) vertices);
          edges.add(u, v, words.weight(options.allowsWeights() && u != v));
        }
        case "end" -> {
          checkCount(claimed, edges.listed(), "edges", headerLine);
          return edges.finish((int) vertices);
        }
        default ->
            throw input.error(
                "starts with %s, not with Nodes, Edges, E or END", TextInput.quote(keyword));
      }
      checkLimits(vertices, claimed, input.lineNumber());
      words.expectEnd();
    }
    throw input.error("the file is cut short: the graph's END is missing");
  }
}
