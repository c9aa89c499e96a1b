package org.cutrank.paper.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.support.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.2, REPRODUCED",
    "0.5, 0.3, TOO_LITTLE_DATA",
    "0, 5, TOO_LITTLE_DATA",
    "-1.5, 0.2, TOO_LITTLE_DATA",
    "-1.5, 0.1, NOT_REPRODUCED",
    "0, NaN, TOO_LITTLE_DATA",
    "9, NaN, TOO_LITTLE_DATA",
    "NaN, 0, TOO_LITTLE_DATA"
  })
  void noiseNeitherPassesNorFails(double value, double error, Verdict verdict) {
    assertThat(Check.near("x", new Estimate(value, error), 0, 1).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.01, REPRODUCED", "2, 1, TOO_LITTLE_DATA", "1, 1, NOT_REPRODUCED"})
  void aValueThatStillFallsMayYetVanish(double small, double large, Verdict verdict) {
    Curve curve =
        Curve.of(List.of(50, 1000), n -> n, n -> new Estimate(n < 99 ? small : large, 0.01));
    assertThat(Check.vanishes("x", curve, 0.1).verdict()).isEqualTo(verdict);
  }

  @Test
  void oneFailureFailsAClaimAndOneGapKeepsItOpen() {
    Check holds = Check.above("a", new Estimate(2, 0.25), 1);
    Check fails = Check.above("b", new Estimate(-0.5, 0.012), 1);
    Check absent = Check.above("c", new Estimate(Double.NaN, Double.NaN), 1);
    assertThat(claim(holds).verdict()).isEqualTo(Verdict.REPRODUCED);
    assertThat(claim(holds, absent).verdict()).isEqualTo(Verdict.TOO_LITTLE_DATA);
    assertThat(claim(holds, absent, fails).verdict()).isEqualTo(Verdict.NOT_REPRODUCED);
    assertThat(claim(holds, absent, fails).evidence())
        .isEqualTo("Fails: b -0.500 ± 0.012. Holds: a 2.00 ± 0.25. Not measured: c.");
  }

  @Test
  void anOpenChoiceExcusesOnlyItsOwnMissAndWhatStandsBesidesDecidesNothing() {
    Check holds = Check.above("a", new Estimate(2, 0.25), 1);
    Check fails = Check.above("b", new Estimate(0.5, 0.012), 1);
    Claim excused = claim(holds.dependingOn("x"), fails.dependingOn("δ"));
    assertThat(excused.verdict()).isEqualTo(Verdict.DEPENDS_ON_THE_IMPLEMENTATION);
    assertThat(excused.evidence())
        .isEqualTo("Differs: b 0.500 ± 0.012. Holds: a 2.00 ± 0.25. Depends on: δ.");
    assertThat(claim(fails.dependingOn("δ"), fails).verdict()).isEqualTo(Verdict.NOT_REPRODUCED);
    Claim withMore = claim(holds);
    withMore.besides(fails);
    assertThat(withMore.verdict()).isEqualTo(Verdict.REPRODUCED);
    assertThat(withMore.evidence()).endsWith("not judged — Fails: b 0.500 ± 0.012.");
  }

  private static Claim claim(Check... checks) {
    Claim claim = new Claim(1, "", true);
    List.of(checks).forEach(claim::check);
    return claim;
  }
}
