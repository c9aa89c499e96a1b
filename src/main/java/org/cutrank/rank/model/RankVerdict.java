package org.cutrank.rank.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the data say of the first contestant against another, or against all others. */
public enum RankVerdict {
  /** The first is better. */
  DECIDED,
  /** They differ by less than the margin. */
  LEVEL,
  /** The data cannot tell. */
  UNDECIDED;

  /** The margin unless the user sets one, as a share of the first's cost. */
  public static final double DEFAULT_MARGIN = 0.001;

  /** The quantile of each end of a lead's range: equal contestants are decided once in fifty. */
  public static final double QUANTILE = 0.99;

  /** Judges a lead, which is a rival's cost less the first's, by its range. */
  public static RankVerdict of(double lead, double low, double high, double margin) {
    if (low > 0) {
      return lead < margin ? LEVEL : DECIDED;
    }
    return low >= -margin && high <= margin ? LEVEL : UNDECIDED;
  }

  /** Returns the verdict against two rivals together, which is the less conclusive one. */
  public RankVerdict and(RankVerdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return id();
  }
}
