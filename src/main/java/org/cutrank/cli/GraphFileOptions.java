package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.cutrank.source.file.GraphFile;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.source.file.GraphFormat;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read a graph file. */
final class GraphFileOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      completionCandidates = FormatNames.class,
      description = "${COMPLETION-CANDIDATES} (default: told by the content).")
  private @Nullable String format;

  @Option(names = "--weighted", description = "Use a matrix's values as edge weights.")
  private boolean weighted;

  @Option(names = "--unweighted", description = "Ignore edge weights.")
  private boolean unweighted;

  @Option(names = "--header", description = "The first line of a list of edges is a header.")
  private boolean header;

  @Option(names = "--no-header", description = "The first line of a list of edges is an edge.")
  private boolean noHeader;

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "The file to read in a zip or tar archive (default: the one named like it).")
  private @Nullable String member;

  @Mixin EncodingOption encoding;

  GraphFile read(Path file, Messages messages) throws IOException {
    return read(file, messages, false);
  }

  /** Reads a file, or standard input for {@code -}, and prints its warnings. */
  GraphFile read(Path file, Messages messages, boolean usesVertexWeights) throws IOException {
    Boolean weights = choice(weighted, unweighted, "--weighted and --unweighted");
    Boolean headed = choice(header, noHeader, "--header and --no-header");
    ReadOptions options = new ReadOptions(format, weights, headed, encoding.charset(), member);
    GraphFile graph = GraphFiles.read(file, options);
    graph.warnings(usesVertexWeights).forEach(line -> messages.warn(graph.name() + ": " + line));
    return graph;
  }

  private static @Nullable Boolean choice(boolean yes, boolean no, String flags) {
    refuseIf(yes && no, flags + " contradict each other; keep one");
    return (yes || no) ? yes : null;
  }

  /** Lists the formats only when the help is printed, so that other commands load no reader. */
  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return GraphFormat.ids().iterator();
    }
  }
}
