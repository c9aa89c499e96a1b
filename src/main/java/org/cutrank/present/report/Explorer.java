package org.cutrank.present.report;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutrank.present.diagram.CostCurves;
import org.cutrank.present.diagram.RegionPlot;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.fits.GaussianFits;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.support.Markup;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.Drawing;

/** The top of the page: each model's diagram, and the ranking at the point under the pointer. */
final class Explorer {
  private final Ranker ranker;
  private final List<WinnerDiagram> diagrams;

  /** The diagrams share their axes. */
  Explorer(List<WinnerDiagram> diagrams) {
    this.ranker = diagrams.get(0).map().ranker();
    this.diagrams = diagrams;
  }

  private String html() {
    StringBuilder switches = new StringBuilder();
    StringBuilder figures = new StringBuilder();
    for (WinnerDiagram diagram : diagrams) {
      WinnerMap map = diagram.map();
      boolean first = switches.isEmpty();
      switches.append(
          "<label><input type=\"radio\" name=\"model\" value=\"%s\"%s> %s</label>\n"
              .formatted(map.model().id(), first ? " checked" : "", map.model().label()));
      figures.append(
          "<div data-model=\"%s\"%s>%s<p class=\"note\">%s</p></div>\n"
              .formatted(
                  map.model().id(),
                  first ? "" : " hidden",
                  figure(diagram, first),
                  Markup.escape(about(map.model()))));
    }
    return Markup.resource(Explorer.class, "explorer.html")
        .formatted(
            Markup.resource(Explorer.class, "explorer.css"),
            switches,
            figures,
            Markup.escape(choice()),
            RankingData.encode(diagrams.stream().map(WinnerDiagram::map).toList()),
            Markup.resource(Explorer.class, "explorer.js"));
  }

  /** Starts a page: the diagrams, the warnings, cut against time and the Gaussian fits. */
  Document page(String caption, List<String> warnings) {
    Document page =
        new Document().paragraph(caption).html(this::html).warnings(warnings).contents();
    addCurves(page);
    new GaussianFits(ranker).addTo(page);
    return page;
  }

  /** Adds C*(τ) at the smallest and the largest size, and its inverse, in the first model. */
  private void addCurves(Document page) {
    Model model = diagrams.get(0).map().model();
    List<Integer> sizes = ranker.sizes();
    page.heading("Cut against time");
    for (int n : Stream.of(sizes.get(0), sizes.get(sizes.size() - 1)).distinct().toList()) {
      page.figure(
          () -> CostCurves.drawing(ranker, model, n),
          "The expected cut at N = " + n + " falls each time another run fits in τ.");
      page.figure(
          () -> CostCurves.timeToTarget(ranker, model, n),
          "The inverse: the CPU time each heuristic needs to reach a cut at N = " + n + ".");
    }
  }

  /** Returns the flag that makes {@code rank} take these contestants, if it needs one. */
  private String choice() {
    List<String> names = ranker.algorithms();
    return names.equals(ranker.runs().algorithms())
        ? ""
        : "--algorithms " + Provenance.quoted(String.join(",", names)) + " ";
  }

  /** One size has no plane to point in, and there the slider alone sets τ. */
  private static String figure(WinnerDiagram diagram, boolean withMargins) {
    return diagram.isPlane()
        ? plane(diagram.drawing()) + (withMargins ? plane(diagram.margins()) : "")
        : diagram.drawing().svg();
  }

  private static String plane(Drawing drawing) {
    Rectangle2D area = RegionPlot.plotArea();
    String place =
        String.format(
            Locale.ROOT,
            "left:%.3f%%;top:%.3f%%;width:%.3f%%;height:%.3f%%",
            100 * area.getX() / drawing.width(),
            100 * area.getY() / drawing.height(),
            100 * area.getWidth() / drawing.width(),
            100 * area.getHeight() / drawing.height());
    return """
        <div class="diagram">%s<div class="plane" style="%s" tabindex="0" role="application" \
        aria-label="The diagram. Arrow keys move the point."><div class="point"></div></div></div>\
        """
        .formatted(drawing.svg(), place);
  }

  private static String about(Model model) {
    return switch (model) {
      case ADVISED ->
          "The model to act on: the measured best of k runs and, beyond them, a tail that bends"
              + " where the runs show a floor.";
      case GAUSSIAN ->
          "The paper's model: mean − e(k)·σ. Given enough time it promises cuts that do not exist,"
              + " and crowns the noisiest heuristic.";
      case EMPIRICAL ->
          "The best of k draws from each graph's own runs. It says little where k is more than the"
              + " runs measured.";
    };
  }
}
