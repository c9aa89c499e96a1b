package org.cutrank.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.claims.Verdict;
import org.cutrank.paper.experiments.StoredExperiments;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.input.Datasets;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.junit.jupiter.api.Test;

/** Feeds in made-up studies in which the paper is right, or wrong in a known way. */
class PaperResultsTest {
  private record Law(String id, double a, double b, double width, double seconds, double power) {}

  private static final List<Law> LAWS =
      List.of(
          new Law("ksa", 0.4485, 4.95, 0.05, 4e-5, 1),
          new Law("fsa", 0.4489, 4.92, 0.05, 3e-5, 1),
          new Law("asa", 0.4499, 4.96, 0.05, 3e-6, 1.5),
          new Law("jsa", 0.4513, 4.88, 0.05, 2e-5, 1),
          new Law("clo", 0.4568, 4.85, 0.08, 2e-8, 2.15),
          new Law("multilevel", 0.4802, 5.81, 0, 4e-7, 1),
          new Law("kl", 0.4916, 4.21, 0.15, 5e-8, 1.15),
          new Law("quench", 0.5302, 4.79, 0.3, 3e-7, 1));

  private static PaperResults study(Ensemble ensemble, List<Law> laws, int graphs) {
    Random random = new Random(11);
    Runs.Builder runs = Runs.builder();
    List<Timing> timings = new ArrayList<>();
    for (int n : List.of(50, 100, 200, 500, 2000)) {
      for (int graph = 0; graph < graphs; graph++) {
        double x = 0.25 * random.nextGaussian();
        for (Law law : laws) {
          for (int run = 0; run < (law.id.equals("kl") ? 32 : 2); run++) {
            double noise = (x + law.width * random.nextGaussian()) * Math.sqrt(n);
            runs.add(law.id, n, graph, run, law.a * n + law.b + noise, Runs.UNKNOWN);
          }
        }
      }
      for (Law law : laws) {
        double seconds = law.seconds * Math.pow(n, law.power);
        timings.add(Timing.of(law.id, n, seconds, 0.01 * seconds, 9));
      }
    }
    Dataset cuts = Datasets.sampledOn(ensemble, runs.build());
    return PaperResults.of(cuts.timedBy(Timings.of("made up", timings)), StoredExperiments.NONE);
  }

  @Test
  void aStudyThatFollowsThePaperReproducesIt() {
    PaperResults results = study(Ensembles.PAPER, LAWS, 1200);
    for (String claim :
        List.of(
            "Table 1 gives",
            "A + B/N fits",
            "Table 1's A",
            "The mean cut is",
            "The variance of the cut",
            "At large N annealing",
            "σ²(Y)/N",
            "The heuristics with",
            "KL's σ²(Y)",
            "KL's skewness",
            "KL's squared",
            "X, the mean",
            "The width of X",
            "KL takes",
            "ASA takes",
            "CLO takes",
            "JSA is faster",
            "CHACO",
            "Above N = 700",
            "The best of k",
            "At large N restarts",
            "At large N the ranking")) {
      assertThat(verdict(results, claim)).as(claim).isEqualTo(Verdict.REPRODUCED);
    }
    assertThat(verdict(results, "Its coefficient")).isEqualTo(Verdict.TOO_LITTLE_DATA);
    assertCell(results, "table1", "kl", "a", 0.4916, 0.002);
    assertCell(results, "table1", "kl", "excess", 9.61, 0.2);
    assertCell(results, "time-exponents", "asa", "exponent", 1.5, 1e-6);
    assertCell(results, "widths", "quench", "sigma_x", 0.25, 0.02);
    assertCell(results, "widths", "quench", "sigma_y", 0.3, 0.02);
  }

  @Test
  void aWorseAndSlowerKlFailsItsClaims() {
    List<Law> laws = new ArrayList<>(LAWS);
    laws.set(6, new Law("kl", 0.55, 4.21, 0.15, 1e-6, 1.6));
    PaperResults results = study(Ensembles.PAPER, laws, 100);
    for (String claim : List.of("Table 1 gives", "The excesses", "At large N annealing")) {
      assertThat(verdict(results, claim)).as(claim).isEqualTo(Verdict.NOT_REPRODUCED);
    }
    for (String claim : List.of("KL takes", "CHACO")) {
      assertThat(verdict(results, claim))
          .as(claim)
          .isEqualTo(Verdict.DEPENDS_ON_THE_IMPLEMENTATION);
    }
    assertThat(verdict(results, "A + B/N fits")).isEqualTo(Verdict.TOO_LITTLE_DATA);
  }

  @Test
  void choicesThatThePaperLeavesOpenAreNotHeldAgainstIt() {
    List<Law> laws = new ArrayList<>(LAWS);
    laws.set(2, new Law("asa", 0.4455, 4.96, 0.05, 3e-6, 1.5));
    // This KL is the faster one on average, but not at N = 2000.
    laws.set(6, new Law("kl", 0.4916, 4.21, 0.15, 4e-10, 2));
    laws.set(7, new Law("quench", 0.5302, 4.79, 0.1, 3e-7, 1));
    PaperResults results = study(Ensembles.PAPER, laws, 300);
    for (String claim : List.of("KSA is the best", "The excesses", "CHACO")) {
      assertThat(verdict(results, claim))
          .as(claim)
          .isEqualTo(Verdict.DEPENDS_ON_THE_IMPLEMENTATION);
    }
    assertThat(verdict(results, "The heuristics with")).isEqualTo(Verdict.REPRODUCED);
  }

  @Test
  void missingHeuristicsLeaveClaimsOpenAndOtherEnsemblesDoNotJudge() {
    assertThat(verdict(study(Ensembles.PAPER, LAWS.subList(5, 8), 100), "The mean cut is"))
        .isEqualTo(Verdict.TOO_LITTLE_DATA);
    assertThat(study(Ensembles.parse("regular:degree=3"), LAWS, 1).claims().claims())
        .extracting(Claim::verdict)
        .containsOnly(Verdict.DOES_NOT_APPLY);
  }

  private static Verdict verdict(PaperResults results, String start) {
    return results.claims().claims().stream()
        .filter(claim -> claim.statement.startsWith(start))
        .findFirst()
        .orElseThrow()
        .verdict();
  }

  private static void assertCell(
      PaperResults results, String table, String id, String column, double truth, double slack) {
    var result =
        results.results().values().stream()
            .flatMap(List::stream)
            .filter(e -> e.name().equals(table))
            .findAny()
            .orElseThrow();
    var rows = result.table().json().valueStream();
    assertThat(
            rows.filter(row -> row.path("algorithm").asText().equals(id))
                .findAny()
                .orElseThrow()
                .path(column)
                .asDouble())
        .isCloseTo(truth, within(slack));
  }
}
