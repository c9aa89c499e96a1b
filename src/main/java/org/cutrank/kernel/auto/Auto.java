package org.cutrank.kernel.auto;

import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.BalanceHeuristic;
import org.cutrank.kernel.multilevel.CycleHeuristic;
import org.cutrank.support.CpuClock;

/** Spends a budget on what works on the graph: see {@link Portfolio}. */
public record Auto(String name, String description, List<Parameter> parameters, int version)
    implements BalanceHeuristic {
  private static final Parameter SECONDS =
      Parameter.real("seconds", 0, 0, 1e9, "CPU budget; 0 is a fixed effort, which a seed repeats");

  private static final String DESCRIPTION =
      "Runs quickcycle, then spends its time on the best of bp, cycles with flows and anneal";

  public static final Auto AUTO = new Auto("auto", DESCRIPTION, List.of(SECONDS), 4);

  /** Without a budget: the time of 100 cycles, but no more than a second or 4 cycles. */
  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    double cycle = CycleHeuristic.FLOWCYCLE.roughCycleSeconds(vertices, edges);
    double budgetSeconds = settings.real(SECONDS);
    return budgetSeconds > 0 ? budgetSeconds : Math.min(100 * cycle, Math.max(1, 4 * cycle));
  }

  @Override
  public Bisector search(Graph graph, Settings settings, Balance balance) {
    double seconds = roughSeconds(graph.vertices(), graph.edges(), settings);
    var budget = new TimeBudget(seconds, settings.real(SECONDS) > 0 ? CpuClock::nanos : null);
    return new Portfolio(graph, balance, budget)::run;
  }
}
