package org.cutrank.benchmark;

import java.util.List;
import org.cutrank.catalog.Contestant;
import org.cutrank.ensemble.Seeds;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;

/** A heuristic bound to several graphs, run on each in turn with ever new seeds. */
final class Rotation {
  private final Bisector[] bisectors;
  private final byte[][] sides;
  private final long seed;
  private long runs;
  private int turn;

  Rotation(Contestant contestant, List<Graph> graphs, long seed) {
    this.bisectors = graphs.stream().map(contestant::bind).toArray(Bisector[]::new);
    this.sides = graphs.stream().map(graph -> new byte[graph.vertices()]).toArray(byte[][]::new);
    this.seed = seed;
  }

  /** Makes one run and returns its cut. */
  long next() {
    if (++turn == bisectors.length) {
      turn = 0;
    }
    return bisectors[turn].run(Seeds.combine(seed, runs++), sides[turn]);
  }
}
