package org.cutrank.rank.model;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;

/**
 * Spends a budget on one instance's own runs, in random order and without repeats, so that each
 * cost keeps its time. Every shuffle is read as a ring from each of its starts, which takes one
 * sweep, and makes the chance of finishing a first run exact.
 */
final class ShuffledRuns {
  /** Shuffles are added until about this many runs are visited on all instances together. */
  private static final int VISITS = 200_000;

  private static final int MAX_SHUFFLES = 32;
  private static final int MIN_WINDOWS = 3;

  private final Sample sample;
  private final int shuffles;
  private final double[] costs;
  private final int[] ring;

  /** The positions of the window's runs that no later run beats, best first. */
  private final int[] leaders;

  private double finished;
  private double excess;
  private double squares;
  private double ended;

  ShuffledRuns(Sample sample, int mostAttempts, long allAttempts) {
    this.sample = sample;
    shuffles = (int) Math.max(1, Math.min(MAX_SHUFFLES, VISITS / allAttempts));
    costs = new double[mostAttempts];
    ring = new int[2 * mostAttempts];
    leaders = new int[2 * mostAttempts];
  }

  /** Takes a budget that does not hold all the instance's runs. */
  InstanceEstimate spend(int graph, Histogram valid, double budgetSeconds) {
    for (int bin = 0, rank = 0; bin < valid.bins(); bin++) {
      for (int copy = 0; copy < valid.count(bin); copy++) {
        costs[rank++] = valid.cost(bin);
      }
    }
    finished = 0;
    excess = 0;
    squares = 0;
    ended = 0;
    int attempts = sample.attempts(graph);
    SplitMix64 random = new SplitMix64(31L * sample.id(graph) + attempts);
    for (int shuffle = 0; shuffle < shuffles; shuffle++) {
      for (int rank = 0; rank < attempts; rank++) {
        int place = random.nextInt(rank + 1);
        ring[rank] = ring[place];
        ring[place] = rank;
      }
      System.arraycopy(ring, 0, ring, attempts, attempts);
      sweep(graph, attempts, valid.runs(), budgetSeconds);
    }
    double mean = excess / finished;
    double chance = finished / shuffles / attempts;
    double k = ended / finished;
    double separateWindows = chance * attempts / k;
    // Too few separate windows understate their own scatter.
    double scatter = Math.max(0, squares / finished - mean * mean);
    double variance = separateWindows < MIN_WINDOWS ? Double.NaN : scatter;
    return InstanceEstimate.within(
        valid.min() + mean, Math.sqrt(variance / (separateWindows - 1)), chance, k);
  }

  private void sweep(int graph, int attempts, int valid, double budgetSeconds) {
    int first = 0;
    int last = 0;
    double spent = 0;
    for (int start = 0, end = 0; start < attempts; start++) {
      end = Math.max(end, start);
      for (;
          end < start + attempts && spent + sample.seconds(graph, ring[end]) <= budgetSeconds;
          end++) {
        spent += sample.seconds(graph, ring[end]);
        while (last > first && ring[leaders[last - 1]] > ring[end]) {
          last--;
        }
        leaders[last++] = end;
      }
      if (end > start) {
        int best = ring[leaders[first]];
        if (best < valid) {
          finished++;
          excess += costs[best] - costs[0];
          squares += (costs[best] - costs[0]) * (costs[best] - costs[0]);
          ended += end - start;
        }
        first += leaders[first] == start ? 1 : 0;
        spent -= sample.seconds(graph, ring[start]);
      }
    }
  }
}
