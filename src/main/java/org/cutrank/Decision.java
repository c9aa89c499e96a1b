package org.cutrank;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.rank.model.Ranking;

/** A ranking at one size and time, with what the data say of its first place. */
public final class Decision {
  private final Ranking ranking;

  Decision(Ranking ranking) {
    this.ranking = ranking;
  }

  /** Returns the heuristics that can finish a run in the time, best first. There may be none. */
  public List<Standing> standings() {
    return ranking.entries().stream().map(Standing::new).toList();
  }

  /**
   * Returns "decided" if the first beats every other, "level" if it and another are both {@link
   * Standing#safe safe}, and otherwise "undecided". The first may then still be safe.
   */
  public String verdict() {
    return ranking.verdict().id();
  }

  /** Returns what would decide an undecided ranking, and otherwise an empty string. */
  public String advice() {
    return ranking.advice();
  }

  /** Returns, for each heuristic without a result, the reason. */
  public Map<String, String> leftOut() {
    Map<String, String> reasons = new LinkedHashMap<>();
    ranking.leftOut().forEach(each -> reasons.put(each.algorithm(), each.reason()));
    return reasons;
  }

  /** Returns how many graphs the ranking rests on. */
  public int instances() {
    return ranking.instances();
  }

  @Override
  public String toString() {
    return verdict() + ": " + standings();
  }
}
