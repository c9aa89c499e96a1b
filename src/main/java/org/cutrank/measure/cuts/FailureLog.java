package org.cutrank.measure.cuts;

import static java.util.stream.Collectors.groupingBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.contestant.RunTally;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;

/** Keeps the outside programs' failed runs for all threads. */
final class FailureLog implements Closeable {
  /** A failed run that is not yet saved is merely made again. */
  private static final long SAVE_NANOS = 5_000_000_000L;

  /** A program is given up one size at a time, since it may fail only on large graphs. */
  private record ProgramAtSize(String algorithm, int n) {}

  private final Path folder;
  private final List<FailedRun> failures;
  private final Map<ProgramAtSize, RunTally> tallies = new HashMap<>();
  private final Map<ProgramAtSize, FailedRun> givenUp = new LinkedHashMap<>();
  private long lastSave = System.nanoTime() - SAVE_NANOS;

  FailureLog(Path folder) throws IOException {
    this.folder = folder;
    this.failures = FailedRun.read(folder);
    if (!failures.isEmpty()) {
      // Stored failures count, but only a new one gives a program up.
      failures.forEach(run -> count(run.algorithm(), run.n(), run.status()));
      CutsFolder.scanCuts(folder, row -> succeeded(row.algorithm(), row.n()));
    }
  }

  private boolean count(String algorithm, int n, @Nullable RunFailure failure) {
    var tally = tallies.computeIfAbsent(new ProgramAtSize(algorithm, n), any -> new RunTally());
    return tally.givesUpAfter(failure);
  }

  synchronized void succeeded(String algorithm, int n) {
    count(algorithm, n, null);
  }

  synchronized void failed(FailedRun run) throws IOException {
    failures.add(run);
    if (count(run.algorithm(), run.n(), run.status())) {
      givenUp.putIfAbsent(new ProgramAtSize(run.algorithm(), run.n()), run);
    }
    if (System.nanoTime() - lastSave >= SAVE_NANOS) {
      FailedRun.write(folder, failures);
      lastSave = System.nanoTime();
    }
  }

  synchronized boolean isGivenUp(RunBlock block) {
    return givenUp.containsKey(new ProgramAtSize(block.algorithm(), block.n()));
  }

  /** Warns of every program with failed runs, and returns a reason for each that was given up. */
  synchronized Map<String, String> report(Messages messages) {
    Map<String, String> reasons = new TreeMap<>();
    givenUp.values().forEach(run -> reasons.put(run.algorithm(), run.describe()));
    var byProgram = failures.stream().collect(groupingBy(FailedRun::algorithm));
    for (var own : new TreeMap<>(byProgram).values()) {
      String name = own.get(0).algorithm();
      String further = reasons.containsKey(name) ? ", and further runs were left out" : "";
      String reason = reasons.getOrDefault(name, own.get(0).describe());
      Path file = folder.resolve(FailedRun.FILE);
      messages.warn("%s has %s failed runs in %s%s: %s", name, own.size(), file, further, reason);
    }
    return reasons;
  }

  @Override
  public synchronized void close() throws IOException {
    FailedRun.write(folder, failures);
  }
}
