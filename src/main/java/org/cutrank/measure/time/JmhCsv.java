package org.cutrank.measure.time;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.Sniffer;
import org.cutrank.support.io.TextInput;

/** Reads JMH's CSV and SCSV formats, whose numbers and headings follow the writer's locale. */
final class JmhCsv {

  private JmhCsv() {}

  /** Returns nothing if the file has no header of JMH's. */
  static Optional<TimingFile> read(TextInput input) throws IOException {
    CsvRow row =
        Sniffer.findHeader(
                input,
                each -> each.delimiter() != ' ' && new JmhTable(texts(each)).hasJmhHeadings())
            .orElse(null);
    if (row == null) {
      return Optional.empty();
    }
    JmhTable table = new JmhTable(texts(row));
    while (input.nextLine()) {
      row.split();
      table.add(input.name() + ", line " + row.lineNumber(), texts(row));
    }
    return Optional.of(table.content(input.name()));
  }

  private static List<String> texts(CsvRow row) {
    return row.texts().stream()
        .map(text -> Normalizer.normalize(text.strip(), Normalizer.Form.NFC))
        .toList();
  }
}
