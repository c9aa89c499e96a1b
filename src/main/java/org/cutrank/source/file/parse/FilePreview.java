package org.cutrank.source.file.parse;

import static java.util.Comparator.comparingInt;
import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.support.io.NumberStyle;
import org.cutrank.support.io.RereadableFile;
import org.cutrank.support.io.Sniffer;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.io.TextInput;

/**
 * A graph file before it is parsed: the user's options, and the first lines that tell its format.
 *
 * @param lines those that are neither blank nor comments
 * @param comments the comments, and Matrix Market's banner
 * @param whole whether the file has no further lines
 */
public record FilePreview(
    RereadableFile source,
    ReadOptions options,
    List<PreviewLine> lines,
    List<PreviewLine> comments,
    boolean whole) {
  public static final int MAX_TITLES = 10;

  private static final int MAX_LINES = 200;
  private static final int MAX_LINE_BYTES = 4096;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s;]+");

  public record PreviewLine(long number, String text) {
    public List<String> words() {
      return SEPARATORS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    /** Returns the words as numbers, or nothing unless all are whole and 0 or more. */
    public List<Long> numbers() {
      List<Long> numbers = words().stream().map(VertexNames::valueOf).toList();
      return numbers.contains(-1L) ? List.of() : numbers;
    }
  }

  public static FilePreview of(RereadableFile source, ReadOptions options) throws IOException {
    TextInput input = source.reopen(new TextEncoding(options.encoding(), warning -> {}));
    List<PreviewLine> lines = new ArrayList<>();
    List<PreviewLine> comments = new ArrayList<>();
    int counted = 0;
    while (counted < MAX_LINES && input.nextLine()) {
      int end = Math.min(input.end(), input.start() + MAX_LINE_BYTES);
      String text = input.text(input.start(), end);
      String stripped = text.strip();
      if (isComment(stripped)) {
        if (comments.size() < MAX_LINES) {
          comments.add(new PreviewLine(input.lineNumber(), stripped));
        }
      } else if (!stripped.chars().allMatch(c -> ",; \t".indexOf(c) >= 0)) {
        // A DIMACS file may open with any number of lines that start with c.
        boolean dimacsComment = stripped.equals("c") || stripped.startsWith("c ");
        counted += dimacsComment && lines.size() < 100 * MAX_LINES ? 0 : 1;
        lines.add(new PreviewLine(input.lineNumber(), text));
      }
    }
    refuseIf(lines.isEmpty(), "%s: is empty, or holds only comments", source.place());
    return new FilePreview(source, options, lines, comments, counted < MAX_LINES);
  }

  FilePreview map(UnaryOperator<String> rewrite) {
    Stream<PreviewLine> rewritten =
        lines.stream().map(line -> new PreviewLine(line.number(), rewrite.apply(line.text())));
    return new FilePreview(source, options, rewritten.toList(), comments, whole);
  }

  public FilePreview with(ReadOptions others) {
    return new FilePreview(source, others, lines, comments, whole);
  }

  /** Returns whether the file's name ends in one of the extensions, given as {@code a|b}. */
  public boolean hasExtension(String extensions) {
    return source.plainName().matches("(?s).*\\.(" + extensions + ")");
  }

  /** Returns the first lines as one text. */
  public String opening(int count) {
    return lines.stream().limit(count).map(PreviewLine::text).collect(Collectors.joining("\n"));
  }

  /** Returns the lines from the first that starts with numbers, if only titles are above it. */
  public List<PreviewLine> belowTitles() {
    List<PreviewLine> below = lines.stream().dropWhile(line -> isTitle(line.text())).toList();
    return lines.size() - below.size() > MAX_TITLES ? List.of() : below;
  }

  /** Returns the first comment that the pattern matches. */
  public Optional<Matcher> comment(Pattern pattern) {
    Stream<Matcher> matchers = comments.stream().map(line -> pattern.matcher(line.text()));
    return matchers.filter(Matcher::matches).findFirst();
  }

  /** Returns the fraction of the lines that the pattern matches. */
  public double share(Pattern pattern) {
    return Sniffer.share(lines, line -> pattern.matcher(line.text()).matches());
  }

  /** Markdown's fence counts too, since in an adjacency list it would pass for a vertex. */
  public static boolean isComment(String line) {
    return Stream.of("#", "%", "// ", "```").anyMatch(line::startsWith);
  }

  /** Returns whether a line above a file's numbers is words rather than a broken part of them. */
  public static boolean isTitle(String line) {
    String[] words = SEPARATORS.split(line.strip(), 3);
    return words.length > 0 && !(isNumeric(words[0]) && (words.length < 3 || isNumeric(words[1])));
  }

  public static boolean isNumeric(String word) {
    return isDigits(word) || NumberStyle.isNumber(Decimals.plain(word));
  }

  public static boolean isDigits(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty();
  }

  /** Returns the words that could show which decimal mark the file uses. */
  List<String> fractions() {
    var marked = lines.stream().filter(line -> line.text().matches("(?s)(?!c).*[,.].*"));
    return marked.flatMap(line -> line.words().stream()).limit(10 * MAX_LINES).toList();
  }

  /** Returns the most common number, and among equals the one that comes last. */
  public static int commonest(List<Integer> numbers) {
    List<Integer> first = new ArrayList<>(numbers.subList(0, Math.min(numbers.size(), MAX_LINES)));
    Collections.reverse(first);
    return first.stream().max(comparingInt(n -> Collections.frequency(numbers, n))).orElse(0);
  }
}
