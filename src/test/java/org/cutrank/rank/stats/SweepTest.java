package org.cutrank.rank.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cutrank.rank.stats.Sweep.Stretch;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void aSparseSweepFindsEveryChangeOfAStepFunction() {
    DoubleFunction<Integer> decade = seconds -> (int) Math.log10(seconds);
    for (int steps = 1; steps < 60; steps++) {
      List<Double> times = Sweep.logSpaced(1.5, 70_000, steps);
      assertThat(Sweep.sparse(times, decade, value -> value)).isEqualTo(Sweep.of(times, decade));
    }
  }

  @Test
  void stretchesJoinOnlyNeighbours() {
    Sweep<String> sweep = new Sweep<>(Sweep.cells(1, 100, 4), List.of("a", "b", "cc", "d"));
    assertThat(sweep.stretches(String::length))
        .containsExactly(
            new Stretch<>(0, 2, List.of("a", "b")),
            new Stretch<>(2, 3, List.of("cc")),
            new Stretch<>(3, 4, List.of("d")));
  }
}
