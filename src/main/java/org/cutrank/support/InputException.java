package org.cutrank.support;

import org.jspecify.annotations.Nullable;

/** Bad usage or input. The command line prints the message alone and exits with 2. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The message, a {@link Words#format}, names the cause and any remedy. */
  public InputException(String message, @Nullable Object... values) {
    super(Words.format(message, values));
  }

  public static InputException in(Object file, String cause, @Nullable Object... values) {
    return new InputException(file + ": " + Words.format(cause, values));
  }

  public static InputException at(
      Object file, long line, String cause, @Nullable Object... values) {
    return in(file + ", line " + line, cause, values);
  }

  public static void refuseIf(boolean wrong, String message, @Nullable Object... values) {
    if (wrong) {
      throw new InputException(message, values);
    }
  }
}
