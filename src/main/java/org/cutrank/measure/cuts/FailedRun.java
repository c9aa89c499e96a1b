package org.cutrank.measure.cuts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.support.io.RecordCsv;

/**
 * An outside program's run that gave no cut: a row of a file that a folder has only if one failed.
 * The reason is words that follow the algorithm's name.
 */
public record FailedRun(
    String algorithm, int n, int graph, int run, RunFailure status, String reason) {
  static final String FILE = "failed-runs.csv";
  private static final RecordCsv<FailedRun> CSV = new RecordCsv<>(FailedRun.class);

  CutRow withoutCut() {
    return new CutRow(algorithm, n, graph, run, 0, 0);
  }

  public String describe() {
    return withoutCut().describe() + " " + reason;
  }

  public static List<FailedRun> read(Path folder) throws IOException {
    return Files.exists(folder.resolve(FILE)) ? CSV.read(folder.resolve(FILE)) : new ArrayList<>();
  }

  /** Replaces the file with one of each run, in order. */
  static void write(Path folder, Collection<FailedRun> runs) throws IOException {
    var sorted = new TreeSet<>(Comparator.comparing(FailedRun::withoutCut, CutRow::compare));
    sorted.addAll(runs);
    if (sorted.isEmpty()) {
      Files.deleteIfExists(folder.resolve(FILE));
    } else {
      CSV.write(folder.resolve(FILE), sorted);
    }
  }
}
