package org.cutrank.source.file.list;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.VertexNames;

/** Refuses a list without headings whose first two columns may not be the ends of its edges. */
record ColumnDoubts(GraphReader reader, TablePreview table, int width) {
  static final String SPACES =
      "names with spaces need a delimiter, such as a tab or a comma, or quotes around them";

  private static final String HEADINGS = "name the columns in a first line, as in ";
  private static final String LABELLED = HEADINGS + "'source label target'";
  private static final Set<String> BITS = Set.of("0", "1");
  private static final Pattern DATE = Pattern.compile("\\d+[-/:.]\\d+[-/:.]\\d+.*|\\d+:\\d\\d");
  private static final Pattern FRACTION = Pattern.compile("-?\\d*\\.\\d*[1-9]\\d*([eE].*)?");
  private static final int MIN_ROWS = 8;

  void refuse(boolean thirdHasNumbers) {
    if (width > 2) {
      String times = "the first column looks like times, not vertices; %s'time source target'";
      refuseIf(startsWithTimes(), times, HEADINGS);
      String between = "its second value seems to stand between an edge's ends; %s";
      refuseIf(secondJoinsTheOthers(), between, LABELLED);
      refuseIf(
          table.size() > 3 && table.rows().stream().allMatch(row -> BITS.containsAll(row.cells())),
          "starts a table of 0s and 1s that is not square, so neither an adjacency matrix nor a"
              + " list of edges");
      String unclear = "has %s values, and it is not clear which two are an edge; %s%s";
      String spaces = table.delimiter() == ' ' ? SPACES + ". If these are columns, " : "";
      refuseIf(!thirdHasNumbers && !thirdIsLabel(), unclear, width, spaces, LABELLED);
    }
    String points =
        "looks like coordinates of points, not edges; if these are names, %s'source target'";
    refuseIf(arePoints(), points, HEADINGS);
  }

  private void refuseIf(boolean wrong, String cause, Object... values) {
    reader.refuseAt(table.row(0).line(), wrong, cause, values);
  }

  /** Takes {@code a -> b} and {@code 1 pp 2}. */
  private boolean secondJoinsTheOthers() {
    boolean isOneWord = table.values(1).size() == 1 && !table.row(0).isNumeric(1);
    boolean othersRecur = table.values(0).size() < table.size() && table.overlap(0, 2);
    return table.nearlyAll(1, cell -> cell.matches("[-<>=:]+")) || (isOneWord && othersRecur);
  }

  /** A label, such as a date or a kind of relation, is never a vertex, and follows two that are. */
  private boolean thirdIsLabel() {
    if (table.nearlyAll(2, DATE.asMatchPredicate())) {
      return true;
    }
    boolean endsAlike = table.overlap(0, 1) || (table.isNumeric(0) && table.isNumeric(1));
    return Collections.disjoint(table.values(0, 1), table.values(2, 3))
        && (endsAlike || table.delimiter() != ' ');
  }

  /** Lists of contacts are often {@code time u v}, in order of time. */
  private boolean startsWithTimes() {
    Set<String> others = table.values(1);
    others.retainAll(table.values(2));
    int most = Math.max(table.values(1).size(), table.values(2).size());
    boolean laterAlike = others.size() >= Math.max(2, 0.3 * most);
    boolean unix =
        table.nearlyAll(0, TimeColumn::isUnixTime) && table.share(1, TimeColumn::isUnixTime) < 0.1;
    if (unix || table.nearlyAll(0, DATE.asMatchPredicate())) {
      return laterAlike;
    }
    long[] times = numbers(0);
    long[] second = numbers(1);
    long[] third = numbers(2);
    double ratio =
        (double) Arrays.stream(third).max().orElse(0)
            / (double) Arrays.stream(second).max().orElse(1);
    // Sorted vertices would not rise by a clock's tick, unless those of the second column did too.
    long tick = Arrays.stream(times).reduce(0, ArithmeticUtils::gcd);
    IntPredicate rises =
        i -> 0 <= times[i - 1] && times[i - 1] <= times[i] && second[i] != third[i];
    boolean clock = tick >= 10 && table.values(0).size() >= MIN_ROWS && ratio > 0.8 && ratio < 1.25;
    return table.size() >= MIN_ROWS
        && table.values(0).size() > 2
        && IntStream.range(1, times.length).allMatch(rises)
        && Arrays.stream(second).reduce(0, ArithmeticUtils::gcd) < tick
        && (laterAlike ? tick > 2 : clock);
  }

  private long[] numbers(int index) {
    return table.rows().stream().mapToLong(row -> VertexNames.valueOf(row.cell(index))).toArray();
  }

  private boolean arePoints() {

    Predicate<String> isFraction = FRACTION.asMatchPredicate();
    boolean areFractions = table.nearlyAll(0, isFraction) && table.nearlyAll(1, isFraction);
    return table.size() > 2 && areFractions && table.values(0, 1).size() > 1.9 * table.size();
  }
}
