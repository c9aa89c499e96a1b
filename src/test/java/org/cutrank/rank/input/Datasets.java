package org.cutrank.rank.input;

import java.util.List;
import java.util.Map;
import org.cutrank.measure.cuts.SampleFile;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;

/** Datasets of made-up runs. */
public final class Datasets {
  private Datasets() {}

  public static Dataset sampledOn(Ensemble ensemble, Runs runs) {
    SampleFile sample =
        new SampleFile(1, 1, ensemble.id(), Map.of(), Shard.WHOLE, false, List.of());
    Dataset.RunSource origin = new Dataset.RunSource("", false, List.of(), sample, List.of());
    return new Dataset(runs, Map.of(), Timings.of("", List.of()), origin, new Dataset.Remarks());
  }
}
