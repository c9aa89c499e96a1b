package org.cutrank.measure.cuts;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.cutrank.support.InputException;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** Reads back the cuts that sampling wrote. Unlike a CSV reader it trusts only lines that end. */
final class RowReader implements Closeable {
  private static final String REMEDY =
      "restore the file as it was written, or delete damaged rows to sample them anew";

  private final TextInput input;
  private final CsvRow cells;
  private boolean headerRead;
  private boolean torn;
  private byte[] nameBytes = {};
  private String name = "";

  RowReader(Path file) throws IOException {
    input = TextInput.of(new AfterCrash(file), file.toString());
    cells = new CsvRow(input, ',');
  }

  /** Returns, once the rows have run out, whether the file ended in the middle of something. */
  boolean torn() {
    return torn || !headerRead;
  }

  @Nullable CutRow next() throws IOException {
    while (input.nextLine()) {
      // A number cut short by a crash still looks like a number.
      torn |= !input.lineIsEnded();
      if (headerRead && input.lineIsEnded() && input.end() > input.start()) {
        return parse();
      } else if (!headerRead && input.line().equals(CutRow.HEADER)) {
        headerRead = true;
      } else if (!headerRead
          && !(input.lineIsEnded() ? "" : CutRow.HEADER).startsWith(input.line())) {
        throw badRow("expected the header " + CutRow.HEADER);
      }
    }
    return null;
  }

  private CutRow parse() throws IOException {
    cells.splitLine();
    if (!cells.holds(0, nameBytes)) {
      nameBytes = cells.copy(0);
      name = cells.text(0).intern();
    }
    long n = cells.digits(1);
    long graph = cells.digits(2);
    long run = cells.digits(3);
    long cut = cells.digits(4);
    long edges = cells.digits(5);
    if ((n | graph | run) >>> 31 != 0 || (cut | edges) < 0 || cells.size() > 6 || name.isEmpty()) {
      throw badRow("expected a name and five whole numbers, separated by commas");
    }
    return new CutRow(name, (int) n, (int) graph, (int) run, cut, edges);
  }

  InputException badRow(String cause) {
    return input.error("%s; %s", cause, REMEDY);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /** Reads a packed file up to where it was cut, and past the zero bytes of a power cut. */
  private final class AfterCrash extends FilterInputStream {
    private final Path file;

    AfterCrash(Path file) throws IOException {
      super(Files.newInputStream(file));
      this.file = file;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        if (file.toString().endsWith(".gz") && !(in instanceof GZIPInputStream)) {
          in = new GZIPInputStream(in, 1 << 16);
        }
        int count = in.read(into, offset, length);
        for (int i = offset; i < offset + count; i++) {
          into[i] = into[i] == 0 ? (byte) '?' : into[i];
        }
        return count;
      } catch (EOFException cutShort) {
        torn = true;
        return -1;
      } catch (ZipException broken) {
        throw InputException.in(
            file, "is damaged (%s); restore it, or delete it to sample anew", broken.getMessage());
      }
    }
  }
}
