package org.cutrank.rank.stats;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The two measured sizes that speak for a size N. Inside the measured range they are its
 * neighbours. Outside, they are the end and a size at least three times from it, if there is one,
 * since the slope between close sizes is mostly noise. Both are N if that was measured.
 */
public record Anchors(int size, int near, int far) {
  private static final double BASELINE = 3;

  /** Takes ascending sizes: two or more, unless they include N. */
  public static Anchors of(List<Integer> sizes, int size) {
    int above = -Collections.binarySearch(sizes, size) - 1;
    int last = sizes.size() - 1;
    if (above < 0) {
      return new Anchors(size, size, size);
    } else if (above > 0 && above <= last) {
      return new Anchors(size, sizes.get(above - 1), sizes.get(above));
    }
    int near = sizes.get(above == 0 ? 0 : last);
    int far = above == 0 ? 1 : last - 1;
    while (far > 0
        && far < last
        && Math.abs(Math.log((double) sizes.get(far) / near)) < Math.log(BASELINE)) {
      far += above == 0 ? 1 : -1;
    }
    return new Anchors(size, near, sizes.get(far));
  }

  public boolean isExact() {
    return near == far;
  }

  public boolean isOutside() {
    return size < Math.min(near, far) || size > Math.max(near, far);
  }

  /** Returns w in value(N) = (1 − w)·value(near) + w·value(far), for a line along the axis. */
  public double farWeight(DoubleUnaryOperator axis) {
    double origin = axis.applyAsDouble(near);
    return isExact() ? 0 : (axis.applyAsDouble(size) - origin) / (axis.applyAsDouble(far) - origin);
  }
}
