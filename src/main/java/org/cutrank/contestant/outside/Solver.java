package org.cutrank.contestant.outside;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.kernel.metis.WeightRange;
import org.jspecify.annotations.Nullable;

/**
 * An outside program as it is declared, in a solvers file or ready-made.
 *
 * @param executable null if a ready-made program is not installed
 * @param arguments with placeholders such as <code>{graph}</code>
 * @param folder where it runs
 * @param choices each parameter's values, the default first
 * @param printedSeconds finds the time that it prints; null to charge its CPU time
 * @param files more that count for its build
 * @param version a label for its build, or empty
 */
public record Solver(
    String name,
    String description,
    @Nullable Path executable,
    List<String> arguments,
    Path folder,
    Map<String, String> environment,
    Map<String, List<String>> choices,
    @Nullable Pattern printedSeconds,
    @Nullable Double timeoutSeconds,
    WeightRange weightRange,
    List<Path> files,
    String version,
    Origin origin) {
  private static final double TIMEOUT_SECONDS = 60;
  private static final double TIMEOUT_SECONDS_PER_EDGE = 2e-3;
  private static final long MAX_KAHIP_MEAN_WEIGHT = 500;

  /** Returns a run's wall time: by the flag, the solver, a finite default, or the graph's size. */
  public double timeoutOn(int edges, double commandsDefault) {
    Double flag = Solvers.timeoutSeconds();
    Double given = flag != null ? flag : timeoutSeconds;
    double bySize = TIMEOUT_SECONDS + TIMEOUT_SECONDS_PER_EDGE * edges;
    return given != null ? given : Double.isFinite(commandsDefault) ? commandsDefault : bySize;
  }

  /** At exact balance KaHIP makes a bucket for each gain, so large edge weights cost it seconds. */
  public WeightRange weightRangeOn(Graph graph, Balance balance) {
    long maxTotal = weightRange.maxTotal();
    return origin == Origin.KAHIP && weightRange.fit(balance).imbalance() == 0
        ? new WeightRange(maxTotal, Math.min(maxTotal, MAX_KAHIP_MEAN_WEIGHT * (graph.edges() + 1)))
        : weightRange;
  }

  /** Who declared a solver, which decides the files that it is given. */
  public enum Origin {
    FILE,
    READY_MADE,
    KAHIP,
    SCOTCH
  }
}
