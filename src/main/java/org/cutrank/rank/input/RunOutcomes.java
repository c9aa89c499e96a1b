package org.cutrank.rank.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.TableColumns.Role;
import org.cutrank.rank.input.WideRows.Slot;
import org.cutrank.support.Durations;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** Reads a row's cost and time, and tells a failed run in each of the ways that tables mark one. */
final class RunOutcomes {
  private static final Column IMBALANCE = Column.optional("imbalance");
  private static final Column EPSILON = Column.optional("epsilon", "eps");
  private static final List<Column> FLAGS =
      Stream.concat(StatusColumn.TRUE_IF_FAILED.stream(), StatusColumn.TRUE_IF_VALID.stream())
          .map(Column::optional)
          .toList();

  /** An imbalance of exactly 3% is often printed as 0.030000000000000027. */
  private static final double ROUND_OFF = 1e-9;

  /** The largest int, long and float, signed or not, in full and as C prints them. */
  private static final double[] MARKERS = {
    Integer.MAX_VALUE, 0x1p31, 2.14748e9, 2.147484e9, 0x1p32 - 1, 4.29497e9, 4.294967e9
  };

  private static final double[] WIDE_MARKERS = {0x1p63, 0x1p64, Float.MAX_VALUE, Double.MAX_VALUE};

  /** Beside costs of this mean or more, none of them negative, a cost of -1 is a marker. */
  private static final double FAR_FROM_MINUS_ONE = 10;

  private static final Pattern CLOCK_TIME =
      Pattern.compile("(?:(\\d{1,9}):)?(\\d{1,9}):(\\d\\d(?:\\.\\d+)?)");

  private final TableColumns columns;

  private final List<String> validStatuses;
  private final Map<String, StatusColumn> statuses = new LinkedHashMap<>();
  private final Map<Column, StatusColumn> statusesOfFile = new LinkedHashMap<>();
  private boolean checksBalance;

  private boolean minusOneFails;
  private boolean sawMinusOne;
  private final DoubleSummaryStatistics otherCosts = new DoubleSummaryStatistics();

  /**
   * One run. Its cost is NaN if it failed, and so are its seconds if it also gives no real time.
   *
   * @param failure how the row shows that the run failed
   * @param reason why it did, where the row says
   */
  record RunOutcome(double cost, double seconds, @Nullable String failure, String reason) {}

  RunOutcomes(TableColumns columns, List<String> validStatuses) {
    this.columns = columns;

    this.validStatuses = validStatuses;
  }

  /** Returns the columns that it reads besides those with a role. */
  static List<Column> columns() {
    return Stream.concat(FLAGS.stream(), Stream.of(IMBALANCE, EPSILON)).toList();
  }

  /** Prepares for a file, and returns the columns there that tell of failure. */
  List<Column> start(CsvReader csv) {

    boolean used = !columns.isUnused(Role.STATUS);
    checksBalance = used && csv.has(IMBALANCE) && csv.has(EPSILON);
    statusesOfFile.clear();

    for (Column column :
        Stream.concat(Stream.of(columns.of(Role.STATUS)), FLAGS.stream()).toList()) {
      if (used && csv.has(column)) {
        String heading = csv.heading(column);
        StatusColumn fresh = new StatusColumn(heading, validStatuses);
        statusesOfFile.put(column, statuses.computeIfAbsent(Column.key(heading), key -> fresh));
      }
    }
    return Stream.concat(Stream.of(IMBALANCE), statusesOfFile.keySet().stream()).toList();
  }

  RunOutcome read(CsvReader csv, Slot slot) {
    String failure = statedFailure(csv, slot);
    double cost = failure == null && !isWord(csv, slot.cost()) ? cost(csv, slot) : Double.NaN;
    if (failure == null && Double.isNaN(cost)) {
      failure = cell(csv, slot.cost());
    }
    double seconds = seconds(csv, slot, failure != null);
    if (failure == null && Double.isNaN(seconds)) {
      failure = cell(csv, slot.seconds());
    }
    return failure == null
        ? new RunOutcome(cost, seconds, null, "")
        : new RunOutcome(Double.NaN, seconds, failure, csv.textOrEmpty(TableColumns.REASON));
  }

  private @Nullable String statedFailure(CsvReader csv, Slot slot) {
    String failure = null;
    // Every column is asked, since each judges its values by all that it has seen.
    for (Map.Entry<Column, StatusColumn> status : statusesOfFile.entrySet()) {
      if (status.getValue().fails(csv.textOrEmpty(status.getKey())) && failure == null) {
        failure = cell(csv, status.getKey());
        if (csv.isNumber(slot.cost()) && !isMarker(csv.numberOrInfinity(slot.cost()))) {
          status.getValue().sawCost(csv.textOrEmpty(status.getKey()));
        }
      }
    }
    boolean stated = checksBalance && csv.isNumber(IMBALANCE) && csv.isNumber(EPSILON);
    boolean infeasible = stated && csv.number(IMBALANCE) > csv.number(EPSILON) + ROUND_OFF;
    return failure == null && infeasible ? "the imbalance exceeds epsilon" : failure;
  }

  private double cost(CsvReader csv, Slot slot) {
    double cost = csv.numberOrInfinity(slot.cost());
    if (isMarker(cost)) {
      return Double.NaN;
    } else if (cost == -1) {
      sawMinusOne = true;
      return minusOneFails ? Double.NaN : cost;
    }
    otherCosts.accept(cost);
    return RunRows.checked(cost, csv, slot.cost());
  }

  private double seconds(CsvReader csv, Slot slot, boolean failed) {
    if (csv.isNumber(slot.seconds())) {
      double time = csv.numberOrInfinity(slot.seconds());
      if (time < 0 && !failed) {
        throw csv.error(slot.seconds(), "is negative; give the time that the run took");
      }
      return time < 0 || isMarker(time) ? Double.NaN : time * slot.unitSeconds();
    }
    String text = csv.textOrEmpty(slot.seconds());
    double seconds = spelledSeconds(text);
    boolean timedOut = text.startsWith(">") || Column.key(text).matches("timed?out|t[lo]e?|inf.*");
    return Double.isNaN(seconds) && !failed && !timedOut ? csv.number(slot.seconds()) : seconds;
  }

  /** Reads "12ms", "0m3.5s" or "1:02:03", and gives NaN for anything else. */
  private static double spelledSeconds(String text) {
    Matcher clock = CLOCK_TIME.matcher(text);
    if (clock.matches()) {
      double hours = clock.group(1) == null ? 0 : Double.parseDouble(clock.group(1));
      return 3600 * hours
          + 60 * Double.parseDouble(clock.group(2))
          + Double.parseDouble(clock.group(3));
    }
    return Durations.parse(text);
  }

  /** A cell with a digit that is no number is a slip, and must not pass for a failed run. */
  private static boolean isWord(CsvReader csv, Column column) {
    return !csv.isNumber(column) && csv.textOrEmpty(column).matches("\\P{N}*|#DIV/0!");
  }

  private static boolean isMarker(double value) {
    double size = Math.abs(value);
    return size > 2e9
        && (Double.isInfinite(size)
            || Arrays.stream(MARKERS).anyMatch(marker -> size == marker)
            || Arrays.stream(WIDE_MARKERS).anyMatch(marker -> Math.abs(size / marker - 1) < 1e-5));
  }

  private static String cell(CsvReader csv, Column column) {
    String text = csv.textOrEmpty(column);
    return csv.heading(column) + " is " + (text.isEmpty() ? "empty" : TextInput.quote(text));
  }

  /** Returns whether the whole table shows that rows were misjudged, and must be read again. */
  boolean revise() {
    boolean marks =
        sawMinusOne && otherCosts.getMin() >= 0 && otherCosts.getAverage() >= FAR_FROM_MINUS_ONE;
    boolean changed = marks && !minusOneFails;
    minusOneFails |= marks;
    for (StatusColumn status : statuses.values()) {
      changed |= status.revise();
    }
    return changed;
  }

  void addTo(Remarks remarks) {
    statuses.values().forEach(status -> status.addTo(remarks));
  }
}
