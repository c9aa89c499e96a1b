package org.cutrank.study;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.List;
import org.cutrank.contestant.Catalog;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.cuts.RunBlock;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.jobs.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
  private final StringWriter notes = new StringWriter();

  private Plan plan(Preset preset, List<String> algorithms, Integer... sizes) {
    return Planner.plan(
        preset, 1, Ensembles.PAPER, algorithms, List.of(sizes), new Messages(notes));
  }

  private static int graphs(Plan plan, String algorithm, int n) {
    return plan.blocks().stream()
        .filter(block -> block.algorithm().equals(algorithm) && block.n() == n)
        .mapToInt(RunBlock::graphs)
        .sum();
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void graphsCountFromZeroWithoutGapsAndHaveTwoRunsOrMore(Preset preset) {
    Plan plan = plan(preset, List.of());
    for (List<RunBlock> cell :
        plan.blocks().stream().collect(groupingBy(q -> q.algorithm() + " " + q.n())).values()) {
      int next = 0;
      for (RunBlock block : cell) {
        assertThat(block.firstGraph()).isEqualTo(next);
        assertThat(block.runs()).isGreaterThanOrEqualTo(2);
        next += block.graphs();
      }
    }
  }

  @Test
  void presetsKeepTheirPromisesForEveryHeuristicOfThePaper() {
    Plan quick = plan(Preset.QUICK, List.of());
    Plan full = plan(Preset.FULL, List.of());
    Plan paper = plan(Preset.PAPER, List.of());
    for (String algorithm : Catalog.PAPER_TABLE) {
      assertThat(graphs(quick, algorithm, 2000)).isPositive();
      for (int n : List.of(50, 100, 200)) {
        // One graph's cut scatters by about 1/√N of itself, and the mean is to be within 0.3%.
        assertThat(1 / Math.sqrt((double) n * graphs(full, algorithm, n))).isLessThan(0.0025);
        assertThat(graphs(paper, algorithm, n)).isEqualTo(10_000);
      }
    }
  }

  @Test
  void runsThatWouldTakeTooLongAreLeftOutWithANote() {
    Plan plan = plan(Preset.QUICK, List.of("kl", "clo"), 100, 200_000);
    assertThat(graphs(plan, "kl", 200_000)).isPositive();
    assertThat(graphs(plan, "clo", 200_000)).isZero();
    assertThat(notes.toString()).contains("clo from N = 200000");
    assertThatThrownBy(() -> plan(Preset.QUICK, List.of("clo"), 200_000))
        .hasMessageContaining("smaller --sizes");
  }
}
