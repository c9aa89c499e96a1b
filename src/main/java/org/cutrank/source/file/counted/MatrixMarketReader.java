package org.cutrank.source.file.counted;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.TextInput;

/** Reads a square Matrix Market matrix as the graph of its entries off the diagonal. */
public final class MatrixMarketReader extends GraphReader {
  private static final Pattern BANNER =
      Pattern.compile("(?is)\\s*%%?\\s*MatrixMarket\\s+(matrix|vector).*");

  private static final Pattern KIND =
      Pattern.compile(
          "\\s*%%?\\s*matrixmarket\\s+matrix\\s+(coordinate|array)"
              + "\\s+(real|double|integer|unsigned-integer|complex|pattern)"
              + "(?:\\s+(general|symmetric|skew-symmetric|hermitian))?[\\s;]*");

  private final boolean dense;
  private final int values;
  private final String symmetry;

  public MatrixMarketReader(FilePreview file) throws IOException {
    super(file);
    Matcher kind = readBanner();
    this.dense = kind.group(1).equals("array");
    this.values = kind.group(2).equals("pattern") ? 0 : kind.group(2).equals("complex") ? 2 : 1;
    this.symmetry = kind.group(3) == null ? "general" : kind.group(3);
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(file.comment(BANNER).isPresent());
  }

  private Matcher readBanner() throws IOException {
    while (input.nextLine()) {
      if (BANNER.matcher(input.line()).matches()) {
        Matcher kind = KIND.matcher(input.line().toLowerCase(Locale.ROOT));
        String example = "'%%MatrixMarket matrix coordinate real symmetric'";
        refuseIf(!kind.matches(), "the banner is not like " + example);
        return kind;
      }
    }
    throw input.error(1, "the banner '%%MatrixMarket matrix ...' is missing");
  }

  public ParsedGraph read() throws IOException {
    refuseIf(
        options.wantsWeights() && (values == 2 || symmetry.startsWith("skew")),
        "a complex or skew-symmetric matrix has values that are complex or negative; give --unweighted");
    refuseIf(!words.nextFilledLine(), "the file is cut short: the line of sizes is missing");

    List<Long> sizes = new FilePreview.PreviewLine(0, input.line()).numbers();
    // The usual first entry would give the sizes of a matrix that has no other.
    boolean entry =
        sizes.size() != (dense ? 2 : 3)
            || (sizes.get(0) * sizes.get(1) == 1 && preview.lines().size() > 2);
    String missing = "the size line seems to be missing: %s is not 'rows columns%s'";
    refuseIf(entry, missing, TextInput.quote(input.line().strip()), dense ? "" : " entries");
    long rows = sizes.get(0);
    long columns = sizes.get(1);
    refuseIf(rows != columns, "the matrix is %s x %s, not square, so not a graph", rows, columns);
    long entries = dense ? 0 : sizes.get(2);
    checkLimits(rows, entries, input.lineNumber());
    if (dense) {
      readColumns((int) rows);
    } else {
      readEntries((int) rows, entries);
    }
    refuseIf(words.nextFilledLine(), "wrong count: there are more entries than the header says");
    if (values > 0 && options.weighted() == null) {
      warn("the matrix is read as its pattern; to use its values, give --weighted");
    }
    return edges.finish((int) rows);
  }

  private void readEntries(int size, long entries) throws IOException {
    for (long entry = 0; entry < entries; entry++) {
      if (!words.nextFilledLine()) {
        throw input.error(
            "the file is cut short: it has %s entries, but the header says %s", entry, entries);
      }
      int u = words.vertex(size);
      int v = words.vertex(size);
      long weight = 1;
      for (int i = 0; i < values; i++) {
        weight = words.weight(options.wantsWeights() && u != v);
      }
      if (values > 0) {
        words.expectEnd();
      }
      edges.add(u, v, weight);
    }
  }

  /** A dense matrix lists its zeros too, and those are not edges. */
  private void readColumns(int size) throws IOException {
    for (int column = 0; column < size; column++) {
      int first = symmetry.equals("general") ? 0 : column + (symmetry.startsWith("skew") ? 1 : 0);
      for (int row = first; row < size; row++) {
        if (!words.nextFilledLine()) {
          throw input.error("the file is cut short in column %s of %s", column + 1, size);
        }
        String value = words.word("the value");
        boolean zero = number(value, "the value").signum() == 0;
        if (values == 2) {
          zero &= number(words.word("the imaginary part"), "the value").signum() == 0;
        }
        words.expectEnd();
        if (!zero) {
          boolean weighted = options.wantsWeights() && row != column;
          edges.add(row, column, weighted ? weight(value) : 1);
        }
      }
    }
  }
}
