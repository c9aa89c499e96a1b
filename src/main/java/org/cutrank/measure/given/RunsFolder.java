package org.cutrank.measure.given;

import static java.util.Objects.requireNonNull;
import static org.cutrank.measure.given.StoredRuns.TABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;
import org.cutrank.measure.store.LineAppender;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.source.file.GraphFile;
import org.cutrank.source.file.PartitionWriter;
import org.cutrank.support.RunException;
import org.cutrank.support.io.CsvWriter;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;

/** A folder to which each run is appended as it ends. Stored runs are never deleted. */
final class RunsFolder {
  /** Derived from the runs today, but all that the first release kept of its measurements. */
  static final String[] ENSEMBLE_TABLES = {"graph-cuts.csv", "graph-timings.csv"};

  private static final long SAVE_NANOS = 1_000_000_000;

  final RunsFile manifest;

  /** The table's rows, whether or not this command asks for them. */
  final List<GivenRun> runs = new ArrayList<>();

  private final MeasuredFolder folder;
  private final GivenRequest request;
  private final Messages messages;
  private final boolean mustSave;
  private @Nullable LineAppender appender;
  private @Nullable RunException unsaved;
  private long lastSave;

  /** Opens a locked folder. Unless it must save, a failed write leaves later runs in memory. */
  RunsFolder(MeasuredFolder folder, GivenRequest request, boolean mustSave, Messages messages)
      throws IOException {
    this.folder = folder;
    this.request = request;
    this.messages = messages;
    this.mustSave = mustSave;
    manifest = RunsFile.of(request);
    manifest.unfinished = true;
    if (Files.exists(folder.file(TABLE))) {
      resume(StoredRuns.read(folder.path()));
    } else if (!folder.existing(ENSEMBLE_TABLES).isEmpty()) {
      Path copy = folder.copyAside(RunsFolder::asideName, ENSEMBLE_TABLES);
      IOConsumer.forEach(folder.existing(ENSEMBLE_TABLES), Files::delete);
      messages.warn("stored cuts and timings were moved to %s: they came without their runs", copy);
    }
    for (int number = 1; Files.exists(folder.file(asideName(number))); number++) {
      takeBack(folder.file(asideName(number)));
    }
    saving(stored()::write);
    saving(() -> appender = folder.append(TABLE));
  }

  private static String asideName(int number) {
    return "replaced-" + number;
  }

  StoredRuns stored() {
    return new StoredRuns(folder.path(), manifest, runs);
  }

  /** Returns why a stored run may not join this command's. */
  private Optional<String> difference(RunsFile stored, GivenRun run) {
    Optional<String> timeout = Optional.of("a shorter timeout");
    Supplier<Optional<String>> ifStopped = () -> timeout.filter(any -> request.stoppedEarly(run));
    return manifest.difference(stored, run).or(ifStopped);
  }

  private void resume(StoredRuns stored) throws IOException {
    Predicate<GivenRun> fits = run -> folder.admits(difference(stored.manifest(), run));
    Predicate<GivenRun> again = request::redoes;
    runs.addAll(stored.where(fits.and(again.negate())).runs());
    StoredRuns stale = stored.where(fits.negate());
    StoredRuns redone = stored.where(fits.and(again));
    if (!runs.isEmpty()) {
      manifest.adopt(stored.manifest());
    }
    setAside(stale, "they had " + String.join("; ", folder.mismatches()));
    stored.manifest().rejected = true;
    setAside(redone, "--again names their contestant");
    if (runs.size() < stored.runs().size()) {
      // Only now is every row that leaves the table safe elsewhere.
      manifest.table().write(folder.file(TABLE), runs);
      stale.deletePartitions();
      redone.deletePartitions();
      manifest.secondsSpent = 0;
    }
  }

  /** For runs that must not be mixed with new ones. They come back with a command they match. */
  private void setAside(StoredRuns stale, String cause) throws IOException {
    if (!stale.runs().isEmpty()) {
      Path aside = folder.copyAside(RunsFolder::asideName);
      new StoredRuns(aside, stale.manifest(), stale.runs()).write();
      stale.copyPartitionsTo(aside);
      messages.warn("%s stored runs were moved to %s: %s", stale.runs().size(), aside, cause);
    }
  }

  /** Takes the runs that match this command, of each contestant and graph that has none. */
  private void takeBack(Path path) throws IOException {
    RunsFile theirs = RunsFile.read(path).orElse(null);
    boolean isOtherFormat = theirs != null && theirs.formatVersion != manifest.formatVersion;
    if (theirs == null || theirs.rejected || (isOtherFormat && !runs.isEmpty())) {
      return;
    }
    StoredRuns aside = StoredRuns.read(path);
    Set<List<String>> present = runs.stream().map(GivenRun::series).collect(Collectors.toSet());
    Predicate<GivenRun> lacking = run -> !present.contains(run.series()) && !request.redoes(run);
    Predicate<GivenRun> returns = lacking.and(run -> difference(theirs, run).isEmpty());
    StoredRuns back = aside.where(returns);
    StoredRuns staying = aside.where(returns.negate());
    if (!back.runs().isEmpty()) {
      manifest.adopt(theirs);
      runs.addAll(back.runs());
      back.copyPartitionsTo(folder.path());
      stored().write();
      staying.write();
      back.deletePartitions();
      messages.note(
          "%s runs came back from %s, since they match this command", back.runs().size(), path);
    }
  }

  /** Writes a new best partition before its run's row, which is what makes the file count. */
  void keep(GivenRun best, GraphFile graph, byte[] sides) {
    Path file = folder.file(best.partition());
    saving(file, () -> writePartition(file, graph, sides));
  }

  private static void writePartition(Path file, GraphFile graph, byte[] sides) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    try (var out = Files.newBufferedWriter(file)) {
      PartitionWriter.write(graph, sides, out);
    }
  }

  void dropPartition(GivenRun beaten) {
    saving(() -> Files.deleteIfExists(folder.file(beaten.partition())));
  }

  synchronized void append(GivenRun run, double secondsSpent) throws IOException {
    StringBuilder line = new StringBuilder();
    new CsvWriter(line).row(manifest.table().cells(run));
    runs.add(run);
    saving(() -> requireNonNull(appender).append(line));
    manifest.secondsSpent = secondsSpent;
    if (System.nanoTime() - lastSave > SAVE_NANOS) {
      saving(() -> Json.write(folder.file(RunsFile.NAME), manifest));
      lastSave = System.nanoTime();
    }
  }

  void saving(IORunnable write) {
    saving(folder.file(TABLE), write);
  }

  private synchronized void saving(Path file, IORunnable write) {
    try {
      if (unsaved == null) {
        write.run();
      }
    } catch (IOException | RunException problem) {
      unsaved =
          problem instanceof IOException cause
              ? LineAppender.cannotWrite(file, cause)
              : (RunException) problem;
      if (mustSave) {
        throw unsaved;
      }
      messages.warn("%s. The runs from here on are ranked, but not saved", unsaved.getMessage());
    }
  }

  /** Returns the failure that ended the saving, if one did. */
  @Nullable RunException close() throws IOException {
    IOUtils.close(appender);
    saving(() -> Json.write(folder.file(RunsFile.NAME), manifest));
    return unsaved;
  }
}
