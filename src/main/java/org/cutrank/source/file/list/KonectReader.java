package org.cutrank.source.file.list;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.TextInput;

/**
 * Reads KONECT's lists of edges (Kunegis, 2013). A first comment gives the kind, and a second may
 * give the counts. Under {@code % bip}, each column numbers its own side, unless the two share no
 * vertex.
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
    return isBipartite(file) ? new KonectReader(file).read() : readPlain(file);
  }

  private static ParsedGraph readPlain(FilePreview file) throws IOException {
    return EdgeListReader.readPlain(file, file.comment(COUNTS).isEmpty());
  }

  /** Reads the bipartite kind. */
  private ParsedGraph read() throws IOException {
    Matcher counts = preview.comment(COUNTS).orElse(null);
    long[] highest = new long[2];
    if (counts != null) {
      Arrays.setAll(highest, side -> Long.parseLong(counts.group(2 + side)));
      checkLimits(highest[0] + highest[1], 0, 2);
    }
    ListLayout layout = LayoutFinder.find(this);
    ListRows rows = new ListRows(this, layout);
    BitSet[] used = {new BitSet(), new BitSet()};
    int[] ends = new int[2];
    while (rows.next()) {
      rows.checkWidth();
      for (int side = 0; side < 2; side++) {
        int cell = side == 0 ? layout.source() : layout.target();
        long number = rows.row.digits(cell);
        if (edges.listed() == 0 && !FilePreview.isNumeric(rows.row.text(cell))) {
          return readPlain(preview);
        } else if (number < 0 || (counts != null && number > highest[side])) {
          String name = TextInput.quote(rows.row.text(cell));
          throw input.error("vertex %s is out of range for its side", name);
        }
        highest[side] = Math.max(highest[side], number);
        checkVertices(highest[0] + highest[1]);
        used[side].set((int) number);
        // The sides are interleaved until the size of the first is known.
        ends[side] = 2 * (int) number + side;
      }
      edges.add(ends[0], ends[1], rows.weight(true));
    }
    if (counts == null && !used[0].intersects(used[1])) {
      return readPlain(preview);
    }
    if (counts != null && Long.parseLong(counts.group(1)) > edges.listed()) {
      String doubt = "a comment says %s edges, but %s are listed; is the file cut short?";
      warn(doubt, counts.group(1), edges.listed());
    }
    TimeColumn.dropIfTimes(this, edges);
    int base = used[0].get(0) || used[1].get(0) ? 0 : 1;
    // From 0, a side has one vertex more than its highest number, unless the comment counts it.
    IntUnaryOperator size = side -> (int) Math.max(used[side].length() - base, highest[side]);
    int left = size.applyAsInt(0);
    edges.renumber(end -> end / 2 - base + end % 2 * left);
    IntFunction<String> names = v -> v < left ? "L" + (v + base) : "R" + (v - left + base);
    return edges.finish(edges.rows(left + size.applyAsInt(1)), names).inFormat("konect");
  }
}
