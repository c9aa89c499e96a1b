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

  /** The share of the time that is kept for sampling. */
  private static final double SAMPLING_SHARE = 0.15;

  private final List<GraphFile> files;
  private final List<Graph> graphs;
  private final double totalSeconds;
  private final PrintWriter err;
  private final List<Entrant> leftOut = new ArrayList<>();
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
    List<Entrant> candidates =
        contestants.stream().map(each -> new Entrant(each, graphs, seed)).toList();
    List<Entrant> entrants = admit(candidates, effort);
    if (entrants.isEmpty()) {
      throw new InputException(shortfall(candidates, effort));
    }
    List<Timing> timings;
    try (Progress progress = new Progress(err, "Measuring", secondsLeft())) {
      timings = time(entrants, effort, progress);
      sample(entrants.subList(0, timings.size()), progress);
    }
    leftOut.addAll(entrants.subList(timings.size(), entrants.size()));
    if (!leftOut.isEmpty()) {

      err.println("warning: left out of the ranking: " + shortfall(candidates, effort));
    }
    return new TrialResult(files, entrants.subList(0, timings.size()), timings);
  }

  /** Times the first entrant, and the next ones for as long as they fit at the pace so far. */
  private List<Timing> time(List<Entrant> entrants, Effort effort, Progress progress)
      throws IOException {
    List<Timing> timings = new ArrayList<>();
    Jmh jmh = new Jmh(effort, List.of());
    double planned = 0;
    double spent = 0;
    for (Entrant entrant : entrants) {
      double before = secondsLeft();
      double plan = effort.seconds(entrant.roundSeconds());
      if (planned > 0 && plan * spent / planned > before - SAMPLING_SHARE * totalSeconds) {
        break;
      }
      timings.add(jmh.measure(entrant.contestant(), graphs, entrant.roundSeconds()));
      planned += plan;
      spent += before - secondsLeft();
      progress.advance(before - secondsLeft());
    }
    return timings;
  }

  private void sample(List<Entrant> entrants, Progress progress) throws IOException {
    double seconds = Math.max(SAMPLING_SHARE * totalSeconds, secondsLeft());
    int threads = Math.min(Parallel.cores(), entrants.size());
    double slice = seconds / Math.ceil((double) entrants.size() / threads);
    Parallel.forEach(
        entrants.size(),
        threads,
        i -> {
          entrants.get(i).sample(slice);
          progress.advance(seconds / entrants.size());
        });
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
    double promised = SAMPLING_SHARE * totalSeconds;
    for (Entrant entrant : candidates) {
      // One slow heuristic must leave room for those after it.
      int later = candidates.size() - admitted.size() - leftOut.size() - 1;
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
        leftOut.add(entrant);
      }
    }
    return admitted;
  }

  private String shortfall(List<Entrant> candidates, Effort effort) {
    double needed = candidates.stream().mapToDouble(e -> cost(e, effort) + e.roundSeconds()).sum();
    List<String> names = leftOut.stream().map(entrant -> entrant.contestant().id()).toList();
    return "%s is too short for %s; try --total-time %ss"
        .formatted(
            Texts.time(totalSeconds),
            String.join(", ", names),
            Math.round(2 * Math.max(needed, totalSeconds)));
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
