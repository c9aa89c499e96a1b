package org.cutrank.support;

import java.util.regex.Pattern;

/** Recognises the labels of rows that sum up other rows, as spreadsheets and scripts add them. */
public final class SummaryLabel {
  private static final String TOTALS =
      "(grand |sub ?)?totals?|sum|overall|summary|avg|averages?"
          + "|(geo|geom|geometric|arithmetic|harmonic|g|h)? ?mean";
  private static final String STATISTICS =
      "all|median|min(imum)?|max(imum)?|best|worst|count|sd|std ?(dev)?|variance";
  private static final Pattern TOTAL = label(TOTALS);
  private static final Pattern STATISTIC = label(TOTALS + "|" + STATISTICS);
  private static final Pattern SUBTOTAL = label(".+ (" + TOTALS + ")|(" + TOTALS + ") .+");

  private SummaryLabel() {}

  private static Pattern label(String words) {
    return Pattern.compile("(?i)\\W*(" + words.replace(" ", "[ ._-]") + ")\\W*");
  }

  /** Matches "Total" or "Geo. mean", which nobody would name an algorithm. */
  public static boolean isTotal(String text) {
    return matches(TOTAL, text);
  }

  /** Also matches "best" or "median", which may be an algorithm but is no instance. */
  public static boolean isStatistic(String text) {
    return matches(STATISTIC, text);
  }

  /** Also matches "kl Total", which is a summary only where the row names no instance. */
  public static boolean isSubtotal(String text) {
    return isStatistic(text) || matches(SUBTOTAL, text);
  }

  private static boolean matches(Pattern pattern, String text) {
    boolean mayBe = !text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1));
    return mayBe && pattern.matcher(text.replace(". ", " ")).matches();
  }
}
