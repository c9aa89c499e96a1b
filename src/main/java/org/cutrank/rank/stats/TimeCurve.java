package org.cutrank.rank.stats;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cutrank.support.Estimate;

/**
 * One algorithm's seconds per run against N, with standard errors (NaN where unknown).
 *
 * @param sizes ascending
 * @param spreads where it is known, the standard deviation of one run's time over its mean
 */
public record TimeCurve(
    List<Integer> sizes, List<Estimate> seconds, NavigableMap<Integer, Double> spreads) {
  /** Takes positive times at one or more sizes. */
  public TimeCurve(Map<Integer, Estimate> secondsBySize) {
    this(secondsBySize, Map.of());
  }

  public TimeCurve(Map<Integer, Estimate> seconds, Map<Integer, Double> spreadBySize) {
    this(
        List.copyOf(new TreeMap<>(seconds).keySet()),
        List.copyOf(new TreeMap<>(seconds).values()),
        new TreeMap<>(spreadBySize));
    spreads.values().removeIf(spread -> spread.isNaN());
  }

  /** Returns the relative spread of one run's time, or 0 if it is not known. */
  public double spread(int size) {
    var below = spreads.floorEntry(size);
    var above = spreads.higherEntry(size);
    if (below == null || above == null) {
      return below != null ? below.getValue() : above != null ? above.getValue() : 0;
    }
    double way = new Anchors(size, below.getKey(), above.getKey()).farWeight(Math::log);
    return below.getValue() + way * (above.getValue() - below.getValue());
  }

  /** Returns whether the size lies within the measured range. */
  public boolean covers(int size) {
    return size >= sizes.get(0) && size <= sizes.get(sizes.size() - 1);
  }

  /** Returns whether {@link #at} has an answer: one measured size says nothing of another. */
  public boolean reaches(int size) {
    return sizes.size() > 1 || covers(size);
  }

  /** Returns the measured time, or else the power law through the two {@link Anchors}. */
  public Estimate at(int size) {
    Anchors anchors = Anchors.of(sizes, size);
    Estimate near = seconds.get(Collections.binarySearch(sizes, anchors.near()));
    Estimate far = seconds.get(Collections.binarySearch(sizes, anchors.far()));
    double way = anchors.farWeight(Math::log);
    double time = near.value() * Math.pow(far.value() / near.value(), way);
    double error = Math.hypot((1 - way) * near.log().error(), way * far.log().error());
    return anchors.isExact() ? near : new Estimate(time, time * error);
  }
}
