package org.cutrank.source.file.parse;

/**
 * How strongly a file points to a format. A reader gives it twice: from the first lines, and again
 * once it has explained the whole file.
 */
public enum Evidence {
  /** The format is not tried. */
  NONE,
  /** A failure to read it is not worth reporting, and a success still needs {@code --format}. */
  POSSIBLE,
  /** A failure is reported beside the others, and a success counts if it is the only one. */
  PLAUSIBLE,
  /** A failure means that the file is broken, unless another format is certain. */
  LIKELY,
  /** The file names its format, or passes checks that chance would not. No other is tried. */
  CERTAIN;

  public Evidence when(boolean found) {
    return found ? this : NONE;
  }
}
