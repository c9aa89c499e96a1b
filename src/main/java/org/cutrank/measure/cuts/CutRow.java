package org.cutrank.measure.cuts;

/** One line of {@code cuts.csv}. Rows are ordered, and told apart, by their first four fields. */
record CutRow(String algorithm, int n, int graph, int run, long cut, long edges) {
  static final String HEADER = "algorithm,n,graph,run,cut,edges";

  static int compare(CutRow a, CutRow b) {
    if (!a.algorithm.equals(b.algorithm)) {
      return a.algorithm.compareTo(b.algorithm);
    } else if (a.n != b.n) {
      return Integer.compare(a.n, b.n);
    }
    return a.graph != b.graph ? Integer.compare(a.graph, b.graph) : Integer.compare(a.run, b.run);
  }

  String describe() {
    return algorithm + " at N = " + n + ", graph " + graph + ", run " + run;
  }

  /** The catalog allows no character in an id that CSV would have to quote. */
  void appendTo(StringBuilder text) {
    text.append(algorithm).append(',').append(n).append(',').append(graph).append(',');
    text.append(run).append(',').append(cut).append(',').append(edges).append('\n');
  }
}
