package org.cutrank.measure.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.time.JmhEffort.ForkIterations;
import org.cutrank.support.InputException;
import org.cutrank.support.Release;
import org.cutrank.support.io.AtomicFiles;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;

/**
 * A result folder during one request for cells. {@code jmh.json} is the record, and {@code
 * timings.csv} is derived from it. Nothing on disk changes until the first new fork is measured.
 */
final class TimingsFolder {
  private static final String EARLIER = "earlier";
  private static final String REMEDY =
      "; choose another folder (--out, --machine), or pass --again to move the old timings to '"
          + EARLIER
          + "' and measure anew";

  /** Adding cells leaves the stored times alone, unless it shows their speed to be further off. */
  private static final double REFERENCE_TOLERANCE = 0.05;

  private final Path folder;
  private final String ensemble;
  private final List<TimingCell> cells;
  private final JmhEffort effort;
  private final boolean again;
  private final Machine machine = ThisMachine.describe();
  private final Map<String, KernelVersion> kernels = new TreeMap<>();
  private final List<StoredCell> entries = new ArrayList<>();
  private String storedDate = "";
  private double storedReference = Double.NaN;
  private boolean supersedes;

  /** Reads the folder, and refuses it if the cells would not belong with what it holds. */
  TimingsFolder(
      Path folder, String ensemble, List<TimingCell> cells, JmhEffort effort, boolean again)
      throws IOException {
    this.folder = folder;
    this.ensemble = ensemble;
    this.cells = cells.stream().distinct().toList();
    this.effort = effort;
    this.again = again;
    if (Files.exists(file(TimingFiles.JMH)) && Files.exists(file(TimingFiles.MACHINE))) {
      load();
    } else if (Files.exists(file(TimingFiles.JMH)) || Files.exists(file(TimingFiles.TIMINGS))) {
      supersede("holds timings without both " + TimingFiles.JMH + " and " + TimingFiles.MACHINE);
    }
  }

  private void load() throws IOException {
    MachineFile stored = MachineFile.read(file(TimingFiles.MACHINE));
    if (!stored.ensemble().equals(ensemble)) {
      throw InputException.in(
          folder,
          "holds timings on the ensemble %s, not %s; choose another folder (--out, --machine)"
              .formatted(stored.ensemble(), ensemble));
    }
    storedDate = stored.date();
    if (!stored.machine().measuresLike(machine)) {
      supersede(
          "was measured on %s, but this is %s".formatted(full(stored.machine()), full(machine)));
      return;
    }
    readEntries();
    kernels.putAll(stored.kernels());
    cells.stream().map(TimingCell::contestant).distinct().forEach(this::checkKernel);
    for (TimingCell cell : this.cells) {
      supersedes |=
          entries.removeIf(e -> cell.is(e.timing()) && (again || !e.isWorthKeeping(effort)));
    }
    if (entries.stream().anyMatch(entry -> entry.timing().corrected())) {
      storedReference = stored.referenceSeconds();
    }
  }

  private void readEntries() throws IOException {
    Path file = file(TimingFiles.JMH);
    JsonNode root = Json.read(file);
    if (!root.isArray()) {
      throw InputException.in(file, "is not JMH's JSON, which is a list of results");
    }
    root.forEach(
        json -> entries.add(StoredCell.of(file + ", result " + (entries.size() + 1), json)));
  }

  private void checkKernel(Contestant contestant) {
    KernelVersion stored = kernels.get(contestant.id());
    KernelVersion current = contestant.kernel();
    if (stored != null && !stored.matches(current)) {
      supersede(
          "timed %s as %s, but it is now %s"
              .formatted(contestant.id(), stored.describe(), current.describe()));
      entries.removeIf(entry -> entry.timing().algorithm().equals(contestant.id()));
    }
  }

  private void supersede(String conflict) {
    if (!again) {
      throw InputException.in(folder, conflict + REMEDY);
    }
    supersedes = true;
  }

  /** Returns the requested cells that have fewer forks than the effort's. */
  List<TimingCell> missing() {
    return cells.stream().filter(cell -> forks(cell) < effort.forks()).toList();
  }

  /** Returns the requested cells to which this effort's forks can be added. */
  List<TimingCell> extensible() {
    return cells.stream()
        .filter(cell -> find(cell).map(e -> e.takesForksOf(effort)).orElse(true))
        .toList();
  }

  Optional<Timing> timing(TimingCell cell) {
    return find(cell).map(StoredCell::timing);
  }

  int forks(TimingCell cell) {
    return timing(cell).map(Timing::forks).orElse(0);
  }

  Optional<ForkIterations> iterations(TimingCell cell) {
    return find(cell).map(StoredCell::iterations);
  }

  private Optional<StoredCell> find(TimingCell cell) {
    return entries.stream().filter(entry -> cell.is(entry.timing())).findFirst();
  }

  Timings timings() {
    return description()
        .with(TimingFiles.name(folder), entries.stream().map(StoredCell::timing).toList());
  }

  /** Brings the table up to date after a run that was killed just before writing it. */
  void repair() throws IOException {
    if (!entries.isEmpty() && !supersedes && !tableIsCurrent()) {
      TimingsCsv.write(file(TimingFiles.TIMINGS), timings().cells());
    }
  }

  private boolean tableIsCurrent() throws IOException {
    try {
      return Files.exists(file(TimingFiles.TIMINGS))
          && TimingFiles.read(folder).cells().stream().mapToInt(Timing::forks).sum()
              == entries.stream().mapToInt(entry -> entry.timing().forks()).sum();
    } catch (InputException damaged) {
      return false;
    }
  }

  /** Adds forks to a cell, which may be new. */
  void add(TimingCell cell, JsonNode result, Messages messages) throws IOException {
    if (supersedes) {
      messages.say("The earlier timings are kept in " + archive());
      // The old cells go first, so that no crash leaves them under the new description.
      Files.deleteIfExists(file(TimingFiles.TIMINGS));
      writeRecord();
      supersedes = false;
    }
    Optional<StoredCell> earlier = find(cell);
    earlier.ifPresent(entries::remove);
    JsonNode merged = earlier.map(e -> ForkMerger.merge(e.json(), result)).orElse(result);
    entries.add(StoredCell.of("JMH's output for " + cell, merged));
    entries.sort(
        Comparator.comparing((StoredCell entry) -> entry.timing().algorithm())
            .thenComparingInt(entry -> entry.timing().n()));
    kernels.put(cell.contestant().id(), cell.contestant().kernel());
    kernels.keySet().retainAll(timings().algorithms());
    description().write(file(TimingFiles.MACHINE));
    writeRecord();
    TimingsCsv.write(file(TimingFiles.TIMINGS), timings().cells());
  }

  private void writeRecord() throws IOException {
    if (entries.isEmpty()) {
      Files.deleteIfExists(file(TimingFiles.JMH));
    } else {
      Json.write(file(TimingFiles.JMH), entries.stream().map(StoredCell::json).toList());
    }
  }

  private Path archive() throws IOException {
    String name = storedDate.isEmpty() ? "undated" : storedDate.replaceAll("[^0-9A-Z-]", "");
    Path target = folder.resolve(EARLIER).resolve(name);
    for (int copy = 2; Files.exists(target); copy++) {
      target = target.resolveSibling(name + "-" + copy);
    }
    for (String each : List.of(TimingFiles.MACHINE, TimingFiles.JMH, TimingFiles.TIMINGS)) {
      if (Files.exists(file(each))) {
        AtomicFiles.write(target.resolve(each), out -> Files.copy(file(each), out));
      }
    }
    return target;
  }

  private MachineFile description() {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    double measured =
        DriftCorrection.undisturbed(
            entries.stream().mapToDouble(e -> e.timing().referenceSeconds()));
    boolean keeps = Math.abs(storedReference / measured - 1) <= REFERENCE_TOLERANCE;
    return new MachineFile(
        machine,
        Release.version(),
        now,
        ensemble,
        Map.copyOf(kernels),
        keeps ? storedReference : measured);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private static String full(Machine machine) {
    return "'%s; %s; flags %s'".formatted(machine.describe(), machine.caches(), machine.jvmFlags());
  }
}
