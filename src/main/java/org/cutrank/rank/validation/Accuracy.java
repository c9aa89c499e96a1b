package org.cutrank.rank.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How true a model's verdicts, ranges and gains were.
 *
 * @param decided the cells in which it called its winner decided
 * @param decidedWrong those of them with a regret above both 0.1% and the real runs' noise
 * @param furthest the largest k tested, over the runs that were sampled on one graph
 * @param safe the claims that some contestant is safe in some cell; null in files of earlier
 *     releases
 * @param safeMissed those whose regret was above the margin by more than the real runs' noise, or
 *     that had no result
 * @param worstSafeMiss the largest such excess
 */
public record Accuracy(
    int decided,
    int decidedWrong,
    List<PredictionGroup> groups,
    double furthest,
    @Nullable Integer safe,
    @Nullable Integer safeMissed,
    @Nullable Double worstSafeMiss) {
  /**
   * Some of the predictions, each for one contestant in one cell.
   *
   * @param held those whose range holds the real cut
   * @param heldWithinNoise those whose range does once the real cut's own noise is added
   * @param medianWidth of the ranges, as a share of the cut
   * @param medianGainError of the gain from restarts, as a share of the real gain
   */
  public record PredictionGroup(
      String name,
      int predictions,
      int held,
      int heldWithinNoise,
      @Nullable Double medianWidth,
      @Nullable Double medianGainError) {}
}
