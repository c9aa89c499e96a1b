package org.cutrank.source.file;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.cutrank.graph.Graph;
import org.cutrank.support.io.AtomicFiles;
import org.jspecify.annotations.Nullable;

/** Writes a graph in METIS format, which {@link GraphFiles} reads back unchanged. */
public final class MetisWriter {
  private static final int CHUNK = 1 << 15;

  private MetisWriter() {}

  /** Writes a file whole or not at all, gzipped if its name ends in {@code .gz}. */
  public static void write(Graph graph, Path file) throws IOException {
    AtomicFiles.writeText(file, out -> write(graph, null, out));
  }

  public static void write(Graph graph, long @Nullable [] vertexWeights, Writer out)
      throws IOException {
    int[] offsets = graph.offsets();
    boolean weighted = graph.weights() != null;
    StringBuilder text = new StringBuilder();
    String code = vertexWeights == null ? (weighted ? " 1" : "") : (weighted ? " 11" : " 10");
    text.append(graph.vertices()).append(' ').append(graph.edges()).append(code).append('\n');
    for (int v = 0; v < graph.vertices(); v++) {
      if (vertexWeights != null) {
        text.append(vertexWeights[v]);
      }
      for (int e = offsets[v]; e < offsets[v + 1]; e++) {
        text.append(e == offsets[v] && vertexWeights == null ? "" : " ")
            .append(graph.neighbors()[e] + 1);
        if (weighted) {
          text.append(' ').append(graph.weight(e));
        }
      }
      text.append('\n');
      if (text.length() > CHUNK) {
        out.append(text);
        text.setLength(0);
      }
    }
    out.append(text).flush();
  }
}
