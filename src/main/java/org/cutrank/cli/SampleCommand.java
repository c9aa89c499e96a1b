package org.cutrank.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.measure.cuts.Sampler;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.given.GivenGraphRunner;
import org.cutrank.measure.given.GivenGraphRuns;
import org.cutrank.measure.given.GivenRequest;
import org.cutrank.measure.given.GivenRun;
import org.cutrank.present.report.PlainResults;
import org.cutrank.rank.input.GivenLoader;
import org.cutrank.rank.input.Grouping;
import org.cutrank.support.Words;
import org.cutrank.support.figure.FigureStyle;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = {
      "Runs heuristics on random graphs, or on your own, and stores every cut.",
      "It saves as it goes: the same command carries on, and a larger one adds only what is new."
    },
    footer = {
      "  cutrank sample --algorithms kl,fsa --sizes 50,100 --graphs 200 --runs 10 --out cuts",
      "  cutrank sample --preset paper --shard 3/16 --out shards/3",
      "  cutrank sample --graph graphs/ --imbalance 3%% --runs 10 --threads 4 --out set"
    })
final class SampleCommand extends Subcommand {
  @Mixin private SampleOptions options;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads (default: all cores; with --graph, where each run is timed, 1).")
  private @Nullable Integer threads;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only part I of N, counted from 0; 'merge' joins the parts.")
  private String shard = Shard.WHOLE.toString();

  @Override
  public Integer call() throws IOException {
    Messages messages = messages();
    if (options.given.given()) {
      GivenRequest request =
          options.givenRequest(requireNonNullElse(threads, 1), Shard.parse(shard), messages);
      GivenGraphRuns runs = new GivenGraphRunner(request, messages).run(options.out, true);
      return report(runs, options.out, stdout(), messages);
    }
    warnOfUnused(List.of("--total-time", "--imbalance", "--again", "--format"), "without --graph");
    int workers = requireNonNullElse(threads, Parallel.cores());
    Sampler sampler = new Sampler(options.plan(messages), Shard.parse(shard), workers);
    Sampler.RunCounts counts = sampler.sample(options.out, options.compress, messages);
    stdout().println(counts);
    return counts.leftOut().isEmpty() ? 0 : 1;
  }

  /** Writes the summary of a folder of runs, says what it holds, and returns the exit code. */
  static int report(GivenGraphRuns runs, Path folder, PrintWriter out, Messages messages)
      throws IOException {
    runs.notes.forEach(messages::note);
    runs.leftOut.forEach((name, reason) -> messages.warn("left out %s: %s", name, reason));
    if (runs.runs().stream().anyMatch(GivenRun::isValid)) {
      new PlainResults(GivenLoader.of(runs, Grouping.AS_SET)).write(folder, FigureStyle.PLAIN);
    }
    out.println(
        folder.resolve(GivenGraphRuns.TABLE) + ": " + Words.count(runs.runs().size(), "run"));
    String word = Words.forShell(folder.toString());
    out.println("To rank them: cutrank rank --results " + word + " --relative --out " + word);
    return runs.leftOut.isEmpty() ? 0 : 1;
  }
}
