package org.cutrank.support.io;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * How one file writes its numbers. Most numbers show whether the point or the comma is the decimal
 * mark. One such as {@code 1,234} does not, and is settled by the file's others or refused.
 */
public final class NumberStyle {
  private static final int MAX_LENGTH = 400;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' \u00a0\u202f])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

  private final boolean semicolons;
  private boolean decimalPoints;
  private boolean decimalCommas;

  public NumberStyle(char delimiter) {
    semicolons = delimiter == ';';
  }

  /** Returns whether the text is a number in some style. */
  public static boolean isNumber(String text) {
    return text.length() <= MAX_LENGTH
        && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
  }

  /** Learns from a cell, which need not be a number. */
  public void observe(String text) {
    if (isNumber(text) && !isDoubtful(text)) {
      char mark = decimalMark(text);
      decimalPoints |= mark == '.';
      decimalCommas |= mark == ',';
    }
  }

  /** Returns whether a point between digits is a decimal point, whatever the digits. */
  public boolean pointIsDecimal() {
    return !decimalCommas;
  }

  /**
   * Reads a number exactly.
   *
   * @param whole whether a whole number is expected, which settles some doubts
   * @throws NumberFormatException with a cause that can follow the name of the value
   */
  public BigDecimal parse(String cell, boolean whole) {
    String text = tidy(cell);
    if (!isNumber(text)) {
      throw new NumberFormatException(
          text.isEmpty() ? "is empty" : "is " + TextInput.quote(text) + ", which is not a number");
    }
    char mark = isDoubtful(text) ? settle(text, whole) : decimalMark(text);
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark || Character.isLetterOrDigit(c) || c == '-' || c == '+') {
        plain.append(c == mark ? '.' : c);
      }
    }
    return new BigDecimal(plain.toString());
  }

  /** Undoes a typesetter's minus sign and spaces. */
  static String tidy(String cell) {
    return cell.replace('\u2212', '-').replace('\u00a0', ' ').strip();
  }

  private static boolean isDoubtful(String text) {
    int at = text.length() - 4;
    boolean marked = at > 0 && at <= 4 && (text.charAt(at) == '.' || text.charAt(at) == ',');
    return marked && GROUPED.matcher(text).matches() && PLAIN.matcher(text).matches();
  }

  /** Returns the decimal mark of a number that is not doubtful, or 0 if it has none. */
  private static char decimalMark(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    return last >= 0 && text.indexOf(text.charAt(last)) == last ? text.charAt(last) : 0;
  }

  private char settle(String text, boolean whole) {
    char mark = text.charAt(text.length() - 4);
    boolean own = mark == '.' ? decimalPoints : decimalCommas;
    boolean other = mark == '.' ? decimalCommas : decimalPoints;
    boolean usual = (mark == ',') == semicolons;
    if (whole && !own && (other || (!usual && !text.endsWith("000")))) {
      return 0;
    }
    if (whole ? own || (usual && mark == '.') : own || (!other && (usual || mark == '.'))) {
      return mark;
    }
    if (other && !usual) {
      return 0;
    }
    throw new NumberFormatException(
        "is '%s', where '%s' may mark decimals or thousands; write %s or %s0"
            .formatted(text, mark, text.replace(String.valueOf(mark), ""), text));
  }
}
