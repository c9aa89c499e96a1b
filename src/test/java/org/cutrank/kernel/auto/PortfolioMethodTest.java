package org.cutrank.kernel.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortfolioMethodTest {
  @Test
  void effortGrowsByStepsAndNeverOutrunsTheBudget() {
    List<Integer> efforts = new ArrayList<>();
    PortfolioMethod.Search record =
        (seed, effort, sides) -> {
          efforts.add(effort);
          return 1;
        };
    PortfolioMethod method = new PortfolioMethod(record, effort -> effort / 1000.0, 2, 1_000_000);
    TimeBudget budget = new TimeBudget(5, null);
    method.reset(0, 0);

    while (method.fits(budget.left())) {
      method.run(0, budget.left(), budget, new byte[0]);
    }

    assertThat(efforts).startsWith(2, 16, 128, 1024);
    assertThat(budget.left()).isBetween(0.0, 0.003);
  }

  @Test
  void onlyAFirstRunNeedsRoomForColdCode() {
    PortfolioMethod method = new PortfolioMethod((seed, effort, sides) -> 1, effort -> 0.01, 1, 1);
    for (int run = 0; run < 2; run++) {
      method.reset(1, 1);
      assertThat(method.fits(1.5)).isFalse();
      assertThat(method.fits(2)).isTrue();

      method.run(0, 2, new TimeBudget(2, null), new byte[0]);
      assertThat(method.fits(0.015)).isTrue();
    }
  }
}
