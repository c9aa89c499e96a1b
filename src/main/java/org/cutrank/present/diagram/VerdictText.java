package org.cutrank.present.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

/** The verdict in a sentence, the same by size and for a set. */
public final class VerdictText {
  public static final String ASSUMED_FLOOR =
      "This assumes that no heuristic can beat the best known costs, since three families agree on them.";

  private static final int MAX_NAMED = 4;

  private VerdictText() {}

  /** Takes the first's regret and its chance of a result, and the names of all that are safe. */
  public static String of(
      RankVerdict verdict,
      String first,
      double regret,
      double finishes,
      List<String> safe,
      boolean alone) {
    String sentence =
        switch (verdict) {
          case DECIDED -> "Decided: " + first + (alone ? " alone has a result" : " is best");
          case LEVEL ->
              "Level: %s are as good. Run %s; it loses at most %s"
                  .formatted(Words.firstOf(safe, MAX_NAMED), first, regret(regret));
          case UNDECIDED ->
              safe.contains(first)
                  ? "Safe: run %s; it loses at most %s".formatted(first, regret(regret))
                  : "Undecided: "
                      + first
                      + " measured best, "
                      + (Double.isFinite(regret)
                          ? "and loses at most " + regret(regret)
                          : "but these runs do not bound its loss");
        };
    return sentence
        + (finishes < 0.995
            ? "; it has no result in " + Numbers.percent(1 - finishes, 0) + " of cases."
            : ".");
  }

  /** Rounds up to two digits, since it is a bound. */
  public static String regret(double share) {
    return Double.isFinite(share)
        ? new BigDecimal(100 * share)
                .round(new MathContext(8))
                .round(new MathContext(2, RoundingMode.CEILING))
                .stripTrailingZeros()
                .toPlainString()
            + "%"
        : "?";
  }
}
