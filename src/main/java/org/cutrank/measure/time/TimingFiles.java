package org.cutrank.measure.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.support.InputException;
import org.cutrank.support.io.TextEncoding;
import org.jspecify.annotations.Nullable;

/** Reads timings from a CSV, a JMH file, a result folder or a folder of result folders. */
public final class TimingFiles {
  public static final String RESULTS = "jmh-results";
  public static final String JMH = "jmh.json";
  public static final String MACHINE = "machine.json";
  public static final String TIMINGS = "timings.csv";

  private TimingFiles() {}

  public static Timings read(Path path) throws IOException {
    return read(path, null);
  }

  public static Timings read(Path path, @Nullable String machine) throws IOException {
    return read(path, machine, TextEncoding.DETECTED);
  }

  /**
   * Reads one machine's timings. Of several in a folder it takes the named one, or else the one
   * that runs this process.
   */
  public static Timings read(Path path, @Nullable String machine, TextEncoding encoding)
      throws IOException {
    if (!Files.isDirectory(path)) {
      return timings(path, TimingFile.read(path, encoding));
    }
    Path folder = choose(path, machine);
    Path file = folder.resolve(Files.exists(folder.resolve(TIMINGS)) ? TIMINGS : JMH);
    return timings(file, TimingFile.read(file, encoding)).named(name(folder));
  }

  /** Returns a file's timings, with its machine if the file lies in a result folder. */
  public static Timings timings(Path file, TimingFile content) throws IOException {
    Timings timings = content.timings(file);
    if (List.of(TIMINGS, JMH).contains(name(file))) {
      List<Timing> cells = timings.cells();
      Path folder = file.resolveSibling("");
      timings =
          MachineFile.read(folder).map(stored -> stored.with(name(folder), cells)).orElse(timings);
    }
    return timings.withNotes(content.notes());
  }

  /** Returns the result folders at a path: itself, its subfolders, or a study's. Sorted by name. */
  public static List<Path> machines(Path path) throws IOException {
    if (isResultFolder(path)) {
      return List.of(path);
    }
    Path parent = Files.isDirectory(path.resolve(RESULTS)) ? path.resolve(RESULTS) : path;
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(parent)) {
      return children.filter(TimingFiles::isResultFolder).sorted().toList();
    }
  }

  private static boolean isResultFolder(Path path) {
    return Files.isRegularFile(path.resolve(TIMINGS)) || Files.isRegularFile(path.resolve(JMH));
  }

  private static Path choose(Path path, @Nullable String machine) throws IOException {
    List<Path> folders = machines(path);
    boolean named = machine != null && !machine.isBlank();
    if (folders.isEmpty()) {
      throw InputException.in(
          path, "holds no " + TIMINGS + "; measure timings with 'bench' or 'mvn -Pjmh'");
    } else if (folders.size() == 1 && !named) {
      return folders.get(0);
    }
    String wanted =
        named ? machine : name(ThisMachine.folder(folders.get(0).resolveSibling(""), null));
    List<String> names = folders.stream().map(TimingFiles::name).toList();
    if (!names.contains(wanted)) {
      String cause = "has no timings of %s'%s'; name one of its machines: %s";
      throw InputException.in(
          path, cause, named ? "" : "this machine, ", wanted, String.join(", ", names));
    }
    return folders.get(names.indexOf(wanted));
  }

  /** Returns the last part of a path, even of one such as ".". */
  public static String name(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }
}
