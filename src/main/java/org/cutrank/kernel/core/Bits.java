package org.cutrank.kernel.core;

/**
 * The kernels' random source, SplitMix64. Reseeding allocates nothing, and a hot loop can keep the
 * counter in a register by calling {@link #mix} itself.
 */
public final class Bits {
  public static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private long counter;

  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public void seed(long seed) {
    counter = mix(seed);
  }

  public long next() {
    counter += GOLDEN_GAMMA;
    return mix(counter);
  }

  /** Returns a number in [0, bound), with a bias below bound / 2^32. */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** Returns a number in [0, 1). */
  public double uniform() {
    return (next() >>> 11) * 0x1p-53;
  }

  /** Fills the first {@code count} places with a random permutation of 0 to count - 1. */
  public void permutation(int[] order, int count) {
    for (int i = 0; i < count; i++) {
      int j = below(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
  }

  /** Draws a balanced partition of the first {@code count} vertices, each equally likely. */
  public void bisection(byte[] sides, int count) {
    int ones = (count + below(2)) / 2;
    for (int v = 0; v < count; v++) {
      int side = (below(count - v) - ones) >>> 31;
      sides[v] = (byte) side;
      ones -= side;
    }
  }
}
