package org.cutrank.measure.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.cutrank.measure.cuts.SampleFile;
import org.cutrank.measure.cuts.Sampler;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Terminal;
import org.cutrank.support.jobs.TerminalWriter;

/**
 * Samples one shard on an executor, into a folder of its own, where a retry carries on. The plan
 * comes from the job's folder, which also proves that the executor sees the driver's files.
 */
record ShardTask(String folder, int count) implements VoidFunction<Integer> {
  /** An executor that Spark has given up on keeps its lock until it ends or its lease does. */
  static final Duration LOST_EXECUTOR = Duration.ofMinutes(15);

  @Override
  public void call(Integer index) throws IOException {
    Path out = Path.of(folder);
    SampleFile sampleFile =
        SampleFile.read(out)
            .orElseThrow(
                () ->
                    new RunException(
                        "an executor cannot see " + out + "; put --out on a shared file system"));
    Path part = SparkSampler.parts(out).resolve(index + "-of-" + count);
    FolderLock lock = FolderLock.acquire(part, LOST_EXECUTOR);
    try (lock) {
      new Sampler(sampleFile.toPlan(), new Shard(index, count), TaskContext.get().cpus())
          .sample(
              part, false, List.of(out), new Messages(TerminalWriter.open(Terminal.STDERR, true)));
    }
  }
}
