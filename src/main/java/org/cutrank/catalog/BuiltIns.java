package org.cutrank.catalog;

import java.util.List;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.kernel.local.RandomBisection;

/** The one list of built-in heuristics. */
final class BuiltIns {
  private BuiltIns() {}

  static List<Heuristic> all() {
    return List.of(new RandomBisection());
  }
}
