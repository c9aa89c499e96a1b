package org.cutrank.present.fits;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.paper.estimators.GaussianFit;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;

/** The Gaussian fit of every algorithm at every size, for files and for pages. */
public final class GaussianFits {
  private static final String NAME = "gaussian-fits";
  private static final int MOST_ROWS_ON_A_PAGE = 400;

  private final Ranker ranker;
  private final List<GaussianFit> fits;
  private final QuantilePlots plots;

  /** Fits all the ranker's runs, those of algorithms that are not ranked included. */
  public GaussianFits(Ranker ranker) {
    Runs runs = ranker.runs();
    this.ranker = ranker;
    var samples = runs.algorithms().stream().flatMap(name -> runs.samples(name).stream());
    fits = samples.map(each -> GaussianFit.of(each, runs.expectedEdges(each.size()))).toList();
    this.plots = new QuantilePlots(runs, ranker.signed(1));
  }

  /** Adds the table to a document's files, and the Q–Q plots unless the runs are too few. */
  public void store(Document files) {
    files.omit(NAME).store(NAME, table());
    if (!plots.isEmpty()) {
      files.store(NAME, plots::drawing);
    }
  }

  public void addTo(Document page) {
    Map<String, Integer> outcomes = new TreeMap<>();
    fits.forEach(fit -> outcomes.merge(fit.outcome(), 1, Integer::sum));
    page.heading("Are the runs Gaussian?")
        .paragraph(
            "The paper takes the runs on one graph as Gaussian, with mean μ and deviation σ_Y. A test of"
                + " their skewness and kurtosis, at the 1% level, was tried for each algorithm and size ("
                + outcomes.entrySet().stream()
                    .map(e -> e.getKey() + ": " + e.getValue())
                    .collect(joining(", "))
                + "). Many runs reject even a slight skew, so see how large it is.");
    if (!plots.isEmpty()) {
      page.wideFigure(
          plots::drawing,
          "Gaussian runs follow the dashed diagonal. A curve that levels off at one end shows"
              + " a bound on the cost, past which the Gaussian model promises too much.");
    }
    if (fits.size() > MOST_ROWS_ON_A_PAGE) {
      page.note("'rank --out' writes all " + fits.size() + " fits to " + NAME + ".csv.");
    } else {
      page.folded(
          "μ, σ_Y, skewness and the test for each algorithm and size", () -> page.table(table()));
    }
  }

  private Table<GaussianFit> table() {
    return Table.of(fits)
        .column("algorithm", fit -> fit.sample().algorithm())
        .column("n", fit -> fit.sample().size())
        .column("graphs", fit -> fit.sample().graphs())
        .column("runs", fit -> fit.sample().runs())
        .estimate("mean", fit -> signed(fit.mean()))
        .estimate("sigma_y", GaussianFit::sigma)
        .estimate("skewness", fit -> signed(fit.skewness()))
        .stored("tested_runs", fit -> fit.normality().runs())
        .stored("p_value", fit -> fit.normality().pValue())
        .shown("p", fit -> Numbers.pValue(fit.normality().pValue(), 0.001))
        .column("normality", GaussianFit::outcome);
  }

  private Estimate signed(Estimate estimate) {
    return new Estimate(ranker.signed(estimate.value()), estimate.error());
  }
}
