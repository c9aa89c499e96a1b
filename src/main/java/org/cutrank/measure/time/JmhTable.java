package org.cutrank.measure.time;

import java.io.IOException;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutrank.measure.time.JmhRecord.RawMetric;
import org.cutrank.support.InputException;
import org.cutrank.support.SummaryLabel;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.Sniffer;
import org.cutrank.support.io.TextInput;

/** JMH's results as rows of cells under headings, from its CSV or its console. */
final class JmhTable {
  private static final String PARAM = "param:";
  private static final String SCORE = "score|mean";
  private static final String ERROR = "(score|mean)?[ _]?error.*";
  private static final String UNIT = "units?";
  private static final String SAMPLES = "samples|cnt";

  /** A result's row, with the rows "benchmark:name" below it. */
  private record ScoreLine(String place, List<String> cells, Map<String, ScoreLine> secondary) {}

  private final List<String> headings;
  private final List<ScoreLine> rows = new ArrayList<>();
  private final Map<List<Object>, ScoreLine> latest = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  JmhTable(List<String> headings) {
    this.headings = headings;
  }

  void add(String place, List<String> cells) {
    ScoreLine row = new ScoreLine(place, cells, new TreeMap<>());
    if (cells.isEmpty() || cells.equals(headings)) {
      return;
    } else if (cell(row, "mode").isEmpty() && SummaryLabel.isSubtotal(cells.get(0))) {
      notes.add(place + ": skipped '" + cells.get(0) + "', which sums up other rows");
      return;
    } else if (cells.size() > headings.size() || cells.size() <= column(UNIT)) {
      throw InputException.in(
          place, "has %s cells, but the header has %s", cells.size(), headings.size());
    }
    String[] name = cell(row, "benchmark").split(":", 2);
    List<Object> key = List.of(name[0], cell(row, "mode"), params(row));
    if (name.length == 1) {
      rows.add(row);
      latest.put(key, row);
    } else if (latest.containsKey(key)) {
      latest.get(key).secondary.put(JmhMetric.plainName(name[1]), row);
    } else {
      throw InputException.in(place, "is a secondary result with no row of its benchmark above it");
    }
  }

  TimingFile content(String name) {
    return TimingFile.ofJmh(name, rows.size(), i -> parse(rows.get(i)), notes);
  }

  private JmhRecord parse(ScoreLine row) {
    String benchmark = cell(row, "benchmark");
    double rounding = roundingError(row);
    if (number(row, SCORE) > 0 && rounding > number(row, SCORE) / 100) {
      String note = "%s: the score of %s is rounded to %s; measure in a finer unit (-tu ns)";
      notes.add(note.formatted(row.place(), benchmark, cell(row, SCORE)));
    }
    String mode = cell(row, "mode").toLowerCase(Locale.ROOT);
    int threads = Math.max(1, (int) number(row, "threads"));
    Map<String, RawMetric> secondary = new TreeMap<>();
    row.secondary().forEach((name, line) -> secondary.put(name, metric(line)));
    return new JmhRecord(
        row.place, benchmark, mode, threads, 1, params(row), metric(row), rounding, secondary);
  }

  /** JMH writes three or six decimals in any unit, so a small score keeps few digits. */
  private double roundingError(ScoreLine row) {
    String text = JmhScore.inAscii(cell(row, SCORE));
    return text.matches("0[.,]0\\d{2,}") ? Math.pow(10, 2.0 - text.length()) / Math.sqrt(12) : 0;
  }

  private RawMetric metric(ScoreLine row) {
    // The console writes "≈ 0" or "≈ 10⁻⁵" for what is too small for its three decimals.
    double value = cell(row, SCORE).startsWith("≈") ? 0 : number(row, SCORE);
    JmhScore score = new JmhScore(value, number(row, ERROR), cell(row, UNIT));
    return new RawMetric(score, (int) number(row, SAMPLES), Iterations.NONE);
  }

  private Map<String, String> params(ScoreLine row) {
    Map<String, String> params = new TreeMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      String heading = headings.get(i);
      if (heading.toLowerCase(Locale.ROOT).startsWith(PARAM) && !row.cells().get(i).isEmpty()) {
        params.put(heading.substring(PARAM.length()).strip(), row.cells().get(i));
      }
    }
    return params;
  }

  private double number(ScoreLine row, String heading) {
    return JmhScore.parse(cell(row, heading));
  }

  private String cell(ScoreLine row, String heading) {
    int column = column(heading);
    return column >= 0 && column < row.cells().size() ? row.cells().get(column) : "";
  }

  private int column(String pattern) {
    IntStream places = IntStream.range(0, headings.size());
    return places.filter(i -> headings.get(i).matches("(?i)" + pattern)).findFirst().orElse(-1);
  }

  /** Reads JMH's CSV or SCSV, in any locale. Returns nothing if there is no header of JMH's. */
  static Optional<TimingFile> readCsv(TextInput input) throws IOException {
    CsvRow row = Sniffer.findHeader(input, JmhTable::isHeader).orElse(null);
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

  private static boolean isHeader(CsvRow row) {
    JmhTable table = new JmhTable(texts(row));
    return row.delimiter() != ' ' && table.column("benchmark") >= 0 && table.column(UNIT) >= 0;
  }

  private static List<String> texts(CsvRow row) {
    return row.texts().stream().map(text -> Normalizer.normalize(text.strip(), Form.NFC)).toList();
  }
}
