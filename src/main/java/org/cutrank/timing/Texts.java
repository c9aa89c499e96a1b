package org.cutrank.timing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times, ratios and tables of them as people read them, the same in every locale. */
public final class Texts {
  private Texts() {}

  /** Writes four significant digits, or "-" for a figure that is not known. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : "-";
  }

  public static String time(double seconds) {
    if (!Double.isFinite(seconds)) {
      return "-";
    } else if (seconds >= 1) {
      return number(seconds) + " s";
    } else if (seconds >= 1e-3) {
      return number(seconds * 1e3) + " ms";
    }
    return seconds >= 1e-6 ? number(seconds * 1e6) + " µs" : number(seconds * 1e9) + " ns";
  }

  public static String percent(double share) {
    return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * share) : "-";
  }

  /** Aligns the first column to the left and the others to the right. Each line ends in LF. */
  public static String table(List<String> header, List<List<String>> rows) {
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(0, header);
    int[] widths = new int[header.size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String cell = line.get(i).replaceAll("\\p{Cc}", " ");
        String padding = " ".repeat(widths[i] - cell.length());
        table.append(i == 0 ? cell + padding : "  " + padding + cell);
      }
      table.append('\n');
    }
    return table.toString();
  }
}
