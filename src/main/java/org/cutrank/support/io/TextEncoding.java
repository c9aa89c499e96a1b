package org.cutrank.support.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/** The encoding that the user gave for their files, and who hears of it when one is guessed. */
public final class TextEncoding {
  /** Guesses without a warning: for files that cutrank wrote, and for a first look at others. */
  public static final TextEncoding DETECTED = new TextEncoding(null, warning -> {});

  /** A declaration that is readable as ASCII and claims UTF-16 is wrong, so UTF is left out. */
  private static final Pattern XML_ENCODING =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)([a-z][\\w.-]*)");

  private static final String MATLAB =
      "a MATLAB file; write it with mmwrite, or download the Matrix Market form";
  private static final Map<String, String> UNREADABLE =
      Map.ofEntries(
          Map.entry("(\u00b5/\u00fd", "compressed with zstd; unpack it, or use gzip, bzip2 or xz"),
          Map.entry("7z\u00bc\u00af", "a 7z archive; unpack it"),
          Map.entry("Rar!\u001a", "a RAR archive; unpack it"),
          Map.entry("\u00d0\u00cf\u0011\u00e0", "a workbook or a document; save it as CSV"),
          Map.entry("MATLAB 5.0 MAT", MATLAB),
          Map.entry("MATLAB 7.3 MAT", MATLAB),
          Map.entry(
              "\u0093NUMPY", "a NumPy array; write it with numpy.savetxt or scipy.io.mmwrite"));

  /** The user's choice, or null to tell it from the content. */
  final @Nullable Charset given;

  private final Consumer<String> warnings;
  private final Set<String> guessedFiles = new HashSet<>();

  /** A warning starts with its file's name, and is given once a file. */
  public TextEncoding(@Nullable Charset given, Consumer<String> warnings) {
    this.given = given;
    this.warnings = warnings;
  }

  /** Finds a character set by a name such as windows-1251, cp1251 or latin-1. */
  public static Charset charset(String name) {
    for (String spelling : List.of(name.strip(), name.replaceAll("(?i)[-_ ]|sig$", ""))) {
      try {
        return Charset.forName(spelling);
      } catch (IllegalArgumentException unknown) {
        // Python's latin-1 and utf-8-sig are known only by the second spelling.
      }
    }
    throw new InputException(
        "unknown encoding %s; give one such as UTF-8, windows-1251, ISO-8859-2, Shift_JIS or GBK",
        TextInput.quote(name));
  }

  synchronized void warnOfGuess(String file, String warning) {
    if (this != DETECTED && guessedFiles.add(file)) {
      warnings.accept(file + ": " + warning);
    }
  }

  /** Turns a file's bytes into UTF-8, or into bytes of an unknown code page that extends ASCII. */
  InputStream decode(InputStream raw, String name) throws IOException {
    PushbackInputStream in = Compression.undo(raw);
    String head = Compression.head(in);
    UNREADABLE.forEach((start, kind) -> refuseIf(head.startsWith(start), "%s: is %s", name, kind));
    boolean isArchive = Compression.isZip(head) || Compression.isTar(head);
    refuseIf(isArchive, "%s: is an archive that is packed again; unpack it once", name);
    Charset marked = markedCharset(head);
    if (marked == null && given != null) {
      return toUtf8(new InputStreamReader(in, given.newDecoder()));
    }
    Charset charset = marked == null ? apparentCharset(head) : marked;
    return charset.equals(UTF_8) ? in : toUtf8(new InputStreamReader(in, charset));
  }

  /** A byte-order mark outranks the user's choice, which may be meant for another file. */
  private static @Nullable Charset markedCharset(String head) {
    if (head.startsWith("\u00ff\u00fe")) {
      return head.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : UTF_16LE;
    } else if (head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00fe\u00ff")) {
      return UTF_16BE;
    }
    return head.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
  }

  private static Charset apparentCharset(String head) {
    if (zeros(head, 1) > 4 * zeros(head, 0) + 1) {
      return UTF_16LE;
    } else if (zeros(head, 0) > 4 * zeros(head, 1) + 1) {
      return UTF_16BE;
    }
    Matcher xml = XML_ENCODING.matcher(head);
    boolean declared = xml.lookingAt() && Charset.isSupported(xml.group(1));
    return declared ? Charset.forName(xml.group(1)) : UTF_8;
  }

  private static int zeros(String head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length(); i += 2) {
      zeros += head.charAt(i) == 0 ? 1 : 0;
    }
    return zeros;
  }

  private static InputStream toUtf8(Reader text) throws IOException {
    return ReaderInputStream.builder().setReader(text).setCharset(UTF_8).get();
  }
}
