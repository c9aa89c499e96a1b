package org.cutrank.kernel.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.TestGraphs;
import org.junit.jupiter.api.Test;

class EdgeBlocksTest {
  @Test
  void everyEdgeIsDealtExactlyOnce() {
    Random draw = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int n = 2 + draw.nextInt(150);
      Graph graph = TestGraphs.random(n, Math.pow(draw.nextDouble(), 4), trial);
      EdgeBlocks blocks = new EdgeBlocks(graph, 1);

      blocks.deal();

      long[][] dealt = new long[n][n];
      for (EdgeBlock block : blocks.all) {
        for (int i = 0; i < block.tails.length; i++) {
          dealt[block.tails[i]][block.heads[i]]++;
          dealt[block.heads[i]][block.tails[i]]++;
        }
      }
      assertThat(dealt).isDeepEqualTo(TestGraphs.matrix(graph));
    }
  }
}
