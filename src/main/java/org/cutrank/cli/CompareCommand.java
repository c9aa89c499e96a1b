package org.cutrank.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.present.compare.Comparison;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.support.ContestantName;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.RunException;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Compares timings: how much faster a machine is overall, which heuristics changed against the rest, and where the winner changes.",
      "The first is the baseline: a ratio above 1 means slower than it."
    },
    footer = {
      "  cutrank compare --out comparison",
      "  cutrank compare jmh-results/laptop jmh-results/server --out comparison",
      "  cutrank compare before.json after.json --fail-above 10%% --fail-missing"
    })
final class CompareCommand extends Subcommand {
  private static final Path USUAL_CUTS = Path.of("analysis");

  @Parameters(
      paramLabel = "PATH",
      description =
          "A result folder, a folder of them, a JMH file or a timings CSV (default: jmh-results).")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the tables, the figures and compare.html here (default: only print).")
  private @Nullable Path out;

  @Option(
      names = "--cuts",
      paramLabel = "PATH",
      description = "The cuts for the diagrams (default: those in a PATH, or else in analysis).")
  private @Nullable Path cuts;

  @Option(
      names = "--algorithms",
      paramLabel = "A,B",
      description = "The diagrams' contestants (default: all that have cuts and timings).")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The diagrams' model: advised (the default), gaussian or empirical.")
  private Model model = Model.ADVISED;

  @Option(
      names = "--fail-above",
      paramLabel = "PERCENT",
      converter = Converters.Percentage.class,
      description =
          "Exit with 1 if a cell, a heuristic or the mean is significantly slower by over this.")
  private double failAbove = Double.NaN;

  @Option(
      names = "--fail-missing",
      description = "Exit with 1 if another side lacks a benchmark that the baseline has.")
  private boolean failMissing;

  @Mixin private EncodingOption encoding;

  @Override
  public Integer call() throws IOException {

    PrintWriter stdout = stdout();
    Messages messages = messages();
    TextEncoding text = encoding.encoding(messages);
    Comparison comparison =
        Comparison.read(paths.isEmpty() ? List.of(Path.of(TimingFiles.RESULTS)) : paths, text);
    List<String> failures = failures(comparison);
    rank(comparison, text);
    stdout.print(comparison.text(failures));
    stdout.flush();
    comparison.warnings().forEach(messages::warn);
    if (out != null) {
      stdout.println("Comparison: " + comparison.write(out, failures));
    }
    if (!failures.isEmpty()) {
      throw new RunException(String.join("\n", failures));
    }
    return 0;
  }

  private List<String> failures(Comparison comparison) {
    List<String> failures = new ArrayList<>();
    if (failMissing && !comparison.missing().isEmpty()) {
      failures.add("benchmarks of the baseline are missing, as named above");
    }
    if (!Double.isNaN(failAbove)) {
      if (failures.isEmpty()) {
        comparison.requireSharedCells();
      }
      List<String> slowdowns = comparison.slowdowns(failAbove);
      if (!slowdowns.isEmpty()) {
        String limit = Numbers.significant(100 * failAbove, 10);
        failures.add("slower by more than " + limit + "%:\n  " + String.join("\n  ", slowdowns));
      }
    }
    return failures;
  }

  /** Cuts that the user did not name may not fit these timings, which is then only a warning. */
  private void rank(Comparison comparison, TextEncoding text) throws IOException {
    List<String> names = ContestantName.split(algorithms);
    if (cuts != null || !names.isEmpty()) {
      comparison.rank(cuts != null ? CutsLoader.read(cuts, text) : foundCuts(), names, model);
    } else if (out != null && comparison.hasHeuristics()) {
      try {
        comparison.rank(foundCuts(), names, model);
      } catch (InputException unfit) {
        comparison.warn("no diagrams: " + unfit.getMessage());
      }
    }
  }

  private Dataset foundCuts() throws IOException {
    for (Path path : Stream.concat(paths.stream(), Stream.of(USUAL_CUTS)).toList()) {
      if (Files.exists(path.resolve("sample.json"))) {
        return CutsLoader.read(path);
      }
    }
    throw new InputException("no cuts were found; name them with --cuts");
  }
}
