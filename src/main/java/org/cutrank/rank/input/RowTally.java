package org.cutrank.rank.input;

import java.util.function.Supplier;

/** Counts the rows of one kind, and remembers where the first is. */
final class RowTally {
  private long count;
  private String first = "";

  void add(Supplier<String> place) {
    if (count++ == 0) {
      first = place.get();
    }
  }

  long count() {
    return count;
  }

  /** Writes "1 run (a.csv, line 7)" or "3 runs (first: a.csv, line 7)". */
  String describe(String noun) {
    return count + " " + noun + (count == 1 ? " (" : "s (first: ") + first + ")";
  }
}
