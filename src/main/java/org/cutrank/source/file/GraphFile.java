package org.cutrank.source.file;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cutrank.graph.Graph;
import org.cutrank.source.file.parse.ParsedGraph;
import org.jspecify.annotations.Nullable;

/** A graph with its file's units of weight and names of vertices, under the path as given. */
public record GraphFile(String name, GraphFormat format, ParsedGraph parsed) {
  public GraphFile {
    format = parsed.format() == null ? format : GraphFormat.parse(parsed.format());
  }

  /** Wraps a graph as if it had been read from its METIS file. */
  public static GraphFile of(Graph graph) {
    return new GraphFile("the graph", GraphFormat.METIS, ParsedGraph.of(graph));
  }

  /** Returns the graph, whose weights are whole multiples of {@link #unit}. */
  public Graph graph() {
    return parsed.graph();
  }

  /** Returns the weight in the file that the graph counts as 1: a power of ten. */
  public BigDecimal unit() {
    return parsed.scaling().unit();
  }

  /** Converts a cut of {@link #graph}, or a mean or deviation of cuts, to the file's units. */
  public double inFileUnits(double cut) {
    return Double.isFinite(cut) ? BigDecimal.valueOf(cut).multiply(unit()).doubleValue() : cut;
  }

  /** Counts a partition's cut from the file's own weights, exactly. */
  public BigDecimal cut(byte[] sides) {
    return parsed.scaling().sum(graph(), sides);
  }

  /** Returns the exact sum of the file's own weights. */
  public BigDecimal totalWeight() {
    return parsed.scaling().sum(graph(), null);
  }

  /** Returns whether some edge has a weight other than 1. */
  public boolean isWeighted() {
    return graph().weights() != null || unit().compareTo(BigDecimal.ONE) != 0;
  }

  /** Returns whether vertices have names of their own, rather than the numbers 1 to N. */
  public boolean hasNames() {
    return parsed.names() != null;
  }

  /** Returns what the file calls a vertex of {@link #graph}. */
  public String vertexName(int vertex) {
    IntFunction<String> names = parsed.names();
    return names == null ? Integer.toString(vertex + 1) : names.apply(vertex);
  }

  /**
   * Returns a new array of the vertices' weights, or null if the file has none. They are 0 or more,
   * and sum to at most 2^60.
   *
   * @throws org.cutrank.support.InputException if a vertex has several, or one that is negative or
   *     fractional
   */
  public long @Nullable [] vertexWeights() {
    return parsed.vertexWeights().toArray(graph().vertices(), name);
  }

  /** Returns the warnings for a use that balances the number of vertices. */
  public List<String> warnings() {
    return warnings(false);
  }

  /** Returns what the user should know of how the file was read, each to follow its name. */
  public List<String> warnings(boolean usesVertexWeights) {
    if (usesVertexWeights || !parsed.vertexWeights().arePresent()) {
      return parsed.warnings();
    }
    String ignored = "vertex weights are ignored: the halves are equal by vertex count";
    return Stream.concat(Stream.of(ignored), parsed.warnings().stream()).toList();
  }
}
