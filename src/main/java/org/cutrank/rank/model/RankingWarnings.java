package org.cutrank.rank.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutrank.rank.stats.Sample;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.Words;

/** Collects what weakens a ranking, as one line for each kind of weakness. */
final class RankingWarnings {

  private static final int MAX_LISTED = 6;

  private final Map<String, List<String>> casesByWarning = new LinkedHashMap<>();

  void inspect(List<SharedGraphs> groups, boolean severalSizes, boolean fromEnsemble) {
    String size = "N = " + groups.get(0).size();
    if (groups.size() > 1) {
      add("some contestants share no graph, so the luck of their graphs enters the ranking", size);
    }
    for (SharedGraphs shared : groups) {
      int most = shared.members.stream().mapToInt(Sample::graphs).max().orElseThrow();
      // An ensemble's graphs are alike, so which of them are ranked does not matter.
      if (shared.graphs() < most && !fromEnsemble) {
        add(
            "only the graphs that most contestants ran on are ranked",
            shared.graphs() + " of " + most + " at " + size);
      }
      if (shared.graphs() == 1 && severalSizes) {
        add("a size with one graph says little of other graphs of that size", size);
      }
      if (shared.edgesDisagree()) {
        add("one graph number has different edge counts, as if two studies were mixed", size);
      }
      for (Sample sample : shared.members) {
        if (shared.graphsOf(sample) < shared.graphs() && !fromEnsemble) {
          add(
              "some contestants lack graphs: the default model fills those in from the others' costs, and the paper's models leave them out",
              "%s has %d of %d at %s"
                  .formatted(sample.algorithm(), shared.graphsOf(sample), shared.graphs(), size));
        }
        if (IntStream.range(0, sample.graphs()).allMatch(graph -> sample.attempts(graph) == 1)) {
          add("one run a graph shows no gain from restarts", sample.algorithm() + " at " + size);
        }
      }
    }
  }

  void inspect(String algorithm, List<Integer> sizes, TimeCurve times, int allSizes) {
    if (sizes.size() == 1 && allSizes > 1) {
      add("runs at one size are ranked only there", algorithm + " at N = " + sizes.get(0));
    }
    if (times.sizes().size() > 1 && !sizes.stream().allMatch(times::covers)) {
      add(
          "some sizes have runs but no timing, so the time is extrapolated; run 'bench' there",
          algorithm);
    }
  }

  private void add(String warning, String instance) {
    casesByWarning.computeIfAbsent(warning, absent -> new ArrayList<>()).add(instance);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    casesByWarning.forEach(
        (warning, cases) -> lines.add(warning + " (" + Words.firstOf(cases, MAX_LISTED) + ")"));
    return lines;
  }
}
