package org.cutrank.paper;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.claims.ClaimsTable;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.paper.sections.ResultTable;
import org.cutrank.paper.sections.Section;
import org.cutrank.paper.sections.StudyCurves;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.Drawing;

/**
 * The paper's results as a study gives them.
 *
 * @param results in the paper's order; those for which the study has no data have no rows
 */
public record PaperResults(List<ResultTable> results, ClaimsTable claims) {
  /** Computes from what is stored, and measures nothing. */
  public static PaperResults of(Dataset cuts, StoredExperiments experiments) {
    List<Section> sections = Section.all(new StudyCurves(cuts, experiments));
    return new PaperResults(
        sections.stream().flatMap(section -> section.results().stream()).toList(),
        new ClaimsTable(
            sections.stream()
                .flatMap(section -> section.claims().stream())
                .sorted(comparingInt(Claim::section))
                .toList()));
  }

  public void write(Path folder) throws IOException {
    claims.write(folder);
    Document files = new Document();
    for (ResultTable result : results) {
      Drawing drawing = result.drawing();
      if (result.table().isEmpty()) {
        files.omit(result.name());
      } else if (drawing == null) {
        files.store(result.name(), result.table());
      } else {
        files.store(result.name(), result.table()).store(result.name(), () -> drawing);
      }
    }
    files.writeFiles(folder);
  }
}
