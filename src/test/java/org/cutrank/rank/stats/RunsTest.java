package org.cutrank.rank.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunsTest {
  private static final double[] COSTS = {0, -3, 7, 7.25, -1e-9, 1e17, 123456789};

  private record Row(long graph, long run, double cost) {}

  private static List<Row> rows(Random random) {
    List<Row> rows = new ArrayList<>();
    for (long graph : new long[] {Long.MIN_VALUE, 0, 1, 5, 1L << 40}) {
      for (int run = 0, runs = 1 + random.nextInt(20); run < runs; run++) {
        rows.add(new Row(graph, run, COSTS[random.nextInt(COSTS.length)]));
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    return rows;
  }

  private static Sample build(List<Row> rows) {
    Runs.Builder builder = Runs.builder();
    rows.forEach(row -> builder.add("a", 10, row.graph(), row.run(), row.cost(), 25));
    return builder.build().samples("a").get(0);
  }

  @Test
  void histogramsMatchARecountInAnyOrderOfRows() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      List<Row> rows = rows(random);
      Map<Long, Map<Double, Integer>> expected = new TreeMap<>();
      rows.forEach(
          row ->
              expected
                  .computeIfAbsent(row.graph(), id -> new TreeMap<>())
                  .merge(row.cost(), 1, Integer::sum));
      Sample sample = build(rows);
      assertThat(sample.graphs()).isEqualTo(expected.size());
      expected.forEach(
          (id, counts) -> {
            Histogram histogram = sample.histogram(sample.indexOf(id));
            assertThat(
                    IntStream.range(0, histogram.bins())
                        .mapToObj(bin -> Map.entry(histogram.cost(bin), histogram.count(bin))))
                .containsExactlyElementsOf(counts.entrySet());
          });
    }
  }

  @Test
  void aRepeatedRunIsRefusedWhereverItStands() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      List<Row> rows = rows(random);
      Row repeated = rows.get(random.nextInt(rows.size()));
      rows.add(random.nextInt(rows.size() + 1), repeated);
      assertThatThrownBy(() -> build(rows))
          .isInstanceOfSatisfying(
              RepeatedRunException.class,
              repeat ->
                  assertThat(List.of(repeat.key.graph(), repeat.key.run()))
                      .containsExactly(repeated.graph(), repeated.run()));
    }
  }

  @Test
  void theBestOfSubsetsMatchesEnumeration() {
    double[] costs = {5, 3, 3, 8.5, -1, 5, 5, 9};
    for (int k = 1; k <= costs.length; k++) {
      int chosen = k;
      double expected =
          IntStream.range(0, 1 << costs.length)
              .filter(subset -> Integer.bitCount(subset) == chosen)
              .mapToDouble(
                  subset ->
                      IntStream.range(0, costs.length)
                          .filter(i -> (subset >> i & 1) == 1)
                          .mapToDouble(i -> costs[i])
                          .min()
                          .orElseThrow())
              .average()
              .orElseThrow();
      assertThat(Histogram.of(costs).meanBestOfSubsets(k)).isCloseTo(expected, within(1e-12));
    }
  }
}
