package org.cutrank.source.file.list;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cutrank.source.file.parse.Decimals;
import org.cutrank.source.file.parse.EdgeList;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.VertexNames;

/** Tells a column of times from one of weights. */
record TimeColumn(LongList codes, Decimals decimals) {
  /** Unix times from 1990 to 2033. */
  private static final double FIRST_SECOND = 6.3e8;

  private static final double LAST_SECOND = 2e9;
  private static final double MAX_OUTLIERS = 0.05;
  private static final int MIN_ROWS = 5;

  /** Drops weights that look like times, with a warning, unless the user asked for them. */
  static boolean dropIfTimes(GraphReader reader, EdgeList edges) {
    TimeColumn column = new TimeColumn(edges.weights(), reader.decimals);
    if (reader.options.wantsWeights() || column.isConstant()) {
      return false;
    }
    // In a log of contacts the clock rises, and pairs meet again.
    int rows = column.codes.size();
    boolean rises = rows >= MIN_ROWS && column.rises();
    if (column.holdsDates()
        || (rises && edges.repeatsWithOtherWeight() > MAX_OUTLIERS * rows + 1)) {
      edges.dropWeights();
      reader.warn(
          "the column after the two ends looks like times, so it is ignored; to use it as the weight, give --weighted");
      return true;
    } else if (rises && column.steps() >= 2 * MIN_ROWS) {
      reader.warn("the weights never fall from line to line; if they are times, give --unweighted");
    }
    return false;
  }

  private double value(int row) {
    long code = codes.getLong(row);
    return code >= 0 ? (double) code : decimals.decode(code).doubleValue();
  }

  private boolean isConstant() {
    return IntStream.range(0, codes.size()).allMatch(row -> codes.getLong(row) == codes.getLong(0));
  }

  /** The last is left out: a first row that might have been a header is added after the others. */
  private boolean rises() {
    int last = codes.size() - 2;
    return value(0) < value(last)
        && IntStream.range(0, last).allMatch(row -> value(row) <= value(row + 1));
  }

  private long steps() {
    return IntStream.range(1, codes.size()).filter(row -> value(row - 1) != value(row)).count();
  }

  /** Large weights that were made up tend to be round, and times are not. */
  private boolean holdsDates() {
    return nearlyAll(number -> seconds(number) > 0)
        ? !nearlyAll(number -> seconds(number) % 1e6 == 0)
        : codes.size() >= MIN_ROWS && nearlyAll(TimeColumn::isYearOrDate);
  }

  private boolean nearlyAll(DoublePredicate test) {
    int rows = codes.size();
    int outliers = 0;
    for (int row = 0; row < rows && outliers <= MAX_OUTLIERS * rows; row++) {
      outliers += test.test(value(row)) ? 0 : 1;
    }
    return outliers <= MAX_OUTLIERS * rows;
  }

  static boolean isUnixTime(String cell) {
    return seconds((double) VertexNames.valueOf(cell)) > 0;
  }

  /** Returns a Unix time in seconds, from any unit down to nanoseconds, or 0 if it is none. */
  private static double seconds(double number) {
    for (double unit = 1; unit <= 1e9; unit *= 1000) {
      if (number >= FIRST_SECOND * unit && number < LAST_SECOND * unit) {
        return number / unit;
      }
    }
    return 0;
  }

  /** Takes 1999 and 19991231. */
  static boolean isYearOrDate(double number) {
    long whole = (long) number;
    long month = whole / 100 % 100;
    boolean date = month >= 1 && month <= 12 && whole % 100 >= 1 && whole % 100 <= 31;
    long year = whole > 9999 && date ? whole / 10_000 : whole;
    return (double) whole == number && year >= 1900 && year <= 2040;
  }
}
