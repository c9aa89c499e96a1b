package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.present.diagram.AxisRanges;
import org.cutrank.present.diagram.TimeScale;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;

/** Ranks the same cuts with each side's timings, on the same axes for each unit of time. */
final class ComparedWinners {
  private static final String USUAL_UNIT = "multilevel";

  /** The sides' maps in one unit, whose id goes into file names. */
  record View(String id, List<WinnerMap> maps, List<WinnerChanges> changes) {}

  private final List<Dataset> sides;
  private final List<View> views = new ArrayList<>();

  ComparedWinners(Dataset cuts, List<Timings> timings, List<String> contestants, Model model) {
    sides = timings.stream().map(each -> cuts.timedBy(each).choosing(contestants)).toList();
    String unitHeuristic = unitHeuristic();
    views.add(view("seconds", model, side -> TimeScale.SECONDS));
    views.add(view("runs", model, side -> TimeScale.runsOf(side.ranker(), unitHeuristic)));
    if (timings.stream().allMatch(each -> each.clockHertz().isPresent())) {
      views.add(
          view(
              "cycles",
              model,
              side -> TimeScale.cycles(side.timings().clockHertz().orElseThrow())));
    }
  }

  /**
   * Keeps the cells that every side has, so that no winner changes merely because one side was
   * interpolated where another was measured.
   */
  static List<Timings> commonCells(List<Timings> all) {
    return all.stream()
        .map(own -> own.withCells(own.cells().stream().filter(cell -> inAll(all, cell)).toList()))
        .toList();
  }

  private static boolean inAll(List<Timings> all, Timing cell) {
    return all.stream().allMatch(each -> each.find(cell.algorithm(), cell.n()).isPresent());
  }

  List<Dataset> sides() {
    return sides;
  }

  /** The first is in seconds. */
  List<View> views() {
    return views;
  }

  private String unitHeuristic() {
    List<String> algorithms = sides.get(0).ranker().algorithms();
    return algorithms.contains(USUAL_UNIT) ? USUAL_UNIT : algorithms.get(0);
  }

  private View view(String id, Model model, Function<Dataset, TimeScale> scale) {
    AxisRanges axes =
        sides.stream()
            .map(side -> AxisRanges.around(side.ranker(), scale.apply(side)))
            .reduce(ComparedWinners::union)
            .orElseThrow();
    // The drawings rank each pixel themselves, so the costly table of cells is left empty.
    List<WinnerMap> maps =
        sides.stream()
            .map(side -> new WinnerMap(side.ranker(), model, axes, scale.apply(side), List.of()))
            .toList();
    return new View(
        id, maps, maps.stream().skip(1).map(map -> WinnerChanges.of(maps.get(0), map)).toList());
  }

  private static AxisRanges union(AxisRanges a, AxisRanges b) {
    return new AxisRanges(
        a.minSize(),
        a.maxSize(),
        Math.min(a.minTime(), b.minTime()),
        Math.max(a.maxTime(), b.maxTime()));
  }
}
