package org.cutrank.source.file.counted;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.source.file.parse.WordScanner;

/**
 * Reads Scotch's source graphs: the version 0, the numbers of vertices and arcs, the base and three
 * flags, then {@code [label] [weight] degree ([weight] neighbour)...} for each vertex. Line breaks
 * have no meaning.
 */
public final class ScotchReader extends GraphReader {
  private static final Pattern HEADER =
      Pattern.compile("(?s)0\\s+\\d+\\s+\\d+\\s+\\d+\\s+([01]{1,3})(\\s.*)?");

  private final VertexNames labels = new VertexNames();

  public ScotchReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    Stream<FilePreview.PreviewLine> first = file.belowTitles().stream().limit(5);
    List<String> lines = first.map(line -> String.join(" ", line.words())).toList();
    Matcher header = HEADER.matcher(String.join("\n", lines));
    if (!header.matches()) {
      return Evidence.NONE;
    }
    boolean versionAlone = lines.get(0).equals("0");
    boolean named = file.hasExtension("grf|src");
    boolean sure = versionAlone && (named || header.group(1).length() == 3);
    return sure ? Evidence.CERTAIN : Evidence.POSSIBLE.when(versionAlone || named);
  }

  public ParsedGraph read() throws IOException {
    boolean hasVersion = words.skipTitles() && words.digits() == 0;
    refuseIf(!hasVersion, "a Scotch source graph starts with its version, 0");
    long vertices = next().count("the number of vertices");
    long arcs = next().count("the number of arcs");
    long headerLine = input.lineNumber();
    checkLimits(vertices, arcs / 2, headerLine);
    long base = next().count("the base");
    long flags = next().count("the flags");
    refuseIf(!Long.toString(flags).matches("[01]{1,3}"), "the flags must be three digits 0 or 1");
    boolean labelled = flags >= 100;
    BitSet declared = new BitSet();
    for (int place = 0; place < vertices; place++) {
      int v = labelled ? labels.add(next().count("a label")) : place;
      declared.set(v);
      if (flags % 10 == 1) {
        next().vertexWeight(v);
      }
      for (long degree = next().count("the degree"); degree > 0; degree--) {
        long weight = flags / 10 % 10 == 1 ? next().weight(options.allowsWeights()) : 1;
        int u =
            labelled ? labels.add(next().count("a label")) : next().vertex(base, (int) vertices);
        checkVertices(labels.size());
        edges.add(v, u, weight);
      }
    }
    refuseIf(words.nextWord(), "is past the last vertex: the header says " + vertices);
    checkCount(arcs, edges.listed(), "arcs", headerLine);
    checkCount(vertices, declared.cardinality(), "different vertices", headerLine);
    edges.requireReverseEdges(labelled ? labels::name : v -> Long.toString(v + base));
    edges.expectBothDirections();
    return labelled ? edges.finish(labels) : edges.finish((int) vertices);
  }

  private WordScanner next() throws IOException {
    refuseIf(!words.nextWord(), "the file is cut short");
    return words;
  }
}
