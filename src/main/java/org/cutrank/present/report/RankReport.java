package org.cutrank.present.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.Release;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.FigureStyle;

/** The offline page of {@code rank --out}: a study's report without the paper's results. */
public final class RankReport {
  private RankReport() {}

  /** Writes {@code report.html} and returns its path. The command starts at "rank". */
  public static Path write(
      Dataset dataset, WinnerDiagram diagram, FigureStyle style, List<String> command, Path folder)
      throws IOException {
    Document page =
        new Explorer(Optional.empty(), List.of(diagram)).page(dataset, dataset.warnings(), style);
    addCommand(page, command);
    return page.writeFiles(folder)
        .writePage(folder.resolve("report.html"), "Which solver should I run?");
  }

  /** Ends a page with the words that made it, from "rank" on. */
  public static void addCommand(Document page, List<String> command) {
    page.heading("Command")
        .paragraph("Drawn by cutrank " + Release.version() + ". To make this page again:")
        .code(ReproductionCommands.script(List.of(command)));
  }
}
