package org.cutrank.kernel.multilevel;

import org.cutrank.kernel.core.ExponentialNoise;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.core.Refiner;

/**
 * Cool Metropolis sweeps in which a move may break the balance, at a price for each unit of size.
 * The price rises while a side is too large, until the vertices that are cheapest for their size
 * move back. So a hub can cross and its followers after it, which FM's alternation forbids.
 *
 * <p>The idea is that of unconstrained local search (Maas, Gottesbüren and Seemaier, 2024); the
 * price is the multiplier of an augmented Lagrangian (Hestenes, 1969).
 */
final class Rebalancing {
  /** The last temperature over the first. */
  private static final double COOLING = 0.2;

  /** How far the multiplier moves towards the price after a sweep. */
  private static final double LEARNING_RATE = 0.3;

  /** Where under this share of the vertices, inverted, is near the cut, only those are tried. */
  private static final int SHORT_BOUNDARY = 16;

  private final Refiner refiner;

  /** The price of size on side 1 that earlier sweeps and coarser levels have found. */
  private double multiplier;

  /** What each unit of difference between the sides adds to the price. */
  private double stiffness;

  private double tolerance;
  private double imbalance;

  Rebalancing(Refiner refiner) {
    this.refiner = refiner;
    ExponentialNoise.prepare();
  }

  void forgetPrice() {
    multiplier = 0;
  }

  /** Works on the partition that the refiner holds, and leaves it only roughly balanced. */
  void run(RandomBits bits, int sweeps, double temperature, double relativeStiffness) {
    Level level = refiner.level();
    double total = (double) Math.max(1, level.totalSize);
    stiffness = relativeStiffness * (refiner.cut() + temperature) / total / total;
    tolerance = (double) level.tolerance;
    imbalance = (double) (refiner.sideSize(1) - refiner.sideSize(0));
    for (int sweep = 1; sweep <= sweeps; sweep++) {
      double scale =
          temperature * (1 + (COOLING - 1) * sweep / sweeps) / (1 << ExponentialNoise.BITS);
      boolean nearCut = refiner.candidates() < level.vertices / SHORT_BOUNDARY;
      int count = nearCut ? refiner.candidates() : level.vertices;
      for (int from = 0; from < count; from += ExponentialNoise.STRETCH) {
        int to = Math.min(count, from + ExponentialNoise.STRETCH);
        tryMoves(from, to, nearCut, ExponentialNoise.place(bits) - from, scale);
      }
      multiplier += LEARNING_RATE * (price(imbalance) - multiplier);
    }
  }

  private void tryMoves(int from, int to, boolean nearCut, int noiseShift, double scale) {
    Level level = refiner.level();
    byte[] sides = refiner.sides();
    double price = price(imbalance);
    for (int i = from; i < to; i++) {
      int v = nearCut ? refiner.candidate(i) : i;
      double toOne = (double) ((1 - 2 * sides[v]) * level.size(v));
      double affordable = refiner.gain(v) + scale * ExponentialNoise.at(i + noiseShift);
      // The price halfway through the move is never better than the one before it.
      if (price * toOne <= affordable && price(imbalance + toOne) * toOne <= affordable) {
        refiner.move(v);
        imbalance += 2 * toOne;
        price = price(imbalance);
      }
    }
  }

  /** Within the tolerance, a price that no longer has a cause falls to 0. */
  private double price(double difference) {
    double unlimited = multiplier + stiffness * difference;
    double free = stiffness * tolerance;
    return unlimited > free ? unlimited - free : unlimited < -free ? unlimited + free : 0;
  }
}
