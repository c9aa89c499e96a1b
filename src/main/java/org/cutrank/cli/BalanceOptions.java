package org.cutrank.cli;

import org.cutrank.heuristic.Balance;
import org.cutrank.source.file.GraphFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that replaces equal halves with a balance rule. */
final class BalanceOptions {
  @Option(
      names = "--imbalance",
      paramLabel = "E",
      converter = Converters.Fraction.class,
      description =
          "Let a side weigh this much over half, as in 3%% or 0.03. With it, even 0, the file's"
              + " vertex weights count.")
  private @Nullable Double imbalance;

  boolean isGiven() {
    return imbalance != null;
  }

  Balance of(GraphFile file) {
    long[] weights = isGiven() ? file.vertexWeights() : null;
    int vertices = file.graph().vertices();
    return weights == null ? Balance.of(vertices, imbalance()) : Balance.of(weights, imbalance());
  }

  double imbalance() {
    return imbalance == null ? 0 : imbalance;
  }
}
