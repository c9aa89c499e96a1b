package org.cutrank.contestant.outside;

import static org.cutrank.contestant.outside.ProgramException.malformed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.source.file.MetisWriter;
import org.cutrank.support.InputException;
import org.cutrank.support.io.AtomicFiles;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** A METIS file in, and one 0 or 1 a line out. */
record MetisExchange(Graph graph, Balance balance, Path file) implements Exchange {
  /** Any write moves a file's time away from this one, however coarse the file system's clock. */
  private static final FileTime UNTOUCHED = FileTime.fromMillis(1_000_000_000_000L);

  /** NumPy's savetxt writes 1.000000000000000000e+00. */
  private static final Pattern SIDE = Pattern.compile("[01](\\.0*)?([eE]\\+?0+)?");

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
    var weights = IntStream.range(0, graph.vertices()).mapToLong(balance::vertexWeight);
    return balance.hasVertexWeights() ? weights.toArray() : null;
  }

  @Override
  public void readPartition(Path partition, byte[] sides) throws IOException {
    long count = 0;
    try (TextInput in = TextInput.open(partition)) {
      while (in.nextLine()) {
        String side = in.line().strip();
        if (SIDE.matcher(side).matches()) {
          sides[(int) (count++ % sides.length)] = (byte) (side.charAt(0) - '0');
        } else if (!side.isEmpty()) {
          String reason = "wrote %s on line %s of its partition, where 0 or 1 belongs";
          throw malformed(reason, TextInput.quote(side), in.lineNumber());
        }
      }
    } catch (InputException notText) {
      throw malformed("wrote a partition that is not text");
    }
    if (count != sides.length) {
      throw malformed("wrote a partition of %s lines for %s vertices", count, sides.length);
    }
  }
}
