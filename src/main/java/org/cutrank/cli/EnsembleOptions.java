package org.cutrank.cli;

import org.cutrank.ensemble.Ensemble;
import org.cutrank.ensemble.Ensembles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the random graphs. */
final class EnsembleOptions {
  @Option(names = "--degree", paramLabel = "α", description = "Mean degree (default: 5).")
  private @Nullable Double degree;

  /** Returns whether any of these flags was given. */
  boolean given() {
    return degree != null;
  }

  Ensemble ensemble() {
    return degree == null ? Ensembles.PAPER : Ensembles.parse("gnp:degree=" + degree);
  }
}
