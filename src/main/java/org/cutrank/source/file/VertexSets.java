package org.cutrank.source.file;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.List;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;

/**
 * Recognises hypergraphs and meshes: a header that counts the lines, then a set of vertices a line.
 * They are bare numbers, so only the whole file tells them from METIS or a list of edges.
 */
final class VertexSets extends GraphReader {
  static final String HYPERGRAPH_REMEDY =
      "replace each net by a clique or a star and list those edges, or use a hypergraph partitioner";
  static final String MESH_REMEDY =
      "make its dual or nodal graph with METIS: m2gmetis FILE out.graph";

  private static final int MAX_ELEMENT_TYPE = 4;

  /** In a shorter list of edges, the first edge can pass for the counts by chance. */
  private static final int MIN_SETS_LIKE_EDGES = 10;

  private final List<Long> header;
  private final long sets;
  private final long count;
  private final int weights;
  private final LongSet vertices = new LongOpenHashSet();
  private long lines;
  private long members;
  private long max;
  private long maxOfLast;
  private int narrowest = Integer.MAX_VALUE;
  private int widest;
  private boolean distinct = true;

  private VertexSets(FilePreview file, List<Long> header) throws IOException {
    super(file);
    this.header = header;
    this.sets = header.get(isPatoh() ? 2 : 0);
    this.count = header.size() > 1 ? header.get(1) : 0;
    this.weights = header.size() == 3 && header.get(2) % 10 == 1 ? 1 : 0;
  }

  static void refuseHypergraphOrMesh(FilePreview file) throws IOException {
    List<FilePreview.PreviewLine> lines = file.belowTitles();
    if (file.options().saysNoHeader() || lines.size() < 2 || lines.get(0).numbers().isEmpty()) {
      return;
    }
    VertexSets found = new VertexSets(file, lines.get(0).numbers());
    boolean likeEdges = lines.stream().allMatch(line -> line.words().size() == found.header.size());
    if ((likeEdges && found.sets < MIN_SETS_LIKE_EDGES) || !found.scan()) {
      return;
    }
    boolean mesh = found.isMesh() || (file.hasExtension("mesh") && found.lines == found.sets);
    boolean hypergraph = found.isPatoh() ? found.isPatohHypergraph() : found.isHmetisHypergraph();
    new ForeignFormats(file).refuseIf(mesh, "a METIS mesh", MESH_REMEDY);
    new ForeignFormats(file).refuseIf(hypergraph, "a hypergraph", HYPERGRAPH_REMEDY);
  }

  /** Returns whether the first one, two or more numbers add up to the number of lines below. */
  static boolean countsItsLines(FilePreview file) throws IOException {
    List<Long> header = file.lines().get(0).numbers();
    if (header.isEmpty()) {
      return false;
    }
    long below = -1;
    for (var sets = new VertexSets(file, header); sets.words.nextFilledLine(); ) {
      below++;
    }
    for (int i = 0; i < header.size() && below > 0; i++) {
      below -= header.get(i);
    }
    return below == 0;
  }

  /** Returns whether there are lines of whole numbers for all the sets that the header counts. */
  private boolean scan() throws IOException {

    words.skipTitles();
    LongArrayList set = new LongArrayList();
    while (words.nextFilledLine()) {
      if (isRuledOut()) {
        return false;
      } else if (++lines > sets) {
        continue;
      }
      set.clear();
      while (words.hasNext()) {
        set.add(words.digits());
        if (set.topLong() < 0) {
          return false;
        }
      }
      add(set.subList(weights, set.size()));
    }
    return lines >= sets && widest > 0;
  }

  /** Stops early in an ordinary list of edges. */
  private boolean isRuledOut() {

    boolean mayBeMesh = header.size() <= 2 && count <= MAX_ELEMENT_TYPE && narrowest >= 3;
    return lines > sets + count || (max > count && !mayBeMesh && !isPatoh());
  }

  private void add(LongList set) {
    narrowest = Math.min(narrowest, set.size());
    widest = Math.max(widest, set.size());
    members += set.size();
    distinct &= new LongOpenHashSet(set).size() == set.size();
    vertices.addAll(set);
    max = Math.max(max, set.longStream().max().orElse(0));
    maxOfLast = Math.max(maxOfLast, set.isEmpty() ? 0 : set.getLong(set.size() - 1));
  }

  /** The header is {@code elements [type]}. Unlike a weight, the last node ranges like others. */
  private boolean isMesh() {
    boolean typed = header.size() == 2 && count <= MAX_ELEMENT_TYPE && max > count;
    boolean likeNodes = distinct && 2 * maxOfLast >= max && vertices.size() >= 0.9 * max;
    boolean unlikeEdges = narrowest > 4 || (typed && sets >= MIN_SETS_LIKE_EDGES) || likeNodes;
    return (header.size() == 1 || typed) && lines == sets && narrowest >= 3 && unlikeEdges;
  }

  /** The header is {@code nets vertices [code]}; code 10 adds a line for each vertex's weight. */
  private boolean isHmetisHypergraph() {
    long code = header.size() == 3 ? header.get(2) : 0;

    // A broken METIS file has the same shape, but its vertices range up to the first number.
    boolean rangesToSecond =
        (max == count || vertices.size() >= 0.9 * count)
            && (Math.abs(count - sets) > 1 + sets / 10 || members > 2 * count + 2);
    boolean counted =
        List.of(0L, 1L, 10L, 11L).contains(code) && lines == sets + (code >= 10 ? count : 0);
    boolean unlikeEdges = widest + weights > 2 || sets >= MIN_SETS_LIKE_EDGES;
    boolean areNets = distinct && !vertices.contains(0) && max <= count;
    return counted && areNets && (code >= 10 || (unlikeEdges && rangesToSecond));
  }

  /** The header is {@code base vertices nets pins [code]}. */
  private boolean isPatoh() {
    return header.size() > 3;
  }

  private boolean isPatohHypergraph() {
    boolean netWeights = header.size() > 4 && header.get(4) >= 2;
    return header.get(0) <= 1 && sets > 1 && members == header.get(3) + (netWeights ? sets : 0);
  }
}
