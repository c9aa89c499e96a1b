package org.cutrank.paper.experiments;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.graph.Graph;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.experiments.Experiment.GraphsBySize;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.Estimate;

/** §6: ASA against KSA with a larger step δ, as our default is several times slower at large N. */
public final class FasterAsa {
  /** The paper does not give its δ, only that the annealers took similar times. */
  public static final String CONTESTANT = "asa:delta=4";

  static final String NAME = "faster-asa";

  /** The mean cut less KSA's on the same graphs, in percent of KSA's. */
  public record AsaExcess(int n, int graphs, Estimate percent) {}

  private FasterAsa() {}

  static Experiment<AsaExcess> of(long studySeed, GraphsBySize graphs) {
    long seed = Seeds.stream(studySeed, NAME);
    return graphs.experiment(NAME, 1, (n, index) -> cuts(seed, n, index), FasterAsa::row);
  }

  private static Stream<AsaExcess> row(int n, List<double[]> cuts) {
    Estimate percent = new Jackknife(cuts).estimate(mean -> 100 * (mean[0] / mean[1] - 1));
    return Stream.of(new AsaExcess(n, cuts.size(), percent));
  }

  private static double[] cuts(long seed, int n, int index) {
    Graph graph = Ensembles.PAPER.generate(n, Seeds.ofGraph(seed, n, index));
    ToLongFunction<String> cut =
        id -> new CheckedRunner(Catalog.parse(id), graph).run(Seeds.ofRun(seed, n, index, id, 0));
    return Stream.of(CONTESTANT, "ksa").mapToLong(cut).asDoubleStream().toArray();
  }
}
