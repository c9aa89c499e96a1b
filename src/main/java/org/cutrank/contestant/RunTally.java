package org.cutrank.contestant;

import org.cutrank.contestant.outside.RunFailure;
import org.jspecify.annotations.Nullable;

/** Counts the runs of a series, and decides when to give it up. */
public final class RunTally {
  /** A contestant that starts with so many failed runs is given up. */
  private static final int MAX_FIRST_FAILURES = 3;

  private long runs;
  private long validRuns;

  /** Counts a run, which is valid if it has no failure, and returns whether to make no more. */
  public boolean givesUpAfter(@Nullable RunFailure failure) {
    runs++;
    validRuns += failure == null ? 1 : 0;
    return isFatal(failure) || (validRuns == 0 && runs >= MAX_FIRST_FAILURES);
  }

  /** Returns whether another try would be too costly, or its result not to be trusted. */
  public static boolean isFatal(@Nullable RunFailure failure) {
    return failure == RunFailure.TIMEOUT || failure == RunFailure.FAULTY;
  }

  public long runs() {
    return runs;
  }

  public long validRuns() {
    return validRuns;
  }
}
