package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the random graphs. */
final class EnsembleOptions {
  @Option(
      names = "--ensemble",
      paramLabel = "NAME",
      description = "gnp (default), regular or geometric; or an id, such as regular:degree=3.")
  private @Nullable String family;

  @Option(names = "--degree", paramLabel = "α", description = "Mean degree (default: 5).")
  private @Nullable String degree;

  @Option(
      names = "--p",
      paramLabel = "P",
      description = "For gnp: one edge probability at every size, in place of --degree.")
  private @Nullable String probability;

  /** Returns whether any of these flags was given. */
  boolean given() {
    return family != null || degree != null || probability != null;
  }

  Ensemble ensemble() {
    String id = family == null ? "gnp" : family;
    if (degree == null && probability == null) {
      return Ensembles.parse(id);
    }
    refuseIf(
        id.contains(":") || (degree != null && probability != null),
        "the density is set twice; keep one of --degree, --p and the value in --ensemble");
    return Ensembles.parse(id + (degree != null ? ":degree=" + degree : ":p=" + probability));
  }
}
