package org.cutrank.rank.set;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The signed-rank test (Wilcoxon, 1945). That of Commons Math ranks zero differences and ignores
 * ties, and cuts have many of both.
 *
 * @param positive whether the positive differences have the greater sum of ranks
 * @param p two-sided
 */
record SignedRanks(boolean positive, double p) {
  private static final int MAX_EXACT = 50;

  /** Drops the differences of zero, and gives equal ones their mean rank. */
  static SignedRanks of(double[] differences) {
    double[] kept = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (kept.length == 0) {
      return new SignedRanks(false, 1);
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(kept).map(Math::abs).toArray());
    double excess = 0;
    double squares = 0;
    for (int i = 0; i < kept.length; i++) {
      excess += Math.copySign(ranks[i], kept[i]);
      squares += ranks[i] * ranks[i];
    }
    double normal = Erf.erfc(Math.abs(excess) / Math.sqrt(2 * squares));
    return new SignedRanks(excess > 0, kept.length <= MAX_EXACT ? exact(ranks, excess) : normal);
  }

  /** Counts the choices of signs. Ranks are doubled, since ties make halves. */
  private static double exact(double[] ranks, double excess) {
    int total = ranks.length * (ranks.length + 1);
    int smallerSum = (int) Math.round(total / 2.0 - Math.abs(excess));
    double[] ways = new double[smallerSum + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      int step = (int) Math.round(2 * rank);
      for (int sum = smallerSum; sum >= step; sum--) {
        ways[sum] += ways[sum - step];
      }
    }
    return Math.min(1, Math.scalb(Arrays.stream(ways).sum(), 1 - ranks.length));
  }
}
