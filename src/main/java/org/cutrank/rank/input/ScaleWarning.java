package org.cutrank.rank.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Numbers;
import org.cutrank.support.Quantiles;

/** Tells when runs that are ranked by mean cost and by size look like a benchmark set. */
final class ScaleWarning {
  private static final double FAR_ABOVE_MEDIAN = 5;
  private static final double WIDEST_SIZE_RATIO = 2;
  private static final int FEWEST_SIZES = 3;

  private ScaleWarning() {}

  static Optional<String> of(Runs runs, List<NamedInstance> instances) {
    IntSummaryStatistics pooled =
        instances.stream().mapToInt(NamedInstance::size).summaryStatistics();
    if (pooled.getMax() > WIDEST_SIZE_RATIO * pooled.getMin()) {
      return Optional.of(
          "the graphs have from %s to %s vertices, so the largest rule the mean cut; give each the same weight with --relative"
              .formatted(pooled.getMin(), pooled.getMax()));
    }

    int sizes = runs.sizes().size();
    long lonely =
        runs.sizes().stream().filter(n -> widest(runs.samplesAt(n)).graphs() == 1).count();
    if (sizes >= FEWEST_SIZES && 2 * lonely > sizes) {
      return Optional.of(
          "%s of the %s sizes have one instance each, so a ranking at a size rests on one instance, and between sizes on unrelated ones; rank them as a set with --relative"
              .formatted(lonely, sizes));
    }
    return runs.sizes().stream().flatMap(n -> outweighing(runs.samplesAt(n)).stream()).findFirst();
  }

  private static Sample widest(List<Sample> samples) {
    return samples.stream().max(Comparator.comparingInt(Sample::graphs)).orElseThrow();
  }

  private static Optional<String> outweighing(List<Sample> samples) {
    Sample widest = widest(samples);
    IntToDoubleFunction best = graph -> Sample.costs(samples, widest.id(graph)).getMin();
    var bests = IntStream.range(0, widest.graphs()).mapToDouble(best);
    double[] scales = bests.map(Math::abs).filter(Double::isFinite).toArray();
    double median = Quantiles.lowerMedian(scales);
    double[] large = Arrays.stream(scales).filter(s -> s > FAR_ABOVE_MEDIAN * median).toArray();
    double share = Arrays.stream(large).sum() / Arrays.stream(scales).sum();
    return share > 0.5
        ? Optional.of(
            "%s of the mean cost comes from %s of the %s instances; give each the same weight with --relative"
                .formatted(Numbers.percent(share, 0), large.length, scales.length))
        : Optional.empty();
  }
}
