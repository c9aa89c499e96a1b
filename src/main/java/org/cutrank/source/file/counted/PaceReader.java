package org.cutrank.source.file.counted;

import java.io.IOException;
import java.util.List;
import org.cutrank.source.file.list.EdgeListReader;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.InputException;

/**
 * Reads the graphs of the PACE challenges. Most years use another format's layout. That of 2022 is
 * {@code n m 0}, then a line of successors for each vertex: METIS without the reverse edges.
 */
public final class PaceReader extends GraphReader {
  private PaceReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    List<Long> header = file.lines().get(0).numbers();
    return Evidence.POSSIBLE.when(
        header.size() == 3 && header.get(2) == 0 && !file.options().saysNoHeader());
  }

  public static ParsedGraph read(FilePreview file) throws IOException {
    if (SteinLibReader.evidence(file) == Evidence.CERTAIN) {
      return new SteinLibReader(file).read().inFormat("stp");
    } else if (DimacsReader.evidence(file) == Evidence.CERTAIN) {
      return new DimacsReader(file).read().inFormat("dimacs");
    } else if (evidence(file) != Evidence.NONE) {
      return new PaceReader(file).read();
    } else if (file.lines().stream().allMatch(line -> line.words().size() == 2)) {
      return EdgeListReader.readPlain(file, false);
    }
    String layouts = "a 'p' line, 'SECTION Graph', 'n m 0' or two names a line";
    long line = file.lines().get(0).number();
    throw InputException.at(
        file.source().place(), line, "is in none of PACE's layouts: " + layouts);
  }

  private ParsedGraph read() throws IOException {
    MetisHeader header = MetisHeader.read(this, words);
    int v = 0;
    for (; v < header.vertices() && words.nextLine(); v++) {
      while (words.hasNext()) {
        edges.add(v, words.vertex(header.vertices()), 1);
      }
    }
    refuseIf(
        words.nextFilledLine(), "is past the last vertex: the header says " + header.vertices());
    // The last vertex's blank line may be the empty text after the last line ending.
    int last = header.vertices() - 1;
    checkCount(last, Math.min(v, last), "lines before the last", header.line());
    checkCount(header.edges(), edges.listed(), "arcs", header.line());
    return edges.finish(header.vertices());
  }
}
