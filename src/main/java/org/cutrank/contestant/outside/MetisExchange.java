package org.cutrank.contestant.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cutrank.contestant.outside.ProgramException.malformed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.IntStream;
import org.apache.commons.io.input.BOMInputStream;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.source.file.MetisWriter;
import org.cutrank.support.io.AtomicFiles;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** A METIS file in, and one 0 or 1 a line out. */
record MetisExchange(Graph graph, Balance balance, Path file) implements Exchange {
  /** Any write moves a file's time away from this one, however coarse the file system's clock. */
  private static final FileTime UNTOUCHED = FileTime.fromMillis(1_000_000_000_000L);

  @Override
  public Path writeGraph(long seed) throws IOException {
    if (!Files.exists(file) || !Files.getLastModifiedTime(file).equals(UNTOUCHED)) {
      Files.deleteIfExists(file);
      AtomicFiles.writeText(file, out -> MetisWriter.write(graph, vertexWeights(), out));
      Files.setLastModifiedTime(file, UNTOUCHED);
    }
    return file;
  }

  private long @Nullable [] vertexWeights() {
    return balance.hasVertexWeights()
        ? IntStream.range(0, graph.vertices()).mapToLong(balance::vertexWeight).toArray()
        : null;
  }

  @Override
  public void readPartition(Path partition, byte[] sides) throws IOException {
    long count = 0;
    try (InputStream bytes = BOMInputStream.builder().setPath(partition).get()) {
      BufferedReader in = new BufferedReader(new InputStreamReader(bytes, UTF_8));
      long number = 1;
      for (String line; (line = in.readLine()) != null; number++) {
        String side = line.strip();
        if (side.equals("0") || side.equals("1")) {
          if (count++ < sides.length) {
            sides[(int) count - 1] = (byte) (side.charAt(0) - '0');
          }
        } else if (!side.isEmpty()) {
          String reason = "wrote %s on line %s of its partition, where 0 or 1 belongs";
          throw malformed(reason, TextInput.quote(side), number);
        }
      }
    }
    if (count != sides.length) {
      throw malformed("wrote a partition of %s lines for %s vertices", count, sides.length);
    }
  }
}
