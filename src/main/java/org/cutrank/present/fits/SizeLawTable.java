package org.cutrank.present.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.stats.Laws;
import org.cutrank.rank.stats.LinearFit;
import org.cutrank.support.document.Table;

/** The paper's three laws in N, fitted to each contestant. The ranking does not rest on them. */
public final class SizeLawTable {
  private static final String MEAN = "mean/N = A + B/N";
  private static final String VARIANCE = "within-graph variance/N = A + B/N";
  private static final String TIME = "ln seconds = A + B ln N";

  private final List<LawFit> rows = new ArrayList<>();

  private record LawFit(String algorithm, String law, LinearFit fit, double sign) {}

  public SizeLawTable(Ranker ranker) {
    for (String algorithm : ranker.algorithms()) {
      add(algorithm, MEAN, Laws.mean(ranker.runs(), algorithm), ranker.signed(1));
      add(algorithm, VARIANCE, Laws.withinVariance(ranker.runs(), algorithm), 1);
      add(algorithm, TIME, Laws.time(ranker.times(algorithm)), 1);
    }
  }

  private void add(String algorithm, String law, Optional<LinearFit> fit, double sign) {
    fit.ifPresent(line -> rows.add(new LawFit(algorithm, law, line, sign)));
  }

  /** Returns a line for each law that χ² rejects for some contestant. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (String law : List.of(MEAN, VARIANCE, TIME)) {
      var rejected = rows.stream().filter(row -> row.law.equals(law) && row.fit.isPoor());
      List<String> poor = rejected.map(LawFit::algorithm).toList();
      if (!poor.isEmpty()) {
        notes.add(
            "the law '%s' fits %s poorly (χ² in fits.csv); the diagram follows the data"
                .formatted(law, String.join(", ", poor)));
      }
    }
    return notes;
  }

  public Table<?> table() {
    return Table.of(rows)
        .storedOf(row -> row, "algorithm", "law")
        .estimate("a", row -> row.fit.intercept().times(row.sign))
        .estimate("b", row -> row.fit.slope().times(row.sign))
        .storedOf(LawFit::fit, "chi_squared", "freedom", "p_value")
        .stored("poor", row -> Double.isNaN(row.fit.pValue()) ? null : row.fit.isPoor());
  }
}
