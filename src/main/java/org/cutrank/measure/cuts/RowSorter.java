package org.cutrank.measure.cuts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/** Sorts any number of rows in bounded memory, spilling to files, and keeps one of each run. */
final class RowSorter implements Closeable {
  static final int CHUNK_ROWS = 500_000;
  private static final int MAX_OPEN_FILES = 64;
  private static final int FLUSH_CHARS = 1 << 16;

  private final Path scratch;
  private final int chunkRows;
  private final List<CutRow> chunk = new ArrayList<>();
  private final List<Path> spills = new ArrayList<>();
  private int spillsMade;

  /** The next row of a sorted source, and the rest of it, which ends with null. */
  private record Head(CutRow row, IOSupplier<@Nullable CutRow> rest) {}

  RowSorter(Path scratch, int chunkRows) {
    this.scratch = scratch;
    this.chunkRows = chunkRows;
  }

  void addAll(Path file) throws IOException {
    try (RowReader reader = new RowReader(file)) {
      for (CutRow row; (row = reader.next()) != null; ) {
        chunk.add(row);
        if (chunk.size() == chunkRows) {
          spill(0);
        }
      }
    }
  }

  /** Writes the header and the rows. */
  void writeTo(OutputStream out) throws IOException {
    while (spills.size() > MAX_OPEN_FILES) {
      spill(MAX_OPEN_FILES);
    }
    merge(spills.size(), out);
  }

  private void spill(int files) throws IOException {
    Path file = scratch.resolve(".sort-" + spillsMade++ + ".tmp");
    spills.add(file);
    try (OutputStream out = Files.newOutputStream(file)) {
      merge(files, out);
    }
  }

  /** Moves the chunk, and so many of the oldest spills, to the stream. */
  private void merge(int files, OutputStream out) throws IOException {
    PriorityQueue<Head> heads = new PriorityQueue<>((a, b) -> CutRow.compare(a.row, b.row));
    chunk.sort(CutRow::compare);
    Iterator<CutRow> inMemory = chunk.iterator();
    advance(() -> inMemory.hasNext() ? inMemory.next() : null, heads);
    List<RowReader> readers = new ArrayList<>();
    try {
      for (int i = 0; i < files; i++) {
        readers.add(new RowReader(spills.get(i)));
        advance(readers.get(i)::next, heads);
      }
      writeDistinct(heads, out);
    } finally {
      IOConsumer.forEach(readers, RowReader::close);
    }
    chunk.clear();
    IOConsumer.forEach(spills.subList(0, files), Files::delete);
    spills.subList(0, files).clear();
  }

  private static void advance(IOSupplier<@Nullable CutRow> source, Queue<Head> heads)
      throws IOException {
    CutRow row = source.get();
    if (row != null) {
      heads.add(new Head(row, source));
    }
  }

  /** Drops a repeat, and refuses a contradiction. */
  private static void writeDistinct(Queue<Head> heads, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(CutRow.HEADER).append('\n');
    CutRow last = null;
    for (Head head; (head = heads.poll()) != null; last = head.row) {
      if (last == null || CutRow.compare(last, head.row) != 0) {
        head.row.appendTo(text);
      } else if (!last.equals(head.row)) {
        String cause =
            "%s has two results (cut %s of %s edges, and %s of %s), so a file was edited or the"
                + " heuristic ignores its seed; delete the wrong row";
        throw new InputException(
            cause, last.describe(), last.cut(), last.edges(), head.row.cut(), head.row.edges());
      }
      if (text.length() > FLUSH_CHARS) {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
      }
      advance(head.rest, heads);
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    IOConsumer.forEach(spills, Files::deleteIfExists);
  }
}
