package org.cutrank.contestant.outside;

import static java.util.stream.Collectors.joining;

import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A shell that cleans up if this process is killed outright, when no shutdown hook runs. */
final class Watchdog {
  /** Reads the process groups that are running, and acts when its input ends with this process. */
  private static final String SCRIPT =
      "while read -r line; do groups=$line; done;"
          + " for group in $groups; do kill -s KILL -- \"-$group\"; done; rm -rf \"$1\"";

  private static final Set<Integer> GROUPS = new HashSet<>();
  private static int pipe = Posix.NO_FILE;

  private Watchdog() {}

  /** Starts the shell, which will also delete the folder. */
  static synchronized void start(Path folder) throws IOException {
    if (Posix.IS_SUPPORTED && Files.isExecutable(Path.of("/bin/sh"))) {
      int[] ends = Posix.pipe();
      List<String> command = List.of("/bin/sh", "-c", SCRIPT, "watchdog", folder.toString());
      Posix.spawn(command, Map.of(), Path.of("/"), ends[0], Posix.NO_FILE);
      Posix.call("close", ends[0]);
      pipe = ends[1];
    }
  }

  static synchronized void setRunning(int group, boolean isRunning) {
    if (isRunning) {
      GROUPS.add(group);
    } else {
      GROUPS.remove(group);
    }
    String line = GROUPS.stream().map(String::valueOf).collect(joining(" ", "", "\n"));
    Posix.call("write", pipe, line, new NativeLong(line.length()));
  }
}
