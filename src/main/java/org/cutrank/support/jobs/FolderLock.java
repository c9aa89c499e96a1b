package org.cutrank.support.jobs;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.cutrank.support.Pause;
import org.cutrank.support.RunException;
import org.jspecify.annotations.Nullable;

/** Keeps other processes and threads from writing to a folder. Its holder may take it again. */
public final class FolderLock implements AutoCloseable {
  /** Stays behind, empty: deleting it would let two processes lock two different files. */
  public static final String FILE = ".cutrank.lock";

  private static final long POLL_MILLIS = 200;

  // Closing any channel to a file drops the process's lock on it, so each is opened only once.
  private static final Map<Path, FolderLock> HELD = new HashMap<>();

  private final Path folder;
  private final FileChannel channel;
  private final Thread owner = Thread.currentThread();
  private int depth;

  private FolderLock(Path folder, FileChannel channel) {
    this.folder = folder;
    this.channel = channel;
  }

  /** Creates the folder if need be, and locks it or fails at once. */
  public static FolderLock acquire(Path folder) throws IOException {
    return acquire(folder, Duration.ZERO);
  }

  /** Waits up to so long for another holder to let go. */
  public static FolderLock acquire(Path folder, Duration patience) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    long start = System.nanoTime();
    FolderLock lock;
    while ((lock = tryAcquire(folder)) == null) {
      if (System.nanoTime() - start >= patience.toNanos()) {
        String remedy = "wait for it to end, or choose another folder";
        throw new RunException("%s is in use by another cutrank run; %s", folder, remedy);
      }
      Pause.millis(POLL_MILLIS);
    }
    return lock;
  }

  private static @Nullable FolderLock tryAcquire(Path folder) throws IOException {
    Path real = folder.toRealPath();
    synchronized (HELD) {
      FolderLock lock = HELD.get(real);
      if (lock == null) {
        FileChannel channel = lockedChannel(folder);
        if (channel == null) {
          return null;
        }
        lock = new FolderLock(real, channel);
        HELD.put(real, lock);
      } else if (!lock.owner.equals(Thread.currentThread())) {
        return null;
      }
      lock.depth++;
      return lock;
    }
  }

  /** The operating system holds the lock, so it ends with the process, however that ends. */
  private static @Nullable FileChannel lockedChannel(Path folder) throws IOException {
    FileChannel channel = FileChannel.open(folder.resolve(FILE), CREATE, WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (IOException unsupported) {
      channel.close();
      String problem = "cannot lock %s (%s); choose a folder on a file system with locks";
      throw new RunException(problem, folder, unsupported.getMessage());
    }
    channel.close();
    return null;
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      if (--depth == 0) {
        HELD.remove(folder);
        channel.close();
      }
    }
  }
}
