package org.cutrank.measure.cuts;

import static org.cutrank.support.InputException.refuseIf;

/** The same number of runs of one heuristic on each of some consecutive graphs of one size. */
public record RunBlock(String algorithm, int n, int firstGraph, int graphs, int runs) {
  private static final int MAX_RUNS = 2_000_000_000;

  public RunBlock {
    String empty = "%s graphs with %s runs each is no sample; ask for 1 or more of both";
    refuseIf(firstGraph < 0 || graphs < 1 || runs < 1, empty, graphs, runs);
    String large = "graphs × runs is limited to 2 billion for a heuristic at a size; ask for fewer";
    refuseIf(((long) firstGraph + graphs) * runs > MAX_RUNS, large);
  }

  public int totalRuns() {
    return graphs * runs;
  }

  boolean holds(CutRow row) {
    boolean hasGraph = row.graph() >= firstGraph && row.graph() < firstGraph + graphs;
    return row.n() == n && hasGraph && row.run() < runs && row.algorithm().equals(algorithm);
  }

  /** Numbers the block's runs from 0, graph by graph. */
  int index(CutRow row) {
    return (row.graph() - firstGraph) * runs + row.run();
  }
}
