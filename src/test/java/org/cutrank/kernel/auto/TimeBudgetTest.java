package org.cutrank.kernel.auto;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeBudgetTest {
  private static final long SECOND = 1_000_000_000;

  private long nanos = 7 * SECOND;

  @Test
  void theEndInterruptsEveryStepButTheFirstOfARun() {
    TimeBudget budget = new TimeBudget(2, () -> nanos);
    budget.start();
    nanos += SECOND;
    budget.charge(0);
    assertThat(budget.interruptsStep()).isFalse();
    nanos += SECOND;
    assertThat(budget.interruptsStep()).isTrue();

    budget.start();
    nanos += 3 * SECOND;
    assertThat(budget.interruptsStep()).isFalse();
  }
}
