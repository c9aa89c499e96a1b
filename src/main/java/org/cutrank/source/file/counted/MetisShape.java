package org.cutrank.source.file.counted;

import java.util.List;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.Sniffer;
import org.jspecify.annotations.Nullable;

/**
 * How much the start of a file of bare numbers looks like METIS rather than a list of edges.
 *
 * @param header the first line's two to four numbers
 * @param widths the number of words on each line after it
 */
public record MetisShape(List<Double> header, List<Integer> widths) {
  private static final double MOST = 0.9;

  /** Both are bare numbers. Only METIS has counts and reverse edges to confirm it, so try that. */
  public static Evidence evidence(FilePreview file) {
    MetisShape shape = file.options().saysNoHeader() ? null : of(file);
    if (shape == null) {
      return Evidence.NONE;
    }
    boolean named = file.hasExtension("m?graph|metis|chaco");
    if (shape.excludesList() || (named && shape.fewLines() && !shape.countsItsLines())) {
      return Evidence.LIKELY;
    }
    boolean fits = hasNumberedLines(file.belowTitles()) || (shape.fewLines() && shape.widthFits());
    return fits ? Evidence.PLAUSIBLE : Evidence.POSSIBLE;
  }

  private static @Nullable MetisShape of(FilePreview preview) {
    var lines = preview.belowTitles().stream().map(FilePreview.PreviewLine::words);
    List<List<String>> rows = lines.filter(words -> !words.isEmpty()).toList();
    if (rows.isEmpty()) {
      return null;
    }
    List<String> first = rows.get(0);
    List<List<String>> body = rows.subList(1, rows.size());
    boolean isHeader =
        first.size() >= 2 && first.size() <= 4 && first.stream().allMatch(FilePreview::isDigits);
    if (!isHeader || Sniffer.share(body, words -> FilePreview.isDigits(words.get(0))) < 0.5) {
      return null;
    }
    return new MetisShape(
        first.stream().map(Double::valueOf).toList(), body.stream().map(List::size).toList());
  }

  /** Returns whether the code is 1xx and the lines start with 1, 2, 3, ..., as in Chaco. */
  static boolean hasNumberedLines(List<FilePreview.PreviewLine> lines) {
    List<Long> header = lines.isEmpty() ? List.of() : lines.get(0).numbers();
    long vertex = 0;
    for (int i = 1; i < lines.size(); i++) {
      long first = VertexNames.valueOf(lines.get(i).words().stream().findFirst().orElse(""));
      if (first != vertex && first != ++vertex) {
        return false;
      }
    }
    return header.size() > 2 && header.get(2) / 100 == 1 && vertex > 1 && vertex <= header.get(0);
  }

  /** Returns whether there are at most two more lines than the header has vertices. */
  private boolean fewLines() {
    return widths.size() <= header.get(0) + 2 && header.get(0) > 1;
  }

  /** Returns whether the lines are three wide and as many as the edges, as in Gset. */
  private boolean countsItsLines() {
    boolean threeWide = widths.stream().allMatch(width -> width == 3);
    return header.size() == 2 && header.get(1) == widths.size() && threeWide;
  }

  /** Returns whether the usual line is as wide as the header's counts imply. */
  private boolean widthFits() {
    double vertices = header.get(0);
    double edges = header.get(1);
    double flags = header.size() > 2 ? header.get(2) : 0;
    double constraints = header.size() > 3 ? header.get(3) : 1;
    double vertexValues = Math.floor(flags / 100) + Math.floor(flags / 10) % 10 * constraints;
    double implied = vertexValues + (1 + flags % 10) * 2 * edges / vertices;
    int width = FilePreview.commonest(widths);
    boolean possible = edges <= vertices * (vertices - 1) / 2 && flags % 10 <= 1;
    return possible && Math.abs(implied - width) < 0.25 && (flags != 1 || width % 2 == 0);
  }

  /** Returns whether a fault found in reading it as METIS is the one to report. */
  private boolean excludesList() {
    int width = FilePreview.commonest(widths);
    boolean even = Sniffer.share(widths, other -> other == width) >= MOST;
    boolean list = widths.isEmpty() || (even && width >= 2 && width <= 4);
    return list
        ? header.size() > 2 && fewLines() && widthFits()
        : widths.size() <= 2 * header.get(0) + 2 && header.get(0) > 1;
  }
}
