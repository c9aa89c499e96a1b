package org.cutrank.measure.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.cutrank.support.RunException;

/** Appends whole lines to a file, from any thread. */
public final class LineAppender implements Closeable {
  private final Path path;
  private final RandomAccessFile file;
  private long length;
  private boolean failed;

  LineAppender(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
    length = file.length();
    file.seek(length);
  }

  public static RunException cannotWrite(Path file, IOException problem) {
    return new RunException(
        "cannot write %s (%s); what is saved is safe: mend that and run the same command to carry on",
        file, problem.getMessage());
  }

  public void append(CharSequence lines) {
    byte[] bytes = lines.toString().getBytes(UTF_8);
    synchronized (this) {
      // Nothing may follow a failed write, or its torn line would be buried in the file.
      if (failed) {
        return;
      }
      try {
        file.write(bytes);
        length += bytes.length;
      } catch (IOException problem) {
        failed = true;
        dropTornLines(problem);
        throw cannotWrite(path, problem);
      }
    }
  }

  private void dropTornLines(IOException problem) {
    try {
      file.setLength(length);
    } catch (IOException alsoFailed) {
      problem.addSuppressed(alsoFailed);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
