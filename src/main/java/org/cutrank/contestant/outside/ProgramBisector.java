package org.cutrank.contestant.outside;

import static org.cutrank.contestant.outside.ProgramException.malformed;
import static org.cutrank.contestant.outside.RunFailure.CRASHED;
import static org.cutrank.contestant.outside.RunFailure.TIMEOUT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.cutrank.contestant.outside.ChildProcess.Launch;
import org.cutrank.contestant.outside.Solver.Origin;
import org.cutrank.contestant.outside.Supervisor.Supervised;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.support.Numbers;

/** Runs a program on one graph, a process for each run, and adds up the time that it is charged. */
public final class ProgramBisector implements Bisector, AutoCloseable {
  private static final double MIN_CHARGE_SECONDS = 1e-6;
  private static final int MAX_BYTES_PER_VERTEX = 64;

  /** For KaMinPar, which refuses 0. This allows no more on any graph within the limits. */
  private static final double MIN_POSITIVE_IMBALANCE = 1e-9;

  private final Solver solver;
  private final Path executable;
  private final Graph graph;
  private final Path scratch;
  private final Path partitionFolder;
  private final Path partition;
  private final Exchange exchange;
  private final Map<String, String> values;
  private double timeoutSeconds;
  private ProgramOutput output = new ProgramOutput("");
  private long chargedNanos;
  private double cpuSeconds;

  ProgramBisector(
      Solver solver, Path executable, Map<String, String> chosen, Graph graph, Balance balance) {
    this.solver = solver;
    this.executable = executable;
    this.graph = graph;
    this.timeoutSeconds = solver.timeoutOn(graph.edges(), Double.POSITIVE_INFINITY);
    Graph givenGraph = solver.weightRangeOn(graph, balance).fit(graph);
    Balance givenRule = solver.weightRange().fit(balance);
    scratch = Uncheck.get(Supervisor::newFolder);
    partitionFolder = scratch.resolve("out");
    partition = partitionFolder.resolve("partition");
    exchange =
        solver.origin() == Origin.SCOTCH
            ? new ScotchExchange(givenGraph, givenRule, scratch)
            : new MetisExchange(givenGraph, givenRule, scratch.resolve("input.graph"));
    double imbalance = givenRule.imbalance();
    BigDecimal percent = BigDecimal.valueOf(imbalance).movePointRight(2);
    values = new HashMap<>(chosen);
    values.put("partition", partition.toString());
    values.put("partitionFolder", partitionFolder.toString());
    values.put("imbalance", Numbers.plain(imbalance));
    values.put("positiveImbalance", Numbers.plain(Math.max(MIN_POSITIVE_IMBALANCE, imbalance)));
    values.put("imbalancePercent", Numbers.plain(percent.doubleValue()));
    values.put("maxWeight", Long.toString(givenRule.maxSideWeight()));
  }

  /** Sets the wall time of a run, for a solver to which the user gave no timeout. */
  public void setDefaultTimeout(double seconds) {
    timeoutSeconds = solver.timeoutOn(graph.edges(), seconds);
  }

  /** Returns the time charged for all runs so far, failed ones included. */
  public long chargedNanos() {
    return chargedNanos;
  }

  /** Returns the latest run's CPU time, whatever it was charged. */
  public double cpuSeconds() {
    return cpuSeconds;
  }

  /** Returns the end of the latest run's output, on one line. */
  public String endOfOutput() {
    return output.end(
        List.of(partitionFolder, scratch, executable.resolveSibling(""), solver.folder()));
  }

  @Override
  public long run(long seed, byte[] sides) {
    try {
      FileUtils.deleteDirectory(partitionFolder.toFile());
      Files.createDirectories(partitionFolder);
      values.put("graph", exchange.writeGraph(seed).toString());
      // Many programs take a positive 32-bit number, and some read 0 as "use the clock".
      values.put("seed", Long.toString(Math.max(1, RandomBits.mix(seed) >>> 33)));
      execute();
      exchange.readPartition(writtenPartition(), sides);
      return graph.cut(sides);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    } finally {
      Supervisor.refuseIfExiting();
    }
  }

  private void execute() throws IOException {
    List<String> words = new ArrayList<>(List.of(executable.toString()));
    solver.arguments().forEach(argument -> words.add(Program.fill(argument, values)));
    Path log = scratch.resolve("output");
    double charge = 0;
    cpuSeconds = 0;
    output = new ProgramOutput("");
    try {
      Supervised end = start(new Launch(words, solver.environment(), solver.folder(), log));
      cpuSeconds = end.exit().cpuSeconds();
      // A program that hangs may use no CPU time, but it has spent the budget.
      charge = end.stopped() ? Math.max(cpuSeconds, end.wallSeconds()) : cpuSeconds;
      output = Files.exists(log) ? ProgramOutput.read(log) : output;
      checkEnd(end, log);
      if (solver.printedSeconds() != null) {
        double printed = output.seconds(solver.printedSeconds(), cpuSeconds);
        // Ready-made programs print wall time, which would count against them on a busy machine.
        charge = solver.origin() == Origin.FILE ? printed : Math.min(printed, cpuSeconds);
      }
    } finally {
      chargedNanos += Math.round(1e9 * Math.max(MIN_CHARGE_SECONDS, charge));
    }
  }

  private Supervised start(Launch launch) {
    try {
      return Supervisor.run(launch, timeoutSeconds);
    } catch (IOException refused) {
      String cause = String.valueOf(refused.getMessage()).replaceAll(".*: ", "");
      String remedy = "a script needs a first line such as #!/bin/sh";
      throw new ProgramException(CRASHED, "could not be started (%s); %s", cause, remedy);
    }
  }

  private void checkEnd(Supervised end, Path log) {
    if (end.stopped() && log.toFile().length() > Supervisor.MAX_OUTPUT_BYTES) {
      long megabytes = Supervisor.MAX_OUTPUT_BYTES >> 20;
      throw new ProgramException(TIMEOUT, "printed over %s MB and was stopped", megabytes);
    } else if (end.stopped()) {
      String time = Numbers.time(Numbers.round(timeoutSeconds, 2));
      throw new ProgramException(TIMEOUT, "timed out after %s (--timeout gives it longer)", time);
    } else if (end.exit().signal() != 0) {
      throw new ProgramException(CRASHED, "crashed with signal " + end.exit().signal());
    } else if (end.exit().code() != 0) {
      throw new ProgramException(CRASHED, "crashed with exit code " + end.exit().code());
    }
  }

  /** A program that names the file itself is given the folder, and must write one file there. */
  private Path writtenPartition() throws IOException {
    Path file = partition;
    boolean namesItself = String.join(" ", solver.arguments()).contains("{partitionFolder}");
    if (namesItself && Files.isDirectory(partitionFolder) && !Files.exists(file)) {
      try (var listed = Files.list(partitionFolder)) {
        List<Path> written = listed.toList();
        file = written.size() == 1 ? written.get(0) : file;
      }
    }
    if (!Files.isRegularFile(file)) {
      throw new ProgramException(RunFailure.MISSING, "wrote no partition");
    } else if (Files.size(file) > MAX_BYTES_PER_VERTEX * (graph.vertices() + 1000L)) {
      throw malformed("wrote a partition of " + Files.size(file) + " bytes, far too many");
    }
    return file;
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(scratch.toFile());
  }
}
