package org.cutrank.paper.sections;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.paper.claims.Claim;

/** What a study says of one part of the paper. */
public interface Section {
  /** Returns every result of this part. One for which the study has no data has no rows. */
  List<ResultTable> results();

  /** Returns every claim of this part, measured or not. */
  List<Claim> claims();

  /** Returns the parts by the number of their section in the paper. */
  static Map<Integer, List<Section>> all(StudyCurves study) {
    Map<Integer, List<Section>> all = new TreeMap<>();
    all.put(3, List.of(new RandomPartitions(study)));
    all.put(4, List.of(new Temperatures(study), new DenseGraphs(study)));
    all.put(5, List.of(new RunningTimes(study)));
    all.put(6, List.of(new TableOne(study), new SelfAveraging(study)));
    all.put(7, List.of(new Histograms(study), new Fluctuations(study)));
    all.put(8, List.of(new SpeedRanking(study), new RestartClaims(study)));
    return all;
  }
}
