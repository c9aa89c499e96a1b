package org.cutrank.contestant.outside;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A child started by Java, where there is no {@link PosixChild}. CPU times are polled. */
final class PortableChild implements ChildProcess {
  private static final long POLL_MILLIS = 10;

  private final Process process;
  private final Map<ProcessHandle, Duration> cpuTimes = new ConcurrentHashMap<>();

  PortableChild(Launch launch) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(launch.words());
    builder.environment().putAll(launch.environment());
    builder.directory(launch.folder().toFile());
    process = builder.redirectErrorStream(true).redirectOutput(launch.output().toFile()).start();
    process.getOutputStream().close();
  }

  @Override
  public Exit await() throws IOException {
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        poll(process.toHandle());
        process.descendants().forEach(this::poll);
      }
      // Windows still knows the time of a process that has ended.
      poll(process.toHandle());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      kill();
    }
    long nanos = cpuTimes.values().stream().mapToLong(Duration::toNanos).sum();
    return new Exit(process.exitValue(), 0, nanos / 1e9);
  }

  /** Polling can miss each process's last moments, and any that lives between two polls. */
  private void poll(ProcessHandle handle) {
    handle.info().totalCpuDuration().ifPresent(time -> cpuTimes.put(handle, time));
  }

  @Override
  public void kill() {
    if (process.isAlive()) {
      process.descendants().forEach(this::poll);
      process.destroyForcibly();
    }
    cpuTimes.keySet().forEach(ProcessHandle::destroyForcibly);
  }
}
