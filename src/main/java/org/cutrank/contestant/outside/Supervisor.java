package org.cutrank.contestant.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.FileUtils;
import org.cutrank.contestant.outside.ChildProcess.Exit;
import org.cutrank.contestant.outside.ChildProcess.Launch;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.Parallel;
import org.jspecify.annotations.Nullable;

/** Holds children to their limits. Neither they nor their files outlive this process. */
final class Supervisor {
  static final long MAX_OUTPUT_BYTES = 256 << 20;

  private static final long WATCH_MILLIS = 20;

  /** A longer gap between two looks at a child means that this process was suspended. */
  private static final long MAX_GAP_NANOS = 500_000_000;

  private static final Set<ChildProcess> CHILDREN = ConcurrentHashMap.newKeySet();

  private static final ScheduledThreadPoolExecutor WATCHER =
      new ScheduledThreadPoolExecutor(1, task -> Parallel.daemon(task, "cutrank-supervisor"));
  private static volatile boolean exiting;
  private static volatile @Nullable Path scratch;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Supervisor::cleanUp));
  }

  /**
   * A child's end. It was stopped if killed for its time or the size of its output. The wall time
   * runs up to the last look at it, without pauses.
   */
  record Supervised(Exit exit, boolean stopped, double wallSeconds) {}

  private Supervisor() {}

  static Supervised run(Launch launch, double timeoutSeconds) throws IOException {
    AtomicLong lastLook = new AtomicLong(System.nanoTime());
    AtomicLong wallNanos = new AtomicLong();
    ChildProcess child = Posix.IS_SUPPORTED ? new PosixChild(launch) : new PortableChild(launch);
    CHILDREN.add(child);
    AtomicBoolean stopped = new AtomicBoolean();
    Runnable watch =
        () -> {
          long now = System.nanoTime();
          long gap = now - lastLook.getAndSet(now);
          long wall = wallNanos.addAndGet(gap > MAX_GAP_NANOS ? WATCH_MILLIS * 1_000_000 : gap);
          if (wall / 1e9 > timeoutSeconds || launch.output().toFile().length() > MAX_OUTPUT_BYTES) {
            stopped.set(true);
            child.kill();
          }
        };
    ScheduledFuture<?> watching =
        WATCHER.scheduleWithFixedDelay(watch, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    try {
      if (exiting) {
        child.kill();
      }
      Exit exit = child.await();
      return new Supervised(exit, stopped.get(), wallNanos.get() / 1e9);
    } finally {
      watching.cancel(false);
      CHILDREN.remove(child);
    }
  }

  /** A run that Ctrl-C cut short must not be stored as the program's failure. */
  static void refuseIfExiting() {
    if (exiting) {
      throw new RunException("interrupted");
    }
  }

  static synchronized Path newFolder() throws IOException {
    Path all = scratch;
    if (all == null) {
      all = Files.createTempDirectory("cutrank").toAbsolutePath();
      scratch = all;
      Watchdog.start(all);
    }
    return Files.createTempDirectory(all, "");
  }

  private static void cleanUp() {
    exiting = true;
    CHILDREN.forEach(ChildProcess::kill);
    Optional.ofNullable(scratch).map(Path::toFile).ifPresent(FileUtils::deleteQuietly);
  }
}
