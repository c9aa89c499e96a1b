package org.cutrank.measure.time;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cutrank.support.Words;

/** Finds the timings that should not be trusted. */
final class TimingWarnings {
  private static final double MIN_CPU_SHARE = 0.8;
  private static final double MAX_ERROR = 0.1;
  private static final double MAX_DRIFT = 0.1;
  private static final int MAX_NAMED = 4;

  private final Timings timings;
  private final List<String> warnings;

  TimingWarnings(Timings timings) {
    this.timings = timings;
    this.warnings = new ArrayList<>(timings.notes());
  }

  List<String> find() {
    if (timings.wallOnly()) {
      warnings.add(timings.name() + " has wall time only, which stands in for CPU time");
    }
    doubt(
        TimingWarnings::waited,
        "CPU time is under 80%% of wall time for %s; the machine was busy, or work ran on other threads");
    doubt(
        cell -> cell.relativeError() > MAX_ERROR,
        "the standard error is over 10%% of the time for %s; measure with more forks, on a quiet machine");
    doubt(
        cell -> Math.abs(cell.drift()) > MAX_DRIFT,
        "the time drifts by over 10%% across iterations for %s; the JIT compiler or the clock rate had not settled");
    String remedy = "; they are of format 1, and 'bench --again' measures anew";
    doubt(
        cell -> cell.forks() > 0 && !cell.wallOnly() && !cell.corrected(),
        "the host's drift is not cancelled for %s, so repeats may differ by 10%% or more beyond the stated errors"
            + (timings.machine() == null ? "" : remedy));
    return warnings;
  }

  /** An outside program, known by its lack of a heap, is not charged for all of its wall time. */
  private static boolean waited(Timing cell) {
    boolean outside = cell.corrected() && Double.isNaN(cell.allocatedBytes());
    return !outside && cell.rawCpuSeconds() < MIN_CPU_SHARE * cell.wallSeconds();
  }

  private void doubt(Predicate<Timing> applies, String text) {
    List<String> cells = timings.cells().stream().filter(applies).map(Timing::label).toList();
    if (!cells.isEmpty()) {
      warnings.add("in " + timings.name() + ", " + text.formatted(Words.firstOf(cells, MAX_NAMED)));
    }
  }
}
