package org.cutrank.present.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

/** The verdict in a sentence, the same by size and for a set. */
public final class VerdictText {
  public static final String ASSUMED_FLOOR =
      "This assumes that no heuristic can beat the best known costs, since three families agree on them.";

  private static final int MAX_NAMED = 4;
  private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.CEILING);

  private VerdictText() {}

  /** Takes a ranking in which some run finishes. */
  public static String of(Ranking ranking) {
    Entry first = ranking.entries().get(0);
    List<String> safe =
        ranking.entries().stream().filter(Entry::safe).map(Entry::algorithm).toList();
    String sentence =
        of(ranking.verdict(), first.algorithm(), first.regret(), safe, ranking.entries().size());
    return sentence + ending(first.own().finishes());
  }

  /** Takes a ranking in which some instance is solved. */
  public static String of(SetRanking ranking) {
    SetStanding first = ranking.first();
    var safe =
        ranking.standings().stream().filter(SetStanding::safe).map(SetStanding::algorithm).toList();
    String sentence =
        of(ranking.verdict(), first.algorithm(), first.regret(), safe, ranking.standings().size());
    return sentence + ending(first.finishes());
  }

  private static String of(
      RankVerdict verdict, String first, double regret, List<String> safe, int contestants) {
    String loss = "loses at most " + regret(regret);
    if (verdict == RankVerdict.DECIDED) {
      return "Decided: " + first + (contestants == 1 ? " alone has a result" : " is best");
    } else if (verdict == RankVerdict.LEVEL) {
      String level = Words.firstOf(safe, MAX_NAMED);
      return "Level: " + level + " are as good. Run " + first + "; it " + loss;
    } else if (safe.contains(first)) {
      return "Safe: run " + first + "; it " + loss;
    }
    String bound = Double.isFinite(regret) ? "and " + loss : "but these runs do not bound its loss";
    return "Undecided: " + first + " measured best, " + bound;
  }

  private static String ending(double finishes) {
    return finishes < 0.995
        ? "; it has no result in " + Numbers.percent(1 - finishes, 0) + " of cases."
        : ".";
  }

  /** Rounds up to two digits, since it is a bound. */
  public static String regret(double share) {
    if (!Double.isFinite(share)) {
      return "?";
    }
    BigDecimal percent = new BigDecimal(100 * share, new MathContext(8));
    return percent.round(TWO_DIGITS_UP).stripTrailingZeros().toPlainString() + "%";
  }
}
