package org.cutrank.support.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Writes tables that are the same in every locale and that {@link CsvReader} reads back. */
public final class CsvWriter {

  private final Appendable out;

  /** Writes rows, without a header, to a destination that the caller flushes and closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Writes a file whole or not at all, gzipped if its name ends in {@code .gz}. */
  public static void write(Path file, List<String> header, IOConsumer<CsvWriter> rows)
      throws IOException {
    AtomicFiles.writeText(file, text -> rows.accept(new CsvWriter(text).row(header)));
  }

  /** Writes numbers in full, null and NaN as empty cells, and anything else as text. */
  public void row(@Nullable Object... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      if (cell instanceof Number number) {
        out.append(i == 0 ? "" : ",").append(format(number));
      } else {
        String text = cell == null ? "" : FormulaEscape.defuse(cell.toString());
        CSVFormat.DEFAULT.print(text, out, i == 0);
      }
    }
    out.append('\n');
  }

  public CsvWriter row(List<?> cells) throws IOException {
    row(cells.toArray());
    return this;
  }

  private static String format(Number number) {
    if (!(number instanceof Double value) || value.isInfinite()) {
      return number.toString();
    } else if (value.isNaN()) {
      return "";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 30 ? decimal.toString() : decimal.toPlainString();
  }
}
