package org.cutrank.support.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.apache.commons.io.input.ProxyInputStream;

/** The lines of an input, each passed through a function, as UTF-8. */
final class RewrittenLines extends ProxyInputStream {
  private final TextInput lines;
  private final UnaryOperator<String> rewrite;

  RewrittenLines(TextInput lines, UnaryOperator<String> rewrite) {
    super(nullInputStream());
    this.lines = lines;
    this.rewrite = rewrite;
  }

  @Override
  protected void beforeRead(int length) throws IOException {
    while (in.available() == 0 && lines.nextLine()) {
      String text = rewrite.apply(lines.line()) + (lines.lineIsEnded() ? "\n" : "");
      in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
