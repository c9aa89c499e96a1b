package org.cutrank.present.diagram;

import java.util.List;
import java.util.Set;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking;

/** A diagram's point: the winner, empty if no run ends, and its family's standing. */
record PointOutcome(
    String winner, String family, Ranking.FamilyStanding standing, Set<DoubtOverlay> doubts) {
  static final List<Double> STEPS = List.of(0.003, 0.01, 0.03, 0.1);
  static final List<String> BANDS = List.of("under 0.3%", "0.3–1%", "1–3%", "3–10%", "over 10%");

  static PointOutcome of(Ranking ranking, Model model) {
    Ranking.Entry first = ranking.winner().orElse(null);
    return first == null
        ? new PointOutcome("", "", ranking.family(), Set.of())
        : new PointOutcome(
            first.algorithm(), first.family(), ranking.family(), DoubtOverlay.of(ranking, model));
  }

  /** Returns whether one family is the answer. That no run finishes is an answer too. */
  boolean hasOneAnswer() {
    return winner.isEmpty() || (standing.safe() && standing.verdict() != RankVerdict.LEVEL);
  }

  boolean isFirstOrSafe(String name) {
    return family.equals(name) || standing.safeFamilies().contains(name);
  }

  /** Returns what sets its colour: the family to run, or the verdict if there is none. */
  Object kind() {
    return hasOneAnswer() ? family : standing.verdict();
  }

  /** Returns how many of the {@link #STEPS} the lead reaches; -1 without a rival. */
  int leadBand() {
    return winner.isEmpty() || Double.isNaN(standing.lead()) ? -1 : band(standing.lead());
  }

  /** Returns what two points share if they look alike, in the diagram and its panel of leads. */
  Object look() {
    return List.of(kind(), hasOneAnswer() ? leadBand() : 0);
  }

  /** Returns what its label says besides. Long lists differ too often to get a region each. */
  Object detail() {
    if (standing.verdict() == RankVerdict.LEVEL) {
      return standing.safeFamilies().size() <= 3 ? Set.copyOf(standing.safeFamilies()) : Set.of();
    }
    return hasOneAnswer() ? winner : List.of(family, band(standing.regret()));
  }

  private static int band(double share) {
    return (int) STEPS.stream().filter(step -> share >= step).count();
  }
}
