package org.cutrank.support.io;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the delimiter of a table, in which a space stands for any blanks. A spreadsheet may declare
 * it in a line {@code sep=;}. Otherwise it is told by the header, or by the shape of the rows.
 */
public final class Sniffer {
  private static final int MAX_TITLE_LINES = 100;
  private static final int MAX_HEADER_BYTES = 1 << 20;
  private static final double MIN_SHARE_OF_ROWS = 0.8;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\\t -~])\"?[,;\\s]*");
  private static final Pattern SPACED_NUMBERS = Pattern.compile("(?s)\\s*\\d+ +\\d+(\\s.*)?");

  /** Two names without a delimiter in them, then nothing but numbers or a dictionary. */
  private static final Pattern SPACED =
      Pattern.compile("\\s*[^\\s,;|]+\\s+[^\\s,;|]+(\\s+[-+.\\d][-+.,\\deE\\s]*|\\s+\\{.*)?\\s*");

  private Sniffer() {}

  /** Returns the delimiter that a line declares, or an empty string. */
  public static String declaredIn(String line) {
    Matcher declaration = DECLARATION.matcher(line);
    return declaration.matches() ? declaration.group(1) : "";
  }

  /** Reads past any titles to the first line that is a header under some delimiter, if one is. */
  public static Optional<CsvRow> findHeader(TextInput input, Predicate<CsvRow> isHeader)
      throws IOException {
    String delimiters = ",;\t| ";
    for (int titles = 0; titles < MAX_TITLE_LINES && input.nextLine(); ) {
      if (input.end() - input.start() > MAX_HEADER_BYTES) {
        throw input.error("is over 1 MB long, where a header is expected");
      }
      String declared = declaredIn(input.line());
      delimiters = declared + delimiters;
      if (declared.isEmpty() && !input.line().isBlank()) {
        titles++;
        for (int i = 0; i < delimiters.length(); i++) {
          CsvRow row = new CsvRow(input, delimiters.charAt(i));
          row.splitLine();
          if (isHeader.test(row) && (row.delimiter() != ' ' || !isProse(input.line()))) {
            return Optional.of(row);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A title may name every column, but then in a sentence or a list. */
  private static boolean isProse(String line) {
    return line.matches("(?is).*([,;:]|\\b(and|by|of|per|for)\\b).*");
  }

  /** Returns the delimiter of a table that may have no header, from its first lines. */
  public static char delimiter(List<String> lines) {
    String declared = lines.isEmpty() ? "" : declaredIn(lines.get(0));
    if (!declared.isEmpty()) {
      return declared.charAt(0);
    }
    // Titles stand at the top, so only the later half of the lines is looked at.
    List<String> rows = lines.subList(lines.size() / 2, lines.size());
    if (share(rows, Sniffer::isTabbed) >= MIN_SHARE_OF_ROWS
        && lines.stream().noneMatch(SPACED_NUMBERS.asMatchPredicate())) {
      return '\t';
    } else if (share(rows, SPACED.asMatchPredicate()) >= MIN_SHARE_OF_ROWS) {
      return ' ';
    }
    ToDoubleFunction<Character> use = mark -> share(rows, row -> unquoted(row).indexOf(mark) >= 0);
    char commonest = Collections.max(List.of(';', ',', '|', '\t'), Comparator.comparingDouble(use));
    return use.applyAsDouble(commonest) > 0.49 ? commonest : ' ';
  }

  /** A tab after a comma or before a line, or several in a row, are only there to align. */
  private static boolean isTabbed(String line) {
    String text = unquoted(line).stripTrailing();
    return text.contains("\t") && !text.matches("(?s)\t.*|.*[,;\t]\t.*");
  }

  private static String unquoted(String line) {
    return line.replaceAll("\"[^\"]*\"", "q");
  }

  /** Returns the fraction of the items that pass a test, or 1 if there are none. */
  public static <T> double share(List<T> items, Predicate<T> test) {
    return items.isEmpty() ? 1 : (double) items.stream().filter(test).count() / items.size();
  }
}
