package org.cutrank.paper.sections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Estimate;
import org.junit.jupiter.api.Test;

class PairedEstimatorsTest {
  private final Random random = new Random(3);

  @Test
  void theGainOfPairingIsThatOfSingleRuns() {
    Runs.Builder builder = Runs.builder();
    for (int graph = 0; graph < 3000; graph++) {
      double x = 100 + 7 * random.nextGaussian();
      for (int run = 0; run < 3; run++) {
        builder.addAll("a", 50, graph, x + random.nextGaussian());
        builder.addAll("b", 50, graph, x + 9 + random.nextGaussian());
      }
    }
    Runs runs = builder.build();
    Estimate gain = SelfAveraging.pairingGain(runs.samples("a").get(0), runs.samples("b").get(0));
    assertThat(gain.value()).isCloseTo(5, within(0.25));
  }

  @Test
  void theShortcutIsRightForGaussiansAndOffByTheKnownAmountForUniforms() {
    Runs.Builder builder = Runs.builder();
    for (int graph = 0; graph < 200; graph++) {
      for (int run = 0; run < 200; run++) {
        builder.addAll("gaussian", 50, graph, 100 + 10 * random.nextGaussian());
        builder.addAll("uniform", 50, graph, 100 + 101 * random.nextDouble());
      }
    }
    Runs runs = builder.build();
    assertThat(RestartClaims.shortcutError(runs.samples("gaussian").get(0), 100).value())
        .isCloseTo(0, within(0.8));
    double promised = 150.5 - 2.507594 * 101 / Math.sqrt(12);
    assertThat(RestartClaims.shortcutError(runs.samples("uniform").get(0), 100).value())
        .isCloseTo(100 * (promised / 101 - 1), within(0.8));
  }
}
