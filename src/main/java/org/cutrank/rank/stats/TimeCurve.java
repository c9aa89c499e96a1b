package org.cutrank.rank.stats;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cutrank.support.Estimate;

/** One algorithm's seconds per run against N, with standard errors (NaN where unknown). */
public final class TimeCurve {
  private final NavigableMap<Integer, Estimate> bySize;
  private final List<Integer> sizes;
  private final List<Estimate> seconds;
  private final NavigableMap<Integer, Double> spreads;

  /** Takes positive times at one or more sizes. */
  public TimeCurve(Map<Integer, Estimate> secondsBySize) {
    this(secondsBySize, Map.of());
  }

  /** Also takes, where it is known, the standard deviation of one run's time over its mean. */
  public TimeCurve(Map<Integer, Estimate> secondsBySize, Map<Integer, Double> spreadBySize) {
    bySize = new TreeMap<>(secondsBySize);
    sizes = List.copyOf(bySize.keySet());
    seconds = List.copyOf(bySize.values());
    spreads = new TreeMap<>(spreadBySize);
    spreads.values().removeIf(spread -> spread.isNaN());
  }

  /** Returns the relative spread of one run's time, or 0 if it is not known. */
  public double spread(int size) {
    var below = spreads.floorEntry(size);
    var above = spreads.higherEntry(size);
    if (below == null || above == null) {
      return below != null ? below.getValue() : above != null ? above.getValue() : 0;
    }
    double way =
        Math.log((double) size / below.getKey())
            / Math.log((double) above.getKey() / below.getKey());
    return below.getValue() + way * (above.getValue() - below.getValue());
  }

  public List<Integer> sizes() {
    return sizes;
  }

  /** Returns the measurements, in the order of {@link #sizes}. */
  public List<Estimate> seconds() {
    return seconds;
  }

  /** Returns whether the size lies within the measured range. */
  public boolean covers(int size) {
    return size >= bySize.firstKey() && size <= bySize.lastKey();
  }

  /** Returns whether {@link #at} has an answer: one measured size says nothing of another. */
  public boolean reaches(int size) {
    return bySize.size() > 1 || covers(size);
  }

  /** Returns the measured time, or else the power law through the two {@link Anchors}. */
  public Estimate at(int size) {
    Anchors anchors = Anchors.of(sizes(), size);
    Estimate near = seconds().get(anchors.near());
    if (anchors.isExact()) {
      return near;
    }
    Estimate far = seconds().get(anchors.far());
    double weight = anchors.farWeight(Math::log);
    double time = near.value() * Math.pow(far.value() / near.value(), weight);
    double relativeError =
        Math.hypot((1 - weight) * near.error() / near.value(), weight * far.error() / far.value());
    return new Estimate(time, time * relativeError);
  }
}
