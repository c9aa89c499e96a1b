package org.cutrank.measure.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;

/**
 * A request to fill a result folder with the timings that it lacks.
 *
 * @param again whether stored cells are measured anew, and the old files kept in a subfolder
 * @param timeLimit seconds of wall time. It replaces the effort's allowance for noisy cells, and
 *     lets those that were stored before have further forks too.
 */
public record Bench(
    Path folder, Ensemble ensemble, JmhEffort effort, boolean again, OptionalDouble timeLimit) {
  public Bench(Path folder, Ensemble ensemble, JmhEffort effort, boolean again) {
    this(folder, ensemble, effort, again, OptionalDouble.empty());
  }

  /** Returns the wall time that {@link #run} needs, or 0 if nothing is left to measure. */
  public double estimateSeconds(List<TimingCell> cells) throws IOException {
    return new BenchRunner(this, cells).estimateSeconds();
  }

  /** Measures what is missing and returns all that the folder then holds. */
  public Timings run(List<TimingCell> cells, Messages messages) throws IOException {
    FolderLock lock = FolderLock.acquire(folder);
    try (lock) {
      return new BenchRunner(this, cells).run(messages);
    }
  }
}
