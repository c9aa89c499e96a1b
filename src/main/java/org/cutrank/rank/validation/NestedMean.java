package org.cutrank.rank.validation;

import java.util.Arrays;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.support.Estimate;

/**
 * A sum of means over ever fewer of the same graphs. It keeps each graph's part in its error, since
 * one term often undoes another's luck.
 */
@SuppressWarnings("ArrayRecordComponent")
record NestedMean(double value, double[] influences) {

  /** Starts from a mean over all graphs, corrected for their edge counts. */
  static NestedMean controlled(double[] cuts, double[] edges, double expectedEdges) {
    double slope = Estimators.controlSlope(cuts, edges, expectedEdges);
    double[] corrected = new double[cuts.length];
    Arrays.setAll(
        corrected,
        graph -> cuts[graph] - (slope == 0 ? 0 : slope * (edges[graph] - expectedEdges)));
    return new NestedMean(0, new double[cuts.length]).plusMeanOf(corrected);
  }

  /** Takes a term for each of the first graphs, and leaves out NaN. */
  NestedMean plusMeanOf(double[] terms) {
    double mean = Estimators.average(terms).value();
    double count = (double) Arrays.stream(terms).filter(Double::isFinite).count();
    double[] sums = influences.clone();
    for (int graph = 0; graph < terms.length; graph++) {
      sums[graph] +=
          Double.isNaN(terms[graph]) ? 0 : (terms[graph] - mean) / Math.sqrt(count * (count - 1));
    }
    return new NestedMean(value + mean, sums);
  }

  Estimate estimate() {
    return new Estimate(value, Math.sqrt(Arrays.stream(influences).map(part -> part * part).sum()));
  }
}
