package org.cutrank.benchmark;

import java.util.stream.IntStream;
import org.cutrank.support.CpuClock;

/**
 * A fixed piece of work whose time tells how fast the host is just now. One instance serves one
 * thread.
 *
 * <p>A busy neighbour on the same core slows dense arithmetic most and mispredicted branches least,
 * so the loop mixes the two about as the kernels do. It shares no code with them, or it would hide
 * their slowdown. Stored timings are in its steps: never change it without a new {@link #VERSION}.
 */
public final class ReferenceLoop {
  /** The system property with which a fork runs the version that its result folder has. */
  public static final String VERSION_PROPERTY = "cutrank.reference";

  /**
   * From JDK 24 on, C2 turns a counter's constant increment into a multiplication (JDK-8328528),
   * which makes version 1 much slower and unlike the kernels. Version 2 hides the increment from
   * it.
   */
  public static final int VERSION =
      Integer.getInteger(VERSION_PROPERTY, Runtime.version().feature() < 24 ? 1 : 2);

  private static final int TABLE = 4096;
  private static final long INCREMENT = 0xD1342543DE82EF95L;
  private static final long MULTIPLIER = 0xDA942042E4DD58B5L;
  private static final int STEPS_BETWEEN_READS = 32;
  private static final long WARM_UP_NANOS = 60_000_000;

  private static final long[] HIDDEN_INCREMENT = {INCREMENT};
  private static boolean warm;

  private final int[] table = identity();
  private final int[] hits = new int[TABLE];
  private long counter;

  public ReferenceLoop() {
    warmUp();
  }

  /** Gets the loop compiled, which takes about 60 ms once in a JVM. */
  static synchronized void warmUp() {
    int[] table = identity();
    int[] hits = new int[TABLE];
    long start = CpuClock.nanos();
    for (long counter = 0; !warm; warm = CpuClock.nanos() - start > WARM_UP_NANOS) {
      counter = step(table, hits, counter);
    }
  }

  private static int[] identity() {
    return IntStream.range(0, TABLE).toArray();
  }

  /** Runs for about the given wall time, and returns the CPU seconds of one step. */
  public double secondsPerStep(long wallNanos) {
    long start = CpuClock.nanos();
    long steps = run(wallNanos);
    return (CpuClock.nanos() - start) / 1e9 / steps;
  }

  /** Runs for about the given wall time, and returns the steps made. */
  long run(long wallNanos) {
    long start = System.nanoTime();
    long steps = 0;
    do {
      for (int i = 0; i < STEPS_BETWEEN_READS; i++) {
        counter = step(table, hits, counter);
      }
      steps += STEPS_BETWEEN_READS;
    } while (System.nanoTime() - start < wallNanos);
    return steps;
  }

  /**
   * Works on two tables that fit the first cache. It stays one method of over 325 bytecodes, which
   * HotSpot never inlines: compiled again into a caller, it changed speed by 7% in mid-measurement.
   */
  static long step(int[] table, int[] hits, long start) {
    long increment = VERSION == 1 ? INCREMENT : HIDDEN_INCREMENT[0];
    long counter = start;
    int sum = 0;
    // Swaps without a branch.
    for (int i = 0; i < 1024; i++) {
      counter += increment;
      long random = (counter ^ (counter >>> 31)) * MULTIPLIER;
      int pick = (int) (random >>> 52);
      int entry = table[pick];
      table[pick] = table[i];
      table[i] = entry;
      sum += hits[entry] >> 3;
    }
    // Swaps, of which one in 16 takes a branch that cannot be predicted.
    for (int i = 1024; i < 1408; i++) {
      counter += increment;
      long random = (counter ^ (counter >>> 31)) * MULTIPLIER;
      int pick = (int) (random >>> 52);
      int entry = table[pick];
      table[pick] = table[i];
      table[i] = entry;
      if ((((random >>> 20) ^ entry) & 15) == 0) {
        hits[entry]++;
      }
    }
    // Short chains of dependent loads, whose length cannot be predicted.
    for (int i = 0; i < 16; i++) {
      counter += increment;
      long random = (counter ^ (counter >>> 31)) * MULTIPLIER;
      int entry = (int) (random >>> 52);
      for (long bits = (random >>> 20) & 255; bits != 0; bits &= bits - 1) {
        entry = table[entry];
        hits[entry] += i;
        sum ^= hits[(entry + i) & (TABLE - 1)];
      }
    }
    // A scan in which each entry waits for the last.
    for (int i = 0; i < 32; i++) {
      sum += (hits[i] ^ table[i + 1]) >> (sum & 7);
    }
    return counter + sum;
  }
}
