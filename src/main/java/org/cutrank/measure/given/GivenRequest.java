package org.cutrank.measure.given;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.outside.Program;
import org.cutrank.contestant.outside.RunFailure;

/**
 * What to measure.
 *
 * @param contestants in the order in which they are admitted when time is short
 * @param totalSeconds the wall time to spend, which may be infinite
 * @param maxRuns of each contestant on each graph
 */
public record GivenRequest(
    List<Contestant> contestants,
    List<GivenGraph> graphs,
    long seed,
    double totalSeconds,
    int maxRuns) {
  private static final double MIN_TIMEOUT_SECONDS = 2;

  /** A stored timeout is tried again if the limit has grown by this factor. */
  private static final double MIN_TIMEOUT_GROWTH = 1.1;

  public GivenRequest {
    graphs = GivenGraph.distinctlyNamed(graphs);
  }

  public int meanSize() {
    return GivenGraphRuns.meanSize(graphs.stream().map(each -> each.graph().vertices()).toList());
  }

  boolean hasTimeLimit() {
    return Double.isFinite(totalSeconds);
  }

  /** A program that hangs must not take more than one contestant's share of the time. */
  double timeoutSeconds() {
    return Math.max(MIN_TIMEOUT_SECONDS, totalSeconds / Math.max(2, contestants.size()));
  }

  /** Returns each outside program and instance for which the weights are scaled down. */
  Set<List<String>> scaled() {
    Set<List<String>> pairs = new LinkedHashSet<>();
    for (Contestant each : contestants) {
      for (GivenGraph given : graphs) {
        if (each.isOutside() && each.scalingNote(given.graph(), given.balance()).isPresent()) {
          pairs.add(List.of(each.id(), given.instance()));
        }
      }
    }
    return pairs;
  }

  /** Returns whether a stored run timed out sooner than it would now. */
  boolean stoppedEarly(GivenRun run) {
    if (run.failure() != RunFailure.TIMEOUT || !run.reason().startsWith("timed out")) {
      return false;
    }
    for (GivenGraph given : graphs) {
      if (given.instance().equals(run.instance())) {
        return contestants.stream()
            .anyMatch(
                each ->
                    each.id().equals(run.algorithm())
                        && each.heuristic() instanceof Program program
                        && program.solver().timeoutOn(given.graph(), timeoutSeconds())
                            > MIN_TIMEOUT_GROWTH * run.wallSeconds());
      }
    }
    return false;
  }
}
