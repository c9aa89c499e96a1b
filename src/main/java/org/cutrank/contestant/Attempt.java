package org.cutrank.contestant;

import org.cutrank.contestant.outside.RunFailure;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave and spent, its check aside. The cut is meaningless if the run failed, the clock
 * is the caller's at the moment that the run ended, and the bytes are those that it allocated.
 */
public record Attempt(
    long cut, @Nullable FailedRunException failed, long clockNanos, long wallNanos, long bytes) {
  public @Nullable RunFailure failure() {
    return failed == null ? null : failed.failure;
  }
}
