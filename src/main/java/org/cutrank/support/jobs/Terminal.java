package org.cutrank.support.jobs;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a person reads one of the output streams, or a file or a pipe takes it. */
public enum Terminal {
  STDOUT,
  STDERR;

  public boolean isAttached() {
    try {
      Path link = Path.of("/proc/self/fd", this == STDOUT ? "1" : "2");
      String device = Files.readSymbolicLink(link).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return consoleIsTerminal();
    }
  }

  // A guess, since it speaks of standard input and output.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean consoleIsTerminal() {
    Console console = System.console();
    try {
      // JDK 22 to 24 always have a console.
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
