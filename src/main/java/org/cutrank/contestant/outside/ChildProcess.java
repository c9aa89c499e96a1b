package org.cutrank.contestant.outside;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A started program. Its standard input is empty, and both its outputs go to one file. */
interface ChildProcess {
  /**
   * What to start, with no shell. The words are the executable's absolute path and its arguments,
   * and the environment is added to this process's.
   */
  record Launch(List<String> words, Map<String, String> environment, Path folder, Path output) {}

  /** How a program ended. The signal is the number of the one that killed it, or 0. */
  record Exit(int code, int signal, double cpuSeconds) {}

  /** Waits for the program, and then ends whatever it left running. */
  Exit await() throws IOException;

  /** Ends the program and its descendants, from any thread. */
  void kill();
}
