package org.cutrank.measure.given;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cutrank.measure.cuts.LineAppender;
import org.cutrank.support.InputException;
import org.cutrank.support.io.CsvWriter;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;

/**
 * A folder to which runs are appended as they are made; the caller holds its {@link FolderLock}.
 * Stored runs that must not be mixed with the new ones are set aside, never deleted.
 */
final class RunsFolder implements Closeable {
  private static final long SAVE_NANOS = 1_000_000_000;

  private final Path folder;
  private final Path table;
  private final Path descriptionFile;
  private final List<GivenRun> runs = new ArrayList<>();
  private final LineAppender appender;
  private RunsFile description;
  private long lastSave = System.nanoTime();

  /** Sets aside, too, the runs that were stopped sooner than they now would be. */
  RunsFolder(Path folder, RunsFile asked, Predicate<GivenRun> stoppedEarly, Messages messages)
      throws IOException {
    this.folder = folder;
    this.table = folder.resolve("runs.csv");
    this.descriptionFile = folder.resolve("runs.json");
    this.description = asked;
    if (Files.exists(table)) {
      resume(stoppedEarly, messages);
    }
    Json.write(descriptionFile, description);
    if (!Files.exists(table)) {
      GivenRun.write(table, runs);
    }
    appender = new LineAppender(table);
  }

  private void resume(Predicate<GivenRun> stoppedEarly, Messages messages) throws IOException {
    if (!Files.exists(descriptionFile)) {
      throw InputException.in(
          folder, "has a runs.csv but no runs.json to say what made it; choose another --out");
    }
    RunsFile asked = description;
    RunsFile stored = RunsFile.read(descriptionFile);
    Optional<String> difference = asked.differenceOf(stored);
    LineAppender.dropUnfinishedLine(table);
    List<GivenRun> stale = new ArrayList<>();
    Set<String> causes = new LinkedHashSet<>();
    for (GivenRun run : GivenRun.read(table)) {
      Optional<String> cause = difference.or(() -> asked.differenceOf(stored, run));
      if (cause.isEmpty() && stoppedEarly.test(run)) {
        cause = Optional.of("the timeout is longer now");
      }
      cause.ifPresent(causes::add);
      (cause.isPresent() ? stale : runs).add(run);
    }
    description = difference.isPresent() ? asked : asked.joining(stored);
    if (!stale.isEmpty()) {
      description = description.having(0);
      messages.warn(
          "%s stored runs were moved to %s, since %s"
              .formatted(stale.size(), setAside(stale, stored), String.join(", ", causes)));
      GivenRun.write(table, runs);
    }
  }

  private Path setAside(List<GivenRun> stale, RunsFile stored) throws IOException {
    int number = 1;
    while (Files.exists(folder.resolve("replaced-" + number))) {
      number++;
    }
    Path aside = folder.resolve("replaced-" + number);
    Json.write(aside.resolve(descriptionFile.getFileName()), stored);
    GivenRun.write(aside.resolve(table.getFileName()), stale);
    return aside;
  }

  Path table() {
    return table;
  }

  /** Returns the table's rows, whether or not this command asks for them. */
  List<GivenRun> runs() {
    return runs;
  }

  double secondsSpent() {
    return description.secondsSpent();
  }

  void append(List<GivenRun> made, double secondsSpent) throws IOException {
    StringBuilder lines = new StringBuilder();
    CsvWriter csv = new CsvWriter(lines);
    for (GivenRun run : made) {
      run.writeTo(csv);
    }
    appender.append(lines);
    runs.addAll(made);
    description = description.having(secondsSpent);
    if (System.nanoTime() - lastSave > SAVE_NANOS) {
      Json.write(descriptionFile, description);
      lastSave = System.nanoTime();
    }
  }

  @Override
  public void close() throws IOException {
    appender.close();
    Json.write(descriptionFile, description);
  }
}
