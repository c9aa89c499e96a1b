package org.cutrank.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cutrank.measure.cuts.RunBlock;
import org.cutrank.rank.model.RankVerdict;

/**
 * How a preset spends runs on one heuristic at one size. For the ranking, every heuristic gets the
 * same time on enough graphs to tell the margin. For the paper's estimators, many graphs get two
 * runs, which give the mean and the variance within a graph, and the first few get as many more as
 * are cheap, for the tails.
 *
 * @param minGraphs the graphs that a heuristic gets however slow it is
 * @param vertices the vertices in all graphs together, since the error of cut/N follows that total
 * @param seconds the most CPU time for the graphs' two runs
 * @param tableVertices the least total at the sizes of the paper's Table 1, whatever it costs
 * @param rankingSeconds the CPU time for the ranking's graphs together, at N = 200
 * @param maxSolvedSize up to this size the time grows so that heuristics still reach the same best
 *     cuts
 * @param depths the graphs with more runs, deepest first
 */
record RunAllocation(
    int minGraphs,
    int maxGraphs,
    double vertices,
    double seconds,
    double tableVertices,
    double rankingSeconds,
    int maxSolvedSize,
    List<Depth> depths) {
  private static final int SHALLOW_RUNS = 2;
  private static final int LARGEST_TABLE_SIZE = 200;

  private static final int MIN_RANKED_GRAPHS = 8;
  private static final int MIN_RANKED_RUNS = 4;

  /** Small graphs are soon solved: over N²/20 runs would fill the disk with the same best cut. */
  private static final double MAX_RANKED_RUNS_PER_SQUARE = 0.05;

  /** G ties bound a loss by about 5.5/G edges; this leaves room for a graph on which two differ. */
  private static final double EDGES_OF_DOUBT = 7;

  /** A good cut of a sparse random graph has about this share of its edges. */
  private static final double CUT_SHARE = 0.2;

  /** The first graphs get up to so many runs each, for at most so much CPU time together. */
  record Depth(int graphs, int maxRuns, double seconds) {}

  List<RunBlock> blocks(
      String algorithm, int n, double edges, double runSeconds, boolean needsTails) {
    double wanted = Math.min(maxGraphs, vertices / n);
    double affordable = seconds / runSeconds / SHALLOW_RUNS;
    if (n <= LARGEST_TABLE_SIZE) {
      affordable = Math.max(affordable, tableVertices / n);
    }
    int graphs = Math.max(minGraphs, round(Math.min(wanted, affordable)));
    // By the number of first graphs: the runs that each of them is to have.
    NavigableMap<Integer, Integer> runs = new TreeMap<>(Map.of(graphs, SHALLOW_RUNS));
    for (Depth depth : needsTails ? depths : List.<Depth>of()) {
      int fitting = round(Math.min(depth.maxRuns, depth.seconds / runSeconds / depth.graphs));
      runs.merge(Math.min(graphs, depth.graphs), fitting, Math::max);
    }
    double decisive = EDGES_OF_DOUBT / (RankVerdict.DEFAULT_MARGIN * CUT_SHARE * edges);
    int ranked = Math.max(MIN_RANKED_GRAPHS, round(Math.min(maxGraphs, decisive)));
    double equalTime = needsTails ? rankingSeconds * timeFactor(n) / ranked / runSeconds : 0;
    int minRuns = n <= maxSolvedSize ? MIN_RANKED_RUNS : SHALLOW_RUNS;
    int rankedRuns = round(Math.min(MAX_RANKED_RUNS_PER_SQUARE * n * n, equalTime));
    runs.merge(ranked, Math.max(minRuns, rankedRuns), Math::max);
    List<RunBlock> blocks = new ArrayList<>();
    int first = 0;
    for (int end : runs.keySet()) {
      int own = Collections.max(runs.tailMap(end, true).values());
      if (runs.tailMap(end, false).values().stream().allMatch(later -> later < own)) {
        blocks.add(new RunBlock(algorithm, n, first, end - first, own));
        first = end;
      }
    }
    return blocks;
  }

  /** Ties settle a ranking for any τ, but the time to reach the best cut grows steeply with N. */
  private double timeFactor(int n) {
    double ratio = (double) n / LARGEST_TABLE_SIZE;
    return n <= maxSolvedSize ? Math.max(ratio, Math.pow(ratio, 3)) : 1;
  }

  /** Keeps two digits, so that a guess that differs in its last bits gives the same plan. */
  private static int round(double count) {
    int unit = 1;
    while (count / unit >= 100) {
      unit *= 10;
    }
    return ((int) (count / unit + 1e-6)) * unit;
  }
}
