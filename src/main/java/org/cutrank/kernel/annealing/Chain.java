package org.cutrank.kernel.annealing;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.RandomBits;

/**
 * The paper's Markov chain: single-vertex moves (Metropolis et al., 1953), at most one vertex off
 * balance, in a new random order each sweep. It remembers the best balanced partition it has passed
 * through.
 *
 * <p>The best partition is not copied when it is found. The moves made since are journalled, and
 * undone on a copy only once the journal is as long as the graph.
 */
abstract class Chain {
  final Graph graph;
  final int vertices;
  final RandomBits bits = new RandomBits();
  final int[] order;
  final int[] journal;
  int journalLength;
  long cut;
  long bestCut;
  int ones;

  // Tallies since the temperature was set. A move that the balance forbids is not a trial.
  long trials;
  long accepted;
  long acceptedLevel;

  // As last measured.
  double meanCut;
  double cutVariance;

  private final byte[] best;
  private long cutOfStoredBest;

  Chain(Graph graph) {
    this.graph = graph;
    vertices = graph.vertices();
    order = new int[vertices];
    journal = new int[2 * vertices];
    best = new byte[vertices];
  }

  static Chain on(Graph graph) {
    long[] weights = graph.weights();
    return weights == null ? new UnitChain(graph) : new WeightedChain(graph, weights);
  }

  /** Takes on a partition and returns its cut. */
  abstract long load(byte[] sides);

  abstract void useTemperature(double temperature);

  abstract void trySweep();

  abstract void copySides(byte[] sides);

  /** Starts from a random balanced partition. */
  final void start(long seed) {
    bits.seed(seed);
    bits.bisection(best, vertices);
    cut = load(best);
    bestCut = cut;
    cutOfStoredBest = cut;
    journalLength = 0;
    ones = 0;
    for (int v = 0; v < vertices; v++) {
      order[v] = v;
      ones += best[v];
    }
  }

  final void setTemperature(double temperature) {
    trials = 0;
    accepted = 0;
    acceptedLevel = 0;
    useTemperature(temperature);
  }

  final void sweep() {
    trySweep();
    if (journalLength >= vertices) {
      storeBest();
    }
  }

  /** Sweeps at one temperature, and takes the moments of the cut at the sweeps' ends. */
  final void measure(double temperature, int sweeps) {
    setTemperature(temperature);
    sweep();
    // Sums of differences from the first cut stay exact when the weights are huge.
    long first = cut;
    double sum = 0;
    double squares = 0;
    for (int sweep = 1; sweep < sweeps; sweep++) {
      sweep();
      double difference = (double) (cut - first);
      sum += difference;
      squares += difference * difference;
    }
    meanCut = first + sum / sweeps;
    cutVariance = Math.max(0, squares - sum * sum / sweeps) / Math.max(1, sweeps - 1);
  }

  /** Writes the best balanced partition seen and returns its cut. */
  final long finish(byte[] sides) {
    storeBest();
    System.arraycopy(best, 0, sides, 0, vertices);
    return bestCut;
  }

  private void storeBest() {
    if (bestCut < cutOfStoredBest) {
      copySides(best);
      for (int i = 0; i < journalLength; i++) {
        best[journal[i]] ^= 1;
      }
      cutOfStoredBest = bestCut;
    }
    journalLength = 0;
  }

  /** Returns -1 if side 1 is a vertex short, 1 if it has one too many, and otherwise 0. */
  static int offBalance(int ones, int vertices) {
    return ((ones - (vertices >> 1)) >> 31) + ((((vertices + 1) >> 1) - ones) >>> 31);
  }

  final double acceptance() {
    return (double) accepted / Math.max(1, trials);
  }

  /** Returns the accepted moves that changed the cut. Level moves go on even when frozen. */
  final long changes() {
    return accepted - acceptedLevel;
  }

  final double changeRate() {
    return (double) changes() / Math.max(1, trials);
  }

  /** Returns the mean edge weight, the unit of temperature. */
  final double temperatureUnit() {
    return graph.totalWeight() == 0 ? 1 : (double) graph.totalWeight() / graph.edges();
  }
}
