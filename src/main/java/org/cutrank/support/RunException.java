package org.cutrank.support;

import org.jspecify.annotations.Nullable;

/**
 * A foreseen failure that is not the input's fault, such as a failed benchmark or missing fonts.
 * The command line prints the message alone and exits with 1.
 */
public class RunException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public RunException(String message, @Nullable Object... values) {
    super(Words.format(message, values));
  }
}
