package org.cutrank.source.file.counted;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.AdjacencyRows;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** Reads DIMACS and PACE files: a line {@code p kind n m}, then {@code [e|a] u v [weight]}. */
public final class DimacsReader extends GraphReader {
  private static final Pattern EDGE_LINE = Pattern.compile("e \\d+ \\d+.*");
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?is)\\s*p[\\s;]+[a-z][\\w-]*[\\s;]+-?\\d+[\\s;]+-?\\d+([\\s;].*)?");

  /** In a smaller file, a wrong count is too often twice the right one by chance. */
  private static final int MIN_EDGES_TO_TRUST_DOUBLING = 100;

  private @Nullable Boolean edgesHaveWeights;

  public DimacsReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    // Without its p line, a DIMACS file would pass for a star around a vertex named e.
    return Evidence.CERTAIN.when(file.share(PROBLEM_LINE) > 0 || file.share(EDGE_LINE) > 0.5);
  }

  public ParsedGraph read() throws IOException {
    String kind = findProblemLine();
    long headerLine = input.lineNumber();
    long vertices = words.count("the number of vertices");
    if (kind.equals("ocr")) {
      // PACE's two-layer graphs give the size of each layer.
      vertices += words.count("the size of the second layer");
    }
    long claimed = words.count("the number of edges");
    checkLimits(vertices, claimed, headerLine);
    if (kind.equals("ocr") && words.hasNext()) {
      skipOrdering((int) vertices);
    }
    while (words.nextFilledLine()) {
      readLine((int) vertices, kind);
    }
    AdjacencyRows rows = edges.rows((int) vertices);
    long listed = edges.listed();
    boolean doubled = claimed == 2 * listed && listed == rows.edges() && kind.matches("edges?|col");
    if (doubled && listed >= MIN_EDGES_TO_TRUST_DOUBLING) {
      // Some published colouring graphs count both directions and list one.
      String causes = "it counts both directions, or the file is cut short";
      warn("the header says %s edges, twice the %s listed: %s", claimed, listed, causes);
    } else if (claimed != rows.edges()) {
      checkCount(claimed, listed, "edges", headerLine);
    }
    return edges.finish(rows, null);
  }

  /** If PACE's header ends with a cutwidth, an order of the vertices comes before the edges. */
  private void skipOrdering(int vertices) throws IOException {
    for (int skipped = 0; skipped < vertices && words.nextFilledLine(); ) {
      if (words.peek() != 'c') {
        words.vertex(vertices);
        words.expectEnd();
        skipped++;
      }
    }
  }

  private String findProblemLine() throws IOException {
    while (words.nextFilledLine()) {
      if (PROBLEM_LINE.matcher(input.line()).matches()) {
        words.word("p");
        String kind = words.word("the kind of problem").toLowerCase(Locale.ROOT);
        String remedy = "replace each clause or set by a clique or a star, and list those edges";
        boolean sets = kind.matches("w?cnf|sat|hs|htd");
        refuseIf(sets, "'p %s' starts a formula or a hypergraph, not a graph; %s", kind, remedy);
        return kind;
      } else if (input.line().matches("(?is)\\s*([ea]\\s+)?\\d+\\s+\\d+(\\s.*)?")) {
        break;
      }
    }
    throw input.error("the line 'p edge VERTICES EDGES' must come before the edges");
  }

  private void readLine(int vertices, String kind) {
    int tag = words.peek();
    if (tag == 'c') {
      return;
    }
    if (tag >= 'a' && tag <= 'z') {
      String word = words.word("the tag");
      if (word.length() > 1 || "eandvx".indexOf(tag) < 0) {
        throw input.error("starts with %s, not with c, e, a or n", TextInput.quote(word));
      } else if (tag != 'e' && tag != 'a') {
        if (tag == 'n' && !kind.matches("max|min|asn")) {
          readVertexWeight(vertices);
        }
        return;
      }
    }
    int u = words.vertex(vertices);
    int v = words.vertex(vertices);
    edges.add(u, v, options.allowsWeights() ? weight(u != v) : 1);
  }

  private void readVertexWeight(int vertices) {
    long vertex = words.digits();
    if (vertex >= 1 && vertex <= vertices && words.hasNext()) {
      vertexWeight((int) vertex - 1, words.word("the weight"));
    } else {
      refuseVertexWeights("is not 'n VERTEX WEIGHT'");
    }
  }

  private long weight(boolean used) {
    boolean present = words.hasNext();
    boolean isMixed = edgesHaveWeights != null && edgesHaveWeights != present;
    refuseIf(isMixed, "some edges have weights and some do not; mend that, or give --unweighted");
    edgesHaveWeights = present;
    long weight = present ? words.weight(used) : 1;
    refuseIf(words.hasNext(), "has several values for one edge; keep one, or give --unweighted");
    return weight;
  }
}
