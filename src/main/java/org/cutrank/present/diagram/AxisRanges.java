package org.cutrank.present.diagram;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cutrank.rank.model.Ranker;

/** The ranges of a diagram's two logarithmic axes. Times are in the unit of its scale. */
public record AxisRanges(int minSize, int maxSize, double minTime, double maxTime) {
  private static final double SIZE_MARGIN = 2;
  private static final int SIZES_READ = 40;
  private static final double BELOW_FASTEST = 1.5;
  private static final double ABOVE_SLOWEST = 10;

  public static AxisRanges around(Ranker ranker) {
    return around(ranker, TimeScale.SECONDS);
  }

  /** Spans the measured sizes and, if there are several, on to twice the largest. */
  public static AxisRanges around(Ranker ranker, TimeScale scale) {
    List<Integer> sizes = ranker.sizes();
    int largest = sizes.get(sizes.size() - 1);
    int end = sizes.size() == 1 ? largest : (int) (SIZE_MARGIN * largest);
    return around(ranker, scale, sizes.get(0), end);
  }

  /** Spans the times from too little for any run to many runs of the slowest. */
  public static AxisRanges around(Ranker ranker, TimeScale scale, int minSize, int maxSize) {
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    for (String algorithm : ranker.algorithms()) {
      List<Integer> own = ranker.sizes(algorithm);
      // Time grows with size, so of very many sizes an even choice spans about the same.
      for (int i = 0; i < Math.min(own.size(), SIZES_READ); i++) {
        int measured =
            own.get(own.size() <= SIZES_READ ? i : i * (own.size() - 1) / (SIZES_READ - 1));
        int size = own.size() == 1 ? measured : Math.max(minSize, Math.min(maxSize, measured));
        times.accept(ranker.seconds(algorithm, size) / scale.seconds(1, size));
      }
    }
    double from = Math.floor(2 * Math.log10(times.getMin() / BELOW_FASTEST)) / 2;
    double to = Math.ceil(Math.log10(times.getMax() * ABOVE_SLOWEST));
    return new AxisRanges(minSize, maxSize, Math.pow(10, from), Math.pow(10, to));
  }

  /** Returns the size at a fraction of the way along its axis. */
  public int sizeAt(double fraction) {
    return (int) Math.round(minSize * Math.pow((double) maxSize / minSize, fraction));
  }

  public double timeAt(double fraction) {
    return minTime * Math.pow(maxTime / minTime, fraction);
  }

  double fractionOfSize(double size) {
    return minSize == maxSize
        ? 0.5
        : Math.log(size / minSize) / Math.log((double) maxSize / minSize);
  }

  double fractionOfTime(double time) {
    return Math.log(time / minTime) / Math.log(maxTime / minTime);
  }
}
