package org.cutrank.measure.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cutrank.measure.cuts.CutsFolder;
import org.cutrank.measure.cuts.Merger;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.cuts.SampleFile;
import org.cutrank.measure.cuts.Sampler.RunCounts;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;

/** Hands one shard to each Spark task, then streams their files into one. */
public final class SparkSampler {
  /** What an executor does with its shard. */
  public interface ShardWork extends Serializable {
    void run(Shard shard, int threads, Path part, Messages messages) throws IOException;
  }

  private SparkSampler() {}

  public static RunCounts sample(
      Plan plan, Path folder, boolean compress, int tasks, ShardWork work) throws IOException {
    Path out = folder.toAbsolutePath();
    try (CutsFolder cuts = new CutsFolder(out, SampleFile.of(plan, Shard.WHOLE, compress))) {
      // An earlier job may have been stopped, and may have had another number of tasks.
      collect(cuts, out, Duration.ZERO);
      long before = Merger.runsOf(plan, out);
      if (before < plan.totalRuns()) {
        runTasks(out, tasks, work);
      }
      Path file = collect(cuts, out, ShardTask.LOST_EXECUTOR);
      long missing = plan.totalRuns() - Merger.runsOf(plan, out);
      if (missing > 0) {
        throw new RunException(
            missing + " runs did not reach " + out + "; run the same command to make them");
      }
      return new RunCounts(file, plan.totalRuns(), plan.totalRuns() - before, Map.of());
    }
  }

  static Path parts(Path out) {
    return out.resolve("spark-parts");
  }

  static Path part(Path out, int index, int count) {
    return parts(out).resolve(index + "-of-" + count);
  }

  /** Takes an absolute path, and returns the tasks' folders in it. */
  public static List<Path> runTasks(Path out, int tasks, ShardWork work) throws IOException {
    Files.createDirectories(parts(out));
    // A speculative copy of a task would only wait for its folder's lock.
    SparkConf conf = new SparkConf().setAppName("cutrank sample").set("spark.speculation", "false");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      spark
          .parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
          .foreach(new ShardTask(out.toString(), tasks, work));
    }
    return IntStream.range(0, tasks).mapToObj(index -> part(out, index, tasks)).toList();
  }

  /**
   * Moves the tasks' rows into the folder's own file. They are deleted only once they are there.
   */
  private static Path collect(CutsFolder cuts, Path out, Duration patience) throws IOException {
    if (!Files.isDirectory(parts(out))) {
      return cuts.absorb(List.of());
    }
    List<Path> parts;
    try (Stream<Path> listed = Files.list(parts(out))) {
      parts = listed.filter(Files::isDirectory).sorted().toList();
    }
    for (Path part : parts) {
      // An executor that was lost, or one of an earlier job, may still write there.
      FolderLock.acquire(part, patience).close();
    }
    Path file = cuts.absorb(parts);
    PathUtils.deleteDirectory(parts(out));
    return file;
  }
}
