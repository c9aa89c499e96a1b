package org.cutrank.measure.time;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;

/** Reads JMH's CSV and SCSV formats, whose numbers and headings follow the writer's locale. */
final class JmhCsv {
  private static final int MAX_TITLE_LINES = 100;

  private JmhCsv() {}

  /** Returns nothing if the file has no header of JMH's. */
  static Optional<TimingFile> read(TextInput input) throws IOException {
    while (input.nextLine() && input.lineNumber() < MAX_TITLE_LINES) {
      for (char delimiter : ",;\t".toCharArray()) {
        CsvRow row = new CsvRow(input, delimiter);
        row.splitLine();
        JmhTable table = new JmhTable(texts(row));
        if (table.hasJmhHeadings()) {
          while (input.nextLine()) {
            row.split();
            table.add(input.name() + ", line " + row.lineNumber(), texts(row));
          }
          return Optional.of(table.content(input.name()));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> texts(CsvRow row) {
    return row.texts().stream()
        .map(text -> Normalizer.normalize(text.strip(), Normalizer.Form.NFC))
        .toList();
  }
}
