package org.cutrank.kernel.core;

/**
 * What an FM pass may do, and when it gives up. Tolerances are differences in the sides' sizes.
 *
 * @param moveTolerance beyond this, the next move comes from the larger side
 * @param keepTolerance a prefix beyond this is worse than any within it
 * @param patience the most moves after the best prefix
 * @param losingMoves the most moves that raise the cut without one that lowers it
 * @param lossLimit the most that the cut may stand above the best prefix's
 */
public record PassRule(
    long moveTolerance, long keepTolerance, int patience, int losingMoves, long lossLimit) {

  /** Returns the usual rule, with one tolerance and one limit. */
  public static PassRule of(long tolerance, int patience) {
    return new PassRule(tolerance, tolerance, patience, Integer.MAX_VALUE, Long.MAX_VALUE);
  }
}
