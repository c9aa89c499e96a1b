package org.cutrank.contestant.outside;

import java.util.Locale;

/** Why a run gave no partition: the words of the {@code status} column. */
public enum RunFailure {
  CRASHED,
  TIMEOUT,
  MISSING,
  MALFORMED,
  UNBALANCED,
  FAULTY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
