package org.cutrank.support.io;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;

/**
 * Streams a table as people save them: with a title above the header, blank rows, any usual
 * delimiter, decimal commas, and the header repeated where files were joined.
 */
public final class CsvReader implements Closeable {
  private static final int PREVIEW_BYTES = 1 << 18;
  private static final int NOT_GIVEN = -2;

  private final TextInput input;
  private final List<String> headings;
  private final Object2IntMap<Column> cells = new Object2IntOpenHashMap<>();
  private final CsvRow row;
  private final NumberStyle style;
  private final byte[] firstHeading;
  private final byte[][] lastBytes;
  private final String[] lastTexts;

  private CsvReader(TextInput input, Column[] columns) throws IOException {
    this.input = input;
    this.row = CsvHeader.find(input, List.of(columns));
    this.headings = row.texts();
    List.of(columns).forEach(column -> cells.put(column, column.indexIn(headings)));
    cells.defaultReturnValue(NOT_GIVEN);

    this.style = new NumberStyle(row.delimiter());
    this.lastBytes = new byte[headings.size()][];
    this.lastTexts = new String[headings.size()];
    this.firstHeading = row.copy(0);
    previewNumbers();
  }

  /** Opens a file, or standard input for {@code -}, and reads up to its header. */
  public static CsvReader open(Path file, Column... columns) throws IOException {
    return open(TextInput.open(file), columns);
  }

  /** Reads up to the header. The reader takes over the input, and closes it. */
  public static CsvReader open(TextInput input, Column... columns) throws IOException {
    try {
      return new CsvReader(input, columns);
    } catch (IOException | InputException failure) {
      input.close();
      throw failure;
    }
  }

  private void previewNumbers() throws IOException {
    input.mark();
    while (input.bytesSinceMark() < PREVIEW_BYTES && input.nextLine()) {
      row.splitLine();
      for (int cell : cells.values()) {
        if (cell >= 0 && row.digits(cell) < 0) {
          style.observe(row.text(cell));
        }
      }
    }
    input.reset();
  }

  /** Moves to the next row of data, or returns false at the end. */
  public boolean next() throws IOException {
    while (input.nextLine()) {
      row.split();
      int size = row.size();
      boolean comment = size != headings.size() && row.startsWith(0, '#');
      if (size == 0 || comment || (row.holds(0, firstHeading) && row.texts().equals(headings))) {
        continue;
      }
      if (size > headings.size()) {
        String remedy =
            "put quotes around a cell that holds the delimiter, such as a decimal comma";
        throw error("has %s cells, but the header has %s; %s", size, headings.size(), remedy);
      }
      return true;
    }
    return false;
  }

  /** Returns whether the file has the column. */
  public boolean has(Column column) {
    return cell(column) >= 0;
  }

  /** Returns whether the file lacks the column, or this row's cell is empty. */
  public boolean isBlank(Column column) {
    int cell = cell(column);
    return cell < 0 || row.isEmpty(cell);
  }

  /** Returns a cell that must not be empty. */
  public String text(Column column) {
    return text(filledCell(column));
  }

  /** Returns a cell, which is empty if the file lacks the column. */
  public String textOrEmpty(Column column) {
    return text(cell(column));
  }

  /** Returns the cell at a place. Equal cells in successive rows share one string. */
  public String text(int cell) {
    if (cell < 0 || row.isEmpty(cell)) {
      return "";
    } else if (lastBytes[cell] == null || !row.holds(cell, lastBytes[cell])) {
      lastBytes[cell] = row.copy(cell);
      lastTexts[cell] = FormulaEscape.restore(row.text(cell));
    }
    return lastTexts[cell];
  }

  /** Returns whether the cell is a number in some style. */
  public boolean isNumber(Column column) {
    int cell = cell(column);
    return cell >= 0
        && (!Double.isNaN(row.plainDecimal(cell))
            || NumberStyle.isNumber(NumberStyle.tidy(row.text(cell))));
  }

  /** Returns a finite number. */
  public double number(Column column) {
    double value = numberOrInfinity(column);
    if (Double.isInfinite(value)) {
      throw error(column, "is " + TextInput.quote(text(column)) + ", which is too large");
    }
    return value;
  }

  /** Returns a number, which is infinite if a double cannot hold it. */
  public double numberOrInfinity(Column column) {
    int cell = filledCell(column);
    double value = style.pointIsDecimal() ? row.plainDecimal(cell) : Double.NaN;
    return Double.isNaN(value) ? decimal(column, false).doubleValue() : value;
  }

  /** Returns a whole number, which may be written as {@code 100.0} or {@code 1e5}. */
  public long whole(Column column) {
    long digits = row.digits(filledCell(column));
    try {
      return digits >= 0 ? digits : decimal(column, true).longValueExact();
    } catch (ArithmeticException notWhole) {
      throw error(column, "is " + TextInput.quote(text(column)) + "; give a whole number");
    }
  }

  /** Returns a whole number from min to max. */
  public int whole(Column column, int min, int max) {
    long value = whole(column);
    if (value < min || value > max) {
      throw error(column, "is " + value + "; give a whole number from " + min + " to " + max);
    }
    return (int) value;
  }

  private BigDecimal decimal(Column column, boolean whole) {
    try {
      return style.parse(row.text(filledCell(column)), whole);
    } catch (NumberFormatException problem) {
      throw error(column, String.valueOf(problem.getMessage()));
    }
  }

  private int filledCell(Column column) {
    int cell = cell(column);
    if (cell < 0 || row.isEmpty(cell)) {
      throw error(column, "is empty; fill it in or remove the row");
    }
    return cell;
  }

  private int cell(Column column) {
    int cell = cells.getInt(column);
    if (cell == NOT_GIVEN) {
      throw new IllegalArgumentException("column " + column.name() + " was not given to open()");
    }
    return cell;
  }

  /** Returns a column's heading as written, or its name if the file lacks it. */
  public String heading(Column column) {
    return has(column) ? headings.get(cell(column)) : column.name();
  }

  /** Returns the file's headings as written. */
  public List<String> headings() {
    return headings;
  }

  public long lineNumber() {
    return row.lineNumber();
  }

  /** Names the file and this row's line. */
  public String place() {
    return input.name() + ", line " + row.lineNumber();
  }

  /** Returns an error that names the file and this row's line. */
  public InputException error(String cause, Object... values) {
    return input.error(row.lineNumber(), cause, values);
  }

  /** Returns an error that also names the column. The cause follows its name: "is negative". */
  public InputException error(Column column, String cause, Object... values) {
    return error("column '%s' %s", heading(column), Words.format(cause, values));
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
