package org.cutrank.rank.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import org.cutrank.rank.model.Ranking.Prospect;

/**
 * The runs that a contestant needs for its mean best to reach a cost. A count is 0 where none
 * suffices.
 *
 * @param k by the forecast
 * @param measuredK by the runs made alone
 * @param minK with {@code maxK}, by the two ends of the cost's 95% range
 */
public record TimeToTarget(BestOfKCurve curve, long k, long measuredK, long minK, long maxK) {
  private static final long MAX_RUNS = 1_000_000_000_000L;

  /** Returns every contestant's, by measured time first, so that a forecast cannot lead. */
  public static List<TimeToTarget> all(Ranker ranker, SizeRanker atSize, double target) {
    List<TimeToTarget> all = new ArrayList<>();
    for (BestOfKCurve curve : atSize.curves()) {
      double goal = ranker.signed(target) + curve.tolerance();
      LongFunction<Optional<Prospect>> after =
          k -> atSize.prospect(curve, k * curve.seconds()).filter(Prospect::usuallyFinishes);
      ToLongFunction<Function<Prospect, Double>> runs =
          cost ->
              fewest(
                  k -> after.apply(k).map(cost).filter(c -> ranker.signed(c) <= goal).isPresent());
      long least = runs.applyAsLong(ranker.maximize() ? Prospect::high : Prospect::low);
      long most = runs.applyAsLong(ranker.maximize() ? Prospect::low : Prospect::high);
      long expected = runs.applyAsLong(Prospect::expectedCut);
      all.add(
          new TimeToTarget(curve, expected, runs.applyAsLong(Prospect::measuredCut), least, most));
    }
    all.sort(
        Comparator.comparingDouble((TimeToTarget each) -> each.seconds(each.measuredK))
            .thenComparingDouble(each -> each.seconds(each.k)));
    return all;
  }

  /** Returns the time of one of the counts, which is infinite where none suffices. */
  public double seconds(long runs) {
    return runs == 0 ? Double.POSITIVE_INFINITY : runs * curve.seconds();
  }

  /** Returns the least count that suffices, where all greater ones do too; or 0. */
  public static long fewest(LongPredicate suffices) {
    long tooFew = 0;
    long enough = 1;
    for (; !suffices.test(enough); enough *= 2) {
      if (enough > MAX_RUNS) {
        return 0;
      }
      tooFew = enough;
    }
    while (enough - tooFew > 1) {
      long middle = (tooFew + enough) / 2;
      if (suffices.test(middle)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }
}
