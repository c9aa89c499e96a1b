package org.cutrank.measure.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.cutrank.benchmark.BisectionBenchmark;
import org.cutrank.benchmark.ReferenceLoop;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.measure.time.JmhEffort.ForkIterations;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.InputException;
import org.cutrank.support.RunException;
import org.cutrank.support.io.Json;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH on one cell at a time, since JMH reports nothing until the end of a run. */
public final class JmhRunner {
  /** JMH reads the clock around each invocation, so short runs go in batches of about this time. */
  private static final double BATCH_SECONDS = 1e-4;

  private static final int MAX_BATCH = 256;

  private final JmhEffort effort;
  private final Ensemble ensemble;
  private final List<String> profilers;

  /** JMH's own record of a cell, without local paths, and what JMH and the forks printed. */
  public record CellResult(ObjectNode json, String log) {
    public Timing timing() {
      return StoredCell.of("JMH's output", json).timing();
    }
  }

  /** Profilers are named as for JMH's {@code -prof}, as in {@code stack:lines=3}. */
  public JmhRunner(JmhEffort effort, Ensemble ensemble, List<String> profilers) {
    this.ensemble = ensemble;
    this.effort = effort;
    this.profilers = profilers;
  }

  /** Times a cell in forks back to back. */
  public CellResult measure(TimingCell cell) throws IOException {
    ForkIterations iterations = effort.iterations(cell.roughSeconds(ensemble));
    return run(cell, iterations, effort.forks(), ReferenceLoop.VERSION);
  }

  private ChainedOptionsBuilder options(TimingCell cell, ForkIterations iterations, int reference) {
    double batch = Math.min(MAX_BATCH, BATCH_SECONDS / cell.roughSeconds(ensemble));
    boolean outside = cell.contestant().isOutside();
    List<String> flags = new ArrayList<>(outside ? Solvers.jvmFlags() : List.of());
    flags.add("-D" + BisectionBenchmark.WARMUP_MILLIS + "=" + effort.warmupMillis());
    flags.add("-D" + ReferenceLoop.VERSION_PROPERTY + "=" + reference);
    flags.addAll(effort.jvmArgs());
    TimeValue iteration = TimeValue.milliseconds(effort.iterationMillis());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(BisectionBenchmark.class.getName()))
            .param("algorithm", cell.contestant().id())
            .param("n", Integer.toString(cell.n()))
            .param("ensemble", ensemble.id())
            .operationsPerInvocation(outside ? 1 : (int) Math.ceil(batch))
            // A profiler's window takes in the set-up, which must fall in an unmeasured iteration.
            .warmupIterations(profilers.isEmpty() ? iterations.warmup() : 1)
            .warmupTime(iteration)
            .measurementIterations(iterations.measured())
            .measurementTime(iteration)
            .timeout(TimeValue.days(7))
            .jvmArgsAppend(flags.toArray(String[]::new))
            .shouldFailOnError(true);
    for (String profiler : profilers) {
      String[] nameAndOptions = profiler.split(":", 2);
      options.addProfiler(nameAndOptions[0], nameAndOptions.length > 1 ? nameAndOptions[1] : "");
    }
    return options;
  }

  CellResult run(TimingCell cell, ForkIterations iterations, int forks, int reference)
      throws IOException {
    ChainedOptionsBuilder options = options(cell, iterations, reference).forks(forks);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream printer = new PrintStream(log, true, UTF_8);
    try {
      var format = OutputFormatFactory.createFormatInstance(printer, VerboseMode.NORMAL);
      Collection<RunResult> results = new Runner(options.build(), format).run();
      if (results.size() != 1) {
        throw new RunException("JMH gave no result for " + cell + ":\n" + log.toString(UTF_8));
      }
      return new CellResult(json(results), log.toString(UTF_8));
    } catch (NoBenchmarksException missing) {
      throw new RunException(
          "JMH finds no benchmark on the class path; build again with 'mvn clean package'");
    } catch (RunnerException failure) {
      throw explain(cell, failure, log.toString(UTF_8));
    }
  }

  private static ObjectNode json(Collection<RunResult> results) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(text, true, UTF_8))
        .writeOut(results);
    ObjectNode result = (ObjectNode) Json.parse(text.toString(UTF_8), "JMH's output").get(0);
    result.put("jvm", "java");
    ArrayNode flags = result.putArray("jvmArgs");
    ThisMachine.storableFlags(results.iterator().next().getParams().getJvmArgs())
        .forEach(flags::add);
    return result;
  }

  /** JMH hands on what a fork threw as a suppressed exception. */
  private static @Nullable Throwable beneath(Throwable failure) {
    return failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
  }

  private static RuntimeException explain(TimingCell cell, RunnerException failure, String log) {
    if (String.valueOf(failure.getMessage()).contains("Another JMH instance")) {
      return new RunException(
          "another JMH benchmark is running on this machine, and the two would disturb each"
              + " other; run this command again when it has ended");
    }
    Throwable cause = failure;
    for (Throwable next = beneath(failure); next != null; next = beneath(next)) {
      cause = next;
      if (cause instanceof InputException || cause instanceof RunException) {
        return (RuntimeException) cause;
      } else if (cause instanceof ProfilerException) {
        return new InputException("--prof: " + cause.getMessage());
      } else if (cause instanceof OutOfMemoryError) {
        return new InputException("the heap is too small to time " + cell + "; raise it with -Xmx");
      }
    }
    boolean died = String.valueOf(cause.getMessage()).contains("Forked VM failed");
    return new RunException(
        "the benchmark of " + cell + " failed: " + cause + (died ? "\n" + log.strip() : ""));
  }
}
