package org.cutrank.cli;

import java.nio.charset.Charset;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --encoding}, which covers every text file that a command reads. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode, such as windows-1251.")
  private @Nullable String name;

  @Nullable Charset charset() {
    return name == null ? null : TextEncoding.charset(name);
  }

  /** Returns the choice, which prints a warning for each file whose encoding is guessed. */
  TextEncoding encoding(Messages messages) {
    return new TextEncoding(charset(), messages::warn);
  }
}
