package org.cutrank.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutrank.measure.cuts.Merger;
import org.cutrank.measure.cuts.Sampler;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.given.GivenGraphRunner;
import org.cutrank.measure.given.GivenGraphRuns;
import org.cutrank.measure.spark.SparkSampler;
import org.cutrank.measure.spark.SparkSampler.ShardWork;
import org.cutrank.support.InputException;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Terminal;
import org.cutrank.support.jobs.TerminalWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The entry point of {@code cutrank-spark.jar}. */
@Command(
    name = "spark-submit cutrank-spark.jar",
    description = "Runs 'cutrank sample' on Spark. The driver and every executor must see --out.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    footerHeading = "%nExample:%n",
    footer = "  spark-submit cutrank-spark.jar --preset paper --tasks 256 --out /shared/cuts")
public final class SparkMain implements Callable<Integer> {
  private static final int MAX_TASKS = 100_000;

  @Spec private CommandSpec spec;
  @Mixin private SampleOptions options;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Equal parts to split the work into; a few for each core (default: 64).")
  private int tasks = 64;

  private SparkMain() {}

  public static void main(String[] args) {
    CommandLine command = parser(new SparkMain());
    int exitCode =
        command
            .setOut(TerminalWriter.open(Terminal.STDOUT, true))
            .setErr(TerminalWriter.open(Terminal.STDERR, true))
            .setParameterExceptionHandler(
                (problem, unused) -> Failures.usage(problem, command.getErr()))
            .setExecutionExceptionHandler(
                (problem, failed, parsed) -> Failures.report(problem, command.getErr()))
            .execute(args);
    // On success, spark-submit or the cluster manager ends the process.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  @Override
  public Integer call() throws IOException {
    if (tasks < 1 || tasks > MAX_TASKS) {
      throw new InputException("--tasks is " + tasks + "; give 1 to " + MAX_TASKS);
    }
    Messages messages = new Messages(spec.commandLine().getErr());
    PrintWriter stdout = spec.commandLine().getOut();
    String[] words = wordsForExecutors();
    ShardWork work = (shard, threads, part, log) -> runShard(words, shard, threads, part, log);
    if (!options.given.given()) {
      stdout.println(
          SparkSampler.sample(options.plan(messages), options.out, options.compress, tasks, work));
      return 0;
    }
    Path out = options.out.toAbsolutePath();
    int count = Math.min(tasks, options.given.files(out, Messages.SILENT).size());
    // A mistake in the flags shows here, with the smallest graphs, and not in every task.
    options.givenRequest(1, new Shard(count - 1, count), messages);
    List<Path> parts = SparkSampler.runTasks(out, count, work);
    GivenGraphRuns runs =
        GivenGraphRuns.merge(parts, out, gaps -> Merger.requireWhole(gaps, false, messages));
    return SampleCommand.report(runs, options.out, stdout, messages);
  }

  private static CommandLine parser(SparkMain job) {
    return new CommandLine(job).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** An executor works in another folder, so paths become absolute. */
  private String[] wordsForExecutors() {
    List<String> words = new ArrayList<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      for (String value : option.originalStringValues()) {
        boolean isPath = option.auxiliaryTypes()[0] == Path.class;
        words.add(option.longestName() + "=" + (isPath ? Path.of(value).toAbsolutePath() : value));
      }
    }
    return words.toArray(String[]::new);
  }

  private static void runShard(
      String[] words, Shard shard, int threads, Path part, Messages messages) throws IOException {
    SparkMain job = new SparkMain();
    parser(job).parseArgs(words);
    SampleOptions options = job.options;
    if (options.given.given()) {
      new GivenGraphRunner(options.givenRequest(threads, shard, messages), messages)
          .run(part, true);
    } else {
      new Sampler(Merger.manifest(options.out).toPlan(), shard, threads)
          .sample(part, false, List.of(options.out), messages);
    }
  }
}
