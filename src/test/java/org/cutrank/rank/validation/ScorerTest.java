package org.cutrank.rank.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.graph.Graph;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Synthetic;
import org.cutrank.rank.validation.RestartTrace.Step;
import org.cutrank.rank.validation.ValidationSummary.Score;
import org.cutrank.rank.validation.ValidationSummary.ScoredCell;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.source.ensemble.Seeds;
import org.junit.jupiter.api.Test;

class ScorerTest {
  private final Ranker ranker =
      new Synthetic().add("fast", 50, 0.1, always(110)).add("slow", 50, 1, always(101)).ranker();

  private static double[] always(double cost) {
    return DoubleStream.generate(() -> cost).limit(70).toArray();
  }

  private static RestartTrace trace(String name, int graph, double... secondsAndCuts) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < secondsAndCuts.length; i += 2) {
      steps.add(
          new Step(i + 1, secondsAndCuts[i], (long) secondsAndCuts[i + 1] + graph, Double.NaN));
    }
    return new RestartTrace(name, graph, 125 + graph, steps);
  }

  /** The graphs have too many edges, and each extra edge adds 1 to every cut. */
  private Scorer score(Double... budgets) {
    List<RestartTrace> traces = new ArrayList<>();
    for (int graph = 0; graph < 10; graph++) {
      traces.add(trace("fast", graph, 0.1, 110, 5, 98));
      traces.add(trace("slow", graph, graph < 4 ? 1 : 1.5, 100, 6, 100));
    }
    Scorer scorer = new Scorer(ranker);
    RealCuts.of(new SizeTraces(traces), List.of(budgets), 125)
        .forEach(real -> scorer.add(50, real));
    return scorer;
  }

  @Test
  void realCutsAreCorrectedForEdgesAndLateRunsDoNotCount() {
    ScoredCell early = score(2.0).cells.get(0);
    ScoredCell late = score(2.0, 5.0).cells.get(3);
    assertThat(early.realCut()).isCloseTo(100, within(1e-9));
    assertThat(early.error()).isCloseTo(0.01, within(1e-9));
    assertThat(early.regret()).isZero();
    assertThat(late.best()).isEqualTo("fast");
    assertThat(late.regret()).isCloseTo(2 / 98.0, within(1e-9));
  }

  @Test
  void wrongAdviceWrongRangesAndWinnersWithoutAResultCountAgainstAModel() {
    Scorer scorer = score(0.05, 0.5, 1.2, 2.0, 5.0);
    Score model = scorer.models().get(0);
    assertThat(List.of(model.cells(), model.negligibleOrNoise(), model.unfinished()))
        .containsExactly(4, 2, 1);
    assertThat(List.of(model.accuracy().decided(), model.accuracy().decidedWrong()))
        .containsExactly(4, 2);
    Accuracy.PredictionGroup winners = model.accuracy().groups().get(0);
    assertThat(List.of(winners.predictions(), winners.heldWithinNoise())).containsExactly(3, 1);
    assertThat(scorer.baselines())
        .extracting(Score::model, Score::negligible)
        .contains(tuple("slow if it fits twice", 3), tuple("best single run that fits", 2));
  }

  @Test
  void manyShortGraphsGiveTheLevelOfAFewLongOnes() {
    List<RestartTrace> traces = new ArrayList<>();
    for (int graph = 0; graph < 21; graph++) {
      traces.add(
          graph < 3
              ? trace("fast", graph, 0.1, 110, 2, 107, 3, 107)
              : trace("fast", graph, 0.1, 110, 1, 110));
    }
    RealCuts longer = RealCuts.of(new SizeTraces(traces), List.of(1.0, 3.0), Double.NaN).get(1);
    assertThat(longer.graphs).isEqualTo(3);
    assertThat(longer.meanCut("fast").value()).isCloseTo(117, within(1e-9));
    assertThat(longer.gain("fast").value()).isEqualTo(3);
  }

  @Test
  void theTimesReachFarBeyondTheSampleWithinTheBudget() {
    var curves = ranker.atSize(Model.ADVISED, 50).curves();
    ValidationTimes ample = ValidationTimes.of(curves, 300, 60_000, 1e-6);
    assertThat(ample.budgets()).containsExactly(0.3, 1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0);
    assertThat(IntStream.range(0, ample.graphs()).mapToDouble(ample::cpuSeconds).sum())
        .isBetween(55_000.0, 60_000.0);
    assertThat(ValidationTimes.of(curves, 2, 600, 1e-6).horizon(0)).isEqualTo(10);
    assertThat(ValidationTimes.of(curves, 2, 60_000, 0.5).budgets().get(0)).isEqualTo(10);
  }

  @Test
  void aTraceRecordsEachImprovementAndOutlastsItsHorizon() {
    Graph graph = Ensembles.parse("gnp:degree=5").generate(50, 1);
    CheckedRunner runner = new CheckedRunner(Catalog.parse("quench"), graph);
    List<Step> steps = RestartTrace.run(runner, 7, 0.02, new HostClock(Double.NaN));
    Step last = steps.get(steps.size() - 1);
    List<Long> improving = new ArrayList<>();
    long best = Long.MAX_VALUE;
    for (long run = 1; run <= last.runs(); run++) {
      long cut = runner.run(Seeds.combine(7, run));
      if (cut < best || run == last.runs()) {
        improving.add(run);
      }
      best = Math.min(best, cut);
    }
    assertThat(steps).extracting(Step::runs).isEqualTo(improving);
    assertThat(last.cut()).isEqualTo(best);
    assertThat(last.seconds()).isGreaterThanOrEqualTo(0.02);
  }
}
