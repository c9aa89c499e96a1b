package org.cutrank.measure.time;

import java.util.List;
import java.util.TreeSet;
import org.cutrank.contestant.Contestant;
import org.cutrank.source.ensemble.Ensemble;

/** One heuristic at one size. */
public record TimingCell(Contestant contestant, int n) {
  /** Returns every pair, the small sizes first. */
  public static List<TimingCell> grid(List<Contestant> contestants, List<Integer> sizes) {
    var ascending = new TreeSet<>(sizes).stream();
    return ascending.flatMap(n -> contestants.stream().map(c -> new TimingCell(c, n))).toList();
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
