package org.cutrank.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cutrank.support.InputException;
import org.cutrank.support.io.UnpackedStream.DamagedDataException;

/**
 * A user's text file, a line at a time, however it was saved: plain or packed; UTF-8, UTF-16 or
 * Windows-1252; with LF, CRLF or CR. A line is a slice of a shared buffer, so reading makes no
 * garbage.
 */
public final class TextInput implements Closeable {
  private static final int MAX_BUFFER = 1 << 30;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final InputStream in;
  private final String name;
  private final TextEncoding encoding;
  private boolean guessed;
  private byte[] buffer;
  private int filled;
  private boolean exhausted;
  private int start;
  private int end;
  private int next;
  private long lineNumber;
  private int mark = -1;
  private long markedLine;

  /** Reads a stream of UTF-8, or of a code page that extends ASCII. Messages use the name. */
  TextInput(InputStream in, String name, TextEncoding encoding, int capacity) {
    this.buffer = new byte[capacity];
    this.in = in;
    this.name = name;
    this.encoding = encoding;
  }

  /** Opens a file that cutrank wrote, or whose encoding makes no difference. */
  public static TextInput open(Path file) throws IOException {
    return open(file, TextEncoding.DETECTED);
  }

  /** Opens a file, or standard input if the path is {@code -}. */
  public static TextInput open(Path file, TextEncoding encoding) throws IOException {
    try (RereadableFile onDisk = RereadableFile.of(file)) {
      return onDisk.open(encoding);
    }
  }

  /** Returns the lines still to come, each rewritten. Line numbers count from here. */
  public TextInput map(UnaryOperator<String> rewrite) {
    return new TextInput(new RewrittenLines(this, rewrite), name, encoding, 1 << 16);
  }

  /** Returns the lines still to come, each ended by LF, for a parser that takes a reader. */
  public Reader asReader() {
    return new InputStreamReader(new RewrittenLines(this, line -> line), UTF_8);
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** Returns the whole text of a small file, each line ended by LF. */
  public static String readString(Path file) throws IOException {
    try (TextInput input = open(file)) {
      StringBuilder text = new StringBuilder();
      while (input.nextLine()) {
        text.append(input.line()).append('\n');
      }
      return text.toString();
    }
  }

  /** Moves to the next line, or returns false at the end. */
  public boolean nextLine() throws IOException {
    int at = lineEnd(next);
    // The longest line ending, CR CR LF, must be in the buffer whole.
    while (at + 2 >= filled && !exhausted) {
      int scanned = at - next;
      refill();
      at = lineEnd(next + scanned);
    }
    if (next == filled) {
      return false;
    }
    lineNumber++;
    // Files joined with cat have a byte-order mark on later lines too.
    boolean byteOrderMark = is(next, 0xEF) && is(next + 1, 0xBB) && is(next + 2, 0xBF);
    start = byteOrderMark ? next + 3 : next;
    end = at;
    next = at + endingLength(at);
    return true;
  }

  private int lineEnd(int from) {
    for (int i = skipPrintable(from); i < filled; i = skipPrintable(i + 1)) {
      byte b = buffer[i];
      if (b == '\n' || b == '\r') {
        return i;
      } else if (b == 0) {
        throw error(lineNumber + 1, "holds a zero byte, so it is not text");
      }
    }
    return filled;
  }

  private int skipPrintable(int from) {
    int at = from;
    while (at + Long.BYTES <= filled) {
      int printable = ByteScan.beforeControl(ByteScan.at(buffer, at));
      if (printable < Long.BYTES) {
        return at + printable;
      }
      at += Long.BYTES;
    }
    return at;
  }

  private int endingLength(int at) {
    if (!is(at, '\r')) {
      return at < filled ? 1 : 0;
    } else if (is(at + 1, '\n')) {
      return 2;
    }
    return is(at + 1, '\r') && is(at + 2, '\n') ? 3 : 1;
  }

  private boolean is(int at, int value) {
    return at < filled && buffer[at] == (byte) value;
  }

  private void refill() throws IOException {
    int dropped = mark >= 0 ? mark : next;
    if (dropped > 0) {
      System.arraycopy(buffer, dropped, buffer, 0, filled - dropped);
      filled -= dropped;
      next -= dropped;
      mark = Math.min(mark, 0);
    }
    if (filled == MAX_BUFFER) {
      throw error(lineNumber + 1, "is longer than the limit of 1 GB a line");
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    try {
      int count = in.read(buffer, filled, Math.min(buffer.length - filled, 1 << 16));
      exhausted = count < 0;
      filled += Math.max(count, 0);
    } catch (DamagedDataException damaged) {
      throw error(lineNumber + 1, String.valueOf(damaged.getMessage()));
    } catch (CharacterCodingException wrongEncoding) {
      throw InputException.in(
          name, "is not valid " + encoding.given + "; give its real encoding with --encoding");
    }
  }

  /** Remembers the place after the current line. All that follows is held until {@link #reset}. */
  public void mark() {
    mark = next;
    markedLine = lineNumber;
  }

  /** Returns the number of bytes read since {@link #mark}. */
  public int bytesSinceMark() {
    return next - mark;
  }

  /** Goes back to the mark, and forgets it. */
  public void reset() {
    next = mark;
    lineNumber = markedLine;
    mark = -1;
  }

  /** Returns the buffer that holds the current line, from {@link #start} up to {@link #end}. */
  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Returns whether the current line has a line ending, as the last of a cut file has not. */
  public boolean lineIsEnded() {
    return next > end;
  }

  public String line() {
    return text(start, end);
  }

  /** Decodes a part of {@link #bytes}. */
  public String text(int from, int to) {
    return decode(buffer, from, to);
  }

  /** Decodes bytes of this input as UTF-8, or with a warning as Windows-1252. */
  String decode(byte[] bytes, int from, int to) {
    String utf8 = new String(bytes, from, to - from, UTF_8);
    if (utf8.indexOf('\ufffd') < 0
        || Arrays.equals(utf8.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to))) {
      return utf8;
    }
    String text = new String(bytes, from, to - from, WINDOWS_1252);
    if (!guessed) {
      guessed = true;
      String guess = "line " + lineNumber + " is not Unicode, and is read as Windows-1252: ";
      String remedy = ". If that is garbled, give the code page, as in --encoding windows-1251";
      encoding.warnOfGuess(name, guess + quote(text) + remedy);
    }
    return text;
  }

  /** Returns the number of the current line, counted from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  public String name() {
    return name;
  }

  /** Returns an error that names the file and the current line. */
  public InputException error(String cause, Object... values) {
    return error(Math.max(1, lineNumber), cause, values);
  }

  /** Returns an error that names the file and a line. */
  public InputException error(long line, String cause, Object... values) {
    return InputException.at(name, line, cause, values);
  }

  /** Quotes a piece of input for a message: short, and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?") + "'";
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Reads bytes that are known to be UTF-8 and unpacked. */
  public static TextInput of(InputStream in, String name) {
    return new TextInput(in, name, TextEncoding.DETECTED, 1 << 16);
  }
}
