package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;
import static org.cutrank.rank.model.BootstrapSample.KNOTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutrank.rank.model.Forecast.Costs;

/** One of the two models of Schreiber and Martin (1999), in which every run takes the mean time. */
final class PaperCurve extends BestOfKCurve {
  private final Model model;
  private final Interpolation<PaperSample>.Basis basis;

  private final double mean;
  private final double gapToBestSeen;

  // In every draw of the bootstrap: the runs in a second, and the costs at k = 1, 2, 4, …
  private final double[] runsPerSecond = BootstrapSample.normals("time " + algorithm());
  private final double[][] costs = new double[KNOTS][DRAWS];

  PaperCurve(Ranker ranker, Interpolation<PaperSample>.Basis basis, Model model) {
    super(ranker, basis);
    this.model = model;
    this.basis = basis;
    mean = basis.mean(sample -> sample.means[0]);
    gapToBestSeen = basis.gain(basis.near.gapToBestSeen, basis.far.gapToBestSeen);
    Arrays.setAll(
        runsPerSecond,
        draw -> (1 + ROUNDING) * Math.exp(runTime.error() * runsPerSecond[draw]) / seconds());
    IntStream.range(0, DRAWS).forEach(this::tabulate);
  }

  private void tabulate(int draw) {
    double drawnMean = basis.drawnMean(sample -> sample.means[draw]);
    double[] small = basis.near.gainsAtKnots[draw];
    double[] large = basis.far.gainsAtKnots[draw];
    for (int knot = 0; knot < KNOTS; knot++) {
      costs[knot][draw] = drawnMean - blend(small[knot], large[knot]);
    }
  }

  @Override
  public double cost(long k) {
    return mean - blend(basis.near.gain(k), basis.far.gain(k));
  }

  /** Between sizes the paper's model takes σ²_Y, not σ_Y, as linear. */
  private double blend(double small, double large) {
    double way = basis.farWeight;
    return model == Model.GAUSSIAN && way != 0
        ? Math.sqrt((1 - way) * small * small + way * large * large)
        : basis.gain(small, large);
  }

  @Override
  public double finishes(double budgetSeconds) {
    return runsIn(budgetSeconds) == 0 ? 0 : 1;
  }

  @Override
  public double bestSeen() {
    return mean - gapToBestSeen;
  }

  @Override
  int instances() {
    return basis.near.graphs.graphs() + (basis.farWeight == 0 ? 0 : basis.far.graphs.graphs());
  }

  @Override
  double tolerance() {
    return 1e-14 * Math.abs(mean) + 1e-10 * gapToBestSeen;
  }

  @Override
  Forecast forecast(double budgetSeconds, boolean exact) {
    long k = runsIn(budgetSeconds);
    double cost = cost(k);
    // The table is coarse in k, so it gives only each draw's distance from the exact cost.
    double tabled = drawnCost(0, k);
    double[] draws = new double[DRAWS];
    double[] deviations = new double[DRAWS];
    double squares = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      long drawnK = (long) (budgetSeconds * runsPerSecond[draw]);
      draws[draw] =
          drawnK == 0 ? Double.POSITIVE_INFINITY : cost - tabled + drawnCost(draw, drawnK);
      deviations[draw] = drawnK == 0 ? 0 : draws[draw] - cost;
      squares += Math.pow(drawnCost(draw, k) - tabled, 2);
    }
    int freedom = Math.min(basis.near.freedom(), basis.far.freedom());
    double runError = freedom == 0 ? Double.POSITIVE_INFINITY : 0;
    Uncertainty doubt = new Uncertainty(deviations, runError, freedom, 0, 0, 0);
    long made = Math.min(k, Math.min(basis.near.maxMeasuredK, basis.far.maxMeasuredK));
    double error = Math.sqrt(squares / BootstrapSample.COUNT);
    boolean tooGood = blend(basis.near.gain(k), basis.far.gain(k)) > gapToBestSeen + tolerance();
    Costs all = new Costs(cost, cost(made), cost, 0, 0);
    return new Forecast(this, k, 1, all, error, k > made, tooGood, doubt, () -> draws);
  }

  private double drawnCost(int draw, long k) {
    int knot = 63 - Long.numberOfLeadingZeros(k);
    if (knot >= KNOTS - 1) {
      return costs[KNOTS - 1][draw];
    }
    double way = (double) k / (1 << knot) - 1;
    return costs[knot][draw] + way * (costs[knot + 1][draw] - costs[knot][draw]);
  }
}
