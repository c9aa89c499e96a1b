package org.cutrank.measure.given;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code runs.csv}.
 *
 * @param cost in the file's units; NaN if the run failed
 * @param seconds what the run is charged, on the {@code clock}
 */
public record GivenRun(
    String algorithm,
    String instance,
    int size,
    int run,
    double cost,
    double seconds,
    @Nullable RunFailure failure,
    String clock,
    double wallSeconds,
    String reason) {
  private static final String VALID = "ok";
  private static final Column ALGORITHM = Column.required("algorithm");
  private static final Column INSTANCE = Column.required("instance");
  private static final Column SIZE = Column.required("size");
  private static final Column RUN = Column.required("run");
  private static final Column COST = Column.required("cost");
  private static final Column SECONDS = Column.required("seconds");
  private static final Column STATUS = Column.required("status");
  private static final Column CLOCK = Column.required("clock");
  private static final Column WALL = Column.required("wall_seconds");
  private static final Column REASON = Column.required("reason");
  private static final List<Column> COLUMNS =
      List.of(ALGORITHM, INSTANCE, SIZE, RUN, COST, SECONDS, STATUS, CLOCK, WALL, REASON);

  boolean isValid() {
    return failure == null;
  }

  static void write(CsvWriter csv, List<GivenRun> runs) throws IOException {
    for (GivenRun run : runs) {
      run.writeTo(csv);
    }
  }

  private void writeTo(CsvWriter csv) throws IOException {
    Object status = failure == null ? VALID : failure;
    csv.row(algorithm, instance, size, run, cost, seconds, status, clock, wallSeconds, reason);
  }

  static void write(Path file, List<GivenRun> runs) throws IOException {
    CsvWriter.write(file, COLUMNS.stream().map(Column::name).toList(), csv -> write(csv, runs));
  }

  static List<GivenRun> read(Path file) throws IOException {
    List<GivenRun> runs = new ArrayList<>();
    try (CsvReader csv = CsvReader.open(file, COLUMNS.toArray(Column[]::new))) {
      while (csv.next()) {
        boolean valid = csv.text(STATUS).equals(VALID);
        runs.add(
            new GivenRun(
                csv.text(ALGORITHM),
                csv.text(INSTANCE),
                csv.whole(SIZE, 2, Integer.MAX_VALUE),
                csv.whole(RUN, 0, Integer.MAX_VALUE - 1),
                valid ? csv.number(COST) : Double.NaN,
                csv.number(SECONDS),
                valid ? null : RunFailure.valueOf(csv.text(STATUS).toUpperCase(Locale.ROOT)),
                csv.text(CLOCK),
                csv.number(WALL),
                csv.textOrEmpty(REASON)));
      }
    }
    return runs;
  }
}
