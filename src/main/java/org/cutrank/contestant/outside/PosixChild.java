package org.cutrank.contestant.outside;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A child started through the C library, in a process group by which its orphans are found. */
final class PosixChild implements ChildProcess {
  // These are the same on Linux, macOS and the BSDs.
  private static final int SIGKILL = 9;
  private static final int EINTR = 4;
  private static final int WNOHANG = 1;
  private static final short POLLIN = 1;

  private static final int LINUX_PR_SET_CHILD_SUBREAPER = 36;
  private static final int MAX_PIPE_BYTES = 1 << 20;
  private static final int POLL_MILLIS = 20;

  static {
    // Orphans, such as the workers of Python's forkserver, then become ours to wait for and charge.
    if (Platform.isLinux()) {
      Posix.call("prctl", LINUX_PR_SET_CHILD_SUBREAPER, new NativeLong(1));
    }
  }

  private final Path log;
  private final int pipe;
  private final int pid;
  private double cpuSeconds;

  /** The output goes through a pipe, since {@code echo > /dev/stderr} would empty a file. */
  PosixChild(Launch launch) throws IOException {
    int[] ends = Posix.pipe();
    log = launch.output();
    pipe = ends[0];
    try {
      Files.write(log, new byte[0]);
      List<String> words = launch.words();
      pid = Posix.spawn(words, launch.environment(), launch.folder(), Posix.NO_FILE, ends[1]);
    } catch (IOException refused) {
      Posix.call("close", pipe);
      throw refused;
    } finally {
      Posix.call("close", ends[1]);
    }
    Watchdog.setRunning(pid, true);
  }

  @Override
  public Exit await() throws IOException {
    int[] status = new int[1];
    try (Memory buffer = new Memory(MAX_PIPE_BYTES);
        OutputStream out = Files.newOutputStream(log)) {
      // An orphan may hold the pipe open, so the end of the output is not waited for.
      int reaped = 0;
      while (reaped == 0) {
        reaped = reap(pid, status, copyOutput(buffer, out, POLL_MILLIS) ? WNOHANG : 0);
      }
      if (reaped < 0) {
        throw Posix.error(Native.getLastError());
      }
      copyOutput(buffer, out, 0);
    } finally {
      Posix.call("close", pipe);
      do {
        Posix.call("kill", -pid, SIGKILL);
      } while (reap(-pid, new int[1], 0) > 0);
      Watchdog.setRunning(pid, false);
    }
    return new Exit((status[0] >> 8) & 0xff, status[0] & 0x7f, cpuSeconds);
  }

  /** Copies what the pipe holds, or gets within so long. Returns false once it is closed. */
  private boolean copyOutput(Memory buffer, OutputStream out, int millis) throws IOException {
    // struct pollfd is the descriptor, and then the events to wait for.
    buffer.setInt(0, pipe);
    buffer.setShort(Integer.BYTES, POLLIN);
    if (Posix.call("poll", buffer, new NativeLong(1), millis) <= 0) {
      return true;
    }
    int count = Posix.call("read", pipe, buffer, new NativeLong(MAX_PIPE_BYTES));
    out.write(buffer.getByteArray(0, Math.max(0, count)));
    return count != 0;
  }

  /** Calls {@code wait4}, and adds the ended process's CPU time, which {@link Process} discards. */
  private int reap(int which, int[] status, int options) {
    try (Memory usage = new Memory(Posix.STRUCT_BYTES)) {
      int ended;
      do {
        ended = Posix.call("wait4", which, status, options, usage);
      } while (ended < 0 && Native.getLastError() == EINTR);
      // struct rusage starts with the user time and the system time.
      cpuSeconds += ended > 0 ? timeval(usage, 0) + timeval(usage, 2L * NativeLong.SIZE) : 0;
      return ended;
    }
  }

  private static double timeval(Memory memory, long offset) {
    long after = offset + NativeLong.SIZE;
    long micros = Platform.isMac() ? memory.getInt(after) : memory.getNativeLong(after).longValue();
    return memory.getNativeLong(offset).doubleValue() + micros / 1e6;
  }

  @Override
  public void kill() {
    // A descendant may have left the group.
    List<ProcessHandle> descendants =
        ProcessHandle.of(pid).stream().flatMap(ProcessHandle::descendants).toList();
    Posix.call("kill", -pid, SIGKILL);
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
