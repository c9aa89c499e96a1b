package org.cutrank.rank.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One contestant's mean result over instances in the default model. All but {@code finishes} are
 * means over the cases in which a valid run ends in time.
 *
 * @param cost the forecast
 * @param handicap what to add to the cost for the instances that it leaves unsolved
 * @param tailBelow how much lower the cost is if the unknown tail is generous
 * @param tailAbove how much higher the measured cost is
 * @param runError the standard error that the bootstrap cannot see
 * @param inverseFreedom 1 over the degrees of freedom of the errors
 * @param overreach ln(k / the runs on the deepest instance)
 * @param assumed above 0 if the evidence rests on the {@link Floors.Floor#ASSUMED} floor
 * @param costDraws the cost's deviation in each draw of the bootstrap
 * @param evidence for each of the {@link DepthTiers}; none if it never finishes
 */
@SuppressWarnings("ArrayRecordComponent")
record Outcome(
    double finishes,
    double k,
    double cost,
    double handicap,
    double tailBelow,
    double tailAbove,
    double runError,
    double inverseFreedom,
    double overreach,
    double assumed,
    double[] costDraws,
    List<RunEvidence> evidence) {
  static final double[] NO_DRAWS = new double[BootstrapSample.DRAWS];
  static final Outcome UNFINISHED = new Outcome(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NO_DRAWS, List.of());

  /** The arrays that a caller wants mixed. The others are taken from one of the outcomes. */
  enum Part {
    MEANS,
    DRAWS,
    EVIDENCE,
    ALL
  }

  /** Returns the outcome that is the other with the given chance, and otherwise this one. */
  Outcome mix(Outcome other, double chance, Part part) {
    double mixed = finishes + chance * (other.finishes - finishes);
    double way = mixed == 0 ? 0 : finishes == 0 ? 1 : Math.min(1, chance * other.finishes / mixed);
    double[] draws = way == 1 ? other.costDraws : costDraws;
    List<RunEvidence> tiers = way == 1 ? other.evidence : evidence;
    if (way > 0 && way < 1 && (part == Part.DRAWS || part == Part.ALL)) {
      draws = new double[costDraws.length];
      for (int draw = 0; draw < draws.length; draw++) {
        draws[draw] = costDraws[draw] + way * (other.costDraws[draw] - costDraws[draw]);
      }
    }
    if (way > 0 && way < 1 && (part == Part.EVIDENCE || part == Part.ALL)) {
      IntFunction<RunEvidence> ofTier = at -> evidence.get(at).mix(other.evidence.get(at), way);
      tiers = IntStream.range(0, evidence.size()).mapToObj(ofTier).toList();
    }
    return new Outcome(
        mixed,
        between(k, other.k, way),
        between(cost, other.cost, way),
        between(handicap, other.handicap, way),
        between(tailBelow, other.tailBelow, way),
        between(tailAbove, other.tailAbove, way),
        between(runError, other.runError, way),
        between(inverseFreedom, other.inverseFreedom, way),
        between(overreach, other.overreach, way),
        between(assumed, other.assumed, way),
        draws,
        tiers);
  }

  static double between(double from, double to, double way) {
    return way == 0 || from == to ? from : way == 1 ? to : (1 - way) * from + way * to;
  }
}
