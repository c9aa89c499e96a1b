package org.cutrank.paper.sections;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Chart;

/** What a study says of one part of the paper. Each part's constructor states it, in order. */
public abstract class Section {
  public final int number;

  /** Every result of this part. One for which the study has no data has no rows. */
  public final List<ResultTable> results = new ArrayList<>();

  /** Every claim of this part, measured or not. */
  public final List<Claim> claims = new ArrayList<>();

  final StudyCurves study;

  Section(int number, StudyCurves study) {
    this.number = number;
    this.study = study;
  }

  public static List<Section> all(Dataset cuts, StoredExperiments experiments) {
    StudyCurves study = new StudyCurves(cuts, experiments);
    return List.of(
        new RandomPartitions(study),
        new Temperatures(study),
        new DenseGraphs(study),
        new RunningTimes(study),
        new TableOne(study),
        new SelfAveraging(study),
        new Histograms(study),
        new Fluctuations(study),
        new SpeedRanking(study),
        new RestartClaims(study));
  }

  /** Makes a claim about the paper's ensemble, which a study of another cannot test. */
  Claim claim(String statement) {
    return claim(number, statement, study.isPapersEnsemble());
  }

  Claim claim(int section, String statement, boolean applies) {
    Claim claim = new Claim(section, statement, applies);
    claims.add(claim);
    return claim;
  }

  /** Starts a figure against N, on a logarithmic axis. */
  Plot plot(String name, String title, String yLabel) {
    return new Plot(this, name, new Chart(title, "N", yLabel).logX());
  }

  void table(String name, Table<?> table, String sentence) {
    results.add(new ResultTable(name, table, sentence, null));
  }
}
