package org.cutrank.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.contestant.outside.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that enter outside programs; a command needs only to mix them in. */
final class SolverOptions {
  private @Nullable Path file;
  private @Nullable Double timeoutSeconds;

  // With NULL_VALUE picocli calls a setter without its flag too, which undoes an earlier command's.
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
    var named = Stream.ofNullable(file).map(path -> "" + path.getFileName()).toList();
    var timeout = Stream.ofNullable(timeoutSeconds).map(seconds -> seconds + "s").toList();
    List<String> flags = new ArrayList<>(Subcommand.flag("--solvers", named));
    flags.addAll(Subcommand.flag("--timeout", timeout));
    return flags;
  }
}
