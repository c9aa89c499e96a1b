package org.cutrank.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.diagram.Measurements;
import org.cutrank.ensemble.Ensemble;
import org.cutrank.figure.Fonts;
import org.cutrank.figure.Html;
import org.cutrank.io.AtomicFiles;
import org.cutrank.paper.PaperResults;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.runs.Cuts;
import org.cutrank.timing.TimingFiles;
import org.cutrank.timing.Timings;

/** Turns what a study has stored into its report. It measures nothing. */
public final class Report {
  /**
   * What to report on.
   *
   * @param study a folder of cuts, or a bare table of them
   * @param drawn the diagram's contestants; none means all
   * @param commands those that reproduce the study, as words; the page shows them as they are
   */
  public record Request(
      Path study, Path timings, List<String> drawn, List<List<String>> commands, Path out) {}

  private final Path study;
  private final Cuts cuts;
  private final Measurements measurements;
  private final PaperResults paper;
  private final List<List<String>> commands;

  /** Takes the cuts that were read from {@code study}. */
  public Report(Path study, Cuts cuts, Measurements measurements, List<List<String>> commands)
      throws IOException {
    this.study = study;
    this.cuts = cuts;
    this.commands = commands;
    this.measurements = measurements;
    Ensemble ensemble = cuts.ensemble();
    Long seed = cuts.seed();
    StoredExperiments experiments =
        ensemble == null || seed == null
            ? StoredExperiments.NONE
            : StoredExperiments.read(study, ensemble, seed);
    this.paper = PaperResults.of(cuts, measurements.timings(), experiments);
  }

  /** Writes the request's folder as {@link #writeFolder} does, and tells the verdicts. */
  public static Path write(Request request, PrintWriter err) throws IOException {
    Cuts cuts = Cuts.read(request.study());
    Timings timings = TimingFiles.read(request.timings());
    Measurements measurements = Measurements.of(cuts, timings, request.drawn());
    Report report = new Report(request.study(), cuts, measurements, request.commands());
    Path page = report.writeFolder(request.out());
    err.println(report.verdicts());
    return page;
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
    Explorer explorer = new Explorer(measurements);
    String body =
        "<h1>Which bisection heuristic should I run?</h1>\n"
            + Markup.paragraph(measurements.caption())
            + explorer.html()
            + Markup.warnings(measurements.warnings())
            + Markup.contents()
            + explorer.curves()
            + ValidationPart.html(study, measurements)
            + PaperPart.html(paper)
            + Provenance.html(cuts, measurements.timings(), commands);
    AtomicFiles.writeString(file, Html.page("cutrank report", body));
    return file;
  }
}
