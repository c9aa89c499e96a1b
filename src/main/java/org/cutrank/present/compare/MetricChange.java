package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cutrank.measure.time.JmhMetric;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.jspecify.annotations.Nullable;

/** A cell's allocation, or another of JMH's secondary metrics, on two sides. Either may lack it. */
record MetricChange(
    PairedCell cell, String metric, @Nullable JmhMetric base, @Nullable JmhMetric other) {
  /** Whether a run's few small objects reach the heap depends on each JVM's escape analysis. */
  private static final double ESCAPING_BYTES = 256;

  /** JMH's own bookkeeping shows in {@code gc.alloc.rate.norm} as a fraction of a byte. */
  private static final double STRAY_BYTES = 1;

  static List<MetricChange> of(Pairing pairing) {
    List<MetricChange> changes = new ArrayList<>();
    for (PairedCell row : pairing.listed) {
      Map<String, JmhMetric> ours = pairing.base.metrics(row.algorithm(), row.n());
      Map<String, JmhMetric> theirs = pairing.other.metrics(row.algorithm(), row.n());
      Set<String> names = new TreeSet<>(ours.keySet());
      names.addAll(theirs.keySet());
      names.forEach(
          name -> changes.add(new MetricChange(row, name, ours.get(name), theirs.get(name))));
    }
    return changes;
  }

  /** Totals over different numbers of iterations say nothing about each other. */
  private boolean isComparable() {
    return base != null
        && other != null
        && base.unit().equals(other.unit())
        && (base.summed() == other.summed() || base.value() == 0 || other.value() == 0);
  }

  /** Returns NaN if there is none, as for a baseline of 0. */
  double ratio() {
    return base != null && other != null && isComparable() && base.value() > 0
        ? other.value() / base.value()
        : Double.NaN;
  }

  /** Returns whether both sides have nothing to speak of. */
  boolean isNil() {
    return (base == null || Math.abs(base.value()) <= least())
        && (other == null || Math.abs(other.value()) <= least());
  }

  /** The test is on the difference, as one of all the pairing's, since a metric may be 0. */
  boolean differs(Pairing pairing) {
    if (base == null || other == null || !isComparable()) {
      return false;
    }
    double gap = Math.abs(other.value() - base.value());
    double scale = Math.max(Math.abs(base.value()), Math.abs(other.value()));
    Ratio noise = noise(other, scale).over(noise(base, scale)).among(pairing.metrics.size());
    return gap > Math.max(least(), 1e-9 * scale) && !(gap / scale <= noise.margin());
  }

  private static Ratio noise(JmhMetric side, double scale) {
    return Ratio.measured(scale, side.error(), side.degreesOfFreedom())
        .withNoise(side.forks() > 1 ? 0 : ComparedTimings.CELL_NOISE * side.value() / scale);
  }

  private double least() {
    if (metric.equals(JmhMetric.ALLOCATION)) {
      return ESCAPING_BYTES;
    }
    return metric.equals("gc.alloc.rate.norm") ? STRAY_BYTES : 0;
  }

  String verdict(Pairing pairing) {
    if (base == null || other == null) {
      return pairing.onlyIn(base != null);
    } else if (!isComparable()) {
      return "not comparable";
    }
    String direction = other.value() > base.value() ? "higher" : "lower";
    return Ratio.verdict(differs(pairing), !Double.isNaN(base.error() + other.error()), direction);
  }
}
