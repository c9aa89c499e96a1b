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
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.document.Document;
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
    ValidationPart.addTo(page, study, dataset);
    PaperPart.addTo(page, paper);
    Provenance.addTo(page, dataset, commands);
    return page.writePage(file, "Which bisection heuristic should I run?");
  }
}
