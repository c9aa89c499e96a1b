package org.cutrank.kernel.auto;

import java.util.function.IntToDoubleFunction;

/** One way to make partitions, with its record so far in a run. */
final class PortfolioMethod {
  /** A longer step would rest on a time measured mostly before compilation, or on overheads. */
  private static final int GROWTH = 8;

  interface Search {
    long run(long seed, int effort, byte[] sides);
  }

  private final Search search;
  private final IntToDoubleFunction guessSeconds;
  private final int minEffort;
  private final int maxEffort;
  private int lastEffort;

  /** The least that a first run takes, as its code is still cold. */
  private double coldSeconds;

  /** Measured over guessed time in the last run. */
  double pace;

  /** Room for a run that is slower than the last one suggests. */
  double margin = 1.3;

  double spent;
  long bestCut;

  PortfolioMethod(Search search, IntToDoubleFunction guessSeconds, int minEffort, int maxEffort) {
    this.search = search;
    this.guessSeconds = guessSeconds;
    this.minEffort = minEffort;
    this.maxEffort = maxEffort;
  }

  void reset(double expectedPace, double coldSeconds) {
    lastEffort = 0;
    this.coldSeconds = coldSeconds;
    pace = expectedPace;
    spent = 0;
    bestCut = Long.MAX_VALUE;
  }

  boolean isTried() {
    return lastEffort > 0;
  }

  double shortestStep() {
    return Math.max(isTried() ? 0 : coldSeconds, pace * guessSeconds.applyAsDouble(minEffort));
  }

  /** A first run's time is a guess from another method's, so it needs the margin twice. */
  boolean fits(double seconds) {
    return margin * (isTried() ? 1 : margin) * shortestStep() <= seconds;
  }

  /** Runs at the most effort that fits in the seconds given, or at the least. Returns the cut. */
  long run(long seed, double seconds, TimeBudget budget, byte[] sides) {
    int effort = Math.max(minEffort, Math.min(maxEffort, GROWTH * lastEffort));
    while (effort > minEffort && margin * pace * guessSeconds.applyAsDouble(effort) > seconds) {
      effort = Math.max(minEffort, effort * 7 / 8);
    }
    long cut = search.run(seed, effort, sides);
    double guess = guessSeconds.applyAsDouble(effort);
    double cost = budget.charge(guess);
    lastEffort = effort;
    pace = cost / guess;
    spent += cost;
    bestCut = Math.min(bestCut, cut);
    return cut;
  }
}
