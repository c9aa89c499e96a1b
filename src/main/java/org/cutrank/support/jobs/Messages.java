package org.cutrank.support.jobs;

import java.io.PrintWriter;
import java.io.Writer;

/** What a command tells its user beside the answer: warnings, notes and progress. */
public final class Messages {
  public static final Messages SILENT = new Messages(Writer.nullWriter());

  private final PrintWriter err;

  public Messages(Writer err) {
    this.err = err instanceof PrintWriter printer ? printer : new PrintWriter(err, true);
  }

  /** Reports something that may make the answer wrong. */
  public void warn(String text) {
    say("warning: " + text);
  }

  /** Reports a choice that was made for the user. */
  public void note(String text) {
    say("note: " + text);
  }

  public void say(String line) {
    err.println(line);
  }

  /** The total is the work still to do, in any unit that is roughly proportional to time. */
  public Progress progress(String label, double total) {
    return new Progress(err, label, total);
  }
}
