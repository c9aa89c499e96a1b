package org.cutrank.measure.time;

import static java.lang.Double.NaN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.measure.time.Timing.Readings;
import org.cutrank.measure.time.Timing.TimeBasis;
import org.cutrank.support.InputException;
import org.cutrank.support.SummaryLabel;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.CsvWriter;
import org.cutrank.support.io.TextInput;

/** The table {@code timings.csv}, of which only the first three columns are required. */
public final class TimingsCsv {
  private static final Column ALGORITHM = Column.required("algorithm", "heuristic");
  private static final Column N = Column.required("n", "size", "vertices");
  private static final Column CPU = Column.required("cpu_seconds");
  private static final Column ERROR = Column.optional("cpu_standard_error");
  private static final Column FREEDOM = Column.optional("degrees_of_freedom");
  private static final Column WALL = Column.optional("wall_seconds");
  private static final Column FORKS = Column.optional("forks");
  private static final Column DRIFT = Column.optional("drift");
  private static final Column BYTES = Column.optional("allocated_bytes");
  private static final Column RAW = Column.optional("raw_cpu_seconds");
  private static final Column REFERENCE = Column.optional("reference_seconds");
  private static final Column SPREAD = Column.optional("run_spread");
  private static final Column MADE_BY = Column.optional("reference");
  private static final Column[] COLUMNS = {
    ALGORITHM, N, CPU, ERROR, FREEDOM, WALL, FORKS, DRIFT, BYTES, RAW, REFERENCE, SPREAD, MADE_BY
  };

  private TimingsCsv() {}

  public static void write(Path file, List<Timing> timings) throws IOException {
    List<String> headings = Stream.of(COLUMNS).map(Column::name).toList();
    CsvWriter.write(file, headings, csv -> IOConsumer.forEach(timings, t -> csv.row(cells(t))));
  }

  private static List<Object> cells(Timing cell) {
    Readings read = cell.read();
    List<Object> cells = new ArrayList<>(List.of(cell.algorithm(), cell.n(), cell.cpuSeconds()));
    Collections.addAll(cells, cell.standardError(), cell.degreesOfFreedom(), read.wallSeconds());
    Collections.addAll(cells, cell.forks(), cell.drift(), read.allocatedBytes(), read.cpuSeconds());
    Collections.addAll(
        cells, cell.referenceSeconds(), cell.basis().spread(), cell.basis().reference());
    return cells;
  }

  static TimingFile read(TextInput input) throws IOException {
    List<Timing> timings = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Map<String, Long> lines = new HashMap<>();
    try (CsvReader csv = CsvReader.open(input, COLUMNS)) {
      while (csv.next()) {
        String summary = summaryLabel(csv);
        if (!summary.isEmpty()) {
          notes.add(csv.place() + ": skipped '" + summary + "', which sums up other rows");
          continue;
        }
        Timing timing = row(csv);
        Long earlier = lines.putIfAbsent(timing.label(), csv.lineNumber());
        if (earlier != null) {
          throw csv.error(timing.label() + " is also timed on line " + earlier + "; keep one row");
        }
        timings.add(timing);
      }
    }
    if (timings.isEmpty()) {
      throw InputException.in(input.name(), "has a header but no timings; 'bench' measures them");
    }
    return new TimingFile(List.of(), timings, notes);
  }

  /** Returns the word, such as "Total", that marks a row as a summary of others, or else "". */
  private static String summaryLabel(CsvReader csv) {
    String name = csv.textOrEmpty(ALGORITHM);
    if (SummaryLabel.isTotal(name) || (csv.isBlank(N) && SummaryLabel.isSubtotal(name))) {
      return name;
    }
    return SummaryLabel.isStatistic(csv.textOrEmpty(N)) ? csv.text(N) : "";
  }

  private static Timing row(CsvReader csv) {
    double seconds = csv.number(CPU);
    if (seconds <= 0) {
      throw csv.error(CPU, "is " + csv.text(CPU) + "; give a time above 0");
    }
    String name = csv.text(ALGORITHM);
    int size = csv.whole(N, 2, Integer.MAX_VALUE);
    double error = notNegative(csv, ERROR, NaN);
    int freedom = count(csv, FREEDOM);
    double wall = optional(csv, WALL, NaN);
    int forks = count(csv, FORKS);
    double drift = optional(csv, DRIFT, 0);
    double bytes = optional(csv, BYTES, NaN);
    Readings read = new Readings(notNegative(csv, RAW, seconds), wall, false, bytes);
    double step = notNegative(csv, REFERENCE, NaN);
    var basis =
        new TimeBasis(csv.textOrEmpty(MADE_BY), step, notNegative(csv, SPREAD, NaN), NaN, NaN);
    return new Timing(name, size, seconds, error, freedom, forks, drift, read, basis);
  }

  private static double notNegative(CsvReader csv, Column column, double absent) {
    double value = optional(csv, column, absent);
    if (value < 0) {
      throw csv.error(column, "is negative");
    }
    return value;
  }

  private static int count(CsvReader csv, Column column) {
    return csv.isBlank(column) ? 0 : csv.whole(column, 0, Integer.MAX_VALUE);
  }

  private static double optional(CsvReader csv, Column column, double absent) {
    boolean missing =
        csv.isBlank(column) || csv.text(column).toLowerCase(Locale.ROOT).matches("nan|n/?a");
    return missing ? absent : csv.number(column);
  }
}
