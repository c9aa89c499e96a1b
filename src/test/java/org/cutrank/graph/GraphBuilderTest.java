package org.cutrank.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import org.cutrank.kernel.TestGraphs;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
  @Test
  void loopsGoAndRepeatedEdgesKeepTheLargestWeight() {
    Random draw = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int n = 1 + draw.nextInt(12);
      long[][] expected = new long[n][n];
      GraphBuilder builder = Graph.builder(n);
      for (int i = draw.nextInt(60); i > 0; i--) {
        int u = draw.nextInt(n);
        int v = draw.nextInt(n);
        long weight = 1L + draw.nextInt(1 + trial % 3);
        builder.edge(u, v, weight);
        expected[u][v] = u == v ? 0 : Math.max(expected[u][v], weight);
        expected[v][u] = expected[u][v];
      }

      Graph graph = builder.build();

      assertThat(TestGraphs.matrix(graph)).isDeepEqualTo(expected);
      assertThat(2 * graph.totalWeight())
          .isEqualTo(Arrays.stream(expected).flatMapToLong(Arrays::stream).sum());
      for (int v = 0; v < n; v++) {
        assertThat(
                Arrays.copyOfRange(graph.neighbors(), graph.offsets()[v], graph.offsets()[v + 1]))
            .isSorted()
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void badEdgesAndOverflowingWeightsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Graph.builder(2).edge(0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> Graph.builder(2).edge(0, 1, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Graph.builder(3).edge(0, 1, Long.MAX_VALUE).edge(1, 2, Long.MAX_VALUE).build())
        .withMessageContaining("2^60");
  }
}
