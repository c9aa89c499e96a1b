package org.cutrank.rank.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** A run this many times the size of the best is bad, however common it is. */
  private static final double ABSURD = 10;

  private static final int MAX_INSPECTED = 10_000;

  private final double usualBest;
  private final double relativeDistance;

  /** Of two runs far apart, one may be a rare good run. Deeper instances tell which is usual. */
  private final boolean pairsHoldGoodRuns;

  BadRuns(Sample sample) {
    usualBest = usualBest(sample);
    var varied = inspected(sample).filter(runs -> runs.bins() > 1);
    relativeDistance =
        Quantiles.lowerMedian(varied.mapToDouble(BadRuns::relativeDistance).toArray());
    List<Histogram> deep = inspected(sample).filter(runs -> runs.runs() > 2).toList();
    pairsHoldGoodRuns =
        deep.stream().filter(runs -> runs.median() - runs.min() > FAR * usualDistance(runs)).count()
            > deep.stream().filter(runs -> runs.max() > farLimit(runs)).count();
  }

  static double usualBest(Sample sample) {
    return Quantiles.lowerMedian(
        inspected(sample).mapToDouble(runs -> Math.abs(runs.min())).toArray());
  }

  /** Drops the runs that are bad beyond doubt. */
  static Histogram withoutAbsurd(Histogram runs, double usualBest) {
    double size = Math.max(usualBest, Math.abs(runs.min()));
    return size == 0 ? runs : runs.upTo(runs.min() + ABSURD * size);
  }

  Histogram good(Histogram runs) {
    Histogram possible = withoutAbsurd(runs, usualBest);
    return runs.runs() == 2 && pairsHoldGoodRuns ? possible : possible.upTo(farLimit(runs));
  }

  private double farLimit(Histogram runs) {
    double lowerQuartile = runs.ranked((runs.runs() - 1) / 4);
    return runs.median() + FAR * Math.max(usualDistance(runs), runs.median() - lowerQuartile);
  }

  private double usualDistance(Histogram runs) {
    return relativeDistance * Math.abs(runs.median());
  }

  private static Stream<Histogram> inspected(Sample sample) {
    return sample.solvedGraphs().limit(MAX_INSPECTED).mapToObj(sample::histogram);
  }

  /** Leaves out the runs at the median, so that ties do not make the distance 0. */
  private static double relativeDistance(Histogram runs) {
    double median = runs.median();
    var distances =
        IntStream.range(0, runs.bins()).mapToDouble(bin -> Math.abs(runs.cost(bin) - median));
    return Quantiles.lowerMedian(distances.filter(each -> each > 0).toArray()) / Math.abs(median);
  }
}
