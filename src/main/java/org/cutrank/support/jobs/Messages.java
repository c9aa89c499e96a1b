package org.cutrank.support.jobs;

import java.io.PrintWriter;
import java.io.Writer;
import org.cutrank.support.Words;
import org.jspecify.annotations.Nullable;

/** What a command tells its user beside the answer: warnings, notes and progress. */
public final class Messages {
  public static final Messages SILENT = new Messages(Writer.nullWriter());

  private final PrintWriter err;

  public Messages(Writer err) {
    this.err = err instanceof PrintWriter printer ? printer : new PrintWriter(err, true);
  }

  /** Reports something that may make the answer wrong. */
  public void warn(String text, @Nullable Object... values) {
    say("warning: " + Words.format(text, values));
  }

  /** Reports a choice that was made for the user. */
  public void note(String text, @Nullable Object... values) {
    say("note: " + Words.format(text, values));
  }

  public void say(String line, @Nullable Object... values) {
    err.println(Words.format(line, values));
  }

  /** The total is the work still to do, in any unit that is roughly proportional to time. */
  public Progress progress(String label, double total) {
    return new Progress(err, label, total);
  }
}
