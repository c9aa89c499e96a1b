package org.cutrank.kernel.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.kernel.TestGraphs;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final long SECOND = 1_000_000_000;

  /**
   * Returns whether anything ran after a first step of one second, on a graph that suits sweeps.
   */
  private static boolean takesASecondStep(double budgetSeconds) {
    // The clock is read at the start, after the first step, after planning, and then within steps.
    long[] nanos = {0, SECOND, SECOND, 100 * SECOND};
    AtomicInteger reads = new AtomicInteger();
    TimeBudget budget =
        new TimeBudget(budgetSeconds, () -> nanos[Math.min(3, reads.getAndIncrement())]);
    Graph graph = TestGraphs.random(300, 0.05, 1);
    new Portfolio(graph, Balance.halves(300), budget).run(1, new byte[300]);
    return reads.get() > 3;
  }

  @Test
  void noMethodStartsColdInLessTimeThanTheFirstStepTook() {
    assertThat(takesASecondStep(1.9)).isFalse();
    assertThat(takesASecondStep(2.1)).isTrue();
  }
}
