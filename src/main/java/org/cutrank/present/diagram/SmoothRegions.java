package org.cutrank.present.diagram;

import static java.util.Objects.requireNonNull;
import static org.cutrank.present.diagram.RegionPlot.COLUMNS;
import static org.cutrank.present.diagram.RegionPlot.ROWS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Divides a plot into few regions with smooth borders. Since k is a whole number, the true borders
 * are toothed on a scale that timings cannot resolve; the paper smooths them too. Borders between
 * kinds of outcome are moved by a few pixels at most, and those within a kind by more.
 */
final class SmoothRegions {

  /** In pixels. A smaller region joins a neighbour of any kind. */
  private static final int SPECK = 200;

  /** A region, and those of the outcomes in it that are of its kind. It has at least one. */
  record SmoothRegion(CellMask mask, List<PointOutcome> outcomes) {
    /** Returns the values that at least a share of the outcomes have, or else the commonest. */
    <T> List<T> common(Function<PointOutcome, List<T>> values, double share) {
      Map<T, Integer> counts = new LinkedHashMap<>();
      outcomes.forEach(
          outcome -> values.apply(outcome).forEach(value -> counts.merge(value, 1, Integer::sum)));
      double least = Math.min(share * outcomes.size(), Collections.max(counts.values()));
      counts.values().removeIf(count -> count < least);
      var commonestFirst =
          counts.entrySet().stream().sorted(Comparator.comparingInt(at -> -at.getValue()));
      return commonestFirst.map(Map.Entry::getKey).toList();
    }

    <T> T commonest(Function<PointOutcome, T> value) {
      return common(outcome -> List.of(value.apply(outcome)), 1).get(0);
    }
  }

  private final List<CellMask> masks = new ArrayList<>();
  private final List<Object> kinds = new ArrayList<>();
  private final int[] owner = new int[COLUMNS * ROWS];

  private SmoothRegions() {}

  /** A region under {@code smallest} pixels joins a neighbour of its own kind, if it has one. */
  static List<SmoothRegion> of(
      PlaneOutcomes plane, Function<PointOutcome, Object> detail, int smallest) {
    SmoothRegions regions = new SmoothRegions();
    MajorityFilter byDetail =
        new MajorityFilter(plane, at -> List.of(at.kind(), detail.apply(at)), 45, 24);
    regions.divide(new MajorityFilter(plane, PointOutcome::kind, 18, 9), byDetail);
    regions.joinSmall(smallest);
    return regions.withOutcomes(plane);
  }

  private void divide(MajorityFilter byKind, MajorityFilter byDetail) {
    var kindsOfDetails = byDetail.keys.stream().map(pair -> ((List<?>) pair).get(0));
    int[] kindOf = kindsOfDetails.mapToInt(byKind.keys::indexOf).toArray();
    Map<Integer, CellMask> byClass = new TreeMap<>();
    for (int x = 0; x < COLUMNS; x++) {
      for (int y = 0; y < ROWS; y++) {
        int kind = byKind.at(x, y, any -> true);
        int detail = byDetail.at(x, y, found -> kindOf[found] == kind);
        byClass.computeIfAbsent(detail, absent -> new CellMask()).add(x, y);
      }
    }
    for (var found : byClass.entrySet()) {
      for (CellMask part : found.getValue().parts()) {
        part.forEach((x, y) -> owner[x * ROWS + y] = masks.size());
        masks.add(part);
        kinds.add(byKind.keys.get(kindOf[found.getKey()]));
      }
    }
  }

  private void joinSmall(int smallest) {
    int[] areas = masks.stream().mapToInt(CellMask::count).toArray();
    Comparator<Integer> byArea = Comparator.comparingInt(index -> areas[index]);
    TreeSet<Integer> waiting = new TreeSet<>(byArea.thenComparingInt(index -> index));
    IntStream.range(0, areas.length).forEach(waiting::add);
    while (!waiting.isEmpty() && areas[waiting.first()] < Math.max(smallest, SPECK)) {
      int small = requireNonNull(waiting.pollFirst());
      int host = host(small, areas[small] < SPECK);
      if (host >= 0) {
        waiting.remove(host);
        areas[host] += areas[small];
        waiting.add(host);
        masks.get(small).forEach((x, y) -> owner[x * ROWS + y] = host);
        masks.get(host).addAll(masks.set(small, new CellMask()));
      }
    }
  }

  /** Returns the neighbour with the longest common border, of the same kind if possible; or -1. */
  private int host(int region, boolean anyKind) {
    Map<Integer, Integer> borders = new TreeMap<>();
    CellMask own = masks.get(region);
    own.forEachNeighbour((x, y) -> borders.merge(owner[x * ROWS + y], 1, Integer::sum));
    Predicate<Integer> sameKind = other -> kinds.get(other).equals(kinds.get(region));
    Comparator<Integer> best = Comparator.comparing(sameKind::test);
    var allowed = borders.keySet().stream().filter(sameKind.or(any -> anyKind));
    return allowed.max(best.thenComparing(other -> borders.getOrDefault(other, 0))).orElse(-1);
  }

  private List<SmoothRegion> withOutcomes(PlaneOutcomes plane) {
    List<SmoothRegion> regions =
        masks.stream().map(mask -> new SmoothRegion(mask, new ArrayList<>())).toList();
    for (int column = 0; column < PlaneOutcomes.COLUMNS; column++) {
      int x = column * PlaneOutcomes.COLUMN_STEP + PlaneOutcomes.COLUMN_STEP / 2;
      for (int y = 0; y < ROWS; y++) {
        int region = owner[x * ROWS + y];
        if (plane.at(column, y).kind().equals(kinds.get(region))) {
          regions.get(region).outcomes().add(plane.at(column, y));
        }
      }
    }
    var kept = regions.stream().filter(region -> !region.outcomes().isEmpty());
    return kept.sorted(Comparator.comparingInt(region -> -region.mask().count())).toList();
  }
}
