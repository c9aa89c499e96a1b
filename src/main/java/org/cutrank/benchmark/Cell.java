package org.cutrank.benchmark;

import java.util.List;
import org.cutrank.catalog.Contestant;
import org.cutrank.ensemble.Ensemble;
import org.cutrank.timing.Timing;

/** One heuristic at one size. */
public record Cell(Contestant contestant, int n) {
  /** Returns every pair, the small sizes first. */
  public static List<Cell> grid(List<Contestant> contestants, List<Integer> sizes) {
    return sizes.stream()
        .distinct()
        .sorted()
        .flatMap(n -> contestants.stream().map(contestant -> new Cell(contestant, n)))
        .toList();
  }

  public boolean is(Timing timing) {
    return timing.n() == n && timing.algorithm().equals(contestant.id());
  }

  /** Returns the heuristic's own guess at one run's time, which is above 0. */
  public double roughSeconds(Ensemble ensemble) {
    return Math.max(1e-9, contestant.roughSeconds(n, ensemble.expectedEdges(n)));
  }

  @Override
  public String toString() {
    return contestant.id() + " at N = " + n;
  }
}
