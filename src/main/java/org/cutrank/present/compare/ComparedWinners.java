package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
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

  final List<Dataset> sides;

  /** The first is in seconds. */
  final List<View> views = new ArrayList<>();

  ComparedWinners(Dataset cuts, List<Timings> timings, List<String> contestants, Model model) {
    sides = timings.stream().map(each -> cuts.timedBy(each).choosing(contestants)).toList();
    List<String> algorithms = sides.get(0).ranker().algorithms();
    String unitHeuristic = algorithms.contains(USUAL_UNIT) ? USUAL_UNIT : algorithms.get(0);
    views.add(view("seconds", model, side -> TimeScale.SECONDS));
    views.add(view("runs", model, side -> TimeScale.runsOf(side.ranker(), unitHeuristic)));
    if (timings.stream().allMatch(each -> each.clockHertz() > 0)) {
      views.add(view("cycles", model, side -> TimeScale.cycles(side.timings().clockHertz())));
    }
  }

  /**
   * Keeps the cells that every side has, so that no winner changes merely because one side was
   * interpolated where another was measured.
   */
  static List<Timings> commonCells(List<Timings> all) {
    Predicate<Timing> inAll =
        cell -> all.stream().allMatch(each -> each.find(cell.algorithm(), cell.n()).isPresent());
    return all.stream()
        .map(own -> own.withCells(own.cells().stream().filter(inAll).toList()))
        .toList();
  }

  private View view(String id, Model model, Function<Dataset, TimeScale> scale) {
    var own =
        sides.stream().map(side -> AxisRanges.around(side.ranker(), scale.apply(side))).toList();
    double from = own.stream().mapToDouble(AxisRanges::minTime).min().orElseThrow();
    double to = own.stream().mapToDouble(AxisRanges::maxTime).max().orElseThrow();
    AxisRanges axes = new AxisRanges(own.get(0).minSize(), own.get(0).maxSize(), from, to);
    // The drawings rank each pixel themselves, so the costly table of cells is left empty.
    List<WinnerMap> maps = new ArrayList<>();
    sides.forEach(
        side -> maps.add(new WinnerMap(side.ranker(), model, axes, scale.apply(side), List.of())));
    var changes = maps.stream().skip(1).map(map -> WinnerChanges.of(maps.get(0), map));
    return new View(id, maps, changes.toList());
  }
}
