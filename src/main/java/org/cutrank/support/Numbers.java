package org.cutrank.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. A figure that is not known is written "-". */
public final class Numbers {
  private static final String UNKNOWN = "-";

  /** An error below this share of its value is left over from floating-point arithmetic. */
  private static final double ROUND_OFF = 1e-11;

  private static final int EXACT_DIGITS = 10;

  private Numbers() {}

  /** Reads a decimal such as 12.5 or 1e3, and gives NaN for any other text. */
  public static double parse(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** Writes every digit, without an exponent or trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : UNKNOWN;
  }

  /** Writes four significant digits, and all those before the point. */
  public static String number(double value) {
    return Math.abs(value) >= 1e4 ? fixed(value, 0) : significant(value, 4);
  }

  public static String significant(double value, int digits) {
    return plain(round(value, digits));
  }

  /** Rounds to significant digits. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Writes so many decimals; a negative count rounds to tens, hundreds and so on. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : UNKNOWN;
  }

  /** Writes "449.74 ± 0.22": the error has two digits, and the value ends where it does. */
  public static String withError(double value, double error) {
    return toError(value, error) + (isError(value, error) ? " ± " + toError(error, error) : "");
  }

  /** Writes the digits of a value that its error supports, such as one end of a range. */
  public static String toError(double value, double error) {
    if (isError(value, error)) {
      BigDecimal twoDigits = BigDecimal.valueOf(round(error, 2));
      return fixed(value, 2 - (twoDigits.precision() - twoDigits.scale()));
    }
    return Double.isFinite(error) ? significant(value, EXACT_DIGITS) : number(value);
  }

  private static boolean isError(double value, double error) {
    return Double.isFinite(error) && error > ROUND_OFF * Math.abs(value);
  }

  public static String time(double seconds) {
    return time(seconds, Double.NaN);
  }

  /** Writes "1.234 ± 0.056 ms", in the largest unit that the time reaches. */
  public static String time(double seconds, double error) {
    if (!Double.isFinite(seconds)) {
      return UNKNOWN;
    }
    String[] units = {"s", "ms", "µs", "ns"};
    int unit = 0;
    double scale = 1;
    for (; unit < units.length - 1 && seconds * scale < 1; unit++) {
      scale *= 1000;
    }
    return withError(seconds * scale, error > 0 ? error * scale : Double.NaN) + " " + units[unit];
  }

  public static String percent(double share) {
    return percent(share, 1);
  }

  public static String percent(double share, int decimals) {
    return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : UNKNOWN;
  }

  /** Writes two digits of a probability, or that it is under the least worth telling. */
  public static String pValue(double p, double least) {
    return p < least ? "< " + plain(least) : significant(p, 2);
  }

  /** Returns null for a figure that is infinite or not known. */
  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
