package org.cutrank.source.file.parse;

import java.io.IOException;
import org.cutrank.support.io.ByteScan;
import org.cutrank.support.io.TextInput;

/** Walks along the current line, a word at a time. Blanks and semicolons separate words. */
public final class WordScanner {
  private static final int MAX_DIGITS = 18;

  private final GraphReader reader;
  private final TextInput input;
  private byte[] bytes = new byte[0];
  private int at;
  private int end;

  public WordScanner(GraphReader reader) {
    this.reader = reader;
    this.input = reader.input;
  }

  /** Moves to the next line that is not a comment. It may be blank. */
  public boolean nextLine() throws IOException {
    while (input.nextLine()) {
      bytes = input.bytes();
      at = input.start();
      end = input.end();
      int first = hasNext() ? bytes[at] : ' ';
      boolean fence = first == '`' && FilePreview.isComment(input.text(at, end));
      if (first != '%' && first != '#' && !fence) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that is neither a comment nor blank. */
  public boolean nextFilledLine() throws IOException {
    while (nextLine()) {
      if (hasNext()) {
        return true;
      }
    }
    return false;
  }

  public boolean hasNext() {
    while (at < end && isSeparator(bytes[at])) {
      at++;
    }
    return at < end;
  }

  /** Moves to the next word, on this line or a later one. */
  public boolean nextWord() throws IOException {
    return hasNext() || nextFilledLine();
  }

  /** Moves to the first line that starts with numbers, and warns of the titles above it. */
  public boolean skipTitles() throws IOException {
    for (int titles = 0; titles <= FilePreview.MAX_TITLES && nextFilledLine(); titles++) {
      if (!FilePreview.isTitle(input.line())) {
        return true;
      }
      reader.warnOfTitle(input.lineNumber(), input.line());
    }
    return false;
  }

  private static boolean isSeparator(byte b) {
    return b == ' ' || b == '\t' || b == ';' || b == '\f' || b == 0x1A;
  }

  /** Returns the next word's first byte in lower case, without taking the word. */
  public int peek() {
    return hasNext() ? Character.toLowerCase(bytes[at]) : -1;
  }

  /** Takes the next word if it is all digits. Otherwise takes nothing and returns -1. */
  public long digits() {
    hasNext();
    byte[] line = bytes;
    int i = at;
    long value = 0;
    for (int digit; i < end && (digit = line[i] - '0') >= 0 && digit <= 9; i++) {
      value = 10 * value + digit;
    }
    if (i == at || i - at > MAX_DIGITS || (i < end && !isSeparator(line[i]))) {
      return -1;
    }
    at = i;
    return value;
  }

  public String word(String role) {
    if (!hasNext()) {
      throw input.error(role + " is missing; the line is cut short");
    }
    int from = at;
    while (at < end && !isSeparator(bytes[at])) {
      at++;
    }
    return input.text(from, at);
  }

  public long count(String role) {
    long digits = digits();
    String word = digits < 0 ? word(role) : "";
    long value = digits < 0 ? VertexNames.valueOf(word) : digits;
    if (value < 0) {
      String fault = word.matches("\\d+") ? "past every limit" : "not a whole number of 0 or more";
      throw input.error("%s is %s, which is %s", role, TextInput.quote(word), fault);
    }
    return value;
  }

  /** Takes the next word if it is a number and a colon. */
  public void skipNumberedPrefix() {
    int i = at;
    while (i < end && Character.isDigit(bytes[i])) {
      i++;
    }
    at = i > at && i < end && bytes[i] == ':' ? i + 1 : at;
  }

  /** Takes a vertex counted from 1, and returns it counted from 0. */
  public int vertex(int vertices) {
    return vertex(1, vertices);
  }

  /** Takes a vertex counted from the given base, and returns it counted from 0. */
  public int vertex(long base, int vertices) {
    long number = count("a vertex number");
    if (number < base || number - base >= vertices) {
      long last = base + vertices - 1;
      throw input.error(
          "vertex %s is out of range: the header allows %s to %s", number, base, last);
    }
    return (int) (number - base);
  }

  /**
   * The fast way to take vertices, for as long as they are in range, of up to 8 digits, separated
   * by one blank, and there is room. Returns the new number of entries in the array.
   */
  public int plainVertices(int[] into, int size, int vertices) {
    byte[] line = bytes;
    int count = size;
    int i = at;
    while (i < end && i + Long.BYTES < line.length && count < into.length) {
      long eightBytes = ByteScan.at(line, i);
      int digits = ByteScan.leadingDigits(eightBytes);
      int vertex = ByteScan.number(eightBytes, digits) - 1;
      int after = i + digits;
      boolean inRange = digits > 0 && vertex >= 0 && vertex < vertices;
      if (!inRange || after > end || (line[after] != ' ' && after != end)) {
        break;
      }
      into[count++] = vertex;
      i = after + 1;
    }
    at = Math.min(i, end);
    return count;
  }

  /** Takes a weight and returns its code, or 1 if it is not to be used. */
  public long weight(boolean used) {
    long whole = digits();
    String word = whole < 0 ? word("the weight") : "";
    return !used ? 1 : whole < 0 ? reader.weight(word) : whole;
  }

  /** Takes a number, and keeps it as a vertex's weight unless the vertex is -1. */
  public void vertexWeight(int vertex) {
    long whole = digits();
    if (whole < 0) {
      String word = word("a vertex weight");
      reader.number(word, "a vertex weight");
      if (vertex >= 0) {
        reader.vertexWeight(vertex, word);
      }
    } else if (vertex >= 0) {
      reader.vertexWeights.set(vertex, whole);
    }
  }

  public void expectEnd() {
    if (hasNext()) {
      throw input.error(TextInput.quote(word("")) + " is one value too many for this line");
    }
  }
}
