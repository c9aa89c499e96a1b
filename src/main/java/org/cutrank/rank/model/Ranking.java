package org.cutrank.rank.model;

import java.util.List;
import java.util.Optional;

/**
 * The contestants that can have a result in the given time, best first.
 *
 * @param verdict of the first against all others
 * @param familyVerdict of the first's family against all other families
 * @param tiedFamilies the other families that the first's does not clearly beat
 * @param lead by what share of its cost the first is ahead of the next family; NaN if there is none
 * @param instances how many the ranking rests on
 * @param advice what would decide it; empty unless it is undecided
 */
public record Ranking(
    int size,
    double seconds,
    List<Entry> entries,
    RankVerdict verdict,
    RankVerdict familyVerdict,
    List<String> tiedFamilies,
    double lead,
    List<LeftOut> leftOut,
    int instances,
    String advice) {
  /** A contestant that finishes less often ranks behind all that finish this often. */
  public static final double USUALLY = 0.5;

  /** A first that finishes less often does not clearly beat a rival that is surer to. */
  public static final double RELIABLY = 0.8;

  /**
   * One contestant's standing.
   *
   * @param k the runs that fit in the time
   * @param expectedCut C*, the mean best of those where one is valid, in the input's own sign
   * @param low with {@code high}, a 95% range for the true C*; infinite where nothing bounds it
   * @param finishes the chance that a valid run ends in time
   * @param verdict of the first against this one; for the first, against all others
   * @param error the standard error of C*, most of which all contestants share
   * @param confidence the share of resamples in which it wins
   * @param tied whether the first does not clearly beat it; for the first, whether any other is
   *     tied
   * @param extrapolated whether the size is outside the range of its cuts or its timings
   * @param beyondSample whether k is more than the runs measured on a graph
   * @param belowBestSeen whether the model promises better than the best of all runs, graph by
   *     graph
   */
  public record Entry(
      String algorithm,
      String family,
      long k,
      double expectedCut,
      double low,
      double high,
      double finishes,
      RankVerdict verdict,
      double error,
      double confidence,
      boolean tied,
      boolean extrapolated,
      boolean beyondSample,
      boolean belowBestSeen) {}

  /** A contestant without a result. */
  public record LeftOut(String algorithm, String reason) {}

  /** Returns the best entry, unless none usually finishes. */
  public Optional<Entry> winner() {
    return entries.stream().findFirst().filter(first -> first.finishes() >= USUALLY);
  }

  /** Returns the others that the winner does not clearly beat. */
  public List<Entry> tiedWithWinner() {
    return entries.stream().skip(1).filter(Entry::tied).toList();
  }

  public Optional<Entry> entry(String algorithm) {
    return entries.stream().filter(entry -> entry.algorithm.equals(algorithm)).findAny();
  }
}
