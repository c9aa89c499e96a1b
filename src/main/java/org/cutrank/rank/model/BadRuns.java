package org.cutrank.rank.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Quantiles;

/**
 * Finds the runs that are far worse than the rest of their instance. They count in every best of k
 * that the runs reach, but say nothing of the good tail, and would inflate its scale.
 */
final class BadRuns {
  /** In median distances from the median: about eight standard deviations of a Gaussian. */
  private static final double FAR = 12;

  /** If more runs than this share are far, they are a mode of the distribution, and stay. */
  private static final double RARE = 0.1;

  /** A run this many times the size of the best is bad, however common it is. */
  private static final double ABSURD = 10;

  private static final int MOST_INSPECTED = 10_000;

  private final double usualBest;
  private final double distance;
  private final double relativeDistance;
  private final boolean farRunsAreRare;

  /** Of two runs far apart, one may be a rare good run. Deeper instances tell which is usual. */
  private final boolean pairsHoldGoodRuns;

  BadRuns(Sample sample) {
    List<Histogram> inspected =
        IntStream.range(0, Math.min(sample.graphs(), MOST_INSPECTED))
            .filter(sample::isSolved)
            .mapToObj(sample::histogram)
            .toList();
    DoubleArrayList bests = new DoubleArrayList();
    DoubleArrayList distances = new DoubleArrayList();
    DoubleArrayList relative = new DoubleArrayList();
    for (Histogram runs : inspected) {
      bests.add(Math.abs(runs.min()));
      double own = medianDistance(runs);
      if (own > 0) {
        distances.add(own);
        relative.add(runs.median() == 0 ? 0 : own / Math.abs(runs.median()));
      }
    }
    usualBest = median(bests);
    distance = median(distances);
    relativeDistance = median(relative);
    long all = inspected.stream().mapToLong(Histogram::runs).sum();
    long near = inspected.stream().mapToLong(runs -> runs.upTo(farLimit(runs)).runs()).sum();
    farRunsAreRare = all - near <= Math.max(1, RARE * all);
    int moreGoodThanBad = 0;
    for (Histogram runs : inspected) {
      if (runs.runs() > 2) {
        moreGoodThanBad += runs.median() - runs.min() > FAR * usualDistance(runs) ? 1 : 0;
        moreGoodThanBad -= runs.max() > farLimit(runs) ? 1 : 0;
      }
    }
    pairsHoldGoodRuns = moreGoodThanBad > 0;
  }

  /** Returns the highest cost that is not bad on an instance. */
  double limit(Histogram runs) {
    boolean farIsBad = farRunsAreRare && (runs.runs() > 2 || !pairsHoldGoodRuns);
    return farIsBad ? Math.min(absurdLimit(runs), farLimit(runs)) : absurdLimit(runs);
  }

  /** Returns the highest cost that is not bad beyond doubt. */
  double absurdLimit(Histogram runs) {
    double size = Math.max(usualBest, Math.abs(runs.min()));
    return size == 0 ? Double.POSITIVE_INFINITY : runs.min() + ABSURD * size;
  }

  private double farLimit(Histogram runs) {
    double lowerQuartile = runs.ranked((runs.runs() - 1) / 4);
    return runs.median() + FAR * Math.max(usualDistance(runs), runs.median() - lowerQuartile);
  }

  private double usualDistance(Histogram runs) {
    return Math.max(distance, relativeDistance * Math.abs(runs.median()));
  }

  /** Leaves out the runs at the median, so that ties do not make the distance 0. */
  private static double medianDistance(Histogram runs) {
    double median = runs.median();
    DoubleArrayList distances = new DoubleArrayList();
    for (int bin = 0; bin < runs.bins(); bin++) {
      if (runs.cost(bin) != median) {
        distances.add(Math.abs(runs.cost(bin) - median));
      }
    }
    return median(distances);
  }

  private static double median(DoubleArrayList values) {
    return values.isEmpty() ? 0 : Quantiles.lowerMedian(values.toDoubleArray());
  }
}
