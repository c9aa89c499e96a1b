package org.cutrank.heuristic;

import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.support.InputException;

/**
 * A way to split a graph into halves with a small cut.
 *
 * <p>To add one, give it a public constructor without arguments, name the class in {@code
 * META-INF/services/org.cutrank.heuristic.Heuristic}, and put the jar on the class path. One
 * instance serves all threads, so state belongs in the {@link Bisector}.
 */
public interface Heuristic {
  /** Returns the name used on the command line and in results: letters, digits, - and _. */
  String name();

  /** Returns one line for the help. */
  default String description() {
    return name();
  }

  /** Returns the parameters that users can set, as in {@code name:key=value}. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Returns a number to raise whenever a change alters the cuts or the speed, so that results from
   * before and after are not mixed.
   */
  default int version() {
    return 1;
  }

  /**
   * Guesses the CPU seconds of one run, to within a factor of a few. The guess only plans work
   * (runs per graph, shard loads, time left) and never enters a ranking. It must not depend on the
   * machine.
   */
  default double roughSeconds(int vertices, double edges, Settings settings) {
    return 1e-7 * (vertices + edges);
  }

  /**
   * Allocates the buffers for runs on a graph of two or more vertices. This call is not timed, so
   * any real work on the graph, such as coarsening or reordering, belongs in the run.
   */
  Bisector bind(Graph graph, Settings settings);

  /**
   * Returns whether this overrides {@link #bind(Graph, Settings, Balance)} to heed the rule. One
   * that does not is left out where vertices have weights.
   */
  default boolean usesBalance() {
    return false;
  }

  /**
   * Binds for runs whose partitions must keep a balance rule. The default makes equal halves, which
   * keep any rule without vertex weights.
   *
   * @throws IllegalArgumentException if the rule has vertex weights that this cannot heed
   */
  default Bisector bind(Graph graph, Settings settings, Balance balance) {
    String problem =
        "%s counts vertices and cannot heed their weights; use one that can, such as auto";
    InputException.refuseIf(balance.hasVertexWeights(), problem, name());
    return bind(graph, settings);
  }
}
