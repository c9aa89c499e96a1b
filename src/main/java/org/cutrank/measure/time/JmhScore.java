package org.cutrank.measure.time;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.Student;
import org.cutrank.support.io.NumberStyle;
import org.cutrank.support.io.TextInput;

/** JMH's headline figure as written, with half its 99.9% interval or NaN, as in {@code us/op}. */
public record JmhScore(double value, double error, String unit) {
  private static final char ARABIC_DECIMAL_MARK = '\u066b';
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86400.0);

  /** Refuses a score that stands for no time. */
  void requireTime(String place, String benchmark) {
    if (Double.isNaN(unitSeconds(unit))) {
      String cause = "the unit %s is neither a time nor a throughput";
      throw InputException.in(place, cause, TextInput.quote(unit));
    } else if (!(value > 0 && Double.isFinite(value))) {
      String cause = "the score of %s is %s; measure again, in a finer unit (-tu ns)";
      String score = Double.isFinite(value) ? Numbers.plain(value) : "no number";
      throw InputException.in(place, cause, benchmark, score);
    }
  }

  public boolean isThroughput() {
    return unit.startsWith("ops/");
  }

  /** Recovers the standard error from JMH's 99.9% interval over that many samples. */
  double standardError(int samples) {
    return samples > 1 && error >= 0 && Double.isFinite(error)
        ? error / Student.quantile(0.9995, samples - 1)
        : Double.NaN;
  }

  /** Returns the seconds in the time of a unit such as "us/op" or "ops/ms", or NaN without one. */
  static double unitSeconds(String unit) {
    // Early JMH wrote "usec" and "msec", and a single shot's unit without "/op".
    String time = unit.replaceAll("^ops/|/op$", "").replaceAll("[µμ]", "u").replaceAll("sec$", "s");
    return SECONDS.getOrDefault(time, Double.NaN);
  }

  /**
   * Reads a number in the digits and with the decimal mark of JMH's locale. JMH never groups
   * digits, so a comma is a decimal mark. Anything unreadable is NaN.
   */
  static double parse(String written) {
    String text = inAscii(written);
    try {
      NumberStyle style = new NumberStyle(',');
      style.observe(text.lastIndexOf(',') > text.lastIndexOf('.') ? "0,5" : "0.5");
      return style.parse(text, false).doubleValue();
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** Replaces the digits of any script, and drops marks of the writing direction. */
  static String inAscii(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
    Matcher digits = DIGIT.matcher(plain.replace(ARABIC_DECIMAL_MARK, '.'));
    return digits.replaceAll(digit -> "" + Character.digit(digit.group().codePointAt(0), 10));
  }
}
