package org.cutrank.paper.claims;

import static org.cutrank.paper.claims.Verdict.NOT_REPRODUCED;
import static org.cutrank.paper.claims.Verdict.REPRODUCED;
import static org.cutrank.paper.claims.Verdict.TOO_LITTLE_DATA;

import org.cutrank.paper.estimators.Curve;
import org.cutrank.support.Estimate;

/**
 * One measured quantity against the range in which a claim puts it. The choice is what the paper
 * leaves open that moves the quantity; empty if nothing does.
 */
public record Check(
    String subject, Estimate measured, double low, double high, Verdict verdict, String choice) {

  private static final double ERRORS_TO_PASS = 2;

  /** More than to pass, since one failed check among dozens fails its claim. */
  private static final double ERRORS_TO_FAIL = 3;

  /** Passes well inside the range and fails well outside it. An unknown error decides nothing. */
  public static Check between(String subject, Estimate measured, double low, double high) {
    double value = measured.value();
    double inside = Math.min(value - low, high - value);
    boolean passes = inside >= ERRORS_TO_PASS * measured.error();
    boolean fails = -inside > ERRORS_TO_FAIL * measured.error();
    Verdict verdict = passes ? REPRODUCED : fails ? NOT_REPRODUCED : TOO_LITTLE_DATA;
    return new Check(subject, measured, low, high, verdict, "");
  }

  public static Check near(String subject, Estimate measured, double target, double tolerance) {
    return between(subject, measured, target - tolerance, target + tolerance);
  }

  public static Check above(String subject, Estimate measured, double low) {
    return between(subject, measured, low, Double.POSITIVE_INFINITY);
  }

  /** Tests that a quantity {@link #tendsTo} 0, by its means over the small and the large sizes. */
  public static Check vanishes(String subject, Curve curve, double bound) {
    Estimate small = curve.between(0, Curve.LARGE - 1).pooled();
    return tendsTo(subject, small, curve.pooledAtLarge(), 0, bound);
  }

  /** Tests a limit by the value at large sizes. */
  public static Check tendsTo(
      String subject, Estimate small, Estimate large, double limit, double tolerance) {
    Check check = near(subject, large, limit, tolerance);
    // A value that misses, but is clearly nearer than at small sizes, may yet get there.
    double fall = Math.abs(small.value() - limit) - Math.abs(large.value() - limit);
    boolean staying = fall <= ERRORS_TO_PASS * Math.hypot(small.error(), large.error());
    boolean open = check.verdict == NOT_REPRODUCED && !staying;
    return open ? new Check(subject, large, check.low, check.high, TOO_LITTLE_DATA, "") : check;
  }

  /** A miss then tells of this implementation, and not against the paper. Empty changes nothing. */
  public Check dependingOn(String choice) {
    Check open =
        new Check(subject, measured, low, high, Verdict.DEPENDS_ON_THE_IMPLEMENTATION, choice);
    return verdict == NOT_REPRODUCED && !choice.isEmpty() ? open : this;
  }

  public boolean isMeasured() {
    return !Double.isNaN(measured.value());
  }
}
