package org.cutrank.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.heuristic.Balance;
import org.cutrank.support.InputException;
import org.cutrank.support.RunException;

/** Gets heuristics compiled before their runs count: on the graphs, or on parts of large ones. */
public final class GraphWarmup {

  /** A run that is longer however small the graph, as with a set time, warms itself up. */
  private static final double MAX_WARMED_SECONDS = 0.5;

  /** A graph to warm up on, with its balance rule. */
  public record WarmupGraph(Graph graph, Balance balance) {}

  private GraphWarmup() {}

  /**
   * Each is warmed alone. Then the quick ones are warmed together, since they share code, which a
   * new caller causes to be compiled anew.
   */
  public static void run(
      List<Contestant> contestants, List<WarmupGraph> graphs, double minSeconds) {
    for (Contestant contestant : contestants) {
      run(List.of(contestant), graphs, MAX_WARMED_SECONDS, minSeconds / 2 / contestants.size());
    }
    run(contestants, graphs, JitWarmup.MAX_RUN_SECONDS, minSeconds / 2);
  }

  private static void run(
      List<Contestant> contestants, List<WarmupGraph> graphs, double maxRun, double minSeconds) {
    List<LongSupplier> runs = new ArrayList<>();
    for (WarmupGraph given : graphs) {
      contestants.forEach(each -> restarts(each, given, maxRun).ifPresent(runs::add));
    }
    if (!runs.isEmpty()) {
      JitWarmup.run(runs, (long) (1e3 * minSeconds));
    }
  }

  /** Failures are ignored here, since the runs that count report their own. */
  private static Optional<LongSupplier> restarts(
      Contestant contestant, WarmupGraph given, double maxRun) {
    int n = given.graph().vertices();
    double edgesPerVertex = (double) given.graph().edges() / n;
    while (n >= 2 * JitWarmup.MIN_SIZE
        && contestant.roughSeconds(n, n * edgesPerVertex) > JitWarmup.MAX_RUN_SECONDS) {
      n /= 2;
    }
    try {
      boolean warmsItself = contestant.roughSeconds(n, n * edgesPerVertex) > maxRun;
      return warmsItself ? Optional.empty() : Optional.of(restarts(runner(contestant, given, n)));
    } catch (InputException | RunException refused) {
      return Optional.empty();
    }
  }

  private static LongSupplier restarts(CheckedRunner runner) {
    long[] seed = {0};
    return () -> {
      try {
        return runner.runUnchecked(seed[0]++);
      } catch (InputException | RunException failed) {
        return 0;
      }
    };
  }

  private static CheckedRunner runner(Contestant contestant, WarmupGraph given, int n) {
    Graph graph = given.graph();
    if (n == graph.vertices()) {
      return new CheckedRunner(contestant, graph, given.balance());
    }
    int[] kept = new int[n];
    Graph part = firstReached(graph, kept);
    long[] weights = IntStream.of(kept).mapToLong(given.balance()::vertexWeight).toArray();
    Balance balance;
    try {
      balance = Balance.of(weights, given.balance().imbalance());
    } catch (InputException tooHeavy) {
      balance = Balance.of(n, given.balance().imbalance());
    }
    return new CheckedRunner(contestant, part, balance);
  }

  /** Returns the part that a breadth-first search reaches first. Its vertices stay in queue. */
  private static Graph firstReached(Graph graph, int[] queue) {
    int[] place = new int[graph.vertices()];
    Arrays.fill(place, -1);
    int size = 0;
    int root = 0;
    GraphBuilder builder = Graph.builder(queue.length);
    for (int head = 0; head < queue.length; head++) {
      if (head == size) {
        while (place[root] >= 0) {
          root++;
        }
        place[root] = size;
        queue[size++] = root;
      }
      int v = queue[head];
      for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
        int w = graph.neighbors()[e];
        if (place[w] < 0 && size < queue.length) {
          place[w] = size;
          queue[size++] = w;
        }
        if (place[w] > head) {
          builder.edge(head, place[w], graph.weight(e));
        }
      }
    }
    return builder.build();
  }
}
