package org.cutrank.heuristic;

/** The values of a heuristic's parameters, already checked against their ranges. */
@FunctionalInterface
public interface Settings {
  /** Returns the value the user gave, or the default. */
  double real(Parameter parameter);

  /** Returns the value of a whole-number parameter. */
  default int whole(Parameter parameter) {
    return (int) real(parameter);
  }
}
