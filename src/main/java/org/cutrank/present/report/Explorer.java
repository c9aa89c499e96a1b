package org.cutrank.present.report;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.present.diagram.CostCurves;
import org.cutrank.present.diagram.RegionPlot;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.fits.GaussianFits;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.support.Markup;
import org.cutrank.support.Words;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.FigureStyle;

/** The top of the page: the diagrams, and the ranking at the point under the pointer. */
final class Explorer {
  private static final String ALL = "all";
  private static final String SWITCH =
      "<label><input type=\"radio\" name=\"model\" value=\"%s\"%s> %s</label>\n";
  private static final String VIEW = "<div data-model=\"%s\"%s>%s<p class=\"note\">%s</p></div>\n";

  private final Ranker ranker;
  private final Map<String, WinnerDiagram> views = new LinkedHashMap<>();
  private final boolean withAll;

  /** Takes the opening diagram, among all heuristics, and the chosen ones' under each model. */
  Explorer(Optional<WinnerDiagram> ofAll, List<WinnerDiagram> chosen) {
    ofAll.ifPresent(all -> views.put(ALL, all));
    chosen.forEach(diagram -> views.put(diagram.map().model().id(), diagram));
    withAll = ofAll.isPresent();
    ranker = ofAll.orElse(chosen.get(0)).map().ranker();
  }

  private String html(FigureStyle style) {
    StringBuilder switches = new StringBuilder();
    StringBuilder figures = new StringBuilder();
    for (Map.Entry<String, WinnerDiagram> view : views.entrySet()) {
      WinnerMap map = view.getValue().map();
      boolean first = switches.isEmpty();
      String label = Markup.escape(label(view.getKey(), map));
      switches.append(SWITCH.formatted(view.getKey(), first ? " checked" : "", label));
      String figure = figure(view.getValue(), style, map.model() == Model.ADVISED || first);
      String about = Markup.escape(about(map.model()));
      figures.append(VIEW.formatted(view.getKey(), first ? "" : " hidden", figure, about));
    }
    UnaryOperator<String> file = suffix -> Markup.resource(Explorer.class, "explorer." + suffix);
    String data = RankingData.encode(views);
    return file.apply("html")
        .formatted(file.apply("css"), switches, figures, data, file.apply("js"));
  }

  /** Starts a page: the diagrams, the warnings, cut against time and the Gaussian fits. */
  Document page(Dataset dataset, List<String> warnings, FigureStyle style) {
    Document page = new Document().styled(style);
    dataset.missing().ifPresent(page::lead);
    page.html(() -> html(style.onScreen())).paragraph(dataset.caption());
    page.warnings(warnings).contents();
    new PlainResults(dataset).addTo(page, style);
    addCurves(page);
    new GaussianFits(ranker).addTo(page);
    return page;
  }

  /** Adds C*(τ) at the smallest and the largest size, and its inverse, in the first model. */
  private void addCurves(Document page) {
    Model model = views.values().iterator().next().map().model();
    List<Integer> sizes = ranker.sizes();
    page.heading("Cut against time");
    for (int n : Stream.of(sizes.get(0), sizes.get(sizes.size() - 1)).distinct().toList()) {
      CostCurves curves = new CostCurves(ranker, model, n);
      page.figure(curves::costs, "The cut at N = " + n + " against the time allowed.");
      page.figure(
          curves::timeToTarget,
          "The inverse: the CPU time each heuristic needs to reach a cut at N = " + n + ".");
    }
  }

  private String label(String view, WinnerMap map) {
    List<String> names = map.ranker().algorithms();
    if (!withAll || view.equals(ALL)) {
      return withAll ? "all " + names.size() + " heuristics" : map.model().label();
    }
    boolean ofPaper = Set.copyOf(names).equals(Set.copyOf(Catalog.PAPER_DIAGRAM));
    String among = ofPaper ? "the paper's four" : Words.firstOf(names, 4);
    return among + (map.model() == Model.ADVISED ? "" : ", " + map.model().label());
  }

  /** One size has no plane to point in, and there the slider alone sets τ. */
  private static String figure(WinnerDiagram diagram, FigureStyle style, boolean withMargins) {
    Drawing winners = diagram.drawing().in(style);
    String margins = withMargins && diagram.isPlane() ? plane(diagram.margins().in(style)) : "";
    return diagram.isPlane() ? plane(winners) + margins : winners.svg();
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
          "The answer to act on. It rests on the runs that were made, and allows for what further restarts might gain.";
      case GAUSSIAN ->
          "The paper's model: mean − e(k)·σ. Given enough time it promises cuts that do not exist,"
              + " and crowns the noisiest heuristic.";
      case EMPIRICAL ->
          "The best of k draws from each graph's own runs. It says little where k is more than the"
              + " runs measured.";
    };
  }
}
