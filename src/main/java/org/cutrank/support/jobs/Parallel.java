package org.cutrank.support.jobs;

import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loops whose tasks are independent and of uneven length, so each thread takes the next one. */
public final class Parallel {
  private static final int MAX_THREADS = 4096;

  private Parallel() {}

  /** One task of a loop. What it throws, such as an IOException, the loop throws too. */
  @FunctionalInterface
  public interface IndexedAction<X extends Exception> {
    void run(int index) throws X;
  }

  /** A task that has a result. */
  @FunctionalInterface
  public interface IndexedFunction<T, X extends Exception> {
    T apply(int index) throws X;
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Refuses a value of {@code --threads} that is out of range. */
  public static void checkThreads(int threads) {
    boolean inRange = threads >= 1 && threads <= MAX_THREADS;
    refuseIf(!inRange, "--threads is %s; give 1 to %s", threads, MAX_THREADS);
  }

  /** Returns the results for 0 to count - 1, in that order. */
  public static <T, X extends Exception> List<T> map(
      int count, int threads, IndexedFunction<T, X> task) throws X {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, threads, index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Runs the tasks 0 to count - 1. The first failure stops the rest and is thrown as it is. */
  @SuppressWarnings("unchecked") // A task throws only X or what is unchecked.
  public static <X extends Exception> void forEach(int count, int threads, IndexedAction<X> task)
      throws X {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              task.run(i);
            }
          } catch (Exception | Error problem) {
            failure.compareAndSet(null, problem);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, count); t++) {
      others.add(daemon(loop, "cutrank-worker-" + t));
    }
    others.forEach(Thread::start);
    loop.run();
    others.forEach(Parallel::join);
    if (failure.get() instanceof Exception problem) {
      throw (X) problem;
    } else if (failure.get() instanceof Error problem) {
      throw problem;
    }
  }

  public static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", interrupted);
    }
  }
}
