package org.cutrank.ensemble;

import org.cutrank.io.InputException;

/** Finds ensembles by their ids. */
public final class Ensembles {
  /** The paper's ensemble, G(N, 5/(N-1)). */
  public static final Ensemble PAPER = new SparseRandom(5);

  private Ensembles() {}

  public static Ensemble parse(String id) {
    if (id.startsWith("gnp:degree=")) {
      return new SparseRandom(Double.parseDouble(id.substring("gnp:degree=".length())));
    }
    throw new InputException("unknown ensemble '" + id + "'");
  }
}
