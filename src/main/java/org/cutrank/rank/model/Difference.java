package org.cutrank.rank.model;

import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.cutrank.support.Student;

/**
 * How much worse one contestant may be than a rival. Every verdict rests on its {@link #upper}
 * limit.
 *
 * @param measured the contestant's cost less the rival's, on the runs that were made
 * @param tail what the rival might still gain from restarts that were not made; infinite if nothing
 *     bounds it
 * @param noise what the luck of the instances and the runs may add; infinite if nothing bounds it
 * @param instances how many it rests on
 */
public record Difference(double measured, double tail, double noise, int instances) {
  /** The quantile of an upper limit: equal contestants are decided once in fifty. */
  public static final double QUANTILE = 0.99;

  static final Difference UNKNOWN = new Difference(0, 0, Double.POSITIVE_INFINITY, 0);

  /** Ties may hide a difference of this share, where no cost shows how fine differences are. */
  private static final double UNSEEN_STEP = 0.01;

  /** Fewer instances may all be wins by chance, and their median is no fair place to cap them. */
  private static final int MIN_INSTANCES_TO_CAP = 8;

  private static final double NEARLY_ZERO = 1e-100;

  public double upper() {
    return measured + tail + noise;
  }

  /** On one instance the noise is that of the runs. Two missed runs may differ by a step. */
  public static Difference ofRuns(double measured, RunNoise ours, RunNoise theirs, double step) {
    double unseen = 2 * step / Math.min(ours.runs(), theirs.runs());
    double error = Uncertainty.norm(Uncertainty.norm(ours.error(), theirs.error()), unseen);
    double freedom = Math.min(ours.freedom(), theirs.freedom());
    return new Difference(measured, 0, Student.quantile(QUANTILE, freedom) * error, 1);
  }

  /** Pairs the two on the instances where both have a result, taken as a sample of more. */
  public static Difference paired(RunEvidence own, RunEvidence rival, double quantile) {
    double[] worst = new double[own.costs().length];
    double[] weights = new double[worst.length];
    int count = 0;
    double total = 0;
    double measured = 0;
    double tail = 0;
    double leastGap = Double.POSITIVE_INFINITY;
    for (int i = 0; i < worst.length; i++) {
      double gap = own.costs()[i] - rival.costs()[i];
      if (!Double.isNaN(gap)) {
        weights[count] = Math.min(own.weights()[i], rival.weights()[i]);
        worst[count] = own.costs()[i] - rival.lows()[i];
        total += weights[count];
        measured += weights[count] * gap;
        tail += weights[count++] * (rival.costs()[i] - rival.lows()[i]);
        leastGap = gap != 0 && Math.abs(gap) < leastGap ? Math.abs(gap) : leastGap;
      }
    }
    double step = step(own, rival, leastGap);
    if (count == 0) {
      return UNKNOWN;
    } else if (worst.length == 1) {
      return new Difference(
          measured, tail, ofRuns(measured, own.noise(), rival.noise(), step).noise, 1);
    } else if (count == 1 || Double.isInfinite(tail)) {
      return new Difference(
          measured / total, tail / total, count == 1 ? Double.POSITIVE_INFINITY : 0, (int) total);
    }
    double t = Student.quantile(quantile, count - 1);
    double mean = (measured + tail) / total;
    double upper = upperLimit(worst, weights, count, Double.NEGATIVE_INFINITY, step, t);
    if (mean < 0 && upper > 0 && count >= MIN_INSTANCES_TO_CAP) {
      // A few huge wins swell the variance. Capping them can only raise the mean, so its limit
      // holds too.
      double cap = new Median().evaluate(worst, 0, count);
      upper = Math.min(upper, upperLimit(worst, weights, count, cap, step, t));
    }
    return new Difference(measured / total, tail / total, upper - mean, (int) total);
  }

  /**
   * Returns Student's upper limit for the weighted mean of max(value, least). The sum of squares
   * gets 4·step² more, for instances that differ by a step and were missed; so a few ties prove
   * nothing.
   */
  private static double upperLimit(
      double[] values, double[] weights, int count, double least, double step, double t) {
    double total = 0;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      total += weights[i];
      sum += weights[i] * (values[i] > least ? values[i] : least);
    }
    double mean = sum / total;
    double squares = 4 * step * step;
    for (int i = 0; i < count; i++) {
      double residual = weights[i] * ((values[i] > least ? values[i] : least) - mean);
      squares += residual * residual;
    }
    return mean + t * Math.sqrt(squares * count / (count - 1)) / total;
  }

  /** Returns the least difference between costs: within either's runs, or else between the two. */
  private static double step(RunEvidence own, RunEvidence rival, double leastGap) {
    double step = Math.min(own.step(), rival.step());
    if (Double.isFinite(step)) {
      return step;
    }
    return Double.isFinite(leastGap) ? leastGap : UNSEEN_STEP * rival.scale();
  }

  /** Returns this difference as a share of a cost. Against a cost of 0, any loss is boundless. */
  Difference over(double cost) {
    double factor = 1 / Math.max(Math.abs(cost), NEARLY_ZERO);
    return new Difference(measured * factor, tail * factor, noise * factor, instances);
  }

  /** Returns the difference a share of the way to another size's, or away from it if negative. */
  Difference towards(Difference far, double way) {
    if (way == 0) {
      return this;
    }
    return new Difference(
        measured + way * (far.measured - measured),
        way < 0 ? tail : (1 - way) * tail + way * far.tail,
        (1 - way) * noise + Math.abs(way) * far.noise,
        Math.max(instances, far.instances));
  }
}
