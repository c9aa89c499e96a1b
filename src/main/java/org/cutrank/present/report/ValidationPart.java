package org.cutrank.present.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.validation.ValidationSummary;
import org.cutrank.rank.validation.ValidationTables;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;

/** The page's summary of how each model's advice fared in real runs. */
final class ValidationPart {
  private ValidationPart() {}

  static void addTo(Document page, Path study, Dataset dataset) throws IOException {
    page.heading("Predictions against real runs");
    ValidationSummary.read(study.resolve("validation"))
        .ifPresentOrElse(
            summary -> addSummary(page, summary, dataset),
            () -> page.note("No validation is stored with these cuts; 'validate' makes one."));
  }

  private static void addSummary(Document page, ValidationSummary summary, Dataset dataset) {
    boolean ofThisDiagram =
        summary.algorithms().containsAll(dataset.ranker().algorithms())
            && summary.timings().equals(dataset.timings().name());
    String other =
        "this validation is not of the diagram above, but of %s with the timings of %s"
            .formatted(String.join(", ", summary.algorithms()), summary.timings());
    page.warnings(ofThisDiagram ? List.of() : List.of(other))
        .paragraph(
            ("On new graphs, each heuristic was really restarted until τ was spent. "
                    + summary.scope()
                    + summary.headline())
                .strip())
        .table(ValidationTables.advice(summary))
        .note(
            "Regret is how far the real cut of the advised heuristic lies above the best one's; the three shares count"
                + " the cells with at most that regret. Error is how far its predicted cut lies from its real one."
                + " A rule of thumb takes the fastest heuristic where its own choice does not fit.");
    Table<?> ranges = ValidationTables.ranges(summary);
    if (ranges.isEmpty()) {
      page.note(
          "This validation is of an earlier default model, and scored no ranges; 'validate' makes a new one.");
    } else {
      page.table(ranges)
          .note(
              "A prediction is one heuristic's in one cell. The real cut is a mean over a limited number of graphs, so it has"
                  + " noise of its own. Gain error is the median error of the gain from restarts, as a share of the real gain.");
    }
  }
}
