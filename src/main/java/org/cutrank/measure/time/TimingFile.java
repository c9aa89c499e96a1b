package org.cutrank.measure.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.RereadableFile;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.io.TextInput;

/**
 * What one file holds: JMH's results in any of its formats, or else the rows of a timings table.
 *
 * @param notes on what was skipped
 */
public record TimingFile(List<JmhResult> results, List<Timing> rows, List<String> notes) {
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
        Optional<TimingFile> jmh = JmhCsv.read(csv);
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
        results.add(reader.apply(i).result());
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
}
