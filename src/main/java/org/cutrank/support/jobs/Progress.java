package org.cutrank.support.jobs;

import java.io.PrintWriter;
import java.util.Locale;
import org.cutrank.support.Numbers;

/**
 * A progress bar with the time left, for any number of threads. On a terminal it redraws one line.
 * Elsewhere, as under Maven or in a batch job's log, it prints whole lines, ever more rarely. A job
 * that ends within a second prints nothing.
 */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final int LINE_WIDTH = 78;
  private static final boolean TERMINAL = Terminal.STDERR.isAttached();

  private final PrintWriter err;
  private final String label;
  private final double total;
  private final long start = System.nanoTime();
  private double done;
  private double nextPrintSeconds = 1;
  private boolean shown;

  Progress(PrintWriter err, String label, double total) {
    this.err = err;
    this.label = label;
    this.total = total;
  }

  /** Writes a time as "12 s", "3 min 20 s", "5 h 10 min" or "3.5 days". */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    } else if (whole < 3600) {
      return whole / 60 + " min " + whole % 60 + " s";
    } else if (whole < 2 * 86_400) {
      return whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }
    return Numbers.fixed(seconds / 86_400, 1) + " days";
  }

  public synchronized void advance(double work) {
    done += work;
    double elapsed = elapsedSeconds();
    if (elapsed >= nextPrintSeconds && done > 0 && done < total) {
      nextPrintSeconds = elapsed + (TERMINAL ? 0.2 : Math.min(600, Math.max(10, elapsed / 10)));
      print(duration(elapsed * (total - done) / done) + " left");
    }
  }

  @Override
  public synchronized void close() {
    if (shown) {
      print("after " + duration(elapsedSeconds()));
      if (TERMINAL) {
        err.println();
      }
      shown = false;
    }
  }

  private void print(String time) {
    // The sum of the steps may fall short of the total by rounding.
    double share = Math.min(1, done / total + 1e-9);
    int filled = (int) (share * BAR_WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    String line =
        String.format(Locale.ROOT, "%s [%s] %3d%% ", label, bar, (int) (100 * share)) + time;
    if (TERMINAL) {
      err.print("\r" + line + " ".repeat(Math.max(0, LINE_WIDTH - line.length())));
    } else {
      err.println(line);
    }
    err.flush();
    shown = true;
  }

  private double elapsedSeconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
