package org.cutrank.contestant;

import org.cutrank.contestant.outside.RunFailure;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave and spent, its check aside.
 *
 * @param cut meaningless if the run failed
 * @param clockNanos the caller's clock at the moment that the run ended
 */
public record Attempt(
    long cut,
    @Nullable FailedRunException failed,
    long clockNanos,
    long wallNanos,
    long allocatedBytes) {
  public @Nullable RunFailure failure() {
    return failed == null ? null : failed.failure();
  }
}
