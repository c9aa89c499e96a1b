package org.cutrank.source.file.list;

import java.util.List;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.TextInput;

/**
 * The first row of a list without headings. It may be an edge, a header of counts or a header of
 * words, and only the rest of the file can tell.
 */
record FirstRow(List<String> cells, long line) {
  /** Returns whether the row is {@code n m}, or a matrix's {@code n n m}. */
  boolean couldBeCounts() {
    return cells.stream().allMatch(c -> FilePreview.isDigits(c) || VertexNames.valueOf(c) > 0)
        && (cells.size() == 2 || (cells.size() == 3 && cells.get(0).equals(cells.get(1))));
  }

  long vertices() {
    return count(cells.get(0));
  }

  long edges() {
    return count(cells.get(cells.size() - 1));
  }

  private static long count(String digits) {
    long value = VertexNames.valueOf(digits);
    return value < 0 ? Long.MAX_VALUE - 1 : value;
  }

  /** Returns whether every name is a number from 1 to n, or from 0 to n - 1. */
  boolean spans(VertexNames names) {
    return names.maxNumber() < vertices()
        || (names.maxNumber() == vertices() && !names.startsAtZero());
  }

  /** Returns whether the row is so near the real counts that it may be a header with an error. */
  boolean nearlyCounts(VertexNames names, long listed) {
    long n = vertices();
    long m = edges();
    long max = names.maxNumber();
    if (n < 2 || (cells.size() == 3 && m < listed)) {
      return false;
    } else if (n > max) {
      return true;
    } else if (n == max) {
      return m > max || Math.abs(m - listed) <= Math.max(1, listed / 10);
    }
    return m == listed && listed >= 3 && names.size() <= n + 1;
  }

  /** Returns whether the row is two words that appear nowhere else, unlike the names that do. */
  boolean couldBeWords(VertexNames names) {
    String source = cells.get(0);
    String target = cells.get(1);
    boolean numeric = cells.stream().anyMatch(FilePreview::isNumeric);
    if (numeric || names.size() == 0 || names.contains(source) || names.contains(target)) {
      return false;
    }
    String usual = pattern(names.name(0));
    return !(pattern(source).equals(usual) && pattern(target).equals(usual));
  }

  /** Returns the same text for names such as a and b, or n1 and n25. */
  private static String pattern(String name) {
    return name.length() == 1 ? "" : name.replaceAll("\\d+", "0");
  }

  String quoted() {
    return TextInput.quote(String.join(" ", cells));
  }
}
