package org.cutrank.support;

import java.util.Collection;
import java.util.stream.Collectors;

/** Lists in sentences. */
public final class Words {
  private Words() {}

  /** Writes "a, b and 3 more", naming at most so many. */
  public static String firstOf(Collection<?> items, int maxNamed) {
    return firstOf(items, maxNamed, items.size());
  }

  /** For a list too long to build, of which only the start is given. */
  public static String firstOf(Collection<?> start, int maxNamed, long total) {
    String named =
        start.stream().limit(maxNamed).map(String::valueOf).collect(Collectors.joining(", "));
    return total > maxNamed ? named + " and " + (total - maxNamed) + " more" : named;
  }
}
