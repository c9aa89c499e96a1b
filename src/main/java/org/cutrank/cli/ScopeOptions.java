package org.cutrank.cli;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.contestant.Catalog;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.study.Planner;
import org.cutrank.study.Preset;
import org.cutrank.support.jobs.Messages;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which heuristics meet which graphs, for sampling and for a study. */
final class ScopeOptions {
  private static final List<Integer> DEFAULT_SIZES = List.of(50, 100, 200);

  @Option(
      names = "--algorithms",
      paramLabel = "A,B",
      description = "Heuristics, such as kl,fsa,bp:sweeps=300 (default: the preset's or paper's).")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      description = "Numbers of vertices (default: the preset's; without one, 50,100,200).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Decides every graph and run (default: 1).")
  long seed = 1;

  @Mixin private EnsembleOptions ensemble;
  @Mixin private SolverOptions solvers;

  boolean isGiven() {
    return namesAlgorithms() || choosesGraphs() || seed != 1;
  }

  boolean choosesGraphs() {
    return !sizes().isEmpty() || ensemble.given();
  }

  boolean namesAlgorithms() {
    return !algorithms().isEmpty();
  }

  Plan plan(Preset preset, Messages messages) {
    return Planner.plan(preset, seed, ensemble.ensemble(), algorithms(), sizes(), messages);
  }

  Plan uniformPlan(int graphs, int runs) {
    var names = namesAlgorithms() ? algorithms() : Catalog.withDeclared(Catalog.PAPER_TABLE);
    List<Integer> planned = sizes().isEmpty() ? DEFAULT_SIZES : sizes();
    return Plan.uniform(seed, ensemble.ensemble(), Catalog.parseAll(names), planned, graphs, runs);
  }

  /** Returns flags that ask for the same, without those left at their defaults. */
  List<String> flags() {
    List<String> flags = new ArrayList<>(Subcommand.flag("--algorithms", algorithms()));
    flags.addAll(Subcommand.flag("--sizes", sizes().isEmpty() ? List.of() : sizes));
    flags.addAll(ensemble.given() ? List.of("--ensemble", ensemble.ensemble().id()) : List.of());
    flags.addAll(solvers.flags());
    flags.addAll(List.of("--seed", Long.toString(seed)));
    return flags;
  }

  // Maven passes an empty value for a property that is not set.
  List<String> algorithms() {
    return algorithms.stream().filter(name -> !name.isBlank()).toList();
  }

  private List<Integer> sizes() {
    return Sizes.parseAll(sizes);
  }
}
