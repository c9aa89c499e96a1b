package org.cutrank.present.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cutrank.measure.time.JmhResult;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.TimingFile;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.measure.time.Timings;
import org.cutrank.support.InputException;
import org.cutrank.support.io.TextEncoding;

/** Reads the sides of a comparison, and names them and their cells so that they pair up. */
final class SideReader {
  private static final Pattern INITIALS = Pattern.compile("((?:[a-z]\\.)*)(\\p{Lu}.*)");

  private SideReader() {}

  /** Reads every machine at the paths, in order, and gives each a name of its own. */
  static List<ComparedTimings> readAll(List<Path> paths, TextEncoding encoding) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path path : paths) {
      List<Path> machines = TimingFiles.machines(path);
      sources.addAll(machines.isEmpty() ? List.of(path) : machines);
    }
    List<TimingFile> files = new ArrayList<>();
    for (Path source : sources) {
      files.add(Files.isDirectory(source) ? jmhRecord(source) : TimingFile.read(source, encoding));
    }
    List<String> benchmarks =
        files.stream()
            .flatMap(file -> file.results().stream())
            .map(JmhResult::benchmark)
            .distinct()
            .toList();
    List<ComparedTimings> sides = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      sides.add(side(sources.get(i), files.get(i), benchmarks, encoding));
    }
    List<ComparedTimings> named = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < sides.size(); i++) {
      String own = sides.get(i).name();
      boolean shared = sides.stream().filter(side -> side.name().equals(own)).count() > 1;
      String name = shared ? distinction(sources.get(i), sources) + own : own;
      named.add(
          sides
              .get(i)
              .spelledAs(sides.get(0))
              .named(taken.add(name) ? name : name + " (" + (i + 1) + ")"));
    }
    return named;
  }

  /** Returns the nearest enclosing folder that no other source has, such as "before/". */
  private static String distinction(Path source, List<Path> sources) {
    Path path = source.toAbsolutePath().normalize();
    for (int i = path.getNameCount() - 2; i >= 0; i--) {
      Path part = path.getName(i);
      long holders = sources.stream().filter(other -> holds(other, part)).count();
      if (holders == 1) {
        return part + "/";
      }
    }
    return "";
  }

  private static boolean holds(Path path, Path part) {
    return StreamSupport.stream(path.toAbsolutePath().normalize().spliterator(), false)
        .anyMatch(part::equals);
  }

  /** A folder's times come from its table; JMH's own file adds what the profilers measured. */
  private static TimingFile jmhRecord(Path folder) throws IOException {
    Path file = folder.resolve(TimingFiles.JMH);
    try {
      return Files.exists(file)
          ? TimingFile.read(file, TextEncoding.DETECTED)
          : new TimingFile(List.of(), List.of(), List.of());
    } catch (InputException broken) {
      return new TimingFile(List.of(), List.of(), List.of("skipped " + broken.getMessage()));
    }
  }

  private static ComparedTimings side(
      Path path, TimingFile file, List<String> benchmarks, TextEncoding encoding)
      throws IOException {
    Map<String, JmhResult> results = new HashMap<>();
    if (Files.isDirectory(path) || file.results().isEmpty() || isGridOfAlgorithms(file.results())) {
      file.results()
          .forEach(r -> results.put(ComparedTimings.key(r.timing().algorithm(), r.n()), r));
      Timings timings =
          Files.isDirectory(path)
              ? TimingFiles.read(path, null, encoding)
              : TimingFiles.timings(path, file);
      List<String> notes =
          Stream.concat(timings.notes().stream(), file.notes().stream()).distinct().toList();
      return new ComparedTimings(timings.withNotes(notes), results, true);
    }
    List<Timing> cells = new ArrayList<>();
    for (JmhResult result : file.results()) {
      String label = label(result, file.results()).substring(result.benchmark().length());
      Timing cell =
          result.measured().named(fullName(result.benchmark(), benchmarks) + label, result.n());
      if (results.put(ComparedTimings.key(cell.algorithm(), cell.n()), result) != null) {
        throw InputException.in(path, "has two results for " + cell.algorithm() + "; keep one");
      }
      cells.add(cell);
    }
    return new ComparedTimings(
        Timings.of(TimingFiles.name(path), cells).withNotes(file.notes()), results, false);
  }

  /** JMH's console drops the packages that all benchmarks share, or cuts them to their initials. */
  private static String fullName(String benchmark, List<String> all) {
    Matcher initials = INITIALS.matcher(benchmark);
    if (!initials.matches()) {
      return benchmark;
    }
    String packages = initials.group(1).replace(".", "[^.]*\\.");
    Pattern full = Pattern.compile("(.+\\.)?" + packages + Pattern.quote(initials.group(2)));
    List<String> longer =
        all.stream()
            .filter(name -> name.length() > benchmark.length() && full.matcher(name).matches())
            .toList();
    return longer.size() == 1 && !INITIALS.matcher(longer.get(0)).matches()
        ? longer.get(0)
        : benchmark;
  }

  /** Returns whether algorithm and size alone tell the results apart, as in this project's. */
  private static boolean isGridOfAlgorithms(List<JmhResult> results) {
    return results.stream().allMatch(JmhResult::isRankable)
        && results.stream().map(r -> r.benchmark() + r.mode() + r.threads()).distinct().count() == 1
        && results.stream().map(JmhResult::label).distinct().count()
            == results.stream().map(result -> result.timing().algorithm()).distinct().count();
  }

  /**
   * Throughput, average and sampled time measure one thing, so they pair up; a single shot does
   * not.
   */
  private static String label(JmhResult result, List<JmhResult> all) {
    boolean hasOtherMode =
        all.stream()
            .anyMatch(
                other ->
                    other.benchmark().equals(result.benchmark())
                        && !other.mode().equals(result.mode())
                        && !other.mode().equals("ss"));
    boolean plain = result.mode().equals("avgt") || !(hasOtherMode || result.mode().equals("ss"));
    return result.label() + (plain ? "" : " [" + result.mode() + "]");
  }
}
