package org.cutrank.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.cutrank.contestant.Catalog;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A kernel can keep its contract and still be broken; these pin how good the cuts are. */
class QualityTest {
  private static long cut(String algorithm, Graph graph, long seed) {
    return Catalog.parse(algorithm).bind(graph).run(seed, new byte[graph.vertices()]);
  }

  /** The paper's Table 1 at N = 50, with the edge count as a control variate. */
  @ParameterizedTest
  @CsvSource({
    "ksa, 0.4485, 4.95, 500",
    "fsa, 0.4489, 4.92, 500",
    "asa, 0.4499, 4.96, 500",
    "jsa, 0.4513, 4.88, 500",
    "clo, 0.4568, 4.85, 3000",
    "multilevel, 0.4802, 5.81, 3000",
    "kl, 0.4916, 4.21, 3000",
    "quench, 0.5302, 4.79, 3000"
  })
  void meanCutsAgreeWithThePaper(String algorithm, double a, double b, int graphs) {
    Ensemble ensemble = Ensembles.PAPER;
    double mean =
        IntStream.range(0, graphs)
            .mapToDouble(
                seed -> {
                  Graph graph = ensemble.generate(50, seed);
                  return cut(algorithm, graph, seed) - 0.36 * (graph.edges() - 125);
                })
            .average()
            .orElseThrow();

    assertThat(mean / 50).isCloseTo(a + b / 50, withinPercentage(1.5));
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "5, 1", "30, 1", "150, 1", "5, 100", "12, 1000000000"})
  void sweepingHeuristicsBeatKernighanLinAtAnyDensityAndWeights(double degree, int heaviest) {
    Graph graph = TestGraphs.random(1500, degree / 1499, 1, r -> 1 + r.nextInt(heaviest));
    long bestOfFive = IntStream.range(0, 5).mapToLong(s -> cut("kl", graph, s)).min().orElseThrow();

    assertThat(cut("bp:sweeps=100", graph, 1)).isLessThan(bestOfFive);
    assertThat(cut("anneal", graph, 1)).isLessThan(bestOfFive);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"quickcycle:cycles=8", "vcycle:cycles=8", "flowcycle", "auto", "auto:seconds=0.3"})
  void findsTheStraightCutOfAGridWhoseVerticesAreShuffled(String algorithm) {
    Graph grid = TestGraphs.grid(20, 50);
    int[] name = new Random(1).ints(0, 1000).distinct().limit(1000).toArray();
    GraphBuilder shuffled = Graph.builder(1000);
    for (int v = 0; v < 1000; v++) {
      for (int e = grid.offsets()[v]; e < grid.offsets()[v + 1]; e++) {
        shuffled.edge(name[v], name[grid.neighbors()[e]]);
      }
    }

    assertThat(cut(algorithm, shuffled.build(), 1)).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quickcycle", "auto:seconds=0.000001"})
  void theLeastEffortCutsAGridNearlyStraight(String algorithm) {
    Graph grid = TestGraphs.grid(60, 100);

    assertThat(
            IntStream.range(0, 10)
                .mapToLong(seed -> cut(algorithm, grid, seed))
                .average()
                .orElseThrow())
        .isLessThan(1.1 * 60);
  }

  @Test
  void autoStartsFromTheCutOfQuickcycleAndNeverEndsAboveIt() {
    for (int seed = 0; seed < 4; seed++) {
      Graph graph = TestGraphs.random(1200, 0.002 * (1 + seed), seed);
      long quick = cut("quickcycle", graph, seed);

      assertThat(cut("auto:seconds=0.000001", graph, seed)).isEqualTo(quick);
      assertThat(cut("auto:seconds=0.01", graph, seed)).isLessThanOrEqualTo(quick);
    }
  }

  @Test
  void autoFindsTheOptimumOfSmallGraphs() {
    for (int seed = 0; seed < 20; seed++) {
      Graph graph = TestGraphs.random(15, 0.3, seed, r -> 1 + r.nextInt(30));
      assertThat(cut("auto", graph, seed)).isEqualTo(TestGraphs.optimum(graph));
    }
  }
}
