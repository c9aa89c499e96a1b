package org.cutrank.measure.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cutrank.benchmark.ReferenceLoop;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * The timings of one machine, at most one for each algorithm and size.
 *
 * @param name the machine's short name, or the file's
 * @param ensemble the id of the graphs' ensemble, if known
 * @param kernels what was run under each name, where known
 * @param notes what the reader of the file skipped or assumed
 */
public record Timings(
    String name,
    List<Timing> cells,
    @Nullable Machine machine,
    @Nullable String ensemble,
    Map<String, KernelVersion> kernels,
    List<String> notes) {

  private static final double MIN_CPU_SHARE = 0.8;
  private static final double MAX_ERROR = 0.1;
  private static final double MAX_DRIFT = 0.1;
  private static final int MAX_NAMED = 4;

  /** Puts all corrected times at one speed of the host, since they are ranked together. */
  public Timings {
    double reference =
        DriftCorrection.undisturbed(cells.stream().mapToDouble(Timing::referenceSeconds));
    cells = cells.stream().map(cell -> cell.atReference(reference)).toList();
  }

  /** Returns timings of which nothing else is known. */
  public static Timings of(String name, List<Timing> cells) {
    return new Timings(name, cells, null, null, Map.of(), List.of());
  }

  /** Returns the algorithms in the order of their first cells. */
  public List<String> algorithms() {
    return cells.stream().map(Timing::algorithm).distinct().toList();
  }

  /** Returns an algorithm's timings by ascending size. */
  public List<Timing> series(String algorithm) {
    var own = cells.stream().filter(cell -> cell.algorithm().equals(algorithm));
    return own.sorted(Comparator.comparingInt(Timing::n)).toList();
  }

  public Optional<Timing> find(String algorithm, int n) {
    return cells.stream()
        .filter(cell -> cell.n() == n && cell.algorithm().equals(algorithm))
        .findFirst();
  }

  /** Returns the reference loop's step at the speed that the times are of, or NaN without one. */
  public double referenceSeconds() {
    return DriftCorrection.undisturbed(cells.stream().mapToDouble(Timing::referenceSeconds));
  }

  /** Returns the version of the reference loop that corrected the times, or 0 without one. */
  public int referenceVersion() {
    var versions = cells.stream().filter(Timing::corrected).map(cell -> cell.basis().reference());
    return versions.findFirst().map(version -> version.equals("2") ? 2 : 1).orElse(0);
  }

  /** Returns the step of the loop that this process runs, or NaN if the times are by another. */
  public double stepOfThisLoop() {
    return referenceVersion() == ReferenceLoop.VERSION ? referenceSeconds() : Double.NaN;
  }

  /** Returns the nominal clock rate, or 0 if it is not known. */
  public double clockHertz() {
    return machine == null ? 0 : (double) machine.clockHertz();
  }

  /** Returns whether any figure is wall time standing in for CPU time. */
  public boolean wallOnly() {
    return cells.stream().anyMatch(Timing::wallOnly);
  }

  public Timings named(String other) {
    return new Timings(other, cells, machine, ensemble, kernels, notes);
  }

  public Timings withCells(List<Timing> others) {
    return new Timings(name, others, machine, ensemble, kernels, notes);
  }

  /** Takes cells that come from JMH's own record, which tells what each rests on. */
  Timings withLeastErrors() {
    return withCells(DriftCorrection.withLeastErrors(cells));
  }

  public Timings withNotes(List<String> lines) {
    return new Timings(name, cells, machine, ensemble, kernels, List.copyOf(lines));
  }

  /** Returns the notes, and a line for each kind of doubt, such as a busy machine. */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>(notes);
    if (wallOnly()) {
      lines.add(name + " has wall time only, which stands in for CPU time");
    }
    String text =
        "CPU time is under 80%% of wall time for %s; the machine was busy, or work ran on other threads";
    doubt(Timings::waited, text, lines);
    text =
        "the standard error is over 10%% of the time for %s; measure with more forks, on a quiet machine";
    doubt(cell -> cell.relativeError() > MAX_ERROR, text, lines);
    text =
        "the time drifts by over 10%% across iterations for %s; the JIT compiler or the clock rate had not settled";
    doubt(cell -> Math.abs(cell.drift()) > MAX_DRIFT, text, lines);
    text =
        "the host's drift is not cancelled for %s, so repeats may differ by 10%% or more beyond the stated errors"
            + (machine == null ? "" : "; they are of format 1, and 'bench --again' measures anew");
    Predicate<Timing> uncorrected = cell -> !cell.corrected() && !cell.isPrinted();
    doubt(uncorrected.and(cell -> cell.forks() > 0 && !cell.wallOnly()), text, lines);
    return lines;
  }

  /** An outside program, known by its lack of a heap, is not charged for all of its wall time. */
  private static boolean waited(Timing cell) {
    boolean outside =
        cell.isPrinted() || (cell.corrected() && Double.isNaN(cell.read().allocatedBytes()));
    return !outside && cell.read().cpuSeconds() < MIN_CPU_SHARE * cell.read().wallSeconds();
  }

  private void doubt(Predicate<Timing> applies, String text, List<String> lines) {
    List<String> labels = cells.stream().filter(applies).map(Timing::label).toList();
    if (!labels.isEmpty()) {
      lines.add("in " + name + ", " + text.formatted(Words.firstOf(labels, MAX_NAMED)));
    }
  }

  /** Returns a line for each algorithm that was another kernel here than in {@code source}. */
  public List<String> mismatches(String source, Map<String, KernelVersion> theirs) {
    List<String> lines = new ArrayList<>();
    for (String algorithm : algorithms()) {
      KernelVersion timed = kernels.get(algorithm);
      KernelVersion other = theirs.get(algorithm);
      if (timed != null && other != null && !timed.matches(other)) {
        String line = "%s is %s in %s, but %s in %s";
        lines.add(line.formatted(algorithm, timed.describe(), name, other.describe(), source));
      }
    }
    return lines;
  }
}
