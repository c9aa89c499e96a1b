package org.cutrank.support;

/** A value and its standard error, which is NaN where the data give none. */
public record Estimate(double value, double error) {
  public Estimate times(double factor) {
    return new Estimate(value * factor, error * Math.abs(factor));
  }

  public Estimate plus(double exact) {
    return new Estimate(value + exact, error);
  }

  public Estimate sqrt() {
    return new Estimate(Math.sqrt(value), value == 0 ? 0 : error / (2 * Math.sqrt(value)));
  }

  public Estimate log() {
    return new Estimate(Math.log(value), error / value);
  }
}
