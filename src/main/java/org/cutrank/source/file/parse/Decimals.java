package org.cutrank.source.file.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Exact non-negative decimals, one {@code long} each, so that millions of weights need no objects.
 *
 * <p>A code of 0 or more is that whole number. A negative code holds a scale in its low 6 bits and
 * 57 bits of digits above them. The few numbers that fit neither way are kept in a table.
 */
public final class Decimals {
  static final int MAX_DIGITS = 17;

  private static final int SCALE_BITS = 6;
  private static final int IN_TABLE = (1 << SCALE_BITS) - 1;

  private static final Pattern FORTRAN =
      Pattern.compile("[+-]?\\d*+(\\.\\d*+[dD][+-]?|[dD][+-])\\d+");
  private static final Pattern HEX =
      Pattern.compile("-?0x\\p{XDigit}+(\\.\\p{XDigit}*)?p[+-]?\\d+");
  private static final Pattern PYTHON =
      Pattern.compile("(?i)(?:(?:np|numpy)\\.\\w+|decimal)\\('?(.*?)'?\\)");

  private final List<BigDecimal> table = new ArrayList<>();

  /** Encodes digits × 10^-scale, of at most {@link #MAX_DIGITS} digits. */
  static long encode(long digits, int scale) {
    if (scale > 0 && digits % 10 == 0) {
      return encode(digits / 10, scale - 1);
    }
    return scale == 0 ? digits : pack(digits, scale);
  }

  long encode(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    if (value.scale() <= 0 && value.precision() - value.scale() <= 18) {
      return value.longValueExact();
    }
    if (value.scale() > 0 && value.scale() < IN_TABLE && value.precision() <= MAX_DIGITS) {
      return pack(value.unscaledValue().longValueExact(), value.scale());
    }
    table.add(value);
    return pack(table.size() - 1, IN_TABLE);
  }

  private static long pack(long digits, int scale) {
    return Long.MIN_VALUE | digits << SCALE_BITS | scale;
  }

  public BigDecimal decode(long code) {
    if (code >= 0) {
      return BigDecimal.valueOf(code);
    }
    long digits = (code & Long.MAX_VALUE) >> SCALE_BITS;
    int scale = (int) (code & IN_TABLE);
    return scale == IN_TABLE ? table.get((int) digits) : BigDecimal.valueOf(digits, scale);
  }

  /** Equal numbers in the table have different codes, but get the same hash. */
  long hash(long code) {
    return code < 0 && (code & IN_TABLE) == IN_TABLE ? ~(long) decode(code).hashCode() : code;
  }

  int compare(long a, long b) {
    return a == b || (a | b) >= 0 ? Long.compare(a, b) : decode(a).compareTo(decode(b));
  }

  long max(long a, long b) {
    return compare(a, b) >= 0 ? a : b;
  }

  /** Respells Fortran's 1.5D+00, C's 0x1.8p+0 and Python's np.float64(1.5). */
  static String plain(String text) {
    if (FORTRAN.matcher(text).matches()) {
      return text.replace('D', 'e').replace('d', 'e');
    }
    Matcher wrapped = PYTHON.matcher(text);
    String number = wrapped.matches() ? wrapped.group(1) : text;
    return HEX.matcher(number).matches() ? Double.valueOf(number).toString() : number;
  }
}
