package org.cutrank.source.file;

import java.io.IOException;
import java.nio.file.Path;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.support.io.FileSuffixes;
import org.cutrank.support.io.MemberChoice;
import org.cutrank.support.io.RereadableFile;

/** Reads a graph file in the format that is given, or that its content shows. */
public final class GraphFiles {

  private GraphFiles() {}

  public static GraphFile read(Path file) throws IOException {
    return read(file, ReadOptions.DEFAULT);
  }

  /** Reads a file, or standard input for {@code -}. */
  public static GraphFile read(Path path, ReadOptions options) throws IOException {
    GraphFormat format = options.format() == null ? null : GraphFormat.parse(options.format());
    MemberChoice member =
        new MemberChoice(options.member(), FileSuffixes.GRAPH, "choose one with --member");
    try (RereadableFile file = RereadableFile.of(path, member)) {
      FilePreview preview = FilePreview.of(file, options);
      return format == null
          ? new FormatDetector(preview).detect()
          : new GraphFile(file.name(), format, format.reader.apply(preview));
    }
  }
}
