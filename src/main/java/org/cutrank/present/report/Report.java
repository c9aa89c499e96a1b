package org.cutrank.present.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.paper.PaperResults;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.present.diagram.ModelDiagrams;
import org.cutrank.present.fits.SizeLawTable;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.validation.ValidationSummary;
import org.cutrank.rank.validation.ValidationTables;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.FigureStyle;
import org.cutrank.support.figure.Fonts;

/** Turns what a study has stored into its report. It measures nothing. */
public final class Report {
  private final Path study;

  private final ModelDiagrams models;
  private final Dataset dataset;
  private final PaperResults paper;
  private final List<List<String>> commands;

  /** Takes the diagrams of the cuts that were read from {@code study}. */
  public Report(Path study, ModelDiagrams models, List<List<String>> commands) throws IOException {
    this.study = study;

    this.commands = commands;
    this.models = models;
    this.dataset = models.dataset();
    Ensemble ensemble = dataset.ensemble();
    Long seed = dataset.seed();
    StoredExperiments experiments =
        ensemble == null || seed == null
            ? StoredExperiments.NONE
            : StoredExperiments.read(study, ensemble, seed);
    this.paper = PaperResults.of(dataset, experiments);
  }

  /** Returns a line that counts the verdicts on the paper's claims. */
  public String verdicts() {
    return "The paper's claims: " + paper.claims().tally() + ".";
  }

  /** Writes the tables and figures under {@code paper/}, and returns the path of the page. */
  public Path writeFolder(Path folder) throws IOException {
    paper.write(folder.resolve("paper"));
    return writePage(folder.resolve("report.html"));
  }

  public Path writePage(Path file) throws IOException {
    Fonts.require();
    List<String> warnings =
        Stream.concat(models.refusals().stream(), dataset.warnings().stream()).toList();
    Document page =
        new Explorer(models.ofAll(), models.diagrams()).page(dataset, warnings, FigureStyle.PLAIN);
    new SizeLawTable(dataset.ranker()).notes().forEach(note -> page.note("Note: " + note + "."));
    page.heading("Predictions against real runs");
    ValidationSummary.read(study.resolve("validation"))
        .ifPresentOrElse(
            summary -> addValidation(page, summary),
            () -> page.note("No validation is stored with these cuts; 'validate' makes one."));
    PaperPart.addTo(page, paper);
    Provenance.addTo(page, dataset, commands);
    return page.writePage(file, "Which bisection heuristic should I run?");
  }

  private void addValidation(Document page, ValidationSummary summary) {
    boolean ofThisDiagram =
        summary.algorithms().containsAll(dataset.ranker().algorithms())
            && summary.timings().equals(dataset.timings().name());
    String other =
        "this validation is not of the diagram above, but of %s with the timings of %s"
            .formatted(String.join(", ", summary.algorithms()), summary.timings());
    String method = "On new graphs, each heuristic was really restarted until τ was spent. ";
    page.warnings(ofThisDiagram ? List.of() : List.of(other));
    page.paragraph((method + summary.scope() + summary.headline()).strip());
    page.table(ValidationTables.advice(summary));
    page.note(
        "Regret is how far the real cut of the advised heuristic lies above the best one's; the three shares count"
            + " the cells with at most that regret. Error is how far its predicted cut lies from its real one."
            + " A rule of thumb takes the fastest heuristic where its own choice does not fit.");
    Table<?> ranges = ValidationTables.ranges(summary);
    if (ranges.isEmpty()) {
      page.note(
          "This validation is of an earlier default model, and scored no ranges; 'validate' makes a new one.");
    } else {
      page.table(ranges);
      page.note(
          "A prediction is one heuristic's in one cell. The real cut is a mean over a limited number of graphs, so it has"
              + " noise of its own. Gain error is the median error of the gain from restarts, as a share of the real gain.");
    }
  }
}
