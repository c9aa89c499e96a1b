package org.cutrank.measure.given;

import java.util.List;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.outside.Program;
import org.cutrank.measure.cuts.Shard;

/**
 * What to measure. When time is short the contestants are admitted in order, but the required get
 * their first runs however long that takes. Those of {@code again} have stored runs set aside.
 */
public record GivenRequest(
    List<Contestant> contestants,
    List<Contestant> required,
    List<Contestant> again,
    List<GivenGraph> graphs,
    double imbalance,
    long seed,
    Effort effort) {
  private static final double MIN_TIMEOUT_SECONDS = 2;

  /** A stored timeout is tried again if the limit has grown by this factor. */
  private static final double MIN_TIMEOUT_GROWTH = 1.1;

  /** Wall time to spend, perhaps infinite, and the most runs of each contestant on each graph. */
  public record Effort(double seconds, int maxRuns, int threads, Shard shard) {}

  /** A program that hangs must take at most one contestant's share of a time that binds it. */
  double timeoutSeconds(Contestant contestant) {
    double share = Math.max(MIN_TIMEOUT_SECONDS, effort.seconds / Math.max(2, contestants.size()));
    return required.contains(contestant) ? Double.POSITIVE_INFINITY : share;
  }

  boolean redoes(GivenRun run) {
    return again.stream().anyMatch(each -> each.id().equals(run.algorithm()));
  }

  /** Returns whether a stored run timed out sooner than it would now. */
  boolean stoppedEarly(GivenRun run) {
    if (!run.reason().startsWith("timed out")) {
      return false;
    }
    var graph = graphs.stream().filter(each -> each.instance.equals(run.instance())).findAny();
    var ran = contestants.stream().filter(each -> each.id().equals(run.algorithm())).findAny();
    if (graph.isEmpty() || ran.isEmpty() || !(ran.get().heuristic() instanceof Program program)) {
      return false;
    }
    double timeout = program.solver.timeoutOn(graph.get().edges, timeoutSeconds(ran.get()));
    return timeout > MIN_TIMEOUT_GROWTH * run.wallSeconds();
  }
}
