package org.cutrank.source.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Packed;
import org.cutrank.support.io.Saved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilePropertiesTest {
  private static final int TRIALS = Integer.getInteger("cutrank.roundTrips", 27);
  private static final ReadOptions WEIGHTED = new ReadOptions(null, true, null, null, null);
  private static final List<String> JUNK =
      List.of(
          "",
          " ",
          "\n",
          "\n\n",
          "0",
          "1",
          "-1",
          "9",
          "99999",
          "2000000000",
          "99999999999999999999",
          "x",
          ",",
          ";",
          "\t",
          "\"",
          "%",
          "#",
          ".",
          "e9999",
          "{",
          "\0",
          "é",
          "p edge 3 1\n",
          "NaN",
          "(",
          ")",
          "[",
          "]",
          "<",
          "&",
          "*",
          ":");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void writingThenReadingGivesTheSameGraphAndCuts(Written format) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int ambiguous = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Graph graph = format.randomGraph(random);
      int exponent =
          format.hasWeights() ? new int[] {0, -1, -3, -70, 19, 200}[random.nextInt(6)] : 0;
      Saved saved = List.of(Saved.values()).get(trial % Saved.values().length);
      Packed packed = List.of(Packed.values()).get(trial % Packed.values().length);
      Path file = saved.write(folder.resolve("g"), format.text(graph, exponent));
      Files.write(file, packed.pack(Files.readAllBytes(file)));
      GraphFile read;
      try {
        read =
            GraphFiles.read(file, format == Written.MATRIX_MARKET ? WEIGHTED : ReadOptions.DEFAULT);
      } catch (InputException refusal) {
        assertThat(refusal).as(format.text(graph, exponent)).hasMessageContaining("is ambiguous");
        ambiguous++;
        continue;
      }
      assertThat(read.graph().offsets())
          .as(format.text(graph, exponent))
          .isEqualTo(graph.offsets());
      assertThat(read.graph().neighbors()).isEqualTo(graph.neighbors());
      byte[] sides = new byte[graph.vertices()];
      IntStream.range(0, sides.length).forEach(v -> sides[v] = (byte) random.nextInt(2));
      BigDecimal cut = BigDecimal.valueOf(graph.cut(sides), -exponent);
      assertThat(read.cut(sides)).isEqualByComparingTo(cut);
      assertThat(read.inFileUnits((double) read.graph().cut(sides))).isEqualTo(cut.doubleValue());
    }
    assertThat(ambiguous).isLessThan(TRIALS / 10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gnp:degree=0", "gnp:degree=1", "regular:degree=2", "regular:degree=3", "gnp"})
  void generatedGraphsAreKnownAsMetisEvenWhenTheyLookLikeLists(String id) throws IOException {
    for (int n : new int[] {6, 8, 100, 30_000}) {
      Graph graph = Ensembles.parse(id).generate(n, n);
      MetisWriter.write(graph, folder.resolve("g.gz"));
      Graph read = GraphFiles.read(folder.resolve("g.gz")).graph();
      assertThat(read.offsets()).isEqualTo(graph.offsets());
      assertThat(read.neighbors()).isEqualTo(graph.neighbors());
    }
  }

  @ParameterizedTest
  @EnumSource
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aMutatedFileGivesAGraphOrAnInputError(Written format) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("cutrank.mutations", 100); trial++) {
      String text = mutate(format.text(format.randomGraph(random), -random.nextInt(2)), random);
      Path file = Files.writeString(folder.resolve("g"), text);
      GraphFormat forced =
          random.nextInt(4) == 0
              ? List.of(GraphFormat.values()).get(random.nextInt(GraphFormat.values().length))
              : null;
      try {
        GraphSummary.of(
            GraphFiles.read(
                file,
                new ReadOptions(
                    forced == null ? null : forced.id(),
                    maybe(random),
                    maybe(random),
                    null,
                    null)));
      } catch (InputException clean) {
        assertThat(clean).hasMessageStartingWith(file.toString());
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertThat(refused).isPositive();
  }

  private static Boolean maybe(SplittableRandom random) {
    return random.nextInt(3) == 0 ? random.nextBoolean() : null;
  }

  private static String mutate(String clean, SplittableRandom random) {
    StringBuilder text = new StringBuilder(clean);
    if (random.nextInt(4) == 0) {
      text.setLength(random.nextInt(Math.min(text.length(), random.nextBoolean() ? 60 : 999)));
    }
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(Math.min(text.length(), random.nextBoolean() ? 60 : 999) + 1);
      text.replace(at, at + random.nextInt(4), JUNK.get(random.nextInt(JUNK.size())));
    }
    // A valid file of 100 million isolated vertices is a matter of heap, not of parsing.
    return text.toString().replaceAll("(?<!\\d)\\d{7,9}(?!\\d)", "777");
  }

  @Test
  void rowsAreAcceptedOnlyIfTheyAreAGraph() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 500; trial++) {
      Graph graph = Written.MATRIX.randomGraph(random);
      int[] neighbors = graph.neighbors().clone();
      long[] weights = graph.weights().clone();
      assertThat(Graph.ofRows(graph.offsets(), neighbors, weights).totalWeight())
          .isEqualTo(graph.totalWeight());
      int e = random.nextInt(neighbors.length);
      if (trial % 2 == 0) {
        weights[e]++;
      } else {
        neighbors[e] += random.nextBoolean() ? 1 : -1;
      }
      assertThatThrownBy(() -> Graph.ofRows(graph.offsets(), neighbors, weights))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
