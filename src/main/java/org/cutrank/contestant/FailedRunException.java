package org.cutrank.contestant;

import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.support.RunException;

/** A run that gave no valid partition. */
public final class FailedRunException extends RunException {
  private static final long serialVersionUID = 1;

  public final RunFailure failure;

  /** What went wrong, as words that follow the contestant's name. */
  public final String reason;

  FailedRunException(Contestant contestant, RunFailure failure, String reason) {
    super(contestant + (failure == RunFailure.FAULTY ? " is faulty: it " : " ") + reason);
    this.failure = failure;
    this.reason = reason;
  }
}
