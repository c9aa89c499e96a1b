package org.cutrank.support.document;

import java.text.Normalizer;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Tables for pdflatex with booktabs. A file compiles alone, and also as an input to a paper. */
public final class Latex {
  private static final String OPENING =
      """
      % Compile this file alone, or \\input it in a document that uses booktabs.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax \\def\\cutrankend{}\\else
      \\documentclass{article}\\usepackage{booktabs}\\def\\cutrankend{\\end{document}}\\begin{document}\\fi
      """;

  /** A letter that pdflatex's default fonts have, or can build from one accent. */
  private static final Pattern PRINTABLE =
      Pattern.compile("[ -~ßæÆøØłŁ]|[A-Za-z][\\u0300-\\u0303\\u0308\\u030a\\u030c\\u0327]");

  private Latex() {}

  /** Takes the headings and then the rows, whose first two cells are names. */
  public static String table(
      String comment, List<List<String>> lines, int rowsAPage, BiPredicate<Integer, Integer> bold) {
    List<String> headings = lines.get(0).stream().map(Latex::escape).toList();
    String columns = "\\begin{tabular}{ll" + "r".repeat(headings.size() - 2) + "}\n";
    String top = columns + "\\toprule\n" + String.join(" & ", headings) + " \\\\\n";
    String bottom = "\\bottomrule\n\\end{tabular}\n";
    StringBuilder text = new StringBuilder(OPENING + "% " + escape(comment) + "\n" + top);
    for (int line = 1, pageStart = 1; line < lines.size(); line++) {
      // A long table is broken, where the first cell changes, into several that fit a page.
      if (line == 1 || !lines.get(line).get(0).equals(lines.get(line - 1).get(0))) {
        boolean full = line - pageStart > rowsAPage * 3 / 4;
        text.append(full ? bottom + "\n" + top : "").append("\\midrule\n");
        pageStart = full ? line : pageStart;
      }
      for (int column = 0; column < headings.size(); column++) {
        String cell = escape(lines.get(line).get(column)).replaceFirst("^-(?=\\d)", "\\$-\\$");
        text.append(bold.test(line - 1, column) ? "\\textbf{" + cell + "}" : cell);
        text.append(column + 1 < headings.size() ? " & " : " \\\\\n");
      }
    }
    return text + bottom + "\\cutrankend\n";
  }

  /** Any other letter is written as its code point. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int code : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      String letter = Character.toString(code);
      boolean printable =
          PRINTABLE.matcher(Normalizer.normalize(letter, Normalizer.Form.NFD)).matches();
      safe.append(
          switch (code) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + letter;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<', '>', '|' -> "$" + letter + "$";
            // At the start of a row, these would be read as options of the line break before it.
            case '[', '*', '`' -> "{" + letter + "}";
            default -> printable ? letter : "U+%04X".formatted(code);
          });
    }
    return safe.toString().replaceAll("-(?=-)", "-{}");
  }
}
