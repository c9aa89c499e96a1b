package org.cutrank.present.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.junit.jupiter.api.Test;

/** Simulated benches of heuristics at two sizes, on a host whose speed differs between benches. */
class GateTest {
  private static final int TRIALS = 200;
  private static final int FORKS = 6;

  private final Random random = new Random(1);

  @Test
  void identicalCodeRaisesAtMostOneAlarmInTwentyWhateverTheLimitAndTheCells() {
    for (int heuristics : new int[] {1, 4, 15}) {
      Supplier<Pairing> repeat = () -> pair(heuristics, 0.08, h -> 1);
      assertThat(share(repeat, pairing -> fails(pairing, 0))).isLessThanOrEqualTo(0.05);
    }
  }

  @Test
  void theSimulationFoolsARuleThatIgnoresTheHostOrTheNumberOfCells() {
    Supplier<Pairing> repeat = () -> pair(15, 0.08, h -> 1);
    assertThat(share(repeat, p -> p.shared.stream().anyMatch(row -> p.ratio(row).differs())))
        .isGreaterThan(0.2);
    assertThat(
            share(repeat, p -> p.shared.stream().anyMatch(row -> p.judged(row).among(1).differs())))
        .isGreaterThan(0.2);
  }

  @Test
  void aFifthMoreWorkIsCaughtInOneKernelOrInAllEvenOnAFasterHost() {
    assertThat(share(() -> pair(4, 0.04, h -> h == 2 ? 1.2 : 1), p -> fails(p, 0.1))).isOne();
    assertThat(share(() -> pair(4, 0.04, h -> 1.2), p -> fails(p, 0.1))).isOne();
  }

  @Test
  void oneHeuristicAsAWholeIsCaughtWhereNeitherItsCellsNorTheMeanAre() {
    Supplier<Pairing> slower = () -> pair(8, 0.09, h -> h == 2 ? 1.2 : 1);
    Predicate<Pairing> asAWhole =
        p ->
            new Gate(p, 0.1)
                .slowdowns().stream().allMatch(line -> line.startsWith("h2 as a whole"));
    assertThat(share(slower, p -> fails(p, 0.1) && asAWhole.test(p))).isGreaterThan(0.1);
  }

  @Test
  void anotherVersionOfTheReferenceLoopIsNotTakenForAFasterHost() {
    Function<String, ComparedTimings> bench =
        version -> {
          double step = version.equals("1") ? 4e-6 : 2e-6;
          Timing cell =
              new Timing(
                  "kl",
                  100,
                  1,
                  0.02,
                  6,
                  3,
                  0,
                  new Timing.Readings(1, 1, false, 0),
                  new Timing.TimeBasis(version, step, 0, Double.NaN, Double.NaN));
          return new ComparedTimings(Timings.of(version, List.of(cell)));
        };
    assertThat(fails(new Pairing(bench.apply("1"), bench.apply("2")), 0.1)).isFalse();
  }

  @Test
  void theMeanCatchesWhatIsLostInEachCellsNoise() {
    Supplier<Pairing> slower = () -> pair(15, 0.15, h -> 1.2);
    assertThat(share(slower, p -> p.judged(p.shared.get(0)).differs())).isLessThan(0.3);
    assertThat(share(slower, p -> fails(p, 0.1))).isGreaterThan(0.98);
  }

  @Test
  void othersGettingFasterIsNoSlowdown() {
    assertThat(share(() -> pair(4, 0.04, h -> h == 2 ? 1 : 0.5), p -> fails(p, 0.1))).isZero();
  }

  @Test
  void onlyTheHeuristicThatChangedStandsOutFromTheRest() {
    Predicate<Pairing> named =
        p -> List.copyOf(new RelativeChanges(p).changed().keySet()).equals(List.of("h2"));
    assertThat(share(() -> pair(5, 0.04, h -> h == 2 ? 3 : 2), named)).isGreaterThan(0.93);
    assertThat(share(() -> pair(5, 0.04, h -> 2), p -> new RelativeChanges(p).changed().isEmpty()))
        .isGreaterThan(0.93);
  }

  @Test
  void theReferenceLoopDoesNotEraseAFasterMachine() {
    Pairing pairing =
        new Pairing(bench("old", 1, 4, 0.01, h -> 1), bench("new", 0.5, 4, 0.01, h -> 1));
    assertThat(pairing.overall().orElseThrow().value()).isCloseTo(0.5, within(0.03));
    assertThat(pairing.rows).extracting(pairing::verdict).containsOnly("faster");
    assertThat(new Gate(pairing, 0.1).warnings()).singleElement().asString().contains("differ in");
  }

  @Test
  void benchesWithoutTheReferenceLoopAllowForTheDriftThatTheirErrorsMiss() {
    Supplier<Pairing> repeat = () -> new Pairing(uncorrected("gnp"), uncorrected("gnp"));
    assertThat(share(repeat, pairing -> fails(pairing, 0.1))).isLessThanOrEqualTo(0.05);
    Supplier<Pairing> trusted = () -> new Pairing(uncorrected(null), uncorrected(null));
    assertThat(share(trusted, pairing -> fails(pairing, 0.1))).isGreaterThan(0.3);
  }

  private static boolean fails(Pairing pairing, double limit) {
    return !new Gate(pairing, limit).slowdowns().isEmpty();
  }

  private static double share(Supplier<Pairing> trial, Predicate<Pairing> event) {
    return (double) Stream.generate(trial).limit(TRIALS).filter(event).count() / TRIALS;
  }

  private Pairing pair(int heuristics, double forkNoise, IntToDoubleFunction work) {
    return new Pairing(
        bench("cpu", noise(0.15), heuristics, forkNoise, h -> 1),
        bench("cpu", noise(0.15), heuristics, forkNoise, work));
  }

  private ComparedTimings bench(
      String cpu, double host, int heuristics, double forkNoise, IntToDoubleFunction work) {
    double reference = 1e-9 * host * noise(0.012);
    List<Timing> cells = new ArrayList<>();
    for (int cell = 0; cell < 2 * heuristics; cell++) {
      SummaryStatistics forks = new SummaryStatistics();
      for (int fork = 0; fork < FORKS; fork++) {
        forks.addValue(host * work.applyAsDouble(cell / 2) * noise(forkNoise));
      }
      double time = forks.getMean();
      double error =
          Math.hypot(forks.getStandardDeviation() / Math.sqrt(FORKS), time * Timing.SHARED_ERROR);
      cells.add(
          new Timing(
              "h" + cell / 2,
              100 + cell % 2,
              time,
              error,
              FORKS - 1,
              FORKS,
              0,
              new Timing.Readings(time, time, false, 0),
              new Timing.TimeBasis("1", reference, 0, Double.NaN, Double.NaN)));
    }
    Machine machine = new Machine(cpu, 2, "", 0, "os", "jvm", List.of());
    return new ComparedTimings(new Timings(cpu, cells, machine, "gnp", Map.of(), List.of()));
  }

  private ComparedTimings uncorrected(String ensemble) {
    double host = noise(0.05);
    List<Timing> cells = new ArrayList<>();
    for (int cell = 0; cell < 8; cell++) {
      double time = host * noise(0.05);
      cells.add(
          new Timing(
              "h" + cell,
              100,
              time,
              time / 100,
              2,
              3,
              0,
              new Timing.Readings(time, time, false, 0),
              Timing.TimeBasis.NONE));
    }
    return new ComparedTimings(new Timings("old", cells, null, ensemble, Map.of(), List.of()));
  }

  private double noise(double deviation) {
    return Math.exp(deviation * random.nextGaussian());
  }
}
