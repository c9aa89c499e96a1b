package org.cutrank.cli;

import static org.cutrank.measure.time.TimingFiles.RESULTS;
import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.cutrank.contestant.Catalog;
import org.cutrank.measure.time.Bench;
import org.cutrank.measure.time.JmhEffort;
import org.cutrank.measure.time.JmhRunner;
import org.cutrank.measure.time.Repeatability;
import org.cutrank.measure.time.ThisMachine;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.TimingCell;
import org.cutrank.measure.time.Timings;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.RunException;
import org.cutrank.support.document.Table;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = {
      "Times one run of each heuristic at each size with JMH, in thread CPU time.",
      "A reference loop beside it cancels the host's changes of speed.",
      "It saves as it goes: the same command carries on, and a larger one adds only what is new."
    },
    footer = {
      "  cutrank bench",
      "  cutrank bench --algorithms kl,fsa --sizes 100,1000 --preset quick --out timings",
      "  cutrank bench --machine laptop --again",
      "  cutrank bench --target-error 2%% --time-limit 20m",
      "  cutrank bench --algorithms kl --sizes 1000 --preset quick --prof gc"
    })
final class BenchCommand extends Subcommand {
  private static final List<Integer> QUICK_SIZES = List.of(50, 100, 200, 500, 1000, 2000);
  private static final List<Integer> FULL_SIZES =
      List.of(50, 100, 200, 500, 1000, 2000, 5000, 10_000);

  @Option(
      names = "--algorithms",
      paramLabel = "A,B",
      description = "Heuristics, such as kl,fsa,bp:sweeps=300 (default: the paper's eight).")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--sizes",
      paramLabel = "N,N",
      description = "Numbers of vertices (default: 50 to 10000; to 2000 for quick).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "quick (1 fork or more), full (3 or more, the default) or paper (5 longer ones).")
  private String preset = "";

  @Option(
      names = "--forks",
      paramLabel = "K",
      description = "JVMs a cell; no more unless --target-error asks.")
  private @Nullable Integer forks;

  @Option(
      names = "--target-error",
      paramLabel = "PERCENT",
      converter = Converters.Percentage.class,
      description = "Add forks to a cell until its standard error is this small, such as 2%%.")
  private double targetError = Double.NaN;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description =
          "Add forks to noisy cells until then, such as 10m. Every cell gets at least one.")
  private @Nullable Double timeLimit;

  @Mixin private EnsembleOptions ensemble;

  @Mixin SolverOptions solvers;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder (default: jmh-results/<machine>).")
  private @Nullable Path out;

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "The folder's name in jmh-results (default: from the CPU and the JDK).")
  private String machine = "";

  @Option(
      names = "--again",
      description = "Measure stored cells anew, and keep the old files in the subfolder 'earlier'.")
  private boolean again;

  @Option(
      names = "--repeats",
      paramLabel = "K",
      description = "Measure K times, into subfolders of --out, and print how well they agree.")
  private @Nullable Integer repeats;

  @Option(
      names = "--prof",
      paramLabel = "PROFILER",
      description = "Run a JMH profiler, such as gc or stack, and print JMH's log. Stores nothing.")
  private List<String> profilers = new ArrayList<>();

  @Option(
      names = "--jvm-args",
      paramLabel = "FLAGS",
      split = "\\s+",
      description = "Flags for the forks' JVMs, as in --jvm-args='-Xmx4g -XX:+UseSerialGC'.")
  private List<String> jvmArgs = new ArrayList<>();

  @Option(names = "--iterations", paramLabel = "K", description = "Measured iterations in a fork.")
  private @Nullable Integer iterations;

  @Option(
      names = "--iteration-time",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description = "The length of one, such as 200ms.")
  private @Nullable Double iterationSeconds;

  @Option(names = "--maven-properties", hidden = true, parameterConsumer = JmhProperties.class)
  String mavenProperties = "";

  @Override
  public Integer call() throws IOException {
    List<String> names =
        String.join("", algorithms).isBlank()
            ? Catalog.withDeclared(Catalog.PAPER_TABLE)
            : algorithms;
    List<Integer> given = Sizes.parseAll(sizes);
    List<Integer> usual = preset.equalsIgnoreCase("quick") ? QUICK_SIZES : FULL_SIZES;
    List<TimingCell> cells =
        TimingCell.grid(Catalog.parseAll(names), given.isEmpty() ? usual : given);
    if (!profilers.isEmpty()) {
      profile(cells);
    } else if (out != null && !machine.isBlank()) {
      throw new InputException("--out and --machine both name the result folder; give one");
    } else if (repeats != null) {
      repeat(cells, repeats);
    } else {
      String[] flags = jvmArgs.toArray(String[]::new);
      Path folder = out != null ? out : ThisMachine.folder(Path.of(RESULTS), machine, flags);
      print(measure(cells, folder));
      stdout().println("Timings: " + folder);
    }
    return 0;
  }

  private Timings measure(List<TimingCell> cells, Path folder) throws IOException {
    Messages messages = messages();
    Bench bench = new Bench(folder, ensemble.ensemble(), effort(), again, timeLimit());
    double seconds = bench.estimateSeconds(cells);
    messages.say(
        seconds > 0
            ? "Timing into " + folder + ", for about " + Progress.duration(seconds) + "."
            : folder
                + " already has these timings, so nothing was measured. To measure again, pass"
                + " --again (Maven: -Dagain=true), which keeps the earlier ones, or name another"
                + " folder with --machine (Maven: -Dmachine=NAME).");
    Timings all = bench.run(cells, messages);
    return all.withCells(
        all.cells().stream().filter(t -> cells.stream().anyMatch(c -> c.is(t))).toList());
  }

  private void repeat(List<TimingCell> cells, int count) throws IOException {
    if (out == null || count < 2 || cells.size() < 2) {
      throw new InputException("--repeats needs --out, 2 or more repeats and 2 or more cells");
    }
    List<List<Timing>> all = new ArrayList<>();
    for (int repeat = 1; repeat <= count; repeat++) {
      List<Timing> measured = measure(cells, out.resolve("repeat-" + repeat)).cells();
      if (measured.size() < cells.size()) {
        throw new RunException(
            "repeat " + repeat + " lacks cells; leave out the solver that failed");
      }
      all.add(measured);
    }
    stdout().print(Repeatability.table(all));
    stdout().println("Timings: " + out);
  }

  private void profile(List<TimingCell> cells) throws IOException {
    warnOfUnused(
        List.of("--out", "--machine", "--again", "--repeats", "--time-limit", "--target-error"),
        "with --prof: a profiler disturbs the timings, so nothing is stored");
    Ensemble graphs = ensemble.ensemble();
    cells.forEach(cell -> graphs.checkSize(cell.n()));
    JmhRunner runner = new JmhRunner(effort(), graphs, profilers);
    List<Timing> timings = new ArrayList<>();
    for (TimingCell cell : cells) {
      JmhRunner.CellResult outcome = runner.measure(cell);
      stdout().println(outcome.log());
      timings.add(outcome.timing());
    }
    print(Timings.of("this run", timings));
  }

  private void print(Timings timings) {
    Table<Timing> table =
        Table.of(timings.cells()).shown("algorithm", Timing::algorithm).shown("N", Timing::n);
    table.shown("CPU/run", cell -> Numbers.time(cell.cpuSeconds(), cell.standardError()));
    table.shown("std. error", cell -> Numbers.percent(cell.standardError() / cell.cpuSeconds()));
    table
        .shown("forks", Timing::forks)
        .shown("uncorrected", t -> Numbers.time(t.read().cpuSeconds()));
    table.shown("wall", cell -> Numbers.time(cell.read().wallSeconds()));
    table.shown("bytes/run", cell -> Numbers.fixed(cell.read().allocatedBytes(), 0));
    stdout().print(table.text());
    stdout().flush();
    timings.warnings().forEach(messages()::warn);
  }

  private JmhEffort effort() {
    JmhEffort effort =
        switch (preset.toLowerCase(Locale.ROOT)) {
          case "quick" -> JmhEffort.QUICK;
          case "full", "" -> JmhEffort.FULL;
          case "paper" -> JmhEffort.PAPER;
          default ->
              throw new InputException(
                  "unknown preset '" + preset + "'; choose quick, full or paper");
        };
    refuseIf(forks != null && forks < 1, "--forks is %s; give 1 or more", forks);
    refuseIf(
        iterations != null && iterations < 1, "--iterations is %s; give 1 or more", iterations);
    int millis =
        iterationSeconds == null
            ? effort.iterationMillis()
            : (int) Math.ceil(1e3 * iterationSeconds);
    int count = Objects.requireNonNullElse(iterations, effort.iterations());
    JmhEffort forked = forks == null ? effort : effort.withForks(forks);
    forked = forked.inForksOf(count, millis, jvmArgs);
    String problem = "--target-error must be over %s, which is the error that no fork reduces";
    refuseIf(targetError <= Timing.SHARED_ERROR, problem, Numbers.percent(Timing.SHARED_ERROR));
    return Double.isNaN(targetError) ? forked : forked.withTargetError(targetError);
  }

  /** A target that the user names is pursued however long it takes. */
  private OptionalDouble timeLimit() {
    double seconds = Objects.requireNonNullElse(timeLimit, Double.POSITIVE_INFINITY);
    boolean asked = timeLimit != null || !Double.isNaN(targetError);
    return asked ? OptionalDouble.of(seconds) : OptionalDouble.empty();
  }
}
