package org.cutrank.rank.model;

import java.util.List;
import java.util.Optional;

/**
 * The contestants that can have a result in the given time. A safe one comes first, and then the
 * best measured.
 *
 * @param verdict of the first against all others
 * @param family the first's family against the other families
 * @param instances how many the ranking rests on
 * @param remedy what would decide it; empty unless it is undecided
 * @param assumesFloor whether the regrets assume that nobody can beat a best cost that three
 *     families agree on
 */
public record Ranking(
    int size,
    double seconds,
    List<Entry> entries,
    RankVerdict verdict,
    FamilyStanding family,
    List<LeftOut> leftOut,
    int instances,
    Remedy remedy,
    boolean assumesFloor) {
  /**
   * What one contestant reaches. Costs have the input's own sign.
   *
   * @param k the runs that fit in the time
   * @param expectedCut the forecast of C*, the mean best of those where one is valid
   * @param measuredCut C* with no gain beyond the runs made
   * @param low with {@code high}, a 95% range for the true C*; infinite where nothing bounds it
   * @param finishes the chance that a valid run ends in time
   * @param error the standard error of C*, most of which all contestants share
   * @param extrapolated whether the size is outside the range of its cuts or its timings
   * @param beyondSample whether k is more than the runs measured on a graph
   * @param belowBestSeen whether the model promises better than the best of all runs, graph by
   *     graph
   */
  public record Prospect(
      long k,
      double expectedCut,
      double measuredCut,
      double low,
      double high,
      double finishes,
      double error,
      boolean extrapolated,
      boolean beyondSample,
      boolean belowBestSeen) {
    public boolean usuallyFinishes() {
      return finishes >= Regrets.MIN_FINISH_PROBABILITY;
    }
  }

  /**
   * One contestant against the others.
   *
   * @param regret the most that it may be worse than the best, as a share; infinite where the runs
   *     give no bound
   * @param safe whether the regret is within the margin
   * @param verdict of the first against this one; for the first, against all others
   * @param confidence the share of resamples in which it measures best
   * @param tied whether the first does not clearly beat it; for the first, whether any other is
   *     tied
   */
  public record Entry(
      String algorithm,
      String family,
      Prospect own,
      double regret,
      boolean safe,
      RankVerdict verdict,
      double confidence,
      boolean tied) {}

  /**
   * The first's family against the others.
   *
   * @param safeFamilies all that are safe
   * @param lead by what share of its cost the first is ahead of the next family; NaN if there is
   *     none
   */
  public record FamilyStanding(
      RankVerdict verdict, double regret, boolean safe, List<String> safeFamilies, double lead) {}

  /** A contestant without a result. */
  public record LeftOut(String algorithm, String reason) {}

  static Ranking empty(int size, double seconds, List<LeftOut> leftOut, int instances) {
    RankVerdict open = RankVerdict.UNDECIDED;
    var none = new FamilyStanding(open, Double.POSITIVE_INFINITY, false, List.of(), Double.NaN);
    Remedy remedy = new Remedy("allow more time, as no run finishes");
    return new Ranking(size, seconds, List.of(), open, none, leftOut, instances, remedy, false);
  }

  /** Returns the best entry, unless none usually finishes. */
  public Optional<Entry> winner() {
    return entries.stream().findFirst().filter(first -> first.own.usuallyFinishes());
  }

  /** Returns the others that the winner does not clearly beat. */
  public List<Entry> tiedWithWinner() {
    return entries.stream().skip(1).filter(Entry::tied).toList();
  }

  public Optional<Entry> entry(String algorithm) {
    return entries.stream().filter(entry -> entry.algorithm.equals(algorithm)).findAny();
  }

  public String advice() {
    return remedy.text();
  }
}
