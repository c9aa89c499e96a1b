package org.cutrank.support;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lengths of time such as {@code 2s}, {@code 500ms}, {@code 1m30s} or {@code 0.5}. */
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,3})?)\\s*(\\p{L}*)\\s*");

  private Durations() {}

  /** Returns the seconds, which are positive and finite. A bare number is in seconds. */
  public static double seconds(String text) {
    double seconds = parse(text);
    String problem = "'%s' is not a positive time; write it as 2s, 500ms, 1m, 1h or 0.5";
    InputException.refuseIf(!(seconds > 0), problem, text);
    return seconds;
  }

  /** Returns the seconds, which may be 0, or NaN if the text is no finite time. */
  public static double parse(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(lower);
    BigDecimal total = BigDecimal.ZERO;
    for (int at = 0; at < lower.length(); at = part.end()) {
      String unit = part.region(at, lower.length()).lookingAt() ? unitSeconds(part.group(2)) : null;
      if (unit == null || (part.group(2).isEmpty() && part.group().length() < lower.length())) {
        return Double.NaN;
      }
      total = total.add(new BigDecimal(part.group(1)).multiply(new BigDecimal(unit)));
    }
    double seconds = total.doubleValue();
    return lower.isEmpty() || Double.isInfinite(seconds) ? Double.NaN : seconds;
  }

  private static @Nullable String unitSeconds(String name) {
    return switch (name) {
      case "ns" -> "1e-9";
      case "us", "µs", "μs" -> "1e-6";
      case "ms" -> "1e-3";
      case "", "s", "sec", "secs", "second", "seconds" -> "1";
      case "m", "min", "mins", "minute", "minutes" -> "60";
      case "h", "hr", "hour", "hours" -> "3600";
      case "d", "day", "days" -> "86400";
      default -> null;
    };
  }
}
