package org.cutrank.rank.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.ContestantName;

/**
 * Tells whose unseen gain stops at the best known cost of each instance. A floor at the best seen,
 * or after repeated hits alone, would be wrong where two solvers share a plateau that a third can
 * leave.
 */
public final class Floors {
  /** A contestant must tie the others' best so often for each time it beat it, and once more. */
  private static final int TIES_PER_WIN = 10;

  private static final int MIN_AGREEING_FAMILIES = 3;

  /** A solver that found its best so often has settled on it. */
  private static final int SETTLED_HITS = 5;

  /** Why a contestant is taken to go no lower than the best known cost. */
  public enum Floor {
    NONE,
    /** It keeps arriving there, and seldom below. */
    REACHED,
    /** Three randomised families agree on most instances' best, assumed to be unbeatable. */
    ASSUMED
  }

  private final double[] bestKnown;
  private final Map<String, Floor> floors = new HashMap<>();

  /** Takes the valid runs of all algorithms, ranked or not, and the ids of the instances. */
  public Floors(List<Sample> samples, long[] ids) {
    bestKnown = new double[ids.length];
    int[] ties = new int[samples.size()];
    int[] wins = new int[samples.size()];
    boolean[] jumped = new boolean[samples.size()];
    List<String> families = samples.stream().map(Floors::randomisedFamily).toList();
    int agreed = 0;
    for (int i = 0; i < ids.length; i++) {
      List<Best> bests = bests(samples, ids[i]);
      bestKnown[i] = bests.isEmpty() ? Double.NaN : bests.get(0).cost;
      List<Best> lowest = bests.stream().filter(each -> each.cost == bests.get(0).cost).toList();
      if (lowest.size() > 1) {
        lowest.forEach(each -> ties[each.sample]++);
      } else if (bests.size() > 1) {
        wins[lowest.get(0).sample]++;
        // One run below a cost that another had settled on shows that such a cost need be no floor.
        jumped[lowest.get(0).sample] |=
            lowest.get(0).hits == 1 && bests.get(1).hits >= SETTLED_HITS;
      }
      var agreeing = lowest.stream().map(each -> families.get(each.sample)).distinct();
      agreed += agreeing.filter(name -> !name.isEmpty()).count() >= MIN_AGREEING_FAMILIES ? 1 : 0;
    }
    boolean consensus = agreed >= Math.max(TIES_PER_WIN, ids.length / 2.0);
    for (int each = 0; each < samples.size(); each++) {
      boolean reached = ties[each] >= TIES_PER_WIN * (1 + wins[each]);
      Floor floor = reached ? Floor.REACHED : consensus ? Floor.ASSUMED : Floor.NONE;
      floors.put(samples.get(each).algorithm(), jumped[each] ? Floor.NONE : floor);
    }
  }

  private static String randomisedFamily(Sample sample) {
    return UnseenGain.varies(sample) ? ContestantName.parse(sample.algorithm()).heuristic() : "";
  }

  private record Best(int sample, double cost, int hits) {}

  /** Returns each algorithm's best on an instance, the lowest and then the most often hit first. */
  private static List<Best> bests(List<Sample> samples, long id) {
    List<Best> bests = new ArrayList<>();
    for (int each = 0; each < samples.size(); each++) {
      Sample own = samples.get(each);
      int graph = own.indexOf(id);
      if (graph >= 0) {
        bests.add(new Best(each, own.best(graph), own.histogram(graph).count(0)));
      }
    }
    bests.sort(Comparator.comparingDouble(Best::cost).thenComparingInt(best -> -best.hits));
    return bests;
  }

  public Floor of(String algorithm) {
    return floors.getOrDefault(algorithm, Floor.NONE);
  }

  /** Takes the instance's place among the ids. */
  public double bestKnown(int instance) {
    return bestKnown[instance];
  }
}
