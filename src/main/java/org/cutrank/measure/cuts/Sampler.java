package org.cutrank.measure.cuts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.cutrank.measure.store.LineAppender;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.cutrank.support.jobs.Progress;

/** Makes the runs of a plan that a folder does not yet hold. */
public final class Sampler {

  private static final double SECONDS_WORTH_ANNOUNCING = 5;

  private final Plan plan;
  private final Shard shard;
  private final int threads;

  /**
   * What a call did: of the runs asked for, those it had to make, and the file that has them, with
   * the reason for each outside program that was given up.
   */
  public record RunCounts(Path file, long runs, long newRuns, Map<String, String> leftOut) {

    @Override
    public String toString() {
      String names = String.join(", ", new TreeSet<>(leftOut.keySet()));
      String less = leftOut.isEmpty() ? "" : ", less those of " + names + " that were left out";
      return file + ": " + runs + " runs, " + newRuns + " of them new" + less;
    }
  }

  public Sampler(Plan plan, Shard shard, int threads) {
    Parallel.checkThreads(threads);
    this.plan = plan;
    this.shard = shard;
    this.threads = threads;
  }

  /** Guesses the wall seconds that sampling into the folder would take, or refuses the folder. */
  public double roughSecondsLeft(Path folder) throws IOException {
    CutsFolder.admit(folder, SampleFile.of(plan, shard, false));
    PendingRuns pending = new PendingRuns(plan.blocks(), shard);
    CutsFolder.scanRuns(folder, pending::markDone);
    return wallSeconds(pending.sum(plan::roughSecondsPerRun));
  }

  public RunCounts sample(Path folder, boolean compress, Messages messages) throws IOException {
    return sample(folder, compress, List.of(), messages);
  }

  /** Also leaves out the runs that other folders of the same sample hold. */
  public RunCounts sample(Path folder, boolean compress, List<Path> others, Messages messages)
      throws IOException {
    SampleFile asked = SampleFile.of(plan, shard, compress);
    try (CutsFolder cuts = new CutsFolder(folder, asked)) {
      PendingRuns pending = new PendingRuns(plan.blocks(), shard);
      long runs = pending.runs();
      cuts.scanRuns(pending::markDone);
      for (Path other : others) {
        CutsFolder.admit(other, asked.asWhole(compress));
        CutsFolder.scanRuns(other, pending::markDone);
      }
      long newRuns = pending.runs();
      try (FailureLog failures = new FailureLog(folder)) {
        if (newRuns > 0) {
          work(pending, cuts, failures, messages);
        }
        return new RunCounts(cuts.finish(), runs, newRuns, failures.report(messages));
      }
    }
  }

  private void work(PendingRuns pending, CutsFolder cuts, FailureLog failures, Messages messages)
      throws IOException {
    double cpuSeconds = pending.sum(plan::roughSecondsPerRun);
    if (wallSeconds(cpuSeconds) > SECONDS_WORTH_ANNOUNCING) {
      String line = "Sampling %,d runs: roughly %s. If stopped, the same command carries on.";
      messages.say(line, pending.runs(), Progress.duration(wallSeconds(cpuSeconds)));
    }
    try (LineAppender appender = cuts.append();
        Progress progress = messages.progress("Sampling", cpuSeconds)) {
      Supplier<SampleWorker> worker = () -> new SampleWorker(plan, failures);
      Parallel.forEach(threads, threads, any -> worker.get().drain(pending, appender, progress));
    }
  }

  private double wallSeconds(double cpuSeconds) {
    return cpuSeconds / Math.min(threads, Parallel.cores());
  }
}
