package org.cutrank.support.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Properties;

/** Writes in a console's encoding. Files and pipes get UTF-8. */
public final class TerminalWriter extends Writer {
  private static final String SPELLINGS =
      "± +- µ u μ u − - – - — - · * × x ≈ ~ ≤ <= ≥ >= … ... √ sqrt ⟨ < ⟩ > § S ² ^2 ³ ^3 ⁴ ^4 ⁵ ^5 ⁶ ^6"
          + " τ tau σ sigma α alpha γ gamma δ delta ε epsilon λ lambda χ chi ";

  private final Writer out;
  private final CharsetEncoder encoder;
  private final boolean spell;

  TerminalWriter(OutputStream stream, Charset charset, boolean spell) {
    this.out = new OutputStreamWriter(stream, charset);
    this.encoder = charset.newEncoder();
    this.spell = spell;
  }

  /** Opens a standard stream. Output that a program reads, such as JSON, is not to be spelled. */
  public static PrintWriter open(Terminal terminal, boolean spell) {
    OutputStream stream = terminal == Terminal.STDOUT ? System.out : System.err;
    int jdk = Runtime.version().feature();
    Charset charset = charset(terminal, System.getProperties(), jdk, terminal.isAttached());
    return charset.name().startsWith("UTF-")
        ? new PrintWriter(stream, true, charset)
        : new PrintWriter(new TerminalWriter(stream, charset, spell), true);
  }

  /** Up to JDK 18, a stream has an encoding only if it is a console or the user gave one. */
  static Charset charset(Terminal terminal, Properties system, int jdk, boolean attached) {
    String key = terminal.name().toLowerCase(Locale.ROOT).concat(".encoding");
    String name = system.getProperty(key, system.getProperty("sun.".concat(key)));
    // Later JDKs give a redirected stream the system's, which is not to change what scripts read.
    if (name == null
        || (jdk > 18 && !attached && name.equals(system.getProperty("native.encoding")))) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(name);
      return charset.canEncode() ? charset : UTF_8;
    } catch (IllegalArgumentException unknown) {
      // Such as cp65001, which is UTF-8 on Windows.
      return UTF_8;
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      boolean isKnown = text[i] < 0x80 || encoder.canEncode(text[i]);
      out.write(isKnown ? String.valueOf(text[i]) : substitute(text[i]));
    }
  }

  /** A symbol is spelled out, as "tau" or "+-", and any other character is escaped as in JSON. */
  private String substitute(char missing) {
    int at = spell ? SPELLINGS.indexOf(missing) : -1;
    return at < 0
        ? "\\u" + HexFormat.of().toHexDigits(missing)
        : SPELLINGS.substring(at + 2, SPELLINGS.indexOf(' ', at + 2));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
