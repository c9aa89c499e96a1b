package org.cutrank.kernel.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.heuristic.Balance;
import org.cutrank.kernel.TestGraphs;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.Refiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HierarchyTest {
  @Test
  void aCoarsePartitionHasTheCutAndSizesOfItsProjection() {
    Random draw = new Random(1);
    Graph graph = TestGraphs.random(80, 0.1, 2, r -> r.nextInt(5000));
    Hierarchy hierarchy = new Hierarchy(Level.of(graph));
    Refiner refiner = new Refiner(80);
    byte[] sides = new byte[80];
    for (int trial = 0; trial < 50; trial++) {
      hierarchy.start(sides);
      for (int depth = 0; depth < 3; depth++) {
        hierarchy.coarsen(drawClusters(hierarchy, draw), null);
      }
      Level coarse = hierarchy.level();
      for (int v = 0; v < coarse.vertices; v++) {
        hierarchy.sides()[v] = (byte) draw.nextInt(2);
      }
      refiner.load(coarse, hierarchy.sides());
      while (hierarchy.depth() > 0) {
        hierarchy.project();
      }

      assertThat(refiner.cut()).isEqualTo(TestGraphs.cut(TestGraphs.matrix(graph), sides));
      assertThat(refiner.excess(0)).isEqualTo(Math.abs(2 * TestGraphs.ones(sides) - 80));
    }
  }

  /** Clusters are drawn at random, so some have no edge inside and some none at all. */
  private static int drawClusters(Hierarchy hierarchy, Random draw) {
    int vertices = hierarchy.level().vertices;
    int clusters = 1 + draw.nextInt(vertices);
    for (int v = 0; v < vertices; v++) {
      hierarchy.clusterOf()[v] = v < clusters ? v : draw.nextInt(clusters);
    }
    return clusters;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.3, 1})
  void aUnitContractionCountsTheEdgesBetweenClusters(double density) {
    Random draw = new Random(2);
    Graph graph = TestGraphs.random(60, density, 3);
    long[] sizes = draw.longs(60, 0, 9).toArray();
    Level input = Level.of(graph, Balance.of(sizes, 0));
    Hierarchy hierarchy = new Hierarchy(input);
    UnitContraction contraction = new UnitContraction(input, hierarchy.scratch);
    for (int trial = 0; trial < 30; trial++) {
      hierarchy.start(new byte[60]);
      int clusters = drawClusters(hierarchy, draw);
      int[] clusterOf = hierarchy.clusterOf();
      long[][] expected = new long[clusters][clusters];
      long[] expectedSizes = new long[clusters];
      for (int v = 0; v < 60; v++) {
        expectedSizes[clusterOf[v]] += sizes[v];
        for (int e = input.offsets[v]; e < input.offsets[v + 1]; e++) {
          int other = clusterOf[input.neighbors[e]];
          expected[clusterOf[v]][other] += other == clusterOf[v] ? 0 : 1;
        }
      }

      hierarchy.coarsen(clusters, contraction);

      Level coarse = hierarchy.level();
      long[][] found = new long[clusters][clusters];
      for (int c = 0; c < clusters; c++) {
        for (int e = coarse.offsets[c]; e < coarse.offsets[c + 1]; e++) {
          found[c][coarse.neighbors[e]] = coarse.weight(e);
        }
      }
      assertThat(found).isDeepEqualTo(expected);
      assertThat(coarse.sizes).startsWith(expectedSizes);
      assertThat(coarse.largestSize).isEqualTo(Arrays.stream(expectedSizes).max().orElseThrow());
    }
  }

  @Test
  void loadingAProjectionGivesEachVertexItsTrueGain() {
    Random draw = new Random(3);
    Graph graph = TestGraphs.random(80, 0.03, 4, r -> r.nextInt(4));
    Hierarchy hierarchy = new Hierarchy(Level.of(graph));
    Refiner refiner = new Refiner(80);
    byte[] sides = new byte[80];
    for (int trial = 0; trial < 50; trial++) {
      hierarchy.start(sides);
      hierarchy.coarsen(drawClusters(hierarchy, draw), null);
      Arrays.fill(hierarchy.sides(), (byte) 0);
      refiner.load(hierarchy.level(), hierarchy.sides());
      draw.ints(3, 0, hierarchy.level().vertices).forEach(refiner::move);

      hierarchy.project();
      refiner.loadProjection(hierarchy.level(), sides, hierarchy.clusterOf());

      int[] listed = IntStream.range(0, refiner.candidates()).map(refiner::candidate).toArray();
      assertThat(refiner.cut()).isEqualTo(graph.cut(sides));
      for (int v = 0; v < 80; v++) {
        byte[] moved = sides.clone();
        moved[v] ^= 1;
        assertThat(refiner.gain(v)).isEqualTo(graph.cut(sides) - graph.cut(moved));
        if (refiner.isOnBoundary(v)) {
          assertThat(listed).containsOnlyOnce(v);
        }
      }
    }
  }

  @Test
  void prefetchingCopesWithAHubAndWithEmptyRowsAtTheEnd() {
    int leaves = Contraction.MIN_PREFETCHED_ARCS / 2;
    GraphBuilder builder = Graph.builder(leaves + 100);
    for (int v = 1; v <= leaves; v++) {
      builder.edge(0, v);
    }
    Hierarchy hierarchy = new Hierarchy(Level.of(builder.build()));
    hierarchy.start(new byte[leaves + 100]);
    Arrays.setAll(hierarchy.clusterOf(), v -> v % 40);

    hierarchy.coarsen(40, null);

    assertThat(hierarchy.level().arcs()).isEqualTo(2 * 39);
    assertThat(hierarchy.level().weight(0)).isEqualTo(leaves / 40 + 1);
  }
}
