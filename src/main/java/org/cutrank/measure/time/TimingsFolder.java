package org.cutrank.measure.time;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static org.cutrank.measure.time.TimingFiles.JMH;
import static org.cutrank.measure.time.TimingFiles.MACHINE;
import static org.cutrank.measure.time.TimingFiles.TIMINGS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cutrank.benchmark.ReferenceLoop;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.measure.store.MeasuredFolder.OnMismatch;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A result folder during one request for cells. {@code jmh.json} is the record, and {@code
 * timings.csv} is derived from it. Nothing on disk changes until the first new fork is measured.
 */
final class TimingsFolder {
  private static final String OTHER_FOLDER = "choose another folder (--out, --machine)";
  private static final String REMEDY =
      OTHER_FOLDER + ", or pass --again to move the old timings to 'earlier' and measure anew";

  /** Adding cells leaves the stored times alone, unless it shows their speed to be further off. */
  private static final double REFERENCE_TOLERANCE = 0.05;

  private final MeasuredFolder folder;
  private final List<TimingCell> cells;
  private final JmhEffort effort;
  private final MachineFile asked;
  private final List<StoredCell> entries = new ArrayList<>();
  private final Map<String, KernelVersion> kernels = new TreeMap<>();
  private String storedDate = "";
  private double storedReference = Double.NaN;
  private boolean supersedes;
  private @Nullable Timings timings;

  /** Reads the folder, and refuses it if the cells would not belong with what it holds. */
  TimingsFolder(Path path, String ensemble, List<TimingCell> cells, JmhEffort effort, boolean again)
      throws IOException {
    this.folder =
        new MeasuredFolder(path, again ? OnMismatch.SET_ASIDE : OnMismatch.REFUSE, REMEDY);
    this.cells = cells.stream().distinct().toList();
    this.effort = effort;
    var askedKernels =
        KernelVersion.of(cells.stream().map(TimingCell::contestant).distinct().toList());
    this.asked =
        MachineFile.of(
            ThisMachine.describe(effort.jvmArgs()), ensemble, askedKernels, Double.NaN, List.of());
    if (folder.existing(JMH, MACHINE).size() == 2) {
      load(MachineFile.read(path).orElseThrow(), again);
    } else if (!folder.existing(JMH, TIMINGS).isEmpty()) {
      folder.mismatch("unknown settings: it lacks " + JMH + " or " + MACHINE);
    }
    supersedes |= !folder.mismatches().isEmpty();
  }

  private void load(MachineFile stored, boolean again) throws IOException {
    if (!stored.ensemble().equals(asked.ensemble())) {
      String cause = "holds timings on the ensemble %s, not %s; " + OTHER_FOLDER;
      throw InputException.in(folder.path(), cause, stored.ensemble(), asked.ensemble());
    }
    storedDate = requireNonNullElse(stored.date(), "").replaceAll("[^0-9A-Z-]", "");
    if (folder.admits(asked.otherSetting(stored))) {
      entries.addAll(StoredCell.read(folder.file(JMH)));
      entries.removeIf(e -> !folder.admits(asked.otherKernel(stored, e.timing().algorithm())));
      for (TimingCell cell : cells) {
        supersedes |=
            entries.removeIf(
                e -> cell.is(e.timing()) && (again || !e.isWorthKeeping(cell, effort)));
      }
      kernels.putAll(stored.algorithms());
      if (entries.stream().anyMatch(entry -> entry.timing().corrected())) {
        storedReference = stored.reference();
      }
    }
  }

  /** Returns the requested cells that have fewer forks than the effort's. */
  List<TimingCell> missing() {
    return cells.stream().filter(cell -> forks(cell) < effort.forks()).toList();
  }

  /** Returns the requested cells to which this effort's forks can be added. */
  List<TimingCell> extensible() {
    Predicate<StoredCell> takesForks = entry -> entry.takesForksOf(effort);
    return cells.stream().filter(cell -> find(cell).stream().allMatch(takesForks)).toList();
  }

  int forks(TimingCell cell) {
    return find(cell).map(entry -> entry.timing().forks()).orElse(0);
  }

  Optional<StoredCell> find(TimingCell cell) {
    return entries.stream().filter(entry -> cell.is(entry.timing())).findFirst();
  }

  Timings timings() {
    if (timings == null) {
      List<Timing> timed = entries.stream().map(StoredCell::timing).toList();
      timings = manifest().with(TimingFiles.name(folder.path()), timed).withLeastErrors();
    }
    return timings;
  }

  /** A folder keeps its reference loop, since all its times are scaled to one step of it. */
  int referenceVersion() {
    return timings().referenceVersion() > 0 ? timings().referenceVersion() : ReferenceLoop.VERSION;
  }

  /** Brings the table up to date after a run that was killed just before writing it. */
  void repair() throws IOException {
    if (!entries.isEmpty() && !supersedes && !tableIsCurrent()) {
      TimingsCsv.write(folder.file(TIMINGS), timings().cells());
    }
  }

  private boolean tableIsCurrent() throws IOException {
    try {
      return Files.exists(folder.file(TIMINGS))
          && TimingFiles.read(folder.path()).cells().stream().mapToInt(Timing::forks).sum()
              == entries.stream().mapToInt(entry -> entry.timing().forks()).sum();
    } catch (InputException damaged) {
      return false;
    }
  }

  /** Adds forks to a cell, which may be new. */
  void add(TimingCell cell, JsonNode result, Messages messages) throws IOException {
    if (supersedes) {
      String name = "earlier/" + (storedDate.isEmpty() ? "undated" : storedDate);
      Path aside = folder.copyAside(n -> n == 1 ? name : name + "-" + n, MACHINE, JMH, TIMINGS);
      messages.say("The earlier timings are kept in " + aside);
      // The old cells go first, so that no crash leaves them under the new manifest.
      Files.deleteIfExists(folder.file(TIMINGS));
      writeRecord();
      supersedes = false;
    }
    Optional<StoredCell> earlier = find(cell);
    earlier.ifPresent(entries::remove);
    JsonNode merged = earlier.map(e -> StoredCell.merge(e.json(), result)).orElse(result);
    entries.add(StoredCell.of("JMH's output for " + cell, merged));
    entries.sort(
        comparing(StoredCell::timing, comparing(Timing::algorithm).thenComparing(Timing::n)));
    kernels.put(cell.contestant().id(), cell.contestant().kernel());
    timings = null;
    Json.write(folder.file(MACHINE), manifest());
    writeRecord();
    TimingsCsv.write(folder.file(TIMINGS), timings().cells());
  }

  private void writeRecord() throws IOException {
    if (entries.isEmpty()) {
      Files.deleteIfExists(folder.file(JMH));
    } else {
      Json.write(folder.file(JMH), entries.stream().map(StoredCell::json).toList());
    }
  }

  private MachineFile manifest() {
    List<Timing> timed = entries.stream().map(StoredCell::timing).toList();
    Map<String, KernelVersion> timedKernels = new TreeMap<>(kernels);
    timedKernels.keySet().retainAll(timed.stream().map(Timing::algorithm).toList());
    double measured =
        DriftCorrection.undisturbed(timed.stream().mapToDouble(Timing::referenceSeconds));
    boolean keeps = Math.abs(storedReference / measured - 1) <= REFERENCE_TOLERANCE;
    double reference = keeps ? storedReference : measured;
    return MachineFile.of(asked.machine(), asked.ensemble(), timedKernels, reference, timed);
  }
}
