package org.cutrank.kernel.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.TestGraphs;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;
import org.junit.jupiter.api.Test;

class CyclesTest {
  private static final Graph GRID = TestGraphs.grid(70, 90);

  private static CycleParts parts(boolean outOfTime) {
    return new CycleParts(Level.of(GRID), () -> outOfTime);
  }

  private static double meanCut(Cycles cycles) {
    cycles.forget();
    byte[] sides = new byte[GRID.vertices()];
    return IntStream.range(0, 20).mapToLong(seed -> cycles.fresh(seed, sides)).average().orElse(0);
  }

  @Test
  void thoroughCyclesComeNearerToTheStraightCutOfAGridThanQuickOnes() {
    assertThat(meanCut(new ThoroughCycles(parts(false))))
        .isLessThan(meanCut(new QuickCycles(parts(false))))
        .isLessThan(1.05 * 70);
  }

  @Test
  void aCycleThatIsOutOfTimeEndsBalancedWithoutAnyFlow() {
    CycleParts parts = parts(true);
    byte[] sides = new byte[GRID.vertices()];
    for (Cycles cycles : new Cycles[] {new ThoroughCycles(parts), new FlowCycles(parts)}) {
      cycles.forget();

      assertThat(cycles.fresh(1, sides)).isEqualTo(GRID.cut(sides));
      assertThat(TestGraphs.ones(sides)).isEqualTo(GRID.vertices() / 2);
      assertThat(parts.flows().work()).isZero();
    }
  }

  @Test
  void aBallHasOneLabelAndKeepsItsSize() {
    Random draw = new Random(1);
    for (Graph graph : new Graph[] {GRID, TestGraphs.star(500), TestGraphs.random(500, 0.01, 1)}) {
      int n = graph.vertices();
      byte[] labels = new byte[n];
      IntStream.range(0, n).forEach(v -> labels[v] = (byte) (draw.nextInt(5) / 4));
      int[] clusterOf = new int[n];
      Level level = Level.of(graph);

      int balls =
          new CycleParts(level, () -> false)
              .balls.cluster(level, labels, 5, new RandomBits(), clusterOf);

      int[][] members = new int[balls][2];
      IntStream.range(0, n).forEach(v -> members[clusterOf[v]][labels[v]]++);
      assertThat(balls).isLessThan(n);
      for (int[] byLabel : members) {
        assertThat(byLabel).containsOnlyOnce(0);
        assertThat(byLabel[0] + byLabel[1]).isLessThanOrEqualTo(5);
      }
    }
  }
}
