package org.cutrank.rank.model;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.NormalMaximum;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Bounds how far a contestant's best run on an instance may fall if its R runs become x·R. The
 * bound is the gain of the last doubling of the runs, times log₂ x, or more if rare jumps like
 * those seen would repeat. The doublings of a Gaussian or lighter tail gain ever less, and those of
 * an exponential one the same.
 */
final class UnseenGain {
  /** So many equal repeats exclude, at the 5% level, that one run in twenty differs. */
  private static final int MIN_EQUAL_REPEATS = 60;

  private static final int MIN_SINGLE_RUNS = 5;

  private final Sample sample;
  private final boolean proportional;
  final boolean deterministic;
  private final boolean unbounded;
  private final double singleRunDeviation;

  /** By instance, in its {@link #unit}; NaN where it has one run. */
  private final float[] doublings;

  private final byte[] octaves;

  /** The instances with repeats, by ⌊log₂ R⌋. */
  private final NavigableMap<Integer, Octave> byDepth = new TreeMap<>();

  /** Is 0 if no cost is negative, and otherwise −∞. */
  final double lowestCost;

  UnseenGain(Sample sample, Runs all) {
    this.sample = sample;
    DoubleSummaryStatistics bests =
        sample.solvedGraphs().mapToDouble(sample::best).summaryStatistics();
    proportional = bests.getMin() > 0 || bests.getMax() < 0;
    lowestCost = bests.getMin() < 0 ? Double.NEGATIVE_INFINITY : 0;
    doublings = new float[sample.graphs()];
    octaves = new byte[sample.graphs()];
    double usualBest = BadRuns.usualBest(sample);
    sample.solvedGraphs().forEach(graph -> add(graph, usualBest));
    List<Sample> sizes = all.samples(sample.algorithm());
    List<Sample> witnesses = sizes.stream().anyMatch(UnseenGain::varies) ? List.of(sample) : sizes;
    long repeats =
        witnesses.stream().mapToLong(each -> each.runs() - each.solvedGraphs().count()).sum();
    deterministic = !varies(sample) && repeats >= MIN_EQUAL_REPEATS;
    unbounded = !deterministic && !varies(sample);
    singleRunDeviation = singleRunDeviation(all.samplesAt(sample.size()));
  }

  private void add(int graph, double usualBest) {
    Histogram runs = BadRuns.withoutAbsurd(sample.histogram(graph), usualBest);
    int count = runs.runs();
    doublings[graph] = Float.NaN;
    if (count > 1) {
      int half = count / 2;
      double gain = (runs.meanBestOfSubsets(half) - runs.min()) / log2((double) count / half);
      doublings[graph] = (float) (gain / unit(graph));
      octaves[graph] = (byte) log2(count);
      Octave octave = byDepth.computeIfAbsent((int) octaves[graph], depth -> new Octave());
      octave.doublings.accept(doublings[graph]);
      octave.gaps.add((runs.ranked(1) - runs.min()) / unit(graph));
    }
  }

  /** Takes x, the ratio of the runs that fit to those made. */
  double bound(int graph, double x) {
    if (x <= 1 || deterministic || sample.best(graph) == lowestCost) {
      return 0;
    } else if (Float.isNaN(doublings[graph])) {
      return unit(graph) * singleRunBound(x);
    }
    Octave octave = requireNonNull(byDepth.get((int) octaves[graph]));
    double own = (doublings[graph] - octave.doublings.getAverage()) * log2(x);
    return unbounded ? Double.POSITIVE_INFINITY : unit(graph) * (own + octave.bound(x));
  }

  /** Returns the bound on an instance if it had the runs of the deepest, and gained as they do. */
  double deepestBound(int graph, double x) {
    return byDepth.isEmpty() || unbounded || x <= 1
        ? bound(graph, x)
        : unit(graph) * byDepth.lastEntry().getValue().bound(x);
  }

  /** A single run shows no spread, so it takes that between instances, or the widest of others. */
  private double singleRunBound(double x) {
    if (Double.isFinite(singleRunDeviation)) {
      return singleRunDeviation * NormalMaximum.interpolated(x);
    }
    var widest = byDepth.values().stream().mapToDouble(octave -> octave.doublings.getMax()).max();
    return unbounded || widest.isEmpty()
        ? Double.POSITIVE_INFINITY
        : log2(x) * widest.getAsDouble();
  }

  /** The cost, and its ratio to a rival's, vary between instances by a run's luck and more. */
  private double singleRunDeviation(List<Sample> contestants) {
    int[] singles = sample.solvedGraphs().filter(graph -> Float.isNaN(doublings[graph])).toArray();
    double least = Double.POSITIVE_INFINITY;
    for (Sample other : contestants) {
      boolean rival = !other.algorithm().equals(sample.algorithm());
      StandardDeviation deviation = new StandardDeviation();
      for (int graph : singles) {
        int same = other.indexOf(sample.id(graph));
        double best = sample.best(graph);
        double alone = proportional ? Math.signum(best) : 0;
        double reference = !rival ? alone : same < 0 ? Double.NaN : other.histogram(same).median();
        double excess = proportional ? Math.log(best / reference) : best - reference;
        if (Double.isFinite(excess)) {
          deviation.increment(excess);
        }
      }
      if (deviation.getN() >= MIN_SINGLE_RUNS) {
        // Two standard errors are added, since the least of these is used.
        least =
            Math.min(least, deviation.getResult() * (1 + Math.sqrt(2.0 / (deviation.getN() - 1))));
      }
    }
    return least;
  }

  /** Gains are pooled as shares of the cost, unless a cost of 0 leaves no shares. */
  private double unit(int graph) {
    return proportional ? Math.abs(sample.best(graph)) : 1;
  }

  static boolean varies(Sample sample) {
    return sample.solvedGraphs().anyMatch(graph -> sample.histogram(graph).bins() > 1);
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  /** Instances with about the same number of runs. */
  private static final class Octave {
    final DoubleSummaryStatistics doublings = new DoubleSummaryStatistics();

    /** From each best run to the second best. */
    final DoubleArrayList gaps = new DoubleArrayList();

    private @Nullable LogTable jumps;

    double bound(double x) {
      if (jumps == null) {
        gaps.unstableSort(null);
        jumps = new LogTable(this::largestJump);
      }
      return Math.max(doublings.getAverage() * log2(x), jumps.at(x));
    }

    /**
     * As in the estimate of unseen species by Good (1953), each further R runs beat an instance's
     * best as often, and by as much, as its best beat the other R − 1. Returns the mean of the
     * largest such jump.
     */
    private double largestJump(double x) {
      int count = gaps.size();
      double mean = 0;
      for (int larger = 1, next; larger <= count; larger = next) {
        next = larger + 1 + larger / 32;
        double height =
            gaps.getDouble(count - larger) - (next > count ? 0 : gaps.getDouble(count - next));
        mean -= height == 0 ? 0 : height * Math.expm1(-(x - 1) * larger / count);
      }
      return mean;
    }
  }
}
