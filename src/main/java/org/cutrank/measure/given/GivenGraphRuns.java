package org.cutrank.measure.given;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cutrank.measure.time.Timings;

/**
 * What was measured on a user's graphs.
 *
 * @param runs exactly those to rank, in the order of their table
 * @param timings the machine and the contestants' versions; the times are in the runs
 * @param leftOut the reason for each contestant that cannot be ranked
 * @param notes how outside programs were charged, and which builds ran
 */
public record GivenGraphRuns(
    List<GivenRun> runs, Timings timings, Map<String, String> leftOut, List<String> notes) {
  public static final String TABLE = RunsFolder.TABLE;

  GivenGraphRuns(List<GivenRun> stored, RunsFile manifest, List<String> notes) {
    this(
        stored.stream().filter(run -> !manifest.leftOut().containsKey(run.algorithm())).toList(),
        new Timings(TABLE, List.of(), manifest.machine(), null, manifest.algorithms()),
        manifest.leftOut(),
        notes);
  }

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(RunsFile.NAME));
  }

  /** Reads a folder that {@link #isIn holds} runs. */
  public static GivenGraphRuns read(Path folder) throws IOException {
    return new GivenGraphRuns(
        GivenRun.read(folder.resolve(TABLE)), RunsFile.read(folder).orElseThrow(), List.of());
  }

  /** Returns the N of graphs as one ensemble. */
  public static int meanSize(Collection<Integer> sizes) {
    return (int) Math.round(sizes.stream().mapToInt(size -> size).average().orElse(0));
  }
}
