package org.cutrank.kernel.metis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.kernel.TestGraphs;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.jobs.Parallel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MetisTest {
  @BeforeEach
  void needsTheLibrary() {
    assumeTrue(MetisLibrary.isInstalled(), "libmetis is not installed");
  }

  private static byte[] partition(Graph graph, long seed) {
    byte[] sides = new byte[graph.vertices()];
    Catalog.parse("metis").bind(graph).run(seed, sides);
    return sides;
  }

  @Test
  void seedsGiveDifferentPartitionsWhateverTheThreads() throws Exception {
    Graph graph = Ensembles.PAPER.generate(500, 1);
    List<String> alone = Parallel.map(60, 1, seed -> Arrays.toString(partition(graph, seed)));
    List<String> together = Parallel.map(60, 4, seed -> Arrays.toString(partition(graph, seed)));

    assertThat(together).isEqualTo(alone).doesNotHaveDuplicates();
  }

  @Test
  void edgesOfWeightZeroAreFreeToCut() {
    // Two paths, the even vertices and the odd ones, joined by every other edge at weight 0.
    var builder = Graph.builder(8);
    for (int u = 0; u < 8; u++) {
      for (int v = 0; v < u; v++) {
        if (u - v == 2 || (u - v) % 2 == 1) {
          builder.edge(u, v, u - v == 2 ? 1 : 0);
        }
      }
    }
    Graph graph = builder.build();

    assertThat(IntStream.range(0, 10)).allMatch(seed -> graph.cut(partition(graph, seed)) == 0);
  }

  private static List<Long> cuts(String name, double imbalance) {
    Graph graph = Ensembles.PAPER.generate(500, 1);
    try (CheckedRunner runner =
        new CheckedRunner(Catalog.parse(name), graph, Balance.of(500, imbalance))) {
      return IntStream.range(0, 20).mapToObj(runner::run).toList();
    }
  }

  @Test
  void theMethodIsKwayUnderAnImbalanceUnlessOneIsNamed() {
    assertThat(cuts("metis", 0))
        .isEqualTo(cuts("metis:method=recursive", 0))
        .isNotEqualTo(cuts("metis:method=kway", 0));
    assertThat(cuts("metis", 0.03))
        .isEqualTo(cuts("METIS:method=KWay", 0.03))
        .isNotEqualTo(cuts("metis:method=recursive", 0.03));
    assertThatThrownBy(() -> Catalog.parse("metis:method=best"))
        .hasMessageContaining("kway, recursive");
  }

  @Test
  void theImbalanceReachesTheLibrary() {
    assertThat(Collections.max(cuts("metis", 0.9)))
        .isLessThan(Collections.min(cuts("metis", 0.03)));
  }

  @Test
  void everyRunIsExactlyBalanced() {
    assertThat(IntStream.range(0, 300))
        .allMatch(
            seed -> TestGraphs.ones(partition(Ensembles.PAPER.generate(100, seed), seed)) == 50);
  }
}
