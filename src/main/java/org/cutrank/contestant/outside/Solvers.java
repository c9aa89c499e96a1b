package org.cutrank.contestant.outside;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The outside programs that a command's flags set for the whole process, like the class path. */
public final class Solvers {
  // A JMH fork learns of them by these system properties.
  private static final String FILE_PROPERTY = "cutrank.solvers";
  private static final String TIMEOUT_PROPERTY = "cutrank.timeout";

  private static @Nullable Path file;
  private static @Nullable List<Solver> declared;

  private static @Nullable Double timeoutSeconds;

  private Solvers() {}

  /** Sets the solvers file, which is read when first needed. */
  public static synchronized void use(@Nullable Path solversFile) {
    file = solversFile;
    declared = null;
  }

  /** Sets the wall time that one run may take, in place of each solver's own. */
  public static synchronized void useTimeout(@Nullable Double seconds) {
    timeoutSeconds = seconds;
  }

  private static @Nullable Path file() {
    String property = System.getProperty(FILE_PROPERTY, "");
    return file != null || property.isEmpty() ? file : Path.of(property);
  }

  static synchronized @Nullable Double timeoutSeconds() {
    String property = System.getProperty(TIMEOUT_PROPERTY, "");
    return timeoutSeconds != null || property.isEmpty() ? timeoutSeconds : Double.valueOf(property);
  }

  /** Returns the solvers of the file, in its order. */
  public static synchronized List<Solver> declared() {
    if (declared == null) {
      Path source = file();
      declared = source == null ? List.of() : Uncheck.apply(SolversFile::read, source);
    }
    return declared;
  }

  /** Returns flags that give another JVM the same solvers. They hold a path: never store them. */
  public static synchronized List<String> jvmFlags() {
    List<String> flags = new ArrayList<>();
    Path source = file();
    if (source != null) {
      flags.add("-D" + FILE_PROPERTY + "=" + source.toAbsolutePath());
    }
    if (timeoutSeconds() != null) {
      flags.add("-D" + TIMEOUT_PROPERTY + "=" + timeoutSeconds());
    }
    return flags;
  }
}
