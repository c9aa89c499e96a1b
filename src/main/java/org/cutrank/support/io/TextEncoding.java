package org.cutrank.support.io;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/** The encoding that the user gave for their files, and who hears of it when one is guessed. */
public final class TextEncoding {
  /** Guesses without a warning: for files that cutrank wrote, and for a first look at others. */
  public static final TextEncoding DETECTED = new TextEncoding(null, warning -> {});

  private final @Nullable Charset charset;
  private final Consumer<String> warnings;
  private final Set<String> guessedFiles = new HashSet<>();

  /** A warning starts with its file's name, and is given once a file. */
  public TextEncoding(@Nullable Charset charset, Consumer<String> warnings) {
    this.charset = charset;
    this.warnings = warnings;
  }

  /**
   * Finds a character set by a name such as {@code windows-1251}, {@code cp1251} or {@code
   * latin-1}.
   */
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

  /** Returns the user's choice, or null to tell it from the content. */
  public @Nullable Charset given() {
    return charset;
  }

  synchronized void warnOfGuess(String file, String warning) {
    if (this != DETECTED && guessedFiles.add(file)) {
      warnings.accept(file + ": " + warning);
    }
  }
}
