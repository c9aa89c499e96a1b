package org.cutrank.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.contestant.outside.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that enter outside programs; a command needs only to mix them in. The NULL_VALUE
 * defaults make picocli call the setters without the flags too, which undoes an earlier command's.
 */
final class SolverOptions {
  private @Nullable Path file;
  private @Nullable Double timeoutSeconds;

  @Option(
      names = "--solvers",
      paramLabel = "FILE",
      defaultValue = Option.NULL_VALUE,
      description = "Enter the programs that this JSON file declares; see docs/solvers.md.")
  void useFile(@Nullable Path solvers) {
    file = solvers;
    Solvers.use(solvers);
  }

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      defaultValue = Option.NULL_VALUE,
      description = "Stop an outside program's run after this wall time, and count it as failed.")
  void useTimeout(@Nullable Double seconds) {
    timeoutSeconds = seconds;
    Solvers.useTimeout(seconds);
  }

  /** Returns flags that ask for the same, with only the file's name, since they may be stored. */
  List<String> flags() {
    List<String> flags = new ArrayList<>();
    if (file != null) {
      flags.addAll(List.of("--solvers", String.valueOf(file.getFileName())));
    }
    if (timeoutSeconds != null) {
      flags.addAll(List.of("--timeout", timeoutSeconds + "s"));
    }
    return flags;
  }
}
