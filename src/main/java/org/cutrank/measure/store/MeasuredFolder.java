package org.cutrank.measure.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cutrank.support.InputException;
import org.cutrank.support.io.AtomicFiles;
import org.cutrank.support.jobs.FolderLock;
import org.jspecify.annotations.Nullable;

/**
 * A folder of measurements, with a {@link Manifest} of what made them. Any process may read it, and
 * the one that has locked it may write. No measurement in it is ever overwritten unasked.
 */
public final class MeasuredFolder implements Closeable {
  /** What becomes of stored measurements that cannot be mixed with those asked for. */
  public enum OnMismatch {
    REFUSE,
    SET_ASIDE
  }

  private final Path path;
  private final OnMismatch policy;
  private final String remedy;
  private final Set<String> mismatches = new LinkedHashSet<>();
  private @Nullable FolderLock lock;

  /** Touches nothing on disk. The remedy ends the message of a refusal. */
  public MeasuredFolder(Path path, OnMismatch policy, String remedy) {
    this.path = path;
    this.policy = policy;
    this.remedy = remedy;
  }

  public static MeasuredFolder refusing(Path path) {
    return new MeasuredFolder(path, OnMismatch.REFUSE, "choose another --out");
  }

  /** Creates the folder if need be, and keeps other writers out until it is closed. */
  public MeasuredFolder lock() throws IOException {
    lock = FolderLock.acquire(path);
    return this;
  }

  public Path path() {
    return path;
  }

  public Path file(String name) {
    return path.resolve(name);
  }

  /** Returns those of the files that exist. */
  public List<Path> existing(String... names) {
    return Stream.of(names).map(this::file).filter(Files::exists).toList();
  }

  /** Returns whether there is no difference. If there is one, it is a {@link #mismatch}. */
  public boolean admits(Optional<String> difference) {
    difference.ifPresent(this::mismatch);
    return difference.isEmpty();
  }

  /** Refuses the folder, or notes why some of it is to be set aside. The cause follows "with". */
  public void mismatch(String cause) {
    if (policy == OnMismatch.REFUSE) {
      throw refusal("was measured with " + cause);
    }
    mismatches.add(cause);
  }

  /** Returns the error for what no policy allows. */
  public InputException refusal(String cause) {
    return InputException.in(path, cause + "; " + remedy);
  }

  /** Returns the causes of the mismatches since the latest {@link #copyAside}. */
  public List<String> mismatches() {
    return List.copyOf(mismatches);
  }

  /** Copies those of the files that exist to the first new subfolder of those numbered from 1. */
  public Path copyAside(IntFunction<String> subfolder, String... names) throws IOException {
    int number = 1;
    while (Files.exists(file(subfolder.apply(number)))) {
      number++;
    }
    Path aside = file(subfolder.apply(number));
    for (Path file : existing(names)) {
      AtomicFiles.write(aside.resolve(file.getFileName()), out -> Files.copy(file, out));
    }
    mismatches.clear();
    return aside;
  }

  /** Opens a table, which has its header, for more rows. */
  public LineAppender append(String table) throws IOException {
    return new LineAppender(file(table));
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }
}
