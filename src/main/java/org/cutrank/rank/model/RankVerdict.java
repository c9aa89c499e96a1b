package org.cutrank.rank.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the data say of the first contestant against another, or against all others. */
public enum RankVerdict {
  /** The first is better. */
  DECIDED,
  /** The first is safe, and so is another. */
  LEVEL,
  /** The data cannot tell which is best, though the first may be safe. */
  UNDECIDED;

  /** The margin unless the user sets one, as a share of the best cost. */
  public static final double DEFAULT_MARGIN = 0.001;

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return id();
  }
}
