package org.cutrank.support.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.cutrank.support.InputException.refuseIf;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;
import org.cutrank.support.Pause;
import org.cutrank.support.RunException;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  private static final long FIRST_PAUSE_MILLIS = 5;

  /** The pauses double, and add up to five seconds. */
  private static final int RETRIES = 10;

  private AtomicFiles() {}

  public static void writeString(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** As {@link #write}, but gzips the content if the file's name ends in {@code .gz}. */
  public static void writeByExtension(Path file, IOConsumer<OutputStream> content)
      throws IOException {
    boolean gzip = file.toString().endsWith(".gz");
    write(file, out -> fill(gzip ? new GZIPOutputStream(out, 1 << 16) : out, content));
  }

  /** As {@link #writeByExtension}, for text in UTF-8. */
  public static void writeText(Path file, IOConsumer<Writer> text) throws IOException {
    writeByExtension(
        file,
        bytes -> fill(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16), text));
  }

  private static <T extends Closeable> void fill(T out, IOConsumer<T> content) throws IOException {
    try (out) {
      content.accept(out);
    }
  }

  /** The content may close the stream. */
  public static void write(Path file, IOConsumer<OutputStream> content) throws IOException {
    try {
      replace(file, content);
    } catch (IOException problem) {
      // The system's own message, as for a full disk, names no file.
      boolean bare = problem.getClass() == IOException.class;
      throw bare ? new FileSystemException(file.toString(), null, problem.getMessage()) : problem;
    }
  }

  private static void replace(Path file, IOConsumer<OutputStream> content) throws IOException {
    refuseIf(Files.isDirectory(file), "%s: is a folder; name a file to write", file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device, such as /dev/stdout, must not be replaced.
      fill(new BufferedOutputStream(Files.newOutputStream(file)), content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = target.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      fill(new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16), content);
      try (FileOutputStream written = new FileOutputStream(temporary.toFile(), true)) {
        written.getFD().sync();
      }
      retry(target, FIRST_PAUSE_MILLIS, () -> Files.move(temporary, target, ATOMIC_MOVE));
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Windows refuses to replace a file that a virus scanner, an indexer or a viewer has open, either
   * as denied access or as a sharing violation, for which Java has no class of its own.
   */
  static void retry(Path target, long firstPauseMillis, IORunnable step) throws IOException {
    for (int retries = 0; ; retries++) {
      try {
        step.run();
        return;
      } catch (FileSystemException refused) {
        boolean unnamed = refused.getClass() == FileSystemException.class;
        if (!unnamed && !(refused instanceof AccessDeniedException)) {
          throw refused;
        } else if (retries == RETRIES) {
          String reason =
              refused.getReason() == null ? "access is denied" : refused.getReason().strip();
          String remedy = "close any program that has it open, and run again";
          throw new RunException("cannot replace %s (%s); %s", target, reason, remedy);
        }
        Pause.millis(firstPauseMillis << retries);
      }
    }
  }
}
