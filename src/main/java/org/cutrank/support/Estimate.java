package org.cutrank.support;

/** A value and its standard error, which is NaN where the data give none. */
public record Estimate(double value, double error) {
  public Estimate times(double factor) {
    return new Estimate(value * factor, error * Math.abs(factor));
  }
}
