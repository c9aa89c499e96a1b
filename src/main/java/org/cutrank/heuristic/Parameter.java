package org.cutrank.heuristic;

import java.util.Arrays;
import java.util.List;

/** A numeric setting of a heuristic, with its default and its range. */
public final class Parameter {
  private final String name;
  private final double defaultValue;
  private final double min;
  private final double max;
  private final boolean whole;
  private final String description;
  private final List<Double> ladder;

  private Parameter(
      String name,
      double defaultValue,
      double min,
      double max,
      boolean whole,
      String description,
      List<Double> ladder) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.min = min;
    this.max = max;
    this.whole = whole;
    this.description = description;
    this.ladder = ladder;
  }

  /** Returns a parameter that takes the whole numbers from min to max. */
  public static Parameter whole(
      String name, int defaultValue, int min, int max, String description) {
    return new Parameter(name, defaultValue, min, max, true, description, List.of());
  }

  /** Returns a parameter that takes any number from min to max. */
  public static Parameter real(
      String name, double defaultValue, double min, double max, String description) {
    return new Parameter(name, defaultValue, min, max, false, description, List.of());
  }

  /** Returns this parameter as the heuristic's effort: {@code name:ladder} ranks these values. */
  public Parameter withLadder(double... efforts) {
    return new Parameter(
        name, defaultValue, min, max, whole, description, Arrays.stream(efforts).boxed().toList());
  }

  /** Returns the key in {@code heuristic:key=value}. */
  public String name() {
    return name;
  }

  /** Returns the value used when none is given. */
  public double defaultValue() {
    return defaultValue;
  }

  /** Returns the lowest allowed value. */
  public double min() {
    return min;
  }

  /** Returns the highest allowed value. */
  public double max() {
    return max;
  }

  /** Returns whether only whole numbers are allowed. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns one line for the help. */
  public String description() {
    return description;
  }

  /** Returns the efforts to rank, or an empty list if this is not the effort parameter. */
  public List<Double> ladder() {
    return ladder;
  }
}
