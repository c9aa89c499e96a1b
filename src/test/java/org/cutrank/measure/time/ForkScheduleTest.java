package org.cutrank.measure.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cutrank.contestant.Catalog;
import org.junit.jupiter.api.Test;

/** A fork takes a second. Cell N is written as the digit N, and one fork's error is N percent. */
class ForkScheduleTest {
  private static final List<TimingCell> CELLS =
      TimingCell.grid(List.of(Catalog.parse("kl")), List.of(2, 4, 6));

  private final Map<TimingCell, Integer> forks = new HashMap<>();
  private final ForkSchedule schedule =
      new ForkSchedule(JmhEffort.FULL.withTargetError(0.021), this::timing, cell -> 1);

  @Test
  void forksComeInRoundsAndThenGoWhereTheNoiseIs() {
    assertThat(order(schedule::nextDue, 100)).isEqualTo("246246246");
    assertThat(order(schedule::nextNoisy, 100)).isEqualTo("6466666");
  }

  @Test
  void timeEndsAllButEachCellsFirstFork() {
    assertThat(order(schedule::nextDue, 0)).isEqualTo("246");
    assertThat(order(schedule::nextDue, 2.5)).isEqualTo("24");
    assertThat(order(schedule::nextNoisy, 2.5)).isEqualTo("64");
  }

  private String order(
      BiFunction<List<TimingCell>, Double, Optional<TimingCell>> next, double seconds) {
    StringBuilder order = new StringBuilder();
    while (true) {
      Optional<TimingCell> cell = next.apply(CELLS, seconds - order.length());
      if (cell.isEmpty()) {
        return order.toString();
      }
      forks.merge(cell.get(), 1, Integer::sum);
      order.append(cell.get().n());
    }
  }

  private Optional<Timing> timing(TimingCell cell) {
    return Optional.ofNullable(forks.get(cell))
        .map(
            k ->
                new Timing(
                    "kl",
                    cell.n(),
                    1,
                    cell.n() / 100.0 / Math.sqrt(k),
                    4,
                    k,
                    0,
                    new Timing.Readings(1, 1, false, 0),
                    Timing.TimeBasis.NONE));
  }
}
