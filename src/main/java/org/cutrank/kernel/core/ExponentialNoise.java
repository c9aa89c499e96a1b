package org.cutrank.kernel.core;

import java.util.Arrays;

/** Metropolis thresholds from a table, which spares a logarithm and a draw for each trial. */
public final class ExponentialNoise {
  /** The most values to read from one place. */
  public static final int STRETCH = 1024;

  /** A value of 1 is 2^8. */
  public static final int BITS = 8;

  /** The quantiles of -ln(u), shuffled. */
  private static final int[] TABLE = shuffledQuantiles(16 * STRETCH);

  private ExponentialNoise() {}

  /** Has the JVM build the table now, and not in the middle of a short budget. */
  public static void prepare() {}

  /** Returns a random place from which a stretch can be read. */
  public static int place(RandomBits bits) {
    return bits.below(TABLE.length - STRETCH);
  }

  public static int at(int place) {
    return TABLE[place];
  }

  private static int[] shuffledQuantiles(int count) {
    int[] order = new int[count];
    new RandomBits().permutation(order, count);
    Arrays.setAll(order, i -> (int) (-StrictMath.log((order[i] + 0.5) / count) * (1 << BITS)));
    return order;
  }
}
