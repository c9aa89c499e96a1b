package org.cutrank.source.file;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.cutrank.support.io.AtomicFiles;

/** Writes a side a line, after the vertex's name and a tab where vertices have names. */
public final class PartitionWriter {
  private PartitionWriter() {}

  /** Writes a file whole or not at all, gzipped if its name ends in {@code .gz}. */
  public static void write(GraphFile graph, byte[] sides, Path file) throws IOException {
    AtomicFiles.writeText(file, out -> write(graph, sides, out));
  }

  public static void write(GraphFile graph, byte[] sides, Writer out) throws IOException {
    for (int v = 0; v < sides.length; v++) {
      if (graph.hasNames()) {
        out.write(cell(graph.vertexName(v)));
        out.write('\t');
      }
      out.write(sides[v] == 0 ? "0\n" : "1\n");
    }
    out.flush();
  }

  /** Quotes, as CSV does, only a name that would otherwise break its line. */
  private static String cell(String name) {
    boolean plain = !name.contains("\t") && !name.contains("\n") && !name.startsWith("\"");
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }
}
