package org.cutrank.kernel.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.TestGraphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairSearchTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1_000_000_000})
  void everyExchangeOfASweepIsAsGoodAsANaiveSearchFinds(int heaviest) {
    Random draw = new Random(heaviest);
    for (int trial = 0; trial < 150; trial++) {
      int n = 2 + draw.nextInt(17);
      Graph graph = TestGraphs.random(n, draw.nextDouble(), trial, r -> 1 + r.nextInt(heaviest));
      long[][] matrix = TestGraphs.matrix(graph);
      byte[] sides = TestGraphs.sides(n, draw.nextInt());
      int exchanges = Math.min(TestGraphs.ones(sides), n - TestGraphs.ones(sides));
      PairSearch search = PairSearch.on(graph);
      search.load(sides);

      int keep = search.sweep(exchanges);

      boolean[] moved = new boolean[n];
      long lowest = TestGraphs.cut(matrix, sides);
      int bestPrefix = 0;
      for (int i = 0; i < 2 * exchanges; i += 2) {
        long best = lowestCutAfterOneExchange(matrix, sides, moved);
        for (int side = 0; side < 2; side++) {
          int v = search.moved[i + side];
          assertThat(moved[v]).isFalse();
          assertThat(sides[v]).isEqualTo((byte) side);
          moved[v] = true;
          sides[v] ^= 1;
        }
        assertThat(TestGraphs.cut(matrix, sides)).isEqualTo(best);
        bestPrefix = best < lowest ? i + 2 : bestPrefix;
        lowest = Math.min(lowest, best);
      }
      assertThat(keep).isEqualTo(bestPrefix);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void anUnbalancedPartitionKeepsItsSizesAndEndsWithNoGoodExchange(int heaviest) {
    for (int seed = 0; seed < 20; seed++) {
      Graph graph = TestGraphs.random(24, 0.2, seed, r -> 1 + r.nextInt(heaviest));
      byte[] sides = TestGraphs.sides(24, 0b1111111);

      long cut = PairSearch.on(graph).improve(sides);

      assertThat(TestGraphs.ones(sides)).isEqualTo(7);
      assertThat(lowestCutAfterOneExchange(TestGraphs.matrix(graph), sides, new boolean[24]))
          .isGreaterThanOrEqualTo(cut);
    }
  }

  private static long lowestCutAfterOneExchange(long[][] matrix, byte[] sides, boolean[] moved) {
    long lowest = Long.MAX_VALUE;
    for (int a = 0; a < sides.length; a++) {
      for (int b = 0; b < sides.length; b++) {
        if (!moved[a] && !moved[b] && sides[a] == 0 && sides[b] == 1) {
          byte[] exchanged = sides.clone();
          exchanged[a] = 1;
          exchanged[b] = 0;
          lowest = Math.min(lowest, TestGraphs.cut(matrix, exchanged));
        }
      }
    }
    return lowest;
  }
}
