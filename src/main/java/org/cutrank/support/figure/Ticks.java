package org.cutrank.support.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Round values along an axis, with their labels. */
public final class Ticks {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int MOST_LABELS = 9;

  private Ticks() {}

  /** A mark on an axis. A minor one has an empty label. */
  public record Tick(double value, String label) {}

  /** Returns about six evenly spaced ticks. */
  public static List<Tick> linear(double low, double high) {
    double rough = (high - low) / 7;
    if (!(rough > 0 && Double.isFinite(rough))) {
      throw new IllegalArgumentException("no axis runs from " + low + " to " + high);
    }
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -exponent).stripTrailingZeros();
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step.doubleValue()); ; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      if (value.doubleValue() > high) {
        return ticks;
      }
      String label = i == 0 ? "0" : value.toPlainString().replace('-', '−');
      ticks.add(new Tick(value.doubleValue(), label));
    }
  }

  /** Labels powers of ten, with 2 and 5 between them on a short axis, and adds minor ticks. */
  public static List<Tick> log(double low, double high) {
    double decades = Math.log10(high / low);
    if (decades < 0.8) {
      return linear(low, high);
    }
    int stride = (int) Math.ceil(decades / (MOST_LABELS + 3));
    boolean plain = low >= 1e-4 && high < 1e5;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high) + 1e-9; power++) {
      for (int digit = 1; digit <= (stride > 1 ? 1 : 9); digit++) {
        BigDecimal exact = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        double value = exact.doubleValue();
        boolean between = (digit == 2 || digit == 5) && 3 * decades < MOST_LABELS;
        boolean labelled = digit == 1 ? power % stride == 0 : between;
        if (value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9)) {
          String label = plain ? exact.toPlainString() : scientific(digit, power);
          ticks.add(new Tick(value, labelled ? label : ""));
        }
      }
    }
    return ticks;
  }

  private static String scientific(int digit, int power) {
    StringBuilder text = new StringBuilder(digit == 1 ? "10" : digit + "×10");
    for (char sign : Integer.toString(power).toCharArray()) {
      text.append(sign == '-' ? '⁻' : SUPERSCRIPTS.charAt(sign - '0'));
    }
    return text.toString();
  }
}
