package org.cutrank.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Text for HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Makes text safe between tags or in a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      switch (letter) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.appendCodePoint(isXml(letter) ? letter : 0xFFFD);
      }
    }
    return safe.toString();
  }

  /** Reads a template, style sheet or script that lies beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isXml(int letter) {
    boolean surrogate = letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE;
    boolean printable = letter >= ' ' && !surrogate && letter != 0xFFFE && letter != 0xFFFF;
    return printable || letter == '\n' || letter == '\t';
  }
}
