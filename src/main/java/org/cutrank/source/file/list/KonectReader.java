package org.cutrank.source.file.list;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.TextInput;

/**
 * Reads KONECT's lists of edges (Kunegis, 2013). A first comment gives the kind, and a second may
 * give the counts. Under {@code % bip}, each column numbers its own side from 1.
 */
public final class KonectReader extends GraphReader {
  private static final Pattern KIND =
      Pattern.compile(
          "(?i)%\\s*(sym|asym|bip)([\\s,;]+\\w*(weighted|signed|positive|dynamic)\\b.*|[\\s,;]*)");
  private static final Pattern COUNTS =
      Pattern.compile("%\\s*(\\d{1,18})[\\s,;]+(\\d{1,18})[\\s,;]+(\\d{1,18})[\\s,;]*");

  private KonectReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(file.comment(KIND).isPresent());
  }

  static boolean isBipartite(FilePreview file) {
    return file.comment(KIND).filter(kind -> kind.group(1).equalsIgnoreCase("bip")).isPresent();
  }

  public static ParsedGraph read(FilePreview file) throws IOException {
    return isBipartite(file)
        ? new KonectReader(file).read().inFormat("konect")
        : EdgeListReader.readWithoutHeader(file);
  }

  /** Reads the bipartite kind. */
  private ParsedGraph read() throws IOException {
    Matcher counts = preview.comment(COUNTS).orElse(null);
    long[] sizes = new long[2];
    if (counts != null) {
      Arrays.setAll(sizes, side -> Long.parseLong(counts.group(2 + side)));
      checkLimits(sizes[0] + sizes[1], 0, 2);
    }
    ListLayout layout = LayoutFinder.find(this);
    ListRows rows = new ListRows(this, layout);
    int[] ends = new int[2];
    while (rows.next()) {
      rows.checkWidth();
      for (int side = 0; side < 2; side++) {
        int cell = side == 0 ? layout.source() : layout.target();
        long number = rows.row.digits(cell);
        if (number < 1 || (counts != null && number > sizes[side])) {
          String limit = counts == null ? "" : ", and this one has " + sizes[side];
          String cause = "vertex %s is out of range: each side is numbered from 1%s";
          throw input.error(cause, TextInput.quote(rows.row.text(cell)), limit);
        }
        sizes[side] = Math.max(sizes[side], number);
        checkVertices(sizes[0] + sizes[1]);
        // The sides are interleaved until the size of the first is known.
        ends[side] = 2 * ((int) number - 1) + side;
      }
      edges.add(ends[0], ends[1], rows.weight(true));
    }
    if (counts != null && Long.parseLong(counts.group(1)) > edges.listed()) {
      String doubt = "a comment says %s edges, but %s are listed; is the file cut short?";
      warn(doubt, counts.group(1), edges.listed());
    }
    TimeColumn.dropIfTimes(this, edges);
    int left = (int) sizes[0];
    edges.renumber(end -> end / 2 + end % 2 * left);
    return edges.finish(
        edges.rows(left + (int) sizes[1]), v -> v < left ? "L" + (v + 1) : "R" + (v - left + 1));
  }
}
