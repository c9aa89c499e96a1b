package org.cutrank.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.outside.Solver;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.support.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "heuristics",
    description =
        "Lists the heuristics, plug-ins and outside programs included, with their parameters and defaults.",
    footer = "  cutrank heuristics")
final class HeuristicsCommand extends Subcommand {
  @Mixin SolverOptions solvers;

  @Override
  public Integer call() {
    PrintWriter out = stdout();
    for (Heuristic heuristic : Catalog.heuristics()) {
      String missing = Catalog.isAvailable(heuristic.name()) ? "" : " (not installed)";
      out.printf("%-18s %s%s%n", heuristic.name(), heuristic.description(), missing);
      for (Parameter parameter : heuristic.parameters()) {
        String setting = parameter.name() + "=" + Numbers.plain(parameter.defaultValue());
        String steps = parameter.ladder().stream().map(Numbers::plain).collect(joining(", "));
        String ladder = steps.isEmpty() ? "" : " (ladder: " + steps + ")";
        out.printf("  %-18s %s%s%n", setting, parameter.description(), ladder);
      }
    }
    for (Solver solver : Catalog.solvers()) {
      String missing = solver.executable() == null ? " (not installed)" : "";
      out.printf("%-18s %s%s%n", solver.name(), solver.description(), missing);
      for (var choice : solver.choices().entrySet()) {
        String setting = choice.getKey() + "=" + choice.getValue().get(0);
        out.printf("  %-18s One of %s%n", setting, String.join(", ", choice.getValue()));
      }
    }
    return 0;
  }
}
