package org.cutrank.kernel.core;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.cutrank.support.InputException;

/**
 * Ends a run whose FM passes left the sides unbalanced, as coarse vertex weights can. That is a
 * subset-sum problem. It first tries the best exchange of two vertices, and then a backtracking
 * search, heaviest vertex first, that keeps each on its side if it can.
 */
public final class BalanceRepair {
  /** The cut of a run that found no valid split. Any real cut is lower. */
  public static final long NO_SPLIT = Long.MAX_VALUE;

  /** The most steps back, which is enough to try everything on 20 vertices. */
  private static final int MOST_RETREATS = 1 << 20;

  private static final int POLISH_PATIENCE = 50;

  private final Level level;
  private final Refiner refiner;
  private final int[] heaviestFirst;

  /** By place in that order: the greatest common divisor of the weights from there on. */
  private final long[] divisor;

  /** By place: how many of the two sides the search has tried, its own side first. */
  private final byte[] tried;

  private final int[] window;

  public BalanceRepair(Level level, Refiner refiner) {
    this.level = level;
    this.refiner = refiner;
    int n = level.sizes == null ? 0 : level.vertices;
    heaviestFirst = new int[n];
    divisor = new long[n + 1];
    tried = new byte[n + 1];
    window = new int[n];
  }

  /**
   * Makes the refiner's partition valid, and returns its cut or {@link #NO_SPLIT}. Throws an {@link
   * InputException} if the search proves that there is no valid split.
   */
  public long finish(byte[] sides) {
    if (refiner.excess(level.tolerance) > 0) {
      for (int v = 0; v < heaviestFirst.length; v++) {
        heaviestFirst[v] = v;
      }
      IntArrays.quickSort(heaviestFirst, (a, b) -> Long.compare(level.size(b), level.size(a)));
      if (!exchange(sides) && !backtrack(sides)) {
        return NO_SPLIT;
      }
      refiner.pass(PassRule.of(level.tolerance, POLISH_PATIENCE), false);
    }
    return refiner.cut();
  }

  /** Finds the best partner of each vertex as the maximum of a window that slides over weights. */
  private boolean exchange(byte[] sides) {
    int heavy = refiner.largerSide();
    long least = (refiner.excess(level.tolerance) + 1) / 2;
    long most = least + level.tolerance;
    long bestGain = Long.MIN_VALUE;
    int leaving = -1;
    int entering = -1;
    int next = 0;
    int head = 0;
    int tail = 0;
    for (int v : heaviestFirst) {
      for (; next < window.length && weightAt(next) >= level.size(v) - most; next++) {
        int u = heaviestFirst[next];
        if (sides[u] != heavy) {
          while (tail > head && refiner.gain(window[tail - 1]) <= refiner.gain(u)) {
            tail--;
          }
          window[tail++] = u;
        }
      }
      while (head < tail && level.size(window[head]) > level.size(v) - least) {
        head++;
      }
      if (sides[v] == heavy
          && head < tail
          && refiner.gain(v) + refiner.gain(window[head]) > bestGain) {
        leaving = v;
        entering = window[head];
        bestGain = refiner.gain(leaving) + refiner.gain(entering);
      }
    }
    if (leaving >= 0) {
      refiner.move(leaving);
      refiner.move(entering);
    }
    return leaving >= 0;
  }

  private boolean backtrack(byte[] sides) {
    int n = level.vertices;
    for (int i = n - 1; i >= 0; i--) {
      divisor[i] = ArithmeticUtils.gcd(divisor[i + 1], weightAt(i));
    }
    long most = (level.totalSize + level.tolerance) / 2;
    long[] room = {most, most};
    tried[0] = 0;
    for (int i = 0, retreats = 0; i < n; ) {
      if (tried[i] < 2 && canFill(room[0], room[1], divisor[i])) {
        int side = sides[heaviestFirst[i]] ^ tried[i]++;
        if (weightAt(i) <= room[side]) {
          room[side] -= weightAt(i);
          tried[++i] = 0;
        }
      } else if (i == 0) {
        String cause = "no valid split exists: no set of the vertices weighs from %s to %s";
        throw new InputException(cause + "; allow more imbalance", level.totalSize - most, most);
      } else if (++retreats > MOST_RETREATS) {
        return false;
      } else {
        i--;
        room[sides[heaviestFirst[i]] ^ (tried[i] - 1)] += weightAt(i);
      }
    }
    for (int i = 0; i < n; i++) {
      if (tried[i] == 2) {
        refiner.move(heaviestFirst[i]);
      }
    }
    return true;
  }

  /** Room that is no multiple of the remaining weights stays empty, and only so much may. */
  private boolean canFill(long room, long otherRoom, long unit) {
    return unit <= 1 || room % unit + otherRoom % unit <= level.tolerance;
  }

  private long weightAt(int place) {
    return level.size(heaviestFirst[place]);
  }
}
