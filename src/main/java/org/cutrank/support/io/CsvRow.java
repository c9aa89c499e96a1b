package org.cutrank.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one row of delimited text, in a buffer that the next row reuses. Commons CSV makes a
 * string of every cell, which is too slow for tens of millions of rows.
 */
public final class CsvRow {
  private static final int MAX_QUOTED_BYTES = 1 << 20;
  private static final int MAX_PLAIN_LENGTH = 40;

  /** A double holds this many digits exactly, so one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  private final TextInput input;
  private final byte delimiter;
  private byte[] bytes = new byte[256];
  private int[] bounds = new int[16];
  private int length;
  private int size;
  private long lineNumber;

  /** A space as the delimiter stands for any run of spaces and tabs. */
  public CsvRow(TextInput input, char delimiter) {
    this.input = input;
    this.delimiter = (byte) delimiter;
  }

  public char delimiter() {
    return (char) delimiter;
  }

  /** Splits one line of text. */
  public static List<String> cells(String line, char delimiter) throws IOException {
    InputStream text = new ByteArrayInputStream(line.getBytes(UTF_8));
    CsvRow row = new CsvRow(new TextInput(text, "text", TextEncoding.DETECTED, 1 << 8), delimiter);
    if (row.input.nextLine()) {
      row.splitLine();
    }
    return row.texts();
  }

  /** Splits the input's current line, and those after it while a quote is open. */
  public void split() throws IOException {
    split(true);
  }

  /** Splits the current line alone, which may be a title with a stray quote. */
  public void splitLine() throws IOException {
    split(false);
  }

  private void split(boolean mayContinue) throws IOException {
    lineNumber = input.lineNumber();
    length = 0;
    size = 0;
    reserve();
    int at = input.start();
    do {
      at = skipBlanks(at);
      if (at < input.end() && input.bytes()[at] == '"') {
        at = copyQuoted(at + 1, mayContinue);
      }
      at = copyPlain(at);
      if (++size == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * size);
      }
      bounds[size] = length;
    } while (at++ < input.end());
  }

  private void reserve() {
    int needed = length + input.end() - input.start() + 1;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * length));
    }
  }

  private int skipBlanks(int from) {
    byte[] line = input.bytes();
    int at = from;
    while (at < input.end() && isBlank(line[at]) && (line[at] != delimiter || delimiter == ' ')) {
      at++;
    }
    return at;
  }

  private int copyPlain(int from) {
    byte[] line = input.bytes();
    byte other = delimiter == ' ' ? (byte) '\t' : delimiter;
    int at = from;
    int to = length;
    for (int end = input.end(); at < end && line[at] != delimiter && line[at] != other; at++) {
      bytes[to++] = line[at];
    }
    while (to > length && isBlank(bytes[to - 1])) {
      to--;
    }
    length = to;
    return at;
  }

  private int copyQuoted(int from, boolean mayContinue) throws IOException {
    int at = from;
    while (true) {
      byte[] line = input.bytes();
      for (; at < input.end(); at++) {
        if (line[at] == '"' && (++at == input.end() || line[at] != '"')) {
          return at;
        }
        bytes[length++] = line[at];
      }
      if (!mayContinue) {
        return at;
      }
      if (length > MAX_QUOTED_BYTES || !input.nextLine()) {
        throw input.error(lineNumber, "a quote is opened and never closed");
      }
      reserve();
      bytes[length++] = '\n';
      at = input.start();
    }
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }

  /** Returns the number of cells, without the empty ones at the end. */
  public int size() {
    int cells = size;
    while (cells > 0 && isEmpty(cells - 1)) {
      cells--;
    }
    return cells;
  }

  public boolean isEmpty(int cell) {
    return cell >= size || bounds[cell] == bounds[cell + 1];
  }

  public String text(int cell) {
    return isEmpty(cell) ? "" : input.decode(bytes, bounds[cell], bounds[cell + 1]);
  }

  public List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  /** Returns the value of a cell of 1 to 18 digits and nothing else, or -1. */
  public long digits(int cell) {
    if (isEmpty(cell) || bounds[cell + 1] - bounds[cell] > 18) {
      return -1;
    }
    long value = 0;
    for (int i = bounds[cell]; i < bounds[cell + 1]; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Returns the value of a cell such as {@code -12.5}, in which a point is decimal, or NaN. */
  double plainDecimal(int cell) {
    if (isEmpty(cell) || bounds[cell + 1] - bounds[cell] > MAX_PLAIN_LENGTH) {
      return Double.NaN;
    }
    boolean negative = bytes[bounds[cell]] == '-';
    long value = 0;
    int digits = 0;
    double scale = 0;
    for (int i = bounds[cell] + (negative ? 1 : 0); i < bounds[cell + 1]; i++) {
      if (bytes[i] >= '0' && bytes[i] <= '9') {
        value = 10 * value + (bytes[i] - '0');
        digits++;
        scale *= 10;
      } else if (bytes[i] == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    if (digits == 0 || digits > EXACT_DIGITS) {
      return digits == 0 ? Double.NaN : Double.parseDouble(text(cell));
    }
    return (double) (negative ? -value : value) / Math.max(1, scale);
  }

  /** Returns the number of the line on which the row starts. */
  public long lineNumber() {
    return lineNumber;
  }

  public boolean holds(int cell, byte[] expected) {
    return cell < size
        && Arrays.equals(bytes, bounds[cell], bounds[cell + 1], expected, 0, expected.length);
  }

  public byte[] copy(int cell) {
    return Arrays.copyOfRange(bytes, bounds[cell], bounds[cell + 1]);
  }

  public boolean startsWith(int cell, char first) {
    return !isEmpty(cell) && bytes[bounds[cell]] == first;
  }
}
