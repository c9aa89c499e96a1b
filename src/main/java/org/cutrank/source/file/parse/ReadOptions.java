package org.cutrank.source.file.parse;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a graph file. Null leaves a choice to the file's content.
 *
 * @param format a name that {@code --format} takes
 * @param weighted whether to use the edge weights
 * @param header whether the first line of a list of edges is a header
 * @param member the file to read in an archive
 */
public record ReadOptions(
    @Nullable String format,
    @Nullable Boolean weighted,
    @Nullable Boolean header,
    @Nullable Charset encoding,
    @Nullable String member) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, null, null);

  public boolean wantsWeights() {
    return Boolean.TRUE.equals(weighted);
  }

  public boolean allowsWeights() {
    return !Boolean.FALSE.equals(weighted);
  }

  public boolean saysHeader() {
    return Boolean.TRUE.equals(header);
  }

  public boolean saysNoHeader() {
    return Boolean.FALSE.equals(header);
  }
}
