package org.cutrank.rank.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.cutrank.rank.model.Floors.Floor;
import org.cutrank.rank.stats.Runs;
import org.junit.jupiter.api.Test;

class FloorsTest {
  private final Runs.Builder runs = Runs.builder();
  private Runs built;

  private void add(String algorithm, int from, int to, double... costs) {
    for (int instance = from; instance < to; instance++) {
      runs.addAll(algorithm, 1, instance, costs);
    }
  }

  private Floors floors(int instances) {
    built = built == null ? runs.build() : built;
    return new Floors(built.samplesAt(1), LongStream.range(0, instances).toArray());
  }

  @Test
  void aFloorIsReachedByTenTiesAndTenMoreForEachWin() {
    add("a", 0, 21, 50, 52);
    add("b", 1, 21, 50, 53);
    add("b", 0, 1, 51, 53);
    add("few", 1, 10, 50, 54);
    add("ten", 11, 21, 50, 50);
    assertThat(floors(21).of("a")).isEqualTo(Floor.REACHED);
    assertThat(floors(21).of("ten")).isEqualTo(Floor.REACHED);
    assertThat(floors(21).bestKnown(0)).isEqualTo(50);
    assertThat(floors(20).of("a")).isEqualTo(Floor.NONE);
    assertThat(floors(20).of("b")).isEqualTo(Floor.REACHED);
    assertThat(floors(22).bestKnown(21)).isNaN();
  }

  @Test
  void aFloorIsAssumedWhereThreeRandomisedFamiliesAgreeOnHalfOfTheInstances() {
    add("a", 0, 25, 50, 52);
    add("a:effort=2", 0, 25, 50, 52);
    add("b", 0, 25, 50, 53);
    add("fixed", 0, 25, 50, 50);
    add("c", 0, 12, 50, 54);
    add("poor", 0, 25, 70, 80);
    assertThat(floors(9).of("poor")).isEqualTo(Floor.NONE);
    assertThat(floors(10).of("poor")).isEqualTo(Floor.ASSUMED);
    assertThat(floors(24).of("poor")).isEqualTo(Floor.ASSUMED);
    assertThat(floors(25).of("poor")).isEqualTo(Floor.NONE);
  }

  @Test
  void oneRunBelowAnothersSettledBestShowsThatItIsNoFloor() {
    for (String name : new String[] {"jumps", "repeats", "lucky", "settled"}) {
      add(name, 3, 40, 50, 51);
    }
    add("settled", 0, 2, 50, 50, 50, 50, 50);
    add("settled", 2, 3, 50, 50, 50, 50);
    add("jumps", 0, 1, 49, 50);
    add("repeats", 1, 2, 49, 49);
    add("lucky", 2, 3, 49, 50);
    assertThat(floors(40).of("jumps")).isEqualTo(Floor.NONE);
    assertThat(floors(40).of("repeats")).isEqualTo(Floor.REACHED);
    assertThat(floors(40).of("lucky")).isEqualTo(Floor.REACHED);
  }
}
