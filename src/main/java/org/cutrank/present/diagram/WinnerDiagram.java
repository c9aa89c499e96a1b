package org.cutrank.present.diagram;

import java.awt.Color;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.cutrank.present.diagram.RegionPlot.RegionStyle;
import org.cutrank.present.diagram.SmoothRegions.SmoothRegion;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.jspecify.annotations.Nullable;

/** Draws which heuristic wins at each N and τ, and by how much. It serves one thread. */
public final class WinnerDiagram {
  private static final RegionStyle UNFINISHED = new RegionStyle(Color.WHITE, "no run finishes", "");

  /** In pixels: a smaller part of a colour has no room for a name of its own. */
  private static final int SMALLEST_NAMED = 7000;

  private static final int SMALLEST_BAND = 600;

  private static final double NAMED_SHARE = 0.8;

  private static final int MAX_NAMES = 4;

  private final WinnerMap map;
  private final String caption;
  private @Nullable PlaneOutcomes plane;
  private @Nullable Drawing winners;
  private @Nullable Drawing margins;

  /** Takes a caption that names the graphs and the machine. */
  public WinnerDiagram(WinnerMap map, String caption) {
    this.map = map;
    this.caption = caption;
  }

  public WinnerMap map() {
    return map;
  }

  /** One size has no plane to divide, so there the diagram is cost against time. */
  public boolean isPlane() {
    return map.frame().minSize() < map.frame().maxSize();
  }

  public Drawing drawing() {
    if (winners == null) {
      winners =
          isPlane()
              ? drawWinners()
              : new CostCurves(map.ranker(), map.model(), map.frame().minSize()).costs();
    }
    return winners;
  }

  /** Draws how far the next family is behind the winner. It needs a {@link #isPlane plane}. */
  public Drawing margins() {
    if (margins == null) {
      margins = drawMargins();
    }
    return margins;
  }

  private Drawing drawWinners() {
    Palette palette = Palette.of(map.ranker().algorithms());
    RegionPlot plot = plot("What to run at each size and time");
    List<SmoothRegion> regions = SmoothRegions.of(plane(), PointOutcome::detail, SMALLEST_NAMED);
    regions.stream()
        .sorted(Comparator.comparing(region -> !region.outcomes().get(0).hasOneAnswer()))
        .forEach(region -> plot.add(style(region, palette), region.mask()));
    Set<String> unplaced =
        new LinkedHashSet<>(map.ranker().algorithms().stream().map(map.ranker()::family).toList());
    unplaced.removeIf(
        name ->
            plane()
                .any(
                    at -> at.family().equals(name) || at.standing().safeFamilies().contains(name)));
    String losers = String.join(", ", unplaced);
    if (!losers.isEmpty()) {
      plot.note("Nowhere first or safe: " + losers + ".");
    }
    plot.note(
        "In its colour a heuristic loses at most "
            + VerdictText.regret(map.ranker().margin())
            + " to any other.");
    return plot.drawing();
  }

  private static RegionStyle style(SmoothRegion region, Palette palette) {
    PointOutcome any = region.outcomes().get(0);
    if (any.winner().isEmpty()) {
      return UNFINISHED;
    } else if (!any.hasOneAnswer()) {
      return any.standing().verdict() == RankVerdict.LEVEL
          ? level("\n" + names(region))
          : open(bestMeasured(region));
    }
    String family = any.family();
    String effort =
        region.commonest(PointOutcome::winner).replaceFirst("^[^:]*", "").replaceFirst(":", "\n");
    return new RegionStyle(palette.color(family), family.replace('\n', ' ') + effort, family);
  }

  private static RegionStyle level(String names) {
    return new RegionStyle(Palette.LEVEL, "level" + names, "level: several are safe");
  }

  private static RegionStyle open(String label) {
    return new RegionStyle(Palette.UNDECIDED, label, "open: best measured, loss at most");
  }

  /** The bound is the largest that the region's usual first has in it. */
  private static String bestMeasured(SmoothRegion region) {
    String family = region.commonest(PointOutcome::family);
    double bound =
        region.outcomes().stream()
            .filter(each -> each.family().equals(family))
            .mapToDouble(each -> each.standing().regret())
            .filter(Double::isFinite)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return family.replace('\n', ' ')
        + "?\n"
        + (Double.isFinite(bound) ? "≤ " + VerdictText.regret(bound) : "no bound");
  }

  /** Names those that are safe in nearly all of a level region, or else the most often safe. */
  private static String names(SmoothRegion region) {
    List<String> safe = region.common(outcome -> outcome.standing().safeFamilies(), NAMED_SHARE);
    return Words.firstOf(safe, MAX_NAMES);
  }

  private Drawing drawMargins() {
    RegionPlot plot = plot("The winner's lead over the next best");
    ToIntFunction<SmoothRegion> order =
        region ->
            region.outcomes().get(0).hasOneAnswer() ? -region.commonest(PointOutcome::leadBand) : 2;
    SmoothRegions.of(plane(), PointOutcome::look, SMALLEST_BAND).stream()
        .sorted(Comparator.comparingInt(order))
        .forEach(region -> plot.add(marginStyle(region), region.mask()));
    return plot.drawing();
  }

  private static RegionStyle marginStyle(SmoothRegion region) {
    PointOutcome any = region.outcomes().get(0);
    if (any.winner().isEmpty()) {
      return UNFINISHED;
    } else if (!any.hasOneAnswer()) {
      return any.standing().verdict() == RankVerdict.LEVEL
          ? level("")
          : new RegionStyle(Palette.UNDECIDED, "open", "open: none is safe");
    }
    int band = region.commonest(PointOutcome::leadBand);
    if (band < 0) {
      return new RegionStyle(new Color(0xE9D5EC), "no rival", "no rival finishes");
    }
    List<String> steps =
        PointOutcome.STEPS.stream().map(step -> Numbers.significant(100 * step, 2)).toList();
    String range =
        band == 0
            ? "under " + steps.get(0)
            : band == steps.size()
                ? "over " + steps.get(band - 1)
                : steps.get(band - 1) + "–" + steps.get(band);
    return new RegionStyle(
        Palette.sequential((double) band / steps.size()), range + "%", range + "%");
  }

  private RegionPlot plot(String title) {
    RegionPlot plot = new RegionPlot(map, title + ": " + map.model().label(), caption);
    for (DoubtOverlay overlay : DoubtOverlay.values()) {
      if (plane().any(outcome -> outcome.doubts().contains(overlay))) {
        MajorityFilter filter =
            new MajorityFilter(plane(), outcome -> outcome.doubts().contains(overlay), 10, 6);
        int marked = filter.keys().indexOf(true);
        plot.overlay(overlay, (x, y) -> filter.at(x, y, any -> true) == marked);
      }
    }
    return plot;
  }

  private PlaneOutcomes plane() {
    if (plane == null) {
      plane = new PlaneOutcomes(map);
    }
    return plane;
  }
}
