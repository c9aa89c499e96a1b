package org.cutrank.rank.stats;

/** The same run was given twice. Its key lets a reader find the lines. */
public final class RepeatedRunException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public final transient RunKey key;

  /** What tells a run from every other. */
  public record RunKey(String algorithm, int size, long graph, long run) {}

  RepeatedRunException(String algorithm, int size, long graph, long run) {
    super(
        "run " + run + " of " + algorithm + " on graph " + graph + " of size " + size + " repeats");
    key = new RunKey(algorithm, size, graph, run);
  }
}
