package org.cutrank.measure.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Terminal;
import org.cutrank.support.jobs.TerminalWriter;

/** Measures one shard on an executor, into a folder of its own, where a retry carries on. */
record ShardTask(String folder, int count, SparkSampler.ShardWork work)
    implements VoidFunction<Integer> {
  /** An executor that Spark has given up on keeps its lock until it ends or its lease does. */
  static final Duration LOST_EXECUTOR = Duration.ofMinutes(15);

  @Override
  public void call(Integer index) throws IOException {
    Path out = Path.of(folder);
    if (!Files.isDirectory(SparkSampler.parts(out))) {
      throw new RunException("an executor cannot see %s; put --out on a shared file system", out);
    }
    Path part = SparkSampler.part(out, index, count);
    FolderLock lock = FolderLock.acquire(part, LOST_EXECUTOR);
    try (lock) {
      Messages messages = new Messages(TerminalWriter.open(Terminal.STDERR, true));
      work.run(new Shard(index, count), TaskContext.get().cpus(), part, messages);
    }
  }
}
