package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.validation.Validation;
import org.cutrank.rank.validation.ValidationSummary;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "validate",
    description = {
      "Checks the ranking against real runs: on new graphs, each heuristic restarts until τ is"
          + " spent. Prints the regret of each model and of rules of thumb, and how often the ranges held.",
      "Run it on the machine of the timings. It saves after each size; the same command carries on."
    },
    footer = {
      "  cutrank validate --cuts my-study --out my-study/validation",
      "  cutrank validate --cuts cuts --timings times --algorithms kl,jsa --budget 10m --out check"
    })
final class ValidateCommand extends Subcommand {
  @Mixin private RankInputs inputs;

  @Option(
      names = "--sizes",
      paramLabel = "N",
      split = ",",
      description =
          "The sizes to check (default: the sampled ones up to 2000, and one in each gap).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description = "CPU time for all runs together, warm-up aside (default: 2m).")
  private double budget = 120;

  @Option(names = "--seed", paramLabel = "S", description = "Picks the new graphs (default: 1).")
  private long seed = 1;

  @Option(names = "--threads", paramLabel = "T", description = "Threads (default: all cores).")
  private int threads = Parallel.cores();

  @Option(names = "--out", paramLabel = "DIR", description = "The folder (default: validation).")
  private Path out = Path.of("validation");

  @Option(names = "--json", description = "Print the summary and every cell as JSON.")
  private boolean json;

  @Mixin private EnsembleOptions ensemble;

  @Override
  public Integer call() throws IOException {
    refuseIf(threads < 1, "--threads is %s; give 1 or more", threads);
    Messages messages = messages();
    List<Integer> wanted = Sizes.parseAll(sizes).stream().distinct().sorted().toList();
    Dataset cuts = announced(inputs.read(TextEncoding.DETECTED).choosing(inputs.algorithms()));
    Validation validation = new Validation(cuts, ensembleOf(cuts, messages), seed, budget);
    ValidationSummary summary = validation.run(wanted, threads, out, messages);
    Path cells = out.resolve("cells.csv");
    stdout().println(json ? Json.pretty(summary) : summary.table() + "Every cell: " + cells);
    return 0;
  }

  private Ensemble ensembleOf(Dataset cuts, Messages messages) {
    Ensemble stored = cuts.ensemble();
    Ensemble asked = ensemble.ensemble();
    if (stored == null && !ensemble.given()) {
      messages.warn("the cuts name no ensemble; taking " + asked.label() + " (see --ensemble)");
    } else if (stored != null && ensemble.given() && !stored.id().equals(asked.id())) {
      throw new InputException(
          "the cuts are of %s, not %s; leave out the ensemble's flags", stored.id(), asked.id());
    }
    return stored == null ? asked : stored;
  }
}
