package org.cutrank.contestant.outside;

import static java.io.StreamTokenizer.TT_NUMBER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.cutrank.contestant.outside.ProgramException.malformed;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;

/**
 * Scotch's source graph in, and its mapping out. Scotch's command takes no seed, so each run gets
 * the vertices in another order. They are shuffled only within short stretches, since a full
 * shuffle would cost Scotch cache misses that the other contestants are spared.
 */
final class ScotchExchange implements Exchange {
  private static final int SHUFFLED_STRETCH = 64;

  private final Graph graph;
  private final Balance balance;
  private final Path file;
  private final int[] vertexAt;
  private final int[] placeOf;

  ScotchExchange(Graph graph, Balance balance, Path folder) {
    this.graph = graph;
    this.balance = balance;
    this.file = folder.resolve("input.grf");
    this.vertexAt = new int[graph.vertices()];
    this.placeOf = new int[graph.vertices()];
  }

  @Override
  public Path writeGraph(long seed) throws IOException {
    renumber(seed);
    boolean edgeWeights = graph.weights() != null;
    try (var out = Files.newBufferedWriter(file, ISO_8859_1)) {
      out.write("0\n" + graph.vertices() + " " + graph.neighbors().length + "\n");
      out.write("0 0" + (edgeWeights ? 1 : 0) + (balance.hasVertexWeights() ? 1 : 0) + "\n");
      StringBuilder line = new StringBuilder();
      for (int v : vertexAt) {
        line.setLength(0);
        if (balance.hasVertexWeights()) {
          line.append(balance.vertexWeight(v)).append(' ');
        }
        line.append(graph.degree(v));
        for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
          if (edgeWeights) {
            line.append(' ').append(graph.weight(e));
          }
          line.append(' ').append(placeOf[graph.neighbors()[e]]);
        }
        out.append(line.append('\n'));
      }
    }
    return file;
  }

  private void renumber(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = vertexAt.length;
    long first = random.nextInt(n);
    for (int place = 0; place < n; place++) {
      int other = place - random.nextInt(place % SHUFFLED_STRETCH + 1);
      vertexAt[place] = vertexAt[other];
      vertexAt[other] = (int) ((first + place) % n);
    }
    for (int place = 0; place < n; place++) {
      placeOf[vertexAt[place]] = place;
    }
  }

  /** A mapping is a count, and then pairs of a vertex and its part. */
  @Override
  public void readPartition(Path partition, byte[] sides) throws IOException {
    Arrays.fill(sides, (byte) -1);
    try (var in = Files.newBufferedReader(partition, ISO_8859_1)) {
      StreamTokenizer numbers = new StreamTokenizer(in);
      for (int left = next(numbers, sides.length); left > 0; left--) {
        sides[vertexAt[next(numbers, sides.length - 1)]] = (byte) next(numbers, 1);
      }
    }
  }

  private static int next(StreamTokenizer numbers, int max) throws IOException {
    if (numbers.nextToken() != TT_NUMBER || numbers.nval < 0 || numbers.nval > max) {
      throw malformed("wrote a mapping with a fault on line " + numbers.lineno());
    }
    return (int) numbers.nval;
  }
}
