package org.cutrank.measure.given;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cutrank.measure.store.LineAppender;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.io.CsvWriter;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.Messages;

/**
 * A folder to which runs are appended as they are made. Stored runs that must not be mixed with the
 * new ones are set aside, never deleted.
 */
final class RunsFolder implements Closeable {
  static final String TABLE = "runs.csv";

  /** Derived from the runs today, but all that the first release kept of its measurements. */
  private static final String[] ENSEMBLE_TABLES = {"graph-cuts.csv", "graph-timings.csv"};

  private static final long SAVE_NANOS = 1_000_000_000;

  private final MeasuredFolder folder;
  private final List<GivenRun> runs = new ArrayList<>();
  private final LineAppender appender;
  private RunsFile manifest;
  private long lastSave = System.nanoTime();

  static MeasuredFolder lock(Path path) throws IOException {
    return new MeasuredFolder(path, MeasuredFolder.OnMismatch.SET_ASIDE, "choose another --out")
        .lock();
  }

  /**
   * Opens a locked folder. Sets aside, too, the runs that were stopped sooner than they now would
   * be.
   */
  RunsFolder(
      MeasuredFolder folder, RunsFile asked, Predicate<GivenRun> stoppedEarly, Messages messages)
      throws IOException {
    this.folder = folder;
    this.manifest = asked;
    if (Files.exists(table())) {
      resume(stoppedEarly, messages);
    } else {
      setAsideEnsembleTables(messages);
    }
    save();
    if (!Files.exists(table())) {
      GivenRun.write(table(), runs);
    }
    appender = folder.append(TABLE);
  }

  private void resume(Predicate<GivenRun> stoppedEarly, Messages messages) throws IOException {
    RunsFile asked = manifest;
    RunsFile stored =
        RunsFile.read(folder.path())
            .orElseThrow(
                () -> folder.refusal("has a runs.csv but no runs.json to say what made it"));
    boolean comparable = folder.admits(asked.otherSetting(stored));
    LineAppender.dropUnfinishedLine(table());
    List<GivenRun> stale = new ArrayList<>();
    for (GivenRun run : GivenRun.read(table())) {
      Optional<String> timeout =
          Optional.of("a shorter timeout").filter(any -> stoppedEarly.test(run));
      boolean kept = comparable && folder.admits(asked.difference(stored, run).or(() -> timeout));
      (kept ? runs : stale).add(run);
    }
    manifest = runs.isEmpty() ? asked : asked.joining(stored);
    if (!stale.isEmpty()) {
      manifest = manifest.having(0);
      String causes = String.join("; ", folder.mismatches());
      Path aside = folder.copyAside(RunsFolder::asideName, RunsFile.NAME);
      GivenRun.write(aside.resolve(TABLE), stale);
      GivenRun.write(table(), runs);
      messages.warn("%s stored runs were moved to %s: they had %s", stale.size(), aside, causes);
    }
  }

  private void setAsideEnsembleTables(Messages messages) throws IOException {
    List<Path> tables = folder.existing(ENSEMBLE_TABLES);
    if (!tables.isEmpty()) {
      Path aside = folder.copyAside(RunsFolder::asideName, ENSEMBLE_TABLES);
      for (Path table : tables) {
        Files.delete(table);
      }
      messages.warn(
          "stored cuts and timings were moved to " + aside + ": they came without their runs");
    }
  }

  private static String asideName(int number) {
    return "replaced-" + number;
  }

  Path table() {
    return folder.file(TABLE);
  }

  /** Returns the table's rows, whether or not this command asks for them. */
  List<GivenRun> runs() {
    return runs;
  }

  RunsFile manifest() {
    return manifest;
  }

  void append(List<GivenRun> made, double secondsSpent) throws IOException {
    StringBuilder lines = new StringBuilder();
    GivenRun.write(new CsvWriter(lines), made);
    appender.append(lines);
    runs.addAll(made);
    manifest = manifest.having(secondsSpent);
    if (System.nanoTime() - lastSave > SAVE_NANOS) {
      save();
    }
  }

  void leaveOut(Map<String, String> reasons) {
    manifest = manifest.leavingOut(reasons);
  }

  private void save() throws IOException {
    Json.write(folder.file(RunsFile.NAME), manifest);
    lastSave = System.nanoTime();
  }

  @Override
  public void close() throws IOException {
    appender.close();
    save();
  }
}
