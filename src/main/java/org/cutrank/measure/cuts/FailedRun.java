package org.cutrank.measure.cuts;

import org.cutrank.contestant.outside.RunFailure;

/**
 * An outside program's run that gave no cut.
 *
 * @param reason words that follow the algorithm's name
 */
public record FailedRun(
    String algorithm, int n, int graph, int run, RunFailure status, String reason) {
  CutRow withoutCut() {
    return new CutRow(algorithm, n, graph, run, 0, 0);
  }

  public String describe() {
    return withoutCut().describe() + " " + reason;
  }
}
