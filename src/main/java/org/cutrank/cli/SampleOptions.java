package org.cutrank.cli;

import static java.util.Objects.requireNonNullElse;
import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import org.cutrank.measure.cuts.Merger;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.given.GivenRequest;
import org.cutrank.study.Preset;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what to sample and where to keep it, here or on a cluster. */
final class SampleOptions {
  private static final int DEFAULT_GRAPHS = 100;
  private static final int DEFAULT_RUNS = 10;

  @Mixin private ScopeOptions scope;
  @Mixin GivenGraphOptions given;

  @Option(names = "--graphs", paramLabel = "G", description = "Graphs at each size (default: 100).")
  private @Nullable Integer graphs;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Runs of each heuristic on each graph (default: 10; with --graph, what fits).")
  private @Nullable Integer runs;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "Take the graphs and runs of a study: ${COMPLETION-CANDIDATES}.")
  private @Nullable Preset preset;

  @Option(
      names = "--plan-of",
      paramLabel = "DIR",
      description = "Take the seed, heuristics, graphs and runs that this folder was sampled with.")
  private @Nullable Path planOf;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder of cuts.")
  Path out = Path.of("");

  @Option(names = "--compress", description = "Keep the cuts as cuts.csv.gz.")
  boolean compress;

  Plan plan(Messages messages) throws IOException {
    boolean hasCounts = graphs != null || runs != null;
    if (planOf != null) {
      boolean setsPlan = preset != null || hasCounts || scope.isGiven();
      refuseIf(setsPlan, "--plan-of sets what to sample; leave out the flags that do");
      return Merger.manifest(planOf).toPlan();
    } else if (preset == null) {
      return scope.uniformPlan(
          requireNonNullElse(graphs, DEFAULT_GRAPHS), requireNonNullElse(runs, DEFAULT_RUNS));
    }
    refuseIf(hasCounts, "--preset sets the graphs and runs; leave out it or --graphs and --runs");
    return scope.plan(preset, messages);
  }

  /** Reads a shard's part of the user's graphs. */
  GivenRequest givenRequest(int threads, Shard shard, Messages messages) throws IOException {
    boolean isRandom = preset != null || graphs != null || planOf != null || scope.choosesGraphs();
    String cause = "--graph names the graphs; leave out the flags for random ones, and --compress";
    refuseIf(isRandom || compress, cause);
    return given.request(scope.algorithms(), scope.seed, runs, threads, shard, out, messages);
  }
}
