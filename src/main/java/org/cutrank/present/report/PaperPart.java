package org.cutrank.present.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.cutrank.paper.PaperResults;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.claims.ClaimsTable;
import org.cutrank.paper.sections.ResultTable;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.Drawing;

/** The page's account of the paper: its figures and tables, then its claims. */
final class PaperPart {
  private static final int FIRST_SECTION = 3;
  private static final List<String> SECTIONS =
      List.of(
          "Cuts of random partitions",
          "Temperature, and dense graphs",
          "Running times",
          "Mean and variance of the cut",
          "The distribution of cuts",
          "Ranking with speed");

  private PaperPart() {}

  static void addTo(Document page, PaperResults paper) {
    page.heading("The paper's results")
        .paragraph(
            "These follow Schreiber and Martin, Cut Size Statistics of Graph Bisection Heuristics."
                + " A cut is C = X + Y, where X is its mean on one graph. Bars and ± are one"
                + " standard error. The name in brackets is that of a result's files under"
                + " paper/.");
    paper.results().forEach((number, results) -> addSection(page, number, results));
    addClaims(page, paper.claims());
  }

  private static void addSection(Document page, int number, List<ResultTable> results) {
    page.subheading("§" + number + " " + SECTIONS.get(number - FIRST_SECTION));
    var measured = results.stream().filter(each -> !each.table().isEmpty());
    for (ResultTable result : measured.sorted(comparing(each -> each.drawing() == null)).toList()) {
      Drawing drawing = result.drawing();
      String caption = result.sentence() + " [" + result.name() + "]";
      if (drawing == null) {
        page.paragraph(caption).table(result.table());
      } else {
        page.figure(() -> drawing, caption);
      }
    }
    var empty = results.stream().filter(each -> each.table().isEmpty());
    String missing = empty.map(ResultTable::name).collect(joining(", "));
    if (!missing.isEmpty()) {
      page.note("Not measured in this study, or not of its ensemble: " + missing + ".");
    }
  }

  private static void addClaims(Document page, ClaimsTable table) {
    var tested = table.claims().stream().filter(Claim::isMeasured);
    List<Claim> measured = tested.sorted(comparing(Claim::verdict)).toList();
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
