package org.cutrank.present.diagram;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cutrank.present.diagram.RegionPlot.RegionStyle;
import org.cutrank.present.diagram.SmoothRegions.SmoothRegion;
import org.cutrank.present.fits.GaussianFits;
import org.cutrank.present.fits.SizeLawTable;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.support.Words;
import org.cutrank.support.document.Document;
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
      int size = map.frame().minSize();
      winners = isPlane() ? drawWinners() : new CostCurves(map.ranker(), map.model(), size).costs();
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

  /** Returns its tables and figures, and those of the fits behind it. */
  public Document files(WinnerShares shares) {
    Document files = new Document().store("shares", shares.table());
    files.store("answered", WinnerShares.answered(map));
    files.store("fits", new SizeLawTable(map.ranker()).table());
    new GaussianFits(map.ranker()).store(files);
    store(files, "");
    return isPlane() ? files.store("margin", this::margins) : files.omit("margin");
  }

  void store(Document files, String suffix) {
    files.store("winners" + suffix, map.table()).store("diagram" + suffix, this::drawing);
  }

  private Drawing drawWinners() {
    Ranker ranker = map.ranker();
    Palette palette = Palette.of(map.ranker().algorithms());
    RegionPlot plot = plot("What to run at each size and time");
    List<SmoothRegion> regions = SmoothRegions.of(plane(), PointOutcome::detail, SMALLEST_NAMED);
    regions.stream()
        .sorted(Comparator.comparing(region -> !region.outcomes().get(0).hasOneAnswer()))
        .forEach(region -> plot.add(style(region, palette), region.mask()));
    var families = ranker.algorithms().stream().map(ranker::family).distinct();
    var unplaced = families.filter(name -> !plane().any(at -> at.isFirstOrSafe(name)));
    String losers = String.join(", ", unplaced.toList());
    if (!losers.isEmpty()) {
      plot.note("Nowhere first or safe: " + losers + ".");
    }
    String margin = VerdictText.regret(ranker.margin());
    plot.note("In its colour a heuristic loses at most " + margin + " to any other.");
    return plot.drawing();
  }

  private static RegionStyle style(SmoothRegion region, Palette palette) {
    PointOutcome any = region.outcomes().get(0);
    if (any.winner().isEmpty()) {
      return UNFINISHED;
    } else if (!any.hasOneAnswer()) {
      return any.standing().verdict() == RankVerdict.LEVEL
          ? level("\n" + names(region))
          : new RegionStyle(
              Palette.UNDECIDED, bestMeasured(region), "open: best measured, loss at most");
    }
    String family = any.family();
    String effort =
        region.commonest(PointOutcome::winner).replaceFirst("^[^:]*", "").replaceFirst(":", "\n");
    return new RegionStyle(palette.color(family), family.replace('\n', ' ') + effort, family);
  }

  private static RegionStyle level(String names) {
    return new RegionStyle(Palette.LEVEL, "level" + names, "level: several are safe");
  }

  /** The bound is the largest that the region's usual first has in it. */
  private static String bestMeasured(SmoothRegion region) {
    String family = region.commonest(PointOutcome::family);
    var own = region.outcomes().stream().filter(each -> each.family().equals(family));
    var regrets = own.mapToDouble(each -> each.standing().regret());
    double bound = regrets.filter(Double::isFinite).max().orElse(Double.POSITIVE_INFINITY);
    String loss = Double.isFinite(bound) ? "≤ " + VerdictText.regret(bound) : "no bound";
    return family.replace('\n', ' ') + "?\n" + loss;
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
    String range = PointOutcome.BANDS.get(band);
    return new RegionStyle(
        Palette.sequential((double) band / PointOutcome.STEPS.size()), range, range);
  }

  private RegionPlot plot(String title) {
    RegionPlot plot = new RegionPlot(map, title + ": " + map.model().label(), caption);
    for (DoubtOverlay overlay : DoubtOverlay.values()) {
      if (plane().any(outcome -> outcome.doubts().contains(overlay))) {
        MajorityFilter filter =
            new MajorityFilter(plane(), outcome -> outcome.doubts().contains(overlay), 10, 6);
        int marked = filter.keys.indexOf(true);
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
