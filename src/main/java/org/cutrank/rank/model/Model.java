package org.cutrank.rank.model;

import java.util.Locale;

/** A way to predict the mean best of k runs from a sample of single runs. */
public enum Model {
  /** The runs' own best-of-k and times; beyond them, a Gaussian tail that bends at a floor. */
  ADVISED("advised model"),
  /** The paper's shortcut: mean − e(k)·σ_Y. */
  GAUSSIAN("plain Gaussian model"),
  /** The paper's 1 − Q_k = (1 − Q)^k on each graph's own distribution. */
  EMPIRICAL("empirical model");

  private final String label;

  Model(String label) {
    this.label = label;
  }

  /** Returns the name used on the command line and in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  @Override
  public String toString() {
    return id();
  }
}
