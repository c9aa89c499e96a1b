package org.cutrank.paper;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.claims.ClaimsTable;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.paper.sections.ResultTable;
import org.cutrank.paper.sections.Section;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.Drawing;

/** The paper's results as a study gives them, by section. Those without data have no rows. */
public record PaperResults(Map<Integer, List<ResultTable>> results, ClaimsTable claims) {
  /** Computes from what is stored, and measures nothing. */
  public static PaperResults of(Dataset cuts, StoredExperiments experiments) {
    Map<Integer, List<ResultTable>> results = new TreeMap<>();
    List<Claim> claims = new ArrayList<>();
    for (Section part : Section.all(cuts, experiments)) {
      results.computeIfAbsent(part.number, number -> new ArrayList<>()).addAll(part.results);
      claims.addAll(part.claims);
    }
    claims.sort(comparingInt(claim -> claim.section));
    return new PaperResults(results, new ClaimsTable(claims));
  }

  public void write(Path folder) throws IOException {
    claims.write(folder);
    Document files = new Document();
    for (ResultTable result : results.values().stream().flatMap(List::stream).toList()) {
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
