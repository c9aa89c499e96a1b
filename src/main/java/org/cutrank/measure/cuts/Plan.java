package org.cutrank.measure.cuts;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.contestant.Contestant;
import org.cutrank.source.ensemble.Ensemble;

/** The runs that a sample is to hold. Its blocks do not overlap. */
public record Plan(
    long seed, Ensemble ensemble, List<Contestant> contestants, List<RunBlock> blocks) {
  private static final double GENERATE_SECONDS_PER_EDGE = 4e-8;
  private static final double RECOUNT_SECONDS_PER_EDGE = 4e-9;

  public Plan {
    contestants = List.copyOf(contestants);
    // Shards must agree on the order, however each command listed its names and sizes.
    var order = comparing(RunBlock::algorithm).thenComparingInt(RunBlock::n);
    blocks = blocks.stream().distinct().sorted(order.thenComparing(RunBlock::firstGraph)).toList();
    blocks.forEach(block -> ensemble.checkSize(block.n()));
  }

  /** Plans the same graphs and runs for every contestant at every size. */
  public static Plan uniform(
      long seed,
      Ensemble ensemble,
      List<Contestant> contestants,
      List<Integer> sizes,
      int graphs,
      int runs) {
    List<RunBlock> blocks = new ArrayList<>();
    for (Contestant contestant : contestants) {
      sizes.forEach(n -> blocks.add(new RunBlock(contestant.id(), n, 0, graphs, runs)));
    }
    return new Plan(seed, ensemble, contestants, blocks);
  }

  public Contestant contestant(RunBlock block) {
    String id = block.algorithm();
    return contestants.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  public long totalRuns() {
    return blocks.stream().mapToLong(RunBlock::totalRuns).sum();
  }

  /** Guesses the CPU seconds of one run with its recount and its share of making the graph. */
  double roughSecondsPerRun(RunBlock block) {
    double edges = ensemble.expectedEdges(block.n());
    double overhead =
        RECOUNT_SECONDS_PER_EDGE + GENERATE_SECONDS_PER_EDGE / block.runs() / contestants.size();
    return contestant(block).roughSeconds(block.n(), edges) + overhead * (block.n() + edges);
  }
}
