package org.cutrank.kernel.multilevel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutrank.kernel.core.RandomBits;

/**
 * Combines a stream of partitions in pairs, then the winners in pairs, and so on. Partners have
 * come equally far, so one early partition cannot dominate the rest, and only O(log k) of k
 * partitions are held.
 */
public final class Recombination {
  private static final class Candidate {
    final byte[] sides;
    long cut;
    int rank;

    Candidate(int vertices) {
      sides = new byte[vertices];
    }
  }

  private final List<Candidate> stack = new ArrayList<>();
  private final RandomBits bits = new RandomBits();
  private Candidate spare;
  private int size;

  public Recombination(int vertices) {
    spare = new Candidate(vertices);
  }

  public void start(long seed) {
    bits.seed(seed);
    size = 0;
  }

  /** Adds a copy of a balanced partition. */
  public void enter(byte[] sides, long cut) {
    if (size == stack.size()) {
      stack.add(new Candidate(sides.length));
    }
    Candidate entry = stack.get(size++);
    System.arraycopy(sides, 0, entry.sides, 0, sides.length);
    entry.cut = cut;
    entry.rank = 0;
  }

  public int size() {
    return size;
  }

  /** Returns whether the two newest entries have come equally far. */
  public boolean matchIsDue() {
    return size > 1 && stack.get(size - 1).rank >= stack.get(size - 2).rank;
  }

  /** Replaces the two newest entries with their child, or with the better of them. */
  public void playMatch(Cycles cycles) {
    int place = --size - 1;
    int rank = stack.get(place).rank + 1;
    if (stack.get(size).cut < stack.get(place).cut) {
      Collections.swap(stack, place, size);
    }
    Candidate better = stack.get(place);
    spare.cut = cycles.combine(bits.next(), better.sides, stack.get(size).sides, spare.sides);
    if (spare.cut <= better.cut) {
      spare = stack.set(place, spare);
    }
    stack.get(place).rank = rank;
  }

  /** Writes the best partition entered or bred, and returns its cut. */
  public long best(byte[] sides) {
    Candidate best = stack.get(0);
    for (Candidate entry : stack.subList(1, size)) {
      best = entry.cut < best.cut ? entry : best;
    }
    System.arraycopy(best.sides, 0, sides, 0, sides.length);
    return best.cut;
  }
}
