package org.cutrank.source.file.markup;

import java.io.IOException;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.support.io.TextInput;

/** Splits GML into brackets, words and strings. A string may run over several lines. */
final class GmlTokens {
  private static final int MAX_STRING = 1 << 24;
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|apos|lt|gt);");
  private static final Map<String, String> NAMED_ENTITIES =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

  private final TextInput input;
  private String line = "";
  private int at;
  private String token = "";
  private boolean quoted;

  GmlTokens(TextInput input) {
    this.input = input;
  }

  /** Moves to the next token, or returns false at the end. */
  boolean next() throws IOException {
    while (at == line.length() || line.charAt(at) <= ' ' || line.charAt(at) == '#') {
      if (at < line.length() && line.charAt(at) != '#') {
        at++;
      } else if (!nextLine()) {
        return false;
      }
    }
    int from = at++;
    quoted = line.charAt(from) == '"';
    while (isInWord(from) && at < line.length() && isInWord(at)) {
      at++;
    }
    token = quoted ? string() : line.substring(from, at);
    return true;
  }

  String text() {
    return token;
  }

  /** Returns whether the token is the given bracket or key, and not a string that spells it. */
  boolean is(String symbol) {
    return !quoted && token.equalsIgnoreCase(symbol);
  }

  boolean isKey() {
    return !quoted && (Character.isLetter(token.charAt(0)) || token.charAt(0) == '_');
  }

  private boolean isInWord(int index) {
    char c = line.charAt(index);
    return c > ' ' && c != '[' && c != ']' && c != '"';
  }

  private boolean nextLine() throws IOException {
    boolean found = input.nextLine();
    line = found ? input.line() : "";
    at = 0;
    return found;
  }

  private String string() throws IOException {
    long firstLine = input.lineNumber();
    StringBuilder text = new StringBuilder();
    while (text.length() < MAX_STRING) {
      int quote = line.indexOf('"', at);
      text.append(line, at, quote < 0 ? line.length() : quote);
      at = quote + 1;
      if (quote < 0) {
        text.append('\n');
        if (!nextLine()) {
          break;
        }
      } else if (quote > 0 && line.charAt(quote - 1) == '\\' && line.indexOf('"', at) >= 0) {
        // GML has no backslash escapes, but some writers use them.
        text.setCharAt(text.length() - 1, '"');
      } else {
        return ENTITY.matcher(text).replaceAll(GmlTokens::character);
      }
    }
    throw input.error(firstLine, "a quote is opened and never closed");
  }

  private static String character(MatchResult entity) {
    String name = entity.group(1);
    if (!name.startsWith("#")) {
      return NAMED_ENTITIES.getOrDefault(name, "");
    }
    boolean hex = name.startsWith("#x");
    int code = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
    return Matcher.quoteReplacement(Character.toString(code));
  }
}
