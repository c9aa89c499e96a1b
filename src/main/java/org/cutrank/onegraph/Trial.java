package org.cutrank.onegraph;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.benchmark.Effort;
import org.cutrank.benchmark.Jmh;
import org.cutrank.catalog.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.graphfile.GraphFile;
import org.cutrank.io.InputException;
import org.cutrank.timing.Texts;
import org.cutrank.timing.Timing;
import org.cutrank.work.Parallel;
import org.cutrank.work.Progress;

/**
 * Spends a total time on some graphs: one run of each heuristic to see what fits, then JMH, then as
 * many runs as the rest of the time allows.
 */
public final class Trial {
  private static final Effort BRIEF = new Effort(1, 150, 3, 40);

  /** The share of the time that JMH may take at a higher effort than the briefest. */
  private static final double TIMING_SHARE = 0.5;

  private final List<GraphFile> files;
  private final List<Graph> graphs;
  private final double totalSeconds;
  private final PrintWriter err;
  private final long start = System.nanoTime();

  /** Starts the clock. */
  public Trial(List<GraphFile> files, double totalSeconds, PrintWriter err) {
    this.files = files;
    this.graphs = files.stream().map(GraphFile::graph).toList();
    this.totalSeconds = totalSeconds;
    this.err = err;
  }

  /** Where time is short, the earlier contestants come first; the rest are named in a warning. */
  public TrialResult run(List<Contestant> contestants, long seed) throws IOException {
    Effort effort = effort(contestants.size());
    List<Entrant> entrants =
        admit(contestants.stream().map(each -> new Entrant(each, graphs, seed)).toList(), effort);
    List<Timing> timings = new ArrayList<>();
    try (Progress progress = new Progress(err, "Measuring", secondsLeft())) {
      Jmh jmh = new Jmh(effort, List.of());
      for (Entrant entrant : entrants) {
        double before = secondsLeft();
        timings.add(jmh.measure(entrant.contestant(), graphs, entrant.roundSeconds()));
        progress.advance(before - secondsLeft());
      }
      int threads = Math.min(Parallel.cores(), entrants.size());
      double slice = Math.max(0, secondsLeft()) / Math.ceil((double) entrants.size() / threads);
      double step = Math.max(0, secondsLeft()) / entrants.size();
      Parallel.forEach(
          entrants.size(),
          threads,
          i -> {
            entrants.get(i).sample(slice);
            progress.advance(step);
          });
    }
    return new TrialResult(files, entrants, timings);
  }

  private Effort effort(int contestants) {
    for (Effort effort : List.of(Effort.FULL, Effort.QUICK)) {
      if (contestants * effort.seconds(0) <= TIMING_SHARE * totalSeconds) {
        return effort;
      }
    }
    return BRIEF;
  }

  private List<Entrant> admit(List<Entrant> candidates, Effort effort) {
    List<Entrant> admitted = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    double promised = 0;
    for (Entrant entrant : candidates) {
      // One slow heuristic must leave room for those after it.
      int later = candidates.size() - admitted.size() - refused.size() - 1;
      double reserve = Math.min(later * effort.seconds(0), (secondsLeft() - promised) / 2);
      double limit = promised + (isSlow(entrant, effort) ? reserve : 0);
      boolean fits = limit + cost(entrant, effort) + entrant.roundSeconds() <= secondsLeft();
      if (fits) {
        entrant.probe();
      }
      if (fits && limit + cost(entrant, effort) <= secondsLeft()) {
        admitted.add(entrant);
        promised += cost(entrant, effort);
      } else {
        refused.add(entrant.contestant().id());
      }
    }
    double needed = candidates.stream().mapToDouble(e -> cost(e, effort) + e.roundSeconds()).sum();
    String shortfall =
        "%s is too short for %s; --total-time %ss should hold them all"
            .formatted(
                Texts.time(totalSeconds),
                String.join(", ", refused),
                Math.round(2 * Math.max(needed, totalSeconds)));
    if (admitted.isEmpty()) {
      throw new InputException(shortfall);
    } else if (!refused.isEmpty()) {
      err.println("warning: left out of the ranking: " + shortfall);
    }
    return admitted;
  }

  private static boolean isSlow(Entrant entrant, Effort effort) {
    return cost(entrant, effort) > 2 * effort.seconds(0);
  }

  /** Returns the least time that a heuristic needs after its probe: JMH, and a second run. */
  private static double cost(Entrant entrant, Effort effort) {
    return effort.seconds(entrant.roundSeconds()) + entrant.roundSeconds();
  }

  private double secondsLeft() {
    return totalSeconds - (System.nanoTime() - start) / 1e9;
  }
}
