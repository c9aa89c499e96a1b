package org.cutrank.rank.model;

import it.unimi.dsi.fastutil.doubles.Double2ObjectMap;
import it.unimi.dsi.fastutil.doubles.Double2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.DepthTiers.TierSums;
import org.cutrank.rank.model.Outcome.Part;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.cutrank.rank.model.SharedGraphs.RankedGraph;
import org.cutrank.rank.stats.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One contestant at one sampled size under the default model. Time is counted in mean runs, τ/t, so
 * that sizes can be blended, and costs from the mean of a run that is not bad.
 */
final class AdvisedSample {
  private static final int EVERY_K_UP_TO = 16;
  private static final int SPREAD_NODES = 32;
  private static final double SPREAD_KNOTS_PER_OCTAVE = 8;

  /** Each knot is a pass over the runs, so a sample larger than this gets fewer. */
  private static final long LARGE = 1_000_000;

  final SharedGraphs graphs;

  /** The mean of a run that is not bad, on all the ranked instances. */
  final double level;

  final double[] levelDeviations;
  final double floor;
  private final Sample sample;

  private final double meanSeconds;
  private final RunTime runTime;
  private final InstanceEstimator estimator;
  private final int[] unsolved;
  private final GainForecast forecast;

  private final double step;
  private final double knotsPerOctave;
  private final Double2ObjectMap<Outcome> knots = new Double2ObjectOpenHashMap<>();
  private final Double2ObjectMap<Outcome> withSpread = new Double2ObjectOpenHashMap<>();
  private @Nullable Double gapToBestSeen;

  AdvisedSample(Sample sample, SharedGraphs graphs, RunTime runTime) {
    this.sample = sample;
    this.graphs = graphs;
    this.runTime = runTime;
    estimator = new InstanceEstimator(sample, graphs.all);
    forecast = new GainForecast(sample);
    floor = estimator.unseen.lowestCost;
    step = estimator.step(best -> 1);
    meanSeconds = estimator.hasEvenTimes() ? sample.seconds(0, 0) : runTime.mean();
    InstanceAverage oneRun = new InstanceAverage(sample, graphs);
    for (RankedGraph graph : graphs.of(sample)) {
      boolean solved = sample.isSolved(graph.index());
      oneRun.add(graph, solved ? 1 : 0, solved ? usualCost(graph.index()) : 0);
    }
    level = oneRun.finished() == 0 ? 0 : oneRun.cost() + oneRun.handicap();
    levelDeviations = oneRun.deviations(Outcome.NO_DRAWS);
    unsolved =
        IntStream.range(0, sample.graphs()).filter(graph -> !sample.isSolved(graph)).toArray();
    knotsPerOctave = (sample.runs() > LARGE ? 1 : 4) * (estimator.hasEvenTimes() ? 1 : 2);
  }

  private double usualCost(int graph) {
    return forecast.good(graph).mean();
  }

  double gapToBestSeen() {
    if (gapToBestSeen == null) {
      gapToBestSeen = graphs.meanGapToBestSeen(sample, this::usualCost);
    }
    return gapToBestSeen;
  }

  boolean isTimed() {
    return sample.isTimed();
  }

  /**
   * Returns the outcome within so many mean runs. Where the runs have no times of their own, it is
   * that of the cases in which the first one ends.
   *
   * @param exact whether to pass over the runs, and not to read between nearby knots
   */
  Outcome at(double meanRuns, boolean exact, Part part) {
    if (!estimator.hasEvenTimes()) {
      return exact ? knot(meanRuns) : betweenKnots(meanRuns, false, part);
    } else if (sample.isTimed() || runTime.spread() == 0) {
      return atWhole(Math.max(sample.isTimed() ? 0 : 1, Math.floor(meanRuns)), exact, part);
    } else if (exact) {
      return spreadOver(meanRuns);
    }
    double position = Math.log(meanRuns) / Math.log(2) * SPREAD_KNOTS_PER_OCTAVE;
    double knot = Math.floor(position);
    return spreadKnot(knot).mix(spreadKnot(knot + 1), position - knot, part);
  }

  private Outcome spreadKnot(double knot) {
    return withSpread.computeIfAbsent(
        knot, (double index) -> spreadOver(Math.pow(2, index / SPREAD_KNOTS_PER_OCTAVE)));
  }

  /** Averages over the time of a run, which is taken to be the same for all runs on a graph. */
  private Outcome spreadOver(double meanRuns) {
    Outcome mean = Outcome.UNFINISHED;
    for (int node = 0; node < SPREAD_NODES; node++) {
      double k =
          Math.floor(meanRuns / runTime.quantileWithin(meanRuns, (node + 0.5) / SPREAD_NODES));
      mean = mean.mix(atWhole(Math.max(1, k), false, Part.ALL), 1.0 / (node + 1), Part.ALL);
    }
    return mean;
  }

  private Outcome atWhole(double k, boolean exact, Part part) {
    return exact || k <= EVERY_K_UP_TO ? knot(k) : betweenKnots(k, true, part);
  }

  private Outcome betweenKnots(double meanRuns, boolean whole, Part part) {
    double index = Math.floor(Math.log(meanRuns) / Math.log(2) * knotsPerOctave);
    double below = Math.pow(2, index / knotsPerOctave);
    double above = Math.pow(2, (index + 1) / knotsPerOctave);
    below = whole ? Math.rint(below) : below;
    above = whole ? Math.rint(above) : above;
    double way = Math.max(0, Math.min(1, Math.log(meanRuns / below) / Math.log(above / below)));
    return knot(below).mix(knot(above), way, part);
  }

  private Outcome knot(double meanRuns) {
    return knots.computeIfAbsent(meanRuns, (double runs) -> new Pass(runs * meanSeconds).outcome());
  }

  /** One pass over the instances. Its sums are weighted by the chance of finishing. */
  private final class Pass {
    private final double budgetSeconds;
    private final InstanceAverage average = new InstanceAverage(sample, graphs);
    private final List<TierSums> tiers = graphs.tiers().sums(sample.algorithm());
    private RunNoise noise = RunNoise.UNKNOWN;
    private double ks;
    private double deepestK;
    private double borrowers;
    private double tailsBelow;
    private double tailsAbove;

    Pass(double budgetSeconds) {
      this.budgetSeconds = budgetSeconds;
      graphs.stream(sample).forEach(this::add);
    }

    private void add(RankedGraph ranked) {
      int graph = ranked.index();
      InstanceEstimate estimate = estimator.at(graph, budgetSeconds);
      tiers.forEach(tier -> tier.add(ranked.position(), estimate, floor));
      double chance = estimate.finishes();
      if (chance == 0) {
        average.add(ranked, 0, 0);
        return;
      }
      int made = forecast.goodRuns[graph];
      double goodK = estimate.k() * made / sample.attempts(graph);
      double borrowed = estimate.beyondSample() ? forecast.borrowed(graph, goodK) : 0;
      double pooled = Math.max(floor, estimate.cost() - borrowed);
      double cost = Math.max(floor, pooled - forecast.tail(graph, goodK));
      double low =
          Math.max(floor, pooled - estimator.unseen.deepestBound(graph, goodK / forecast.maxRuns));
      average.add(ranked, chance, cost);
      borrowers += borrowed > 0 ? chance : 0;
      ks += chance * estimate.k();
      deepestK = Math.max(deepestK, goodK);
      tailsBelow += chance * (cost - Math.min(cost, low));
      // Deep instances that are a fair sample have measured the gain for all.
      tailsAbove += chance * ((tiers.size() > 1 ? pooled : estimate.cost()) - cost);
      noise = graphs.graphs() == 1 ? estimator.noise(graph, estimate) : noise;
    }

    Outcome outcome() {
      double count = average.finished();
      if (count == 0) {
        return Outcome.UNFINISHED;
      }
      IntToDoubleFunction rescue = graph -> estimator.chanceOnUnsolved(graph, budgetSeconds);
      double rescued = Arrays.stream(unsolved).mapToDouble(rescue).sum();
      boolean alone = graphs.graphs() == 1;
      // The bootstrap does not see the luck of the few deep instances that lend their gain.
      double runError = borrowers == 0 ? 0 : borrowers / count * forecast.borrowedError(deepestK);
      int lenders = borrowers == 0 ? Integer.MAX_VALUE : forecast.instancesAt(deepestK);
      double ofLenders = Math.max(InstanceEstimator.FREEDOM_OF_ONE_TAIL, lenders - 1);
      double freedom = Math.min(average.finishing - 1, ofLenders);
      return new Outcome(
          Math.min(1, average.finishes() + rescued / sample.graphs()),
          ks / count,
          average.cost() - level,
          average.handicap(),
          tailsBelow / count,
          tailsAbove / count,
          alone ? noise.error() : runError,
          1 / (alone ? noise.freedom() : Math.max(1, freedom)),
          estimator.unseen.deterministic ? -1 : Math.log(deepestK / forecast.maxRuns),
          tiers.stream().anyMatch(tier -> tier.assumed) ? 1 : 0,
          average.deviations(levelDeviations),
          tiers.stream()
              .map(tier -> tier.evidence(step, Math.abs(average.cost()), noise))
              .toList());
    }
  }
}
