package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.cli.Converters.Span;
import org.cutrank.present.diagram.AxisRanges;
import org.cutrank.present.diagram.TimeScale;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.diagram.WinnerShares;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that shape the diagram. */
final class DiagramOptions {
  private static final double MAX_GIGAHERTZ = 1000;

  @Option(
      names = "--units",
      paramLabel = "UNIT",
      description =
          "The diagram's unit of τ: seconds (default), cycles, or a contestant such as multilevel"
              + " for multiples of its run.")
  private String units = "seconds";

  @Option(
      names = "--clock",
      paramLabel = "GHZ",
      description = "The clock rate for cycles (default: that stored with the timings).")
  private @Nullable Double gigahertz;

  @Option(
      names = "--size-range",
      paramLabel = "MIN,MAX",
      converter = Converters.SizeSpan.class,
      description = "The N axis (default: the measured sizes, and on to twice the largest).")
  private @Nullable Span sizeRange;

  @Option(
      names = "--time-range",
      paramLabel = "MIN,MAX",
      converter = Converters.TimeSpan.class,
      description = "The τ axis, in --units.")
  private @Nullable Span timeRange;

  @Option(
      names = "--team",
      paramLabel = "A",
      split = ",",
      description = "Also count the cells that any of these wins or ties.")
  private List<String> team = new ArrayList<>();

  @Option(
      names = "--finishers",
      paramLabel = "A",
      split = ",",
      description = "Also count only where one of these can finish a run (default: metis,kl).")
  private List<String> finishers = new ArrayList<>();

  WinnerMap map(Dataset dataset, Model model) {
    TimeScale scale = scale(dataset);
    return WinnerMap.of(dataset.ranker(), model, frame(dataset.ranker(), scale), scale);
  }

  WinnerShares shares(WinnerMap map) {
    return WinnerShares.of(map, team, finishers);
  }

  private TimeScale scale(Dataset dataset) {
    String unit = unitContestant();
    if (inCycles()) {
      double hertz = gigahertz == null ? dataset.timings().clockHertz() : 1e9 * gigahertz;
      refuseIf(hertz == 0, "cycles need a clock rate; give it in GHz, as in --clock 3.2");
      return TimeScale.cycles(hertz);
    }
    try {
      return unit == null ? TimeScale.SECONDS : TimeScale.runsOf(dataset.ranker(), unit);
    } catch (InputException unknown) {
      throw new InputException(
          "--units takes seconds, cycles or a contestant: " + unknown.getMessage());
    }
  }

  private AxisRanges frame(Ranker ranker, TimeScale scale) {
    AxisRanges frame = AxisRanges.around(ranker, scale);
    if (sizeRange != null) {
      int min = (int) sizeRange.min();
      int max = (int) sizeRange.max();
      ranker.requireAtSize(Model.EMPIRICAL, min);
      ranker.requireAtSize(Model.EMPIRICAL, max);
      frame = AxisRanges.around(ranker, scale, min, max);
    }
    return timeRange == null
        ? frame
        : new AxisRanges(frame.minSize(), frame.maxSize(), timeRange.min(), timeRange.max());
  }

  boolean inCycles() {
    return units.equalsIgnoreCase("cycles");
  }

  /** Returns the contestant whose runs are the unit of τ, if there is one. */
  @Nullable String unitContestant() {
    return inCycles() || units.equalsIgnoreCase("seconds") ? null : units;
  }

  boolean hasBadClock() {
    return inCycles() && gigahertz != null && !(gigahertz > 0 && gigahertz < MAX_GIGAHERTZ);
  }

  /** Returns the contestants that these flags name. */
  List<String> names() {
    Stream<String> counted = Stream.concat(team.stream(), finishers.stream());
    return Stream.concat(counted, Stream.ofNullable(unitContestant())).toList();
  }

  /** Returns the sizes that these flags name. */
  List<Integer> sizes() {
    return sizeRange == null ? List.of() : List.of((int) sizeRange.min(), (int) sizeRange.max());
  }

  /** Returns the values of τ at which a set is ranked. */
  List<Double> budgets(BenchmarkSet set) {
    Span span = timeRange;
    return span == null ? set.budgets() : BenchmarkSet.budgets(span.min(), span.max());
  }
}
