package org.cutrank.rank.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cutrank.contestant.KernelVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassRequestTest {
  private static final Map<String, KernelVersion> KL = Map.of("kl", new KernelVersion(1, Map.of()));
  private static final PassRequest REQUEST = new PassRequest("gnp:degree=5", 1, 2, "m", Double.NaN);

  @Test
  void anyOtherRequestHasAnotherFile() {
    assertThat(
            List.of(
                REQUEST.fileName(50, KL),
                REQUEST.fileName(100, KL),
                REQUEST.fileName(50, Map.of("fm", KL.get("kl"))),
                REQUEST.fileName(50, Map.of("kl", new KernelVersion(2, Map.of()))),
                REQUEST.fileName(50, Map.of("kl", new KernelVersion(1, Map.of("x", 1.0)))),
                REQUEST.fileName(50, Map.of("kl", new KernelVersion(1, Map.of(), "build"))),
                new PassRequest("gnp:degree=3", 1, 2, "m", Double.NaN).fileName(50, KL),
                new PassRequest("gnp:degree=5", 2, 2, "m", Double.NaN).fileName(50, KL),
                new PassRequest("gnp:degree=5", 1, 3, "m", Double.NaN).fileName(50, KL),
                new PassRequest("gnp:degree=5", 1, 2, "n", Double.NaN).fileName(50, KL),
                new PassRequest("gnp:degree=5", 1, 2, "m", 1e-6).fileName(50, KL),
                new PassRequest("gnp:degree=5", 1, 2, "m", 2e-6).fileName(50, KL)))
        .doesNotHaveDuplicates();
  }

  /** The second release gave this name, with the pinned timings of each release. */
  @ParameterizedTest
  @CsvSource({"NaN,passes-50-6be23f1c.csv.gz", "6.050643673780488E-6,passes-50-a1426ff6.csv.gz"})
  void storedPassesKeepTheirNames(double reference, String name) {
    var kernels =
        Map.of("quench", new KernelVersion(1, Map.of("lambda", 10.0)), "kl", KL.get("kl"));

    assertThat(
            new PassRequest("gnp:degree=5", 1, 1, "amd-epyc-2c-jdk17", reference)
                .fileName(50, kernels))
        .isEqualTo(name);
  }
}
