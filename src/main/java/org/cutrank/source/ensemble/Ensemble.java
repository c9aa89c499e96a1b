package org.cutrank.source.ensemble;

import static org.cutrank.support.InputException.refuseIf;

import org.cutrank.graph.Graph;
import org.cutrank.support.InputException;
import org.cutrank.support.Limits;
import org.cutrank.support.Numbers;

/** A family of random graphs at every size. */
public interface Ensemble {
  /** Returns the text stored with results, which {@link Ensembles#parse} reads back. */
  String id();

  /** Returns a caption, such as "G(N, α = 5)". */
  String label();

  /** Throws an input error, with the remedy, if the ensemble has no graph of this size. */
  default void checkSize(int vertices) {
    refuseIf(vertices < 2, "N = " + vertices + " cannot be bisected; use N of 2 or more");
    double expectedEdges = expectedEdges(vertices);
    if (expectedEdges > vertices * (vertices - 1.0) / 2) {
      String degree = Numbers.plain(Numbers.round(2 * expectedEdges / vertices, 12));
      String cause = "the degree α = %s is out of range for N = %s, which allows 0 to N - 1 = %s";
      throw new InputException(
          cause + "; lower --degree or raise N", degree, vertices, vertices - 1);
    }
    String tooMany = "N = %s is past the limit; use at most %s";
    refuseIf(vertices > Limits.MAX_VERTICES, tooMany, vertices, Limits.MAX_VERTICES);
    String tooDense =
        "N = %s would give about %s edges, past the limit of %s; use a smaller or sparser graph";
    long edges = Math.round(expectedEdges);
    refuseIf(expectedEdges > Limits.MAX_EDGES, tooDense, vertices, edges, Limits.MAX_EDGES);
  }

  default boolean hasSize(int vertices) {
    try {
      checkSize(vertices);
      return true;
    } catch (InputException noSuchGraph) {
      return false;
    }
  }

  /** Returns the exact mean number of edges. */
  double expectedEdges(int vertices);

  /** Draws the graph of a seed, the same on every JVM. */
  Graph generate(int vertices, long seed);
}
