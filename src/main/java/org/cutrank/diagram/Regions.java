package org.cutrank.diagram;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.ranking.Contest;
import org.cutrank.ranking.Lineup;
import org.cutrank.ranking.Model;
import org.cutrank.ranking.Prospect;

/** The winner at every pixel of a plot, and where its win is in doubt. */
final class Regions {
  /** Ties need the bootstrap, so they are found on a coarser raster. */
  private static final int TIE_PIXELS = 3;

  final Map<String, Mask> byContestant = new TreeMap<>();
  final Map<String, Mask> byFamily = new TreeMap<>();
  final Mask unfinished;
  final Mask extrapolated;
  final Mask beyondSample;
  final Mask belowBestSeen;
  final Mask tied;

  private final WinnerMap map;
  private final int width;
  private final int height;

  Regions(WinnerMap map, int width, int height) {
    this.map = map;
    this.width = width;
    this.height = height;
    unfinished = new Mask(width, height);
    extrapolated = new Mask(width, height);
    beyondSample = new Mask(width, height);
    belowBestSeen = new Mask(width, height);
    tied = new Mask(width / TIE_PIXELS, height / TIE_PIXELS);
    findWinners();
    findTies();
    byContestant.forEach(
        (algorithm, mask) -> maskOf(byFamily, Contest.family(algorithm)).addAll(mask));
  }

  private void findWinners() {
    double[] times = times(height);
    for (int x = 0; x < width; x++) {
      Lineup lineup = lineup(x, width);
      double unit = map.scale().seconds(1, lineup.size());
      for (int y = 0; y < height; y++) {
        Prospect winner = lineup.winner(times[y] * unit);
        if (winner == null) {
          unfinished.add(x, y);
        } else {
          mark(x, y, winner, winner.runsIn(times[y] * unit));
        }
      }
    }
  }

  private void mark(int x, int y, Prospect winner, long k) {
    maskOf(byContestant, winner.algorithm()).add(x, y);
    if (winner.isExtrapolated()) {
      extrapolated.add(x, y);
    }
    if (winner.isBelowBestSeen(k)) {
      belowBestSeen.add(x, y);
    }
    // The Gaussian model does not read its tail from the sample.
    if (map.model() != Model.GAUSSIAN && winner.isBeyondSample(k)) {
      beyondSample.add(x, y);
    }
  }

  private void findTies() {
    double[] times = times(tied.rows());
    for (int x = 0; x < tied.columns(); x++) {
      Lineup lineup = lineup(x, tied.columns());
      for (int y = 0; y < times.length; y++) {
        if (lineup.isContested(map.scale().seconds(times[y], lineup.size()))) {
          tied.add(x, y);
        }
      }
    }
  }

  boolean isTied(int x, int y) {
    return tied.has(x * tied.columns() / width, y * tied.rows() / height);
  }

  private Lineup lineup(int column, int columns) {
    return map.contest().lineup(map.model(), map.frame().sizeAt((column + 0.5) / columns));
  }

  private double[] times(int rows) {
    double[] times = new double[rows];
    Arrays.setAll(times, row -> map.frame().timeAt(1 - (row + 0.5) / rows));
    return times;
  }

  private Mask maskOf(Map<String, Mask> masks, String name) {
    return masks.computeIfAbsent(name, absent -> new Mask(width, height));
  }
}
