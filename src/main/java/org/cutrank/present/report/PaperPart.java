package org.cutrank.present.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.cutrank.paper.PaperResults;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.claims.ClaimsTable;
import org.cutrank.paper.sections.ResultTable;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.Drawing;

/** The page's account of the paper: its figures and tables, then its claims. */
final class PaperPart {
  private static final Map<Integer, String> SECTIONS =
      Map.of(
          3,
          "Cuts of random partitions",
          4,
          "Temperature, and dense graphs",
          5,
          "Running times",
          6,
          "Mean and variance of the cut",
          7,
          "The distribution of cuts",
          8,
          "Ranking with speed");

  private PaperPart() {}

  static void addTo(Document page, PaperResults paper) {
    page.heading("The paper's results")
        .paragraph(
            "These follow Schreiber and Martin, Cut Size Statistics of Graph Bisection Heuristics."
                + " A cut is C = X + Y, where X is its mean on one graph. Bars and ± are one"
                + " standard error. The name in brackets is that of a result's files under"
                + " paper/.");
    paper
        .results()
        .forEach(
            (number, results) ->
                addSection(page.subheading("§" + number + " " + SECTIONS.get(number)), results));
    addClaims(page, paper.claims());
  }

  private static void addSection(Document page, List<ResultTable> results) {
    List<ResultTable> measured =
        results.stream()
            .filter(each -> !each.table().isEmpty())
            .sorted(comparing(each -> each.drawing() == null))
            .toList();
    for (ResultTable result : measured) {
      Drawing drawing = result.drawing();
      String caption = result.sentence() + " [" + result.name() + "]";
      if (drawing == null) {
        page.paragraph(caption).table(result.table());
      } else {
        page.figure(() -> drawing, caption);
      }
    }
    String missing =
        results.stream()
            .filter(e -> e.table().isEmpty())
            .map(ResultTable::name)
            .collect(joining(", "));
    if (!missing.isEmpty()) {
      page.note("Not measured in this study, or not of its ensemble: " + missing + ".");
    }
  }

  private static void addClaims(Document page, ClaimsTable table) {
    List<Claim> measured =
        table.claims().stream()
            .filter(Claim::isMeasured)
            .sorted(comparing(Claim::verdict))
            .toList();
    List<Claim> rest = table.claims().stream().filter(claim -> !claim.isMeasured()).toList();
    page.heading("The paper's claims")
        .paragraph("Of " + table.claims().size() + " claims, " + table.tally() + ".");
    if (!measured.isEmpty()) {
      addTable(page.note(ClaimsTable.METHOD), measured);
    }
    if (!rest.isEmpty()) {
      page.folded(
          "Claims that this study does not test: " + rest.size(), () -> addTable(page, rest));
    }
  }

  private static void addTable(Document page, List<Claim> claims) {
    page.html(() -> "<div class=\"claims\">")
        .table(new ClaimsTable(claims).table())
        .html(() -> "</div>\n");
  }
}
