package org.cutrank.rank.set;

/**
 * One instance of a set, with the scales of its costs and times.
 *
 * @param id its id in the runs
 * @param reference the cost that others are divided by, or NaN if no run has a result
 * @param hasRatios false where the reference is 0 or NaN, or the costs change sign
 * @param spread the largest size of a usual cost, which stands in for the reference where there are
 *     no ratios
 * @param unitSeconds the seconds in one unit of τ
 */
public record SetInstance(
    String name,
    int size,
    int id,
    double reference,
    boolean hasRatios,
    double spread,
    double unitSeconds) {

  /** Returns ln of the factor by which a cost is worse than the reference, or else cost/spread. */
  double loss(double cost) {
    return hasRatios ? Math.signum(reference) * Math.log(cost / reference) : cost / spread;
  }

  /** Returns the change in cost that changes the loss by 1. */
  double unit(double cost) {
    return hasRatios ? Math.abs(cost) : spread;
  }
}
