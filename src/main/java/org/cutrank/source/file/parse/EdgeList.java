package org.cutrank.source.file.parse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.support.InputException;
import org.cutrank.support.Limits;
import org.jspecify.annotations.Nullable;

/** The edges of a file that lists them one by one, in either direction or both. */
public final class EdgeList {
  private final GraphReader reader;
  private final IntArrayList ends = new IntArrayList();
  private @Nullable LongArrayList weights;
  private long loops;
  private boolean bothDirections;

  public EdgeList(GraphReader reader) {
    this.reader = reader;
  }

  /** Adds an edge whose weight is a {@link Decimals} code. */
  public void add(int u, int v, long weight) {
    if (u == v) {
      loops++;
      return;
    }
    if (ends.size() / 2 == Limits.MAX_EDGES) {
      throw reader.input.error("is past the limit of %s edges", Limits.MAX_EDGES);
    }
    if (weights == null && weight != 1) {
      long[] ones = new long[ends.size() / 2];
      Arrays.fill(ones, 1);
      weights = LongArrayList.wrap(ones);
    }
    if (weights != null) {
      weights.add(weight);
    }
    ends.add(u);
    ends.add(v);
  }

  /** Returns the number of edges added, with loops and repeats. */
  public long listed() {
    return ends.size() / 2 + loops;
  }

  public void renumber(IntUnaryOperator newNumber) {
    ends.replaceAll(newNumber);
  }

  public AdjacencyRows rows(int vertices) {
    int[] end = ends.elements();
    int[] offsets = new int[vertices + 1];
    for (int i = 0; i < ends.size(); i++) {
      offsets[end[i]]++;
    }
    for (int v = 0; v < vertices; v++) {
      offsets[v + 1] += offsets[v];
    }
    int[] neighbors = new int[ends.size()];
    long[] codes = weights == null ? null : new long[ends.size()];
    for (int i = ends.size() - 1; i >= 0; i--) {
      int at = --offsets[end[i]];
      neighbors[at] = end[i ^ 1];
      if (codes != null && weights != null) {
        codes[at] = weights.getLong(i / 2);
      }
    }
    AdjacencyRows rows = new AdjacencyRows(offsets, neighbors, codes, reader.decimals);
    rows.simplify();
    return rows;
  }

  /** Returns the codes of the weights, loops apart. It is empty if all are 1. */
  public LongList weights() {
    return weights == null ? LongList.of() : weights;
  }

  /** Returns how often an edge comes again in the same direction with another weight. */
  public int repeatsWithOtherWeight() {
    Long2LongOpenHashMap last = new Long2LongOpenHashMap();
    LongList codes = weights();
    int repeats = 0;
    for (int e = 0; e < codes.size(); e++) {
      repeats += last.getOrDefault(arc(2 * e), codes.getLong(e)) == codes.getLong(e) ? 0 : 1;
      last.put(arc(2 * e), codes.getLong(e));
    }
    return repeats;
  }

  public void dropWeights() {
    weights = null;
  }

  /** Returns whether every edge is listed in both directions with one weight, by a 64-bit hash. */
  public boolean isSymmetric() {
    long sum = 0;
    for (int i = 0; i < ends.size(); i += 2) {
      long weight = weights == null ? 1 : reader.decimals.hash(weights.getLong(i / 2));
      sum +=
          RandomBits.mix(RandomBits.mix(arc(i)) + weight)
              - RandomBits.mix(RandomBits.mix(arc(i + 1)) + weight);
    }
    return sum == 0;
  }

  /** Refuses a file in which a vertex lists a neighbour that does not list it back. */
  public void requireReverseEdges(IntFunction<String> names) {
    if (isSymmetric()) {
      return;
    }
    long[] arcs = IntStream.range(0, ends.size() / 2).mapToLong(e -> arc(2 * e)).sorted().toArray();
    for (int i = 0; i < ends.size(); i += 2) {
      if (Arrays.binarySearch(arcs, arc(i + 1)) < 0) {
        String u = names.apply(ends.getInt(i));
        String v = names.apply(ends.getInt(i + 1));
        String cause = "missing reverse edge: vertex %s lists %s, which does not list it back";
        throw InputException.in(reader.input.name(), cause, u, v);
      }
    }
  }

  private long arc(int fromEnd) {
    return (long) ends.getInt(fromEnd) << 32 | ends.getInt(fromEnd ^ 1);
  }

  /** Keeps the two directions of an edge from counting as a repeat, in a format that lists both. */
  public void expectBothDirections() {
    bothDirections = isSymmetric();
  }

  public ParsedGraph finish(int vertices) {
    return finish(rows(vertices), null);
  }

  /** Numbers the vertices in the order of their names. */
  public ParsedGraph finish(VertexNames names) {
    int[] order = names.sorted();
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    renumber(v -> places[v]);
    reader.vertexWeights.renumber(places);
    IntFunction<String> sortedNames = names.inOrder(order);
    return finish(rows(order.length), sortedNames);
  }

  public ParsedGraph finish(AdjacencyRows rows, @Nullable IntFunction<String> names) {
    long repeats = bothDirections ? ends.size() / 4 - rows.edges() : rows.repeats / 2;
    reader.warnOfSimplifying(loops, repeats, weights != null);
    return reader.build(rows, names);
  }
}
