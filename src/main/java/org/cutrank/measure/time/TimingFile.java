package org.cutrank.measure.time;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.RereadableFile;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.io.TextInput;

/** A file's JMH results, or else its rows of timings, with notes on what was skipped. */
public record TimingFile(List<JmhResult> results, List<Timing> rows, List<String> notes) {
  /** Where a cell was measured in several modes, the one closest to a mean time is used. */
  private static final List<String> MODES_FROM_WORST = List.of("ss", "sample", "thrpt", "avgt");

  private static final String NO_RESULTS =
      "JMH wrote no results: it leaves such a file when it fails or is stopped";

  /** Tells the format from the content. */
  public static TimingFile read(Path path, TextEncoding encoding) throws IOException {
    try (RereadableFile file = RereadableFile.of(path)) {
      try (TextInput input = file.open(encoding)) {
        if (firstText(input).matches("(?s)\\s*(\\{.*|\\[\\s*([{\\]].*)?)")) {
          // Blank lines keep the line numbers of messages right.
          StringBuilder json = new StringBuilder("\n".repeat((int) input.lineNumber() - 1));
          do {
            json.append(input.line()).append('\n');
          } while (input.nextLine());
          return JmhJson.read(input.name(), Json.parse(json.toString(), input.name()));
        }
      }
      try (TextInput csv = file.open(encoding);
          TextInput console = file.open(encoding);
          TextInput table = file.open(encoding)) {
        Optional<TimingFile> jmh = JmhTable.readCsv(csv);
        jmh = jmh.isPresent() ? jmh : JmhConsole.read(console);
        return jmh.isPresent() ? jmh.get() : TimingsCsv.read(table);
      }
    }
  }

  private static String firstText(TextInput input) throws IOException {
    while (input.nextLine()) {
      if (!input.line().isBlank()) {
        return input.line();
      }
    }
    throw InputException.in(input.name(), "is empty. " + NO_RESULTS);
  }

  /** Skips a result that gives no time, with a note, unless none does. */
  static TimingFile ofJmh(
      String name, int count, IntFunction<JmhRecord> reader, List<String> notes) {
    List<JmhResult> results = new ArrayList<>();
    List<InputException> skipped = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      try {
        results.add(JmhResult.of(reader.apply(i)));
      } catch (InputException unusable) {
        skipped.add(unusable);
      }
    }
    if (results.isEmpty()) {
      throw skipped.isEmpty() ? InputException.in(name, NO_RESULTS) : skipped.get(0);
    }
    List<String> all = new ArrayList<>(notes);
    skipped.forEach(unusable -> all.add("skipped " + unusable.getMessage()));
    return new TimingFile(results, List.of(), all);
  }

  /** Returns the rows, or the results that have an algorithm and a size, as timings to rank. */
  Timings timings(Path file) {
    if (results.isEmpty()) {
      return Timings.of(TimingFiles.name(file), rows);
    }
    List<JmhResult> rankable = results.stream().filter(each -> each.jmh().isRankable()).toList();
    String cause = "%s: no benchmark has the parameters 'algorithm' and 'n', which a ranking needs";
    refuseIf(rankable.isEmpty(), cause + "; 'compare' reads any JMH file", file);
    var stated = rankable.stream().map(result -> result.jmh().params().get("ensemble"));
    List<String> ensembles = stated.filter(Objects::nonNull).distinct().toList();
    refuseIf(
        ensembles.size() > 1, "%s: mixes the ensembles %s; time one in a file", file, ensembles);
    Map<String, JmhResult> cells = new LinkedHashMap<>();
    rankable.forEach(
        next -> cells.merge(next.timing().label(), next, (a, b) -> better(file, a, b)));
    List<Timing> timings = cells.values().stream().map(JmhResult::timing).toList();
    String ensemble = ensembles.isEmpty() ? null : ensembles.get(0);
    String name = String.valueOf(file.getFileName());
    return new Timings(name, timings, null, ensemble, Map.of(), List.of()).withLeastErrors();
  }

  private static JmhResult better(Path file, JmhResult earlier, JmhResult later) {
    JmhRecord first = earlier.jmh();
    JmhRecord next = later.jmh();
    if (first.mode().equals(next.mode()) || !first.label().equals(next.label())) {
      String cause = "times %s twice, as '%s' and '%s'; keep one";
      throw InputException.in(file, cause, later.timing().label(), first.label(), next.label());
    }
    int gain = MODES_FROM_WORST.indexOf(next.mode()) - MODES_FROM_WORST.indexOf(first.mode());
    return gain > 0 ? later : earlier;
  }
}
