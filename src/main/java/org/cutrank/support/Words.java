package org.cutrank.support;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists in sentences. */
public final class Words {
  private Words() {}

  /** Writes "a, b and 3 more", naming at most so many. */
  public static String firstOf(Collection<?> items, int maxNamed) {
    return firstOf(items, maxNamed, items.size());
  }

  /** For items that hold commas. */
  public static String firstOf(Collection<?> items, int maxNamed, String separator) {
    return join(items, maxNamed, separator) + rest(items.size() - maxNamed);
  }

  /** For a list too long to build, of which only the start is given. */
  public static String firstOf(Collection<?> start, int maxNamed, long total) {
    return join(start, maxNamed, ", ") + rest(total - maxNamed);
  }

  private static String join(Collection<?> items, int count, String separator) {
    return items.stream().limit(count).map(String::valueOf).collect(Collectors.joining(separator));
  }

  private static String rest(long count) {
    return count > 0 ? " and " + count + " more" : "";
  }

  /** Drops the middle of a long name, since names in a set often differ only at the end. */
  public static String shortened(String name, int length) {
    if (name.codePointCount(0, name.length()) <= length) {
      return name;
    }
    String start = name.substring(0, name.offsetByCodePoints(0, length / 2));
    return start + "…" + name.substring(name.offsetByCodePoints(name.length(), 1 - length / 2));
  }

  /** Quotes a word for a POSIX shell, where it needs it. */
  public static String forShell(String word) {
    boolean plain = word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*");
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** With values the text is their format. Without any it is plain, and may hold a user's "%". */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String text, @Nullable Object... values) {
    return values.length == 0 ? text : String.format(Locale.ROOT, text, values);
  }

  /** Writes "1 run" or "3 runs". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
