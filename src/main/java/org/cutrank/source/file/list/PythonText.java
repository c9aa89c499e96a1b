package org.cutrank.source.file.list;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.source.file.parse.FilePreview;
import org.jspecify.annotations.Nullable;

/** Python's syntax in NetworkX's files: tuples as vertex names, dictionaries of attributes. */
final class PythonText {
  /** Has a comma, and up to three levels of parentheses. */
  private static final Pattern TUPLE =
      Pattern.compile(
          "\\((?=[^,]{0,200}+,)(?:[^()\"]++|\\((?:[^()\"]++|\\([^()\"]*+\\))*+\\))*+\\)");

  private static final Pattern WEIGHT =
      Pattern.compile("['\"]weight['\"]\\s*:\\s*['\"]?([\\w.]+\\([^,()]+\\)|[^,}\\s'\"]+)");

  private PythonText() {}

  /** Returns the weight in a line's dictionary, or null if it has none. */
  static @Nullable String weight(String line) {
    Matcher entry = WEIGHT.matcher(line);
    while (entry.find()) {
      String before = line.substring(0, entry.start());
      if (before.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() == 1) {
        return entry.group(1);
      }
    }
    return null;
  }

  /** Shortens tuples and the dictionary, whose commas and spaces are no delimiters. */
  static String masked(String line) {
    int dictionary = line.indexOf('{');
    boolean closed = dictionary > 0 && line.stripTrailing().endsWith("}");
    String text = closed ? line.substring(0, dictionary) + "{}" : line;
    return text.indexOf('(') < 0 ? text : TUPLE.matcher(text).replaceAll("t");
  }

  /** Returns a rewriting that makes each tuple one cell, or null if the first lines have none. */
  static @Nullable UnaryOperator<String> tupleQuoting(FilePreview preview) {
    if (preview.lines().stream().noneMatch(line -> line.text().contains("("))) {
      return null;
    }
    char delimiter = TablePreview.delimiter(preview.lines());
    UnaryOperator<String> quoting = line -> quoteTuples(line, delimiter);
    Stream<String> lines = preview.lines().stream().map(FilePreview.PreviewLine::text);
    return lines.allMatch(line -> quoting.apply(line).equals(line)) ? null : quoting;
  }

  private static String quoteTuples(String line, char delimiter) {
    StringBuilder quoted = new StringBuilder();
    Matcher tuple = TUPLE.matcher(line);
    boolean inQuotes = false;
    boolean atCell = true;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (atCell && c == '{') {
        return quoted + line.substring(at);
      } else if (atCell && c == '(' && tuple.region(at, line.length()).lookingAt()) {
        quoted.append('"').append(tuple.group()).append('"');
        at = tuple.end() - 1;
        atCell = false;
      } else {
        quoted.append(c);
        inQuotes ^= c == '"';
        boolean blank = c == ' ' || c == '\t';
        atCell = !inQuotes && (c == delimiter || ((atCell || delimiter == ' ') && blank));
      }
    }
    return quoted.toString();
  }
}
