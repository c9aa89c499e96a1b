package org.cutrank.measure.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutrank.contestant.KernelVersion;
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

  /**
   * Puts all corrected times at one speed of the host, since they are ranked against each other.
   */
  public Timings {
    double reference =
        DriftCorrection.undisturbed(cells.stream().mapToDouble(Timing::referenceSeconds));
    cells = cells.stream().map(cell -> cell.atReference(reference)).toList();
  }

  public Timings(
      String name,
      List<Timing> cells,
      @Nullable Machine machine,
      @Nullable String ensemble,
      Map<String, KernelVersion> kernels) {
    this(name, cells, machine, ensemble, kernels, List.of());
  }

  /** Returns timings of which nothing else is known. */
  public static Timings of(String name, List<Timing> cells) {
    return new Timings(name, cells, null, null, Map.of());
  }

  /** Returns the algorithms in the order of their first cells. */
  public List<String> algorithms() {
    return cells.stream().map(Timing::algorithm).distinct().toList();
  }

  /** Returns an algorithm's timings by ascending size. */
  public List<Timing> series(String algorithm) {
    return cells.stream()
        .filter(cell -> cell.algorithm().equals(algorithm))
        .sorted(Comparator.comparingInt(Timing::n))
        .toList();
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

  public OptionalDouble clockHertz() {
    return machine == null || machine.clockHertz() <= 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) machine.clockHertz());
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

  public Timings withNotes(List<String> lines) {
    return new Timings(name, cells, machine, ensemble, kernels, List.copyOf(lines));
  }

  /** Returns the notes, and a line for each kind of doubt, such as a busy machine. */
  public List<String> warnings() {
    return new TimingWarnings(this).find();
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
