package org.cutrank.source.file.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutrank.source.file.parse.EdgeList;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** The nodes and edges of a file that declares each node by an id, before or after its edges. */
final class DeclaredGraph {
  private final GraphReader reader;
  private final EdgeList edges;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Map<Integer, Long> linesOfUndeclared = new LinkedHashMap<>();

  DeclaredGraph(GraphReader reader, EdgeList edges) {
    this.reader = reader;
    this.edges = edges;
    // Commas in labels and coordinates say nothing about the weights.
    reader.learnNumbers(' ', List.of());
  }

  void node(long line, @Nullable String id, @Nullable String label, @Nullable String weight) {
    if (id == null) {
      throw reader.input.error(line, "a node has no id");
    }
    int vertex = number(id, line);
    if (linesOfUndeclared.remove(vertex) == null) {
      throw reader.input.error(line, "two nodes have the id %s", TextInput.quote(id));
    }
    labels.set(vertex, label == null ? "" : label);
    if (weight != null) {
      reader.vertexWeight(vertex, weight);
    }
  }

  void edge(long line, @Nullable String source, @Nullable String target, @Nullable String weight) {
    if (source == null || target == null) {
      throw reader.input.error(line, "an edge needs a source and a target");
    }
    int u = number(source, line);
    int v = number(target, line);
    boolean weighted = weight != null && u != v && reader.options.allowsWeights();
    edges.add(u, v, weighted ? reader.weight(Objects.requireNonNull(weight)) : 1);
  }

  private int number(String id, long line) {
    Integer known = numbers.putIfAbsent(id, ids.size());
    if (known != null) {
      return known;
    }
    linesOfUndeclared.put(ids.size(), line);
    ids.add(id);
    labels.add("");
    reader.checkVertices(ids.size());
    return ids.size() - 1;
  }

  void warnOfValueAsWeight() {
    if (reader.options.allowsWeights()) {
      reader.warn("the edges' 'value' is read as the weight; --unweighted ignores it");
    }
  }

  /** Names the vertices by their labels if those tell them apart, and otherwise by their ids. */
  ParsedGraph finish() {
    if (!linesOfUndeclared.isEmpty()) {
      Map.Entry<Integer, Long> use = linesOfUndeclared.entrySet().iterator().next();
      String id = TextInput.quote(ids.get(use.getKey()));
      throw reader.input.error(use.getValue(), "an edge ends at %s, but no node has that id", id);
    }
    VertexNames names = VertexNames.ofDistinct(labels);
    if (names == null && labels.stream().anyMatch(label -> !label.isEmpty())) {
      reader.warn("some labels are missing or repeated, so vertices are named by their ids");
    }
    names = names == null ? VertexNames.ofDistinct(ids) : names;
    return names == null ? edges.finish(edges.rows(ids.size()), ids::get) : edges.finish(names);
  }
}
