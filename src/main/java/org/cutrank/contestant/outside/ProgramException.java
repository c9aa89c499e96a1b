package org.cutrank.contestant.outside;

import org.cutrank.support.Words;

/** An outside program's failed run. The message is words that follow the program's name. */
public final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final RunFailure failure;

  ProgramException(RunFailure failure, String reason, Object... values) {
    super(Words.format(reason, values));
    this.failure = failure;
  }

  static ProgramException malformed(String reason, Object... values) {
    return new ProgramException(RunFailure.MALFORMED, reason, values);
  }
}
