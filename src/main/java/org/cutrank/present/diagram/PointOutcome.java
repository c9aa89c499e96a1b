package org.cutrank.present.diagram;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking;

/**
 * What a diagram shows of the ranking at one point.
 *
 * @param winner empty where no run finishes
 * @param verdict that of the winner's family against the other families
 * @param families the winner's and those that it does not clearly beat, sorted
 * @param leadBand how many of {@link #LEAD_STEPS} the lead reaches; -1 without a rival
 */
record PointOutcome(
    String winner,
    String family,
    RankVerdict verdict,
    List<String> families,
    int leadBand,
    Set<DoubtOverlay> doubts) {
  static final List<Double> LEAD_STEPS = List.of(0.003, 0.01, 0.03, 0.1);

  static PointOutcome of(Ranking ranking, Model model) {
    Ranking.Entry first = ranking.winner().orElse(null);
    if (first == null) {
      return new PointOutcome("", "", RankVerdict.DECIDED, List.of(), -1, Set.of());
    }
    double lead = ranking.lead();
    return new PointOutcome(
        first.algorithm(),
        first.family(),
        ranking.familyVerdict(),
        Stream.concat(Stream.of(first.family()), ranking.tiedFamilies().stream()).sorted().toList(),
        Double.isNaN(lead) ? -1 : (int) LEAD_STEPS.stream().filter(step -> lead >= step).count(),
        DoubtOverlay.of(first, model));
  }

  boolean isDecided() {
    return verdict == RankVerdict.DECIDED;
  }

  /**
   * Returns what sets the point's colour: the winning family, or the verdict that there is none.
   */
  Object kind() {
    return isDecided() ? family : verdict;
  }

  /** Returns whether both have one colour in the diagram, and one in its panel of leads. */
  boolean looksLike(PointOutcome other) {
    return kind().equals(other.kind()) && (!isDecided() || leadBand == other.leadBand);
  }

  /** Returns what its label says besides. Long lists differ too often to get a region each. */
  Object detail() {
    return isDecided() ? winner : families.size() <= 3 ? families : List.of();
  }
}
