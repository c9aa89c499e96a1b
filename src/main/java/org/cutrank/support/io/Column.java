package org.cutrank.support.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.support.Words;

/**
 * A column that a {@link CsvReader} looks for. Letter case, spaces and punctuation in a heading do
 * not count, so {@code CPU seconds} matches {@code cpu_seconds}.
 */
public final class Column {
  private static final int MAX_LISTED = 30;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final String name;
  private final List<String> spellings;
  private final List<String> keys;
  final boolean required;
  final String remedy;

  /** The earliest heading that a file has is used. The remedy, if any, is for a missing column. */
  public Column(String name, List<String> headings, boolean required, String remedy) {
    this.name = name;
    this.spellings = headings;
    this.keys = headings.stream().map(Column::key).toList();
    this.required = required;
    this.remedy = remedy;
  }

  public static Column required(String name, String... aliases) {
    return new Column(name, headings(name, aliases), true, "");
  }

  public static Column optional(String name, String... aliases) {
    return new Column(name, headings(name, aliases), false, "");
  }

  private static List<String> headings(String name, String... aliases) {
    return Stream.concat(Stream.of(name), Stream.of(aliases)).toList();
  }

  public String name() {
    return name;
  }

  /** Returns this column's place among the headings, or -1. Of two alike, an exact match wins. */
  public int indexIn(List<String> headings) {
    List<String> present = headings.stream().map(Column::key).toList();
    var found = IntStream.range(0, keys.size()).filter(i -> present.contains(keys.get(i)));
    var places =
        found.map(i -> Math.max(headings.indexOf(spellings.get(i)), present.indexOf(keys.get(i))));
    return places.findFirst().orElse(-1);
  }

  /** Returns whether a heading could be taken for this column as well as the one at its place. */
  boolean isAmbiguousIn(List<String> headings) {
    String own = headings.get(indexIn(headings));
    var alike = headings.stream().filter(other -> key(other).equals(key(own)));
    return alike.filter(other -> other.equalsIgnoreCase(own) || !spellings.contains(own)).count()
        > 1;
  }

  /** Returns what counts in a heading: its letters and digits, in lower case. */
  public static String key(String heading) {
    return PUNCTUATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Quotes headings or values for a message. */
  public static String list(List<String> texts) {
    return Words.firstOf(texts.stream().map(TextInput::quote).toList(), MAX_LISTED);
  }
}
