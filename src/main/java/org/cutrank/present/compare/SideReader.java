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
import org.cutrank.measure.time.JmhRecord;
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
    var results = files.stream().flatMap(file -> file.results().stream());
    List<String> benchmarks = results.map(result -> result.jmh().benchmark()).distinct().toList();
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
      String unique = taken.add(name) ? name : name + " (" + (i + 1) + ")";
      named.add(sides.get(i).renamed(unique, sides.get(0).timings().algorithms()));
    }
    return named;
  }

  /** Returns the nearest enclosing folder that no other source has, such as "before/". */
  private static String distinction(Path source, List<Path> sources) {
    Path path = source.toAbsolutePath().normalize();
    for (int i = path.getNameCount() - 2; i >= 0; i--) {
      Path part = path.getName(i);
      if (sources.stream().filter(other -> holds(other, part)).count() == 1) {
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
    List<JmhRecord> records = file.results().stream().map(JmhResult::jmh).toList();
    boolean isFolder = Files.isDirectory(path);
    if (isFolder || records.isEmpty() || isGridOfAlgorithms(records)) {
      file.results().forEach(result -> results.put(result.timing().label(), result));
      Timings timings =
          isFolder ? TimingFiles.read(path, null, encoding) : TimingFiles.timings(path, file);
      var notes = Stream.concat(timings.notes().stream(), file.notes().stream()).distinct();
      return new ComparedTimings(timings.withNotes(notes.toList()), results, true);
    }
    List<Timing> cells = new ArrayList<>();
    for (JmhResult result : file.results()) {
      JmhRecord jmh = result.jmh();
      String label = label(jmh, records).substring(jmh.benchmark().length());
      Timing cell = result.timing().named(fullName(jmh.benchmark(), benchmarks) + label, jmh.n());
      if (results.put(cell.label(), result) != null) {
        throw InputException.in(path, "has two results for " + cell.algorithm() + "; keep one");
      }
      cells.add(cell);
    }
    Timings timings = Timings.of(TimingFiles.name(path), cells);
    return new ComparedTimings(timings.withNotes(file.notes()), results, false);
  }

  /** JMH's console drops the packages that all benchmarks share, or cuts them to their initials. */
  private static String fullName(String benchmark, List<String> all) {
    Matcher initials = INITIALS.matcher(benchmark);
    if (!initials.matches()) {
      return benchmark;
    }
    String packages = initials.group(1).replace(".", "[^.]*\\.");
    Pattern full = Pattern.compile("(.+\\.)?" + packages + Pattern.quote(initials.group(2)));
    var matching = all.stream().filter(full.asMatchPredicate());
    List<String> longer = matching.filter(name -> name.length() > benchmark.length()).toList();
    boolean known = longer.size() == 1 && !INITIALS.matcher(longer.get(0)).matches();
    return known ? longer.get(0) : benchmark;
  }

  /** Returns whether algorithm and size alone tell the results apart, as in this project's. */
  private static boolean isGridOfAlgorithms(List<JmhRecord> all) {
    return all.stream().allMatch(JmhRecord::isRankable)
        && all.stream().map(jmh -> jmh.benchmark() + jmh.mode() + jmh.threads()).distinct().count()
            == 1
        && all.stream().map(JmhRecord::label).distinct().count()
            == all.stream().map(JmhRecord::algorithm).distinct().count();
  }

  /** Throughput, average and sampled time measure one thing and pair up; single shots do not. */
  private static String label(JmhRecord jmh, List<JmhRecord> all) {
    var modes =
        all.stream()
            .filter(other -> other.benchmark().equals(jmh.benchmark()))
            .map(JmhRecord::mode);
    boolean hasOtherMode = modes.anyMatch(mode -> !mode.equals(jmh.mode()) && !mode.equals("ss"));
    boolean plain = jmh.mode().equals("avgt") || !(hasOtherMode || jmh.mode().equals("ss"));
    return jmh.label() + (plain ? "" : " [" + jmh.mode() + "]");
  }
}
