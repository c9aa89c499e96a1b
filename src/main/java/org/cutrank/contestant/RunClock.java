package org.cutrank.contestant;

import java.util.Locale;

/** The time that a contestant is charged for a run. */
public enum RunClock {
  THREAD("the CPU time of its thread"),
  CHILD("the CPU time of its process"),
  PRINTED("the time that it prints");

  public final String description;

  RunClock(String description) {
    this.description = description;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
