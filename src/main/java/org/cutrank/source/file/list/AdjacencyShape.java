package org.cutrank.source.file.list;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cutrank.source.file.parse.EdgeList;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.VertexNames;

/**
 * Judges whether lines of names are an adjacency list. With two or three neighbours a line they
 * look like weighted edges, and only the whole file tells the two apart.
 */
final class AdjacencyShape {
  /** So few lines of another format can pass every check by chance. */
  private static final int MAX_CHANCE_LINES = 4;

  /** In fewer lines, small weights fall among the vertices' numbers by chance. */
  private static final int MIN_LINES_TO_DOUBT = 8;

  final BitSet hasLine = new BitSet();

  /** Whether blanks split the lines, so that a name with a space would make a line wider. */
  boolean splitAtBlanks;

  private final BitSet listedLast = new BitSet();
  private final Map<Integer, Integer> linesByWidth = new HashMap<>();
  private boolean listsEarlier;
  private boolean listsLater;
  private boolean repeatsInLine;

  void addLine(int vertex, IntList neighbors) {
    hasLine.set(vertex);
    for (int i = 0; i < neighbors.size(); i++) {
      int u = neighbors.getInt(i);
      listsEarlier |= u != vertex && hasLine.get(u);
      listsLater |= !hasLine.get(u);
      repeatsInLine |= u == vertex;
    }
    linesByWidth.merge(neighbors.size() + 1, 1, Integer::sum);
    if (!neighbors.isEmpty()) {
      listedLast.set(neighbors.getInt(neighbors.size() - 1));
      repeatsInLine = repeatsInLine || new IntOpenHashSet(neighbors).size() < neighbors.size();
    }
  }

  /**
   * Weighs the lines added.
   *
   * @param marked whether the file's name says that it is an adjacency list
   * @param ended whether its last line has a line ending
   * @param titled whether a line above was skipped, which may have been a list's headings
   */
  Evidence judge(VertexNames names, EdgeList edges, boolean marked, boolean ended, boolean titled) {
    int lines = hasLine.cardinality();
    int widest = linesByWidth.keySet().stream().max(Integer::compare).orElse(0);
    int uneven = lines - linesByWidth.values().stream().max(Integer::compare).orElse(0);
    boolean allHaveLines = lines == names.size();
    boolean complete = allHaveLines && (!repeatsInLine || uneven > 1);
    boolean oddWidths = linesByWidth.keySet().stream().allMatch(width -> width % 2 == 1);
    boolean ragged = !splitAtBlanks && linesByWidth.size() > 2;
    boolean notByChance = marked || lines > MAX_CHANCE_LINES;
    if (widest < 2 || (widest == 2 && (uneven == 0 || (uneven == 1 && !ended)))) {
      // Names alone, a list of edges, or one that is cut short.
      return marked && widest == 1 ? Evidence.CERTAIN : Evidence.NONE;
    } else if (complete && !(listsEarlier && listsLater)) {
      // Each edge is listed once, always at its first end or always at its last.
      return notByChance ? Evidence.CERTAIN : Evidence.PLAUSIBLE;
    } else if (complete && edges.isSymmetric()) {
      return notByChance || widest > 3 || uneven > 0 ? Evidence.CERTAIN : Evidence.POSSIBLE;
    } else if (uneven > 0 && oddWidths && !(marked && allHaveLines)) {
      // Each neighbour may be followed by a weight.
      return Evidence.NONE;
    } else if (marked) {
      boolean unevenNumbers = names.maxNumber() < Long.MAX_VALUE && uneven > 0;
      return allHaveLines || unevenNumbers || widest == 2 ? Evidence.CERTAIN : Evidence.POSSIBLE;
    } else if (repeatsInLine || (2 * lines < names.size() && !ragged)) {
      // Degrees, weights or other columns stand among the neighbours.
      return Evidence.NONE;
    } else if (uneven > 1 || (uneven == 0 && widest > ListLayout.MAX_UNNAMED_CELLS)) {
      // Directed, or cut short.
      return allHaveLines ? Evidence.PLAUSIBLE : Evidence.POSSIBLE;
    } else if (titled || lines < MIN_LINES_TO_DOUBT) {
      return Evidence.NONE;
    }
    boolean lastAreVertices = allHaveLines && 2 * listedLast.cardinality() >= lines;
    boolean mostlyListedBack = edges.rows(names.size()).edges() < 0.7 * (double) edges.listed();
    return lastAreVertices || mostlyListedBack ? Evidence.POSSIBLE : Evidence.NONE;
  }
}
