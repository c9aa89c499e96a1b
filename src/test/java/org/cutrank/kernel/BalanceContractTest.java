package org.cutrank.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every heuristic that heeds a balance rule must do, against brute force. */
class BalanceContractTest {
  private static final long NONE = Long.MAX_VALUE;
  private static final int[] PERCENTS = {0, 3, 30, 90};
  private static final List<ToLongFunction<Random>> WEIGHTS =
      List.of(
          r -> 1,
          r -> 0,
          r -> r.nextInt(3),
          r -> 1 + r.nextInt(100),
          r -> r.nextInt(4) == 0 ? 50 : 1,
          r -> 6 + 4 * r.nextInt(2),
          r -> (1L << 44) + r.nextInt(3),
          r -> 1L << r.nextInt(44));

  static Stream<String> names() {
    return Catalog.heuristics().stream().filter(Heuristic::usesBalance).map(Heuristic::name);
  }

  private static Bisector bind(String name, Graph graph, Balance balance) {
    assumeTrue(Catalog.isAvailable(name), name + " needs a library that is not installed");
    return Catalog.parse(name).bind(graph, balance);
  }

  private static long[] weights(int kind, int n, Random draw) {
    return LongStream.generate(() -> WEIGHTS.get(kind).applyAsLong(draw)).limit(n).toArray();
  }

  private static boolean isValid(byte[] sides, long[] weights, int percent) {
    long[] sums = new long[2];
    for (int v = 0; v < sides.length; v++) {
      sums[sides[v]] += weights[v];
    }
    return Math.max(sums[0], sums[1]) <= (sums[0] + sums[1] + 1) / 2 * (100 + percent) / 100;
  }

  private static long optimum(Graph graph, long[] weights, int percent) {
    long best = NONE;
    for (int mask = 0; mask < 1 << (weights.length - 1); mask++) {
      byte[] sides = TestGraphs.sides(weights.length, mask);
      best = isValid(sides, weights, percent) ? Math.min(best, graph.cut(sides)) : best;
    }
    return best;
  }

  /** Returns the cut of a checked run. */
  private static long run(
      Bisector bisector, Graph graph, long[] weights, int percent, byte[] sides) {
    long cut = bisector.run(1, sides);
    assertThat(isValid(sides, weights, percent))
        .as("%s at %s%%", Arrays.toString(weights), percent)
        .isTrue();
    assertThat(cut).isEqualTo(graph.cut(sides));
    return cut;
  }

  @ParameterizedTest
  @MethodSource("names")
  void findsAValidSplitOfASmallGraphOrProvesThatThereIsNone(String name) {
    assumeTrue(Catalog.isAvailable(name));
    Random draw = new Random(3);
    int impossible = 0;
    int missedOptimum = 0;
    for (int i = 0; i < 96; i++) {
      int n = 2 + draw.nextInt(10);
      Graph graph = TestGraphs.random(n, draw.nextDouble(), i, r -> r.nextInt(9));
      long[] weights = weights(i % WEIGHTS.size(), n, draw);
      int percent = PERCENTS[i / WEIGHTS.size() % PERCENTS.length];
      long optimum = optimum(graph, weights, percent);
      byte[] sides = new byte[n];
      if (optimum == NONE) {
        impossible++;
        assertThatThrownBy(
                () -> bind(name, graph, Balance.of(weights, percent / 100.0)).run(1, sides))
            .hasMessageContaining("no valid split exists");
      } else {
        Bisector bisector = bind(name, graph, Balance.of(weights, percent / 100.0));
        missedOptimum += run(bisector, graph, weights, percent, sides) > optimum ? 1 : 0;
      }
    }
    assertThat(impossible).isBetween(5, 40);
    if (name.equals("auto")) {
      assertThat(missedOptimum).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void keepsTheRuleOnLargerGraphsWhateverRanBefore(String name) {
    Random draw = new Random(4);
    for (int kind = 0; kind < WEIGHTS.size(); kind++) {
      Graph graph = kind % 2 == 0 ? TestGraphs.grid(10, 16) : TestGraphs.random(160, 0.02, kind);
      long[] weights = weights(kind, 160, draw);
      int percent = kind < 6 ? PERCENTS[kind % 3] : 30;
      Bisector bisector = bind(name, graph, Balance.of(weights, percent / 100.0));
      byte[] first = new byte[160];
      byte[] again = new byte[160];

      run(bisector, graph, weights, percent, first);
      bisector.run(2, again);
      bisector.run(1, again);

      assertThat(again).isEqualTo(first);
    }
  }

  /** Only a graph of over 1,000 vertices is coarsened by balls. */
  @ParameterizedTest
  @ValueSource(strings = {"quickcycle", "quickcycle:cycles=3"})
  void keepsTheRuleOnGraphsThatAreCoarsenedByBalls(String name) {
    Random draw = new Random(5);
    List<Graph> graphs =
        List.of(
            TestGraphs.grid(30, 40),
            TestGraphs.star(1200),
            TestGraphs.random(1200, 0, 1),
            TestGraphs.random(1200, 0.001, 2),
            TestGraphs.random(1200, 0.004, 3, r -> r.nextInt(3) * (1L << r.nextInt(44))));
    for (Graph graph : graphs) {
      for (int kind = 0; kind < WEIGHTS.size(); kind++) {
        long[] weights = weights(kind, 1200, draw);
        int percent = kind < 6 ? PERCENTS[kind % 3] : 30;
        Bisector bisector = bind(name, graph, Balance.of(weights, percent / 100.0));
        byte[] first = new byte[1200];
        byte[] again = new byte[1200];

        run(bisector, graph, weights, percent, first);
        bisector.run(2, again);
        bisector.run(1, again);

        assertThat(again).isEqualTo(first);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void usesTheRoomThatItIsGiven(String name) {
    Graph graph = TestGraphs.random(400, 0.02, 1);
    byte[] sides = new byte[400];

    long halves = bind(name, graph, Balance.halves(400)).run(1, sides);
    long loose = bind(name, graph, Balance.of(400, 0.5)).run(1, sides);

    assertThat(Math.abs(TestGraphs.ones(sides) - 200)).isGreaterThan(name.equals("metis") ? 2 : 90);
    assertThat(loose).isLessThan(halves);
  }

  @ParameterizedTest
  @ValueSource(strings = {"kl", "multilevel", "fsa"})
  void thePapersHeuristicsMakeHalvesAndRefuseVertexWeights(String name) {
    Graph grid = TestGraphs.grid(2, 2);
    byte[] sides = new byte[4];

    bind(name, grid, Balance.of(4, 0.5)).run(1, sides);

    assertThat(TestGraphs.ones(sides)).isEqualTo(2);
    assertThatThrownBy(() -> bind(name, grid, Balance.of(new long[] {1, 2, 2, 1}, 0)))
        .hasMessageContaining("weights");
  }

  @Test
  void aSearchThatGivesUpSaysSo() {
    long[] weights = new Random(1).longs(40, 1L << 52, 1L << 53).toArray();
    Bisector bisector = bind("fm", TestGraphs.grid(5, 8), Balance.of(weights, 0));

    assertThatThrownBy(() -> bisector.run(1, new byte[40]))
        .hasMessageContaining("no valid split was found");
  }

  @Test
  void theLimitIsExactAndAHeavyVertexIsNamed() {
    assertThat(Balance.of(200, 0.15).maxSideWeight()).isEqualTo(115);
    assertThat(Balance.of(163, 0.3).maxSideWeight()).isEqualTo(106);
    assertThatThrownBy(() -> Balance.of(new long[] {1, 8, 1}, 0.03))
        .hasMessageContainingAll("vertex 2", "too heavy", "60%");
  }
}
