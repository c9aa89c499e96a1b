package org.cutrank.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.spark.SparkSampler;
import org.cutrank.support.InputException;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Terminal;
import org.cutrank.support.jobs.TerminalWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
    CommandLine command = new CommandLine(new SparkMain());
    int exitCode =
        command
            .setOut(TerminalWriter.open(Terminal.STDOUT, true))
            .setErr(TerminalWriter.open(Terminal.STDERR, true))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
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
    Plan plan = options.plan(new Messages(spec.commandLine().getErr()));
    spec.commandLine()
        .getOut()
        .println(SparkSampler.sample(plan, options.out(), options.compress(), tasks));
    return 0;
  }
}
