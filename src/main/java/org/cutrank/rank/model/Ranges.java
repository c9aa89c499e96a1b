package org.cutrank.rank.model;

import java.util.HashMap;
import java.util.Map;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.SizeScatter.Scatter;

/** Puts ranges on the costs at one size, and on the leads between them. */
final class Ranges {
  private static final double RANGE_QUANTILE = 0.975;

  private final Ranker ranker;
  private final int size;
  private final Map<String, Double> reliances = new HashMap<>();

  Ranges(Ranker ranker, int size) {
    this.ranker = ranker;
    this.size = size;
  }

  Lead lead(Forecast first, Forecast rival) {
    Uncertainty uncertainty = rival.ofScore().minus(first.ofScore());
    double reliance = Math.max(reliance(first), reliance(rival));
    double scatterWidth = 0;
    if (reliance > 0) {
      Scatter scatter =
          ranker.scatter().ofLead(first.curve().algorithm(), rival.curve().algorithm());
      scatterWidth =
          reliance
              * scatter.width(RankVerdict.QUANTILE)
              * (Math.abs(first.cost()) + Math.abs(rival.cost()))
              / 2;
      uncertainty = scatter.freedom() > 0 ? uncertainty.withoutUnknownRunError() : uncertainty;
    }
    return new Lead(
        first, rival, uncertainty, scatterWidth, ranker.margin() * Math.abs(first.score()));
  }

  private double reliance(Forecast forecast) {
    return reliances.computeIfAbsent(
        forecast.curve().algorithm(), name -> ranker.scatter().reliance(name, size));
  }

  Entry entry(Forecast forecast, RankVerdict verdict, WinShares shares, boolean tied) {
    BestOfKCurve curve = forecast.curve();
    Uncertainty uncertainty = forecast.uncertainty();
    double scatterWidth = 0;
    if (reliance(forecast) > 0) {
      Scatter scatter = ranker.scatter().ofCost(curve.algorithm());
      scatterWidth = reliance(forecast) * scatter.width(RANGE_QUANTILE) * Math.abs(forecast.cost());
      uncertainty = scatter.freedom() > 0 ? uncertainty.withoutUnknownRunError() : uncertainty;
    }
    double width = uncertainty.width(RANGE_QUANTILE, scatterWidth);
    double floor =
        curve instanceof AdvisedCurve advised ? advised.floor() : Double.NEGATIVE_INFINITY;
    double best = ranker.signed(Math.max(floor, forecast.cost() - width - uncertainty.tailBelow()));
    double worst = ranker.signed(forecast.cost() + width + uncertainty.tailAbove());
    return new Entry(
        curve.algorithm(),
        ranker.family(curve.algorithm()),
        forecast.k(),
        ranker.signed(forecast.cost()),
        Math.min(best, worst),
        Math.max(best, worst),
        forecast.finishes(),
        verdict,
        forecast.error(),
        shares.of(forecast),
        tied,
        curve.isExtrapolated(),
        forecast.beyondSample(),
        forecast.belowBestSeen());
  }
}
