package org.cutrank.present.diagram;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.stats.Sweep;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;

/** One model's rankings on a grid that is even in log N and log τ: by size, then by time. */
public record WinnerMap(
    Ranker ranker, Model model, AxisRanges frame, TimeScale scale, List<GridPoint> cells) {
  private static final int SIZES_PER_DECADE = 16;
  private static final int TIMES_PER_DECADE = 10;
  private static final int MANY_SIZES = 40;
  private static final int FEWEST_STEPS = 10;

  /** A point of the grid, with its time in the scale's unit. */
  public record GridPoint(double time, Ranking ranking) {
    public int size() {
      return ranking.size();
    }

    public double seconds() {
      return ranking.seconds();
    }
  }

  public static WinnerMap of(Ranker ranker, Model model, AxisRanges frame) {
    return of(ranker, model, frame, TimeScale.SECONDS);
  }

  public static WinnerMap of(Ranker ranker, Model model, AxisRanges frame, TimeScale scale) {
    int steps = steps(frame.maxTime() / frame.minTime(), TIMES_PER_DECADE);
    List<GridPoint> cells = new ArrayList<>();
    for (int size : sizes(frame, ranker.sizes())) {
      for (double exact : Sweep.logSpaced(frame.minTime(), frame.maxTime(), steps)) {
        double time = Numbers.round(exact, 3);
        cells.add(new GridPoint(time, ranker.atSize(model, size).rank(scale.seconds(time, size))));
      }
    }
    return new WinnerMap(ranker, model, frame, scale, List.copyOf(cells));
  }

  /** Ranks a column of so many cells at one size, closely only where the key changes. */
  Sweep<PointOutcome> column(int size, int rows, Function<PointOutcome, ?> key) {
    List<Double> times = Sweep.cells(frame.minTime(), frame.maxTime(), rows);
    return Sweep.sparse(times, time -> PointOutcome.of(outline(size, time), model), key);
  }

  /** Returns the rankings of the cells that have a winner. */
  Stream<Ranking> won() {
    return cells.stream().map(GridPoint::ranking).filter(cell -> cell.winner().isPresent());
  }

  /** Takes a time in the scale's unit. */
  public Ranking outline(int size, double time) {
    return ranker.atSize(model, size).rank(scale.seconds(time, size), SizeRanker.Detail.OUTLINE);
  }

  /** Returns whether the sampled sizes are too many to treat one by one. */
  boolean hasManySizes() {
    return ranker.sizes().size() > MANY_SIZES;
  }

  /** Moves each size to a measured one within half a step, so that the table holds those. */
  private static Set<Integer> sizes(AxisRanges frame, List<Integer> measured) {
    int steps = steps((double) frame.maxSize() / frame.minSize(), SIZES_PER_DECADE);
    Set<Integer> sizes = new LinkedHashSet<>();
    for (int step = 0; step <= steps; step++) {
      double place = (double) step / steps;
      int own = step;
      var inFrame = measured.stream().filter(n -> n >= frame.minSize() && n <= frame.maxSize());
      var near = inFrame.filter(n -> Math.round(frame.fractionOfSize(n) * steps) == own);
      var nearest =
          near.min(Comparator.comparingDouble(n -> Math.abs(frame.fractionOfSize(n) - place)));
      sizes.add(nearest.orElse(frame.sizeAt(place)));
    }
    return sizes;
  }

  private static int steps(double ratio, int perDecade) {
    return (int) Math.max(FEWEST_STEPS, Math.round(perDecade * Math.log10(ratio)));
  }

  /** Returns a row for each cell. Where nothing finishes, the winner is empty. */
  public Table<GridPoint> table() {
    Function<GridPoint, Optional<Entry>> winner = cell -> cell.ranking.winner();
    Function<GridPoint, Optional<Ranking>> won =
        cell -> winner.apply(cell).map(any -> cell.ranking);
    Function<GridPoint, Optional<Entry>> second =
        cell -> won.apply(cell).flatMap(all -> all.entries().stream().skip(1).findFirst());
    Table.Getter<GridPoint> own = cell -> winner.apply(cell).map(Entry::own).orElse(null);
    return Table.of(cells)
        .stored("n", GridPoint::size)
        .stored("seconds", GridPoint::seconds)
        .stored("winner", winner, Entry::algorithm)
        .storedOf(own, "k", "expected_cut", "error")
        .stored("confidence", winner, Entry::confidence)
        .stored("tied_with", won, all -> names(all.tiedWithWinner(), Entry::algorithm))
        .stored("runner_up", second, Entry::algorithm)
        .stored("runner_up_cut", second, entry -> entry.own().expectedCut())
        .storedOf(own, "extrapolated", "beyond_sample", "below_best_seen")
        .stored("model", cell -> model)
        .stored("tau", GridPoint::time)
        .stored("tau_unit", cell -> scale.unit())
        .storedOf(own, "low", "high", "finishes")
        .stored("verdict", won, Ranking::verdict)
        .stored("family_verdict", won, all -> all.family().verdict())
        .stored("lead", won, all -> all.family().lead())
        .stored("left_out", cell -> names(cell.ranking.leftOut(), Ranking.LeftOut::algorithm))
        .storedOf(own, "measured_cut")
        .stored("safe", won, all -> all.family().safe())
        .stored("regret", won, all -> Numbers.finite(all.family().regret()))
        .stored("assumes_floor", won, Ranking::assumesFloor);
  }

  private static <T> String names(List<T> items, Function<T, String> name) {
    return items.stream().map(name).collect(joining(" "));
  }
}
