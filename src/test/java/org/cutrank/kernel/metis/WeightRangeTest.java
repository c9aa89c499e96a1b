package org.cutrank.kernel.metis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cutrank.heuristic.Balance;
import org.junit.jupiter.api.Test;

class WeightRangeTest {
  private static final int N = 10;

  private static byte[] sides(int bits) {
    byte[] sides = new byte[N];
    for (int v = 0; v < N; v++) {
      sides[v] = (byte) (bits >> v & 1);
    }
    return sides;
  }

  @Test
  void theScaledRuleAllowsMostValidSplitsAndNoOthers() {
    Random random = new Random(1);
    int valid = 0;
    int kept = 0;
    for (int trial = 0; trial < 100; trial++) {
      Balance exact = Balance.of(random.longs(N, 1, 1L << 50).toArray(), 0.1);
      Balance scaled = new WeightRange(1000).fit(exact);
      assertThat(scaled.totalWeight()).isLessThan(1000 + N);
      for (int bits = 0; bits < 1 << N; bits++) {
        assertThat(scaled.allows(sides(bits)) && !exact.allows(sides(bits))).isFalse();
        valid += exact.allows(sides(bits)) ? 1 : 0;
        kept += scaled.allows(sides(bits)) ? 1 : 0;
      }
    }
    assertThat(kept).isGreaterThan(valid * 9 / 10);
  }

  @Test
  void weightsWithALargeCommonFactorLoseNothing() {
    long unit = 1_000_000_007;
    Balance scaled = WeightRange.INT.fit(Balance.of(new long[] {3 * unit, unit, 2 * unit}, 0));
    assertThat(scaled.vertexWeight(0)).isEqualTo(3);
    assertThat(scaled.maxSideWeight()).isEqualTo(3);
  }
}
