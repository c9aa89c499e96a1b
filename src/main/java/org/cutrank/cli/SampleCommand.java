package org.cutrank.cli;

import java.io.IOException;
import org.cutrank.measure.cuts.Sampler;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = {
      "Runs heuristics on random graphs and stores every cut.",
      "It saves as it goes: the same command carries on, and a larger one adds only what is new."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cutrank sample --algorithms kl,fsa --sizes 50,100 --graphs 200 --runs 10 --out cuts",
      "  cutrank sample --preset paper --shard 3/16 --out shards/3"
    })
final class SampleCommand extends Subcommand {
  @Mixin private SampleOptions options;

  @Option(names = "--threads", paramLabel = "T", description = "Threads (default: all cores).")
  private int threads = Parallel.cores();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only part I of N, counted from 0; 'merge' joins the parts.")
  private String shard = Shard.WHOLE.toString();

  @Override
  public Integer call() throws IOException {
    Messages messages = messages();
    Sampler sampler = new Sampler(options.plan(messages), Shard.parse(shard), threads);
    Sampler.RunCounts counts = sampler.sample(options.out(), options.compress(), messages);
    stdout().println(counts);
    return counts.leftOut().isEmpty() ? 0 : 1;
  }
}
