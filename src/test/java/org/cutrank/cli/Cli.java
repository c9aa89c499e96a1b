package org.cutrank.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of one command, run in this process. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Cli succeed(Object... args) {
    Cli result = run(args);
    if (result.exit() != 0) {
      throw new AssertionError(Arrays.toString(args) + " gave " + result);
    }
    return result;
  }
}
