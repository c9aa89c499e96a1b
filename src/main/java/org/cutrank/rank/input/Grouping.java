package org.cutrank.rank.input;

/** Which instances are ranked together. */
public enum Grouping {
  /** Those of each size, with a line between the sizes. */
  BY_SIZE,
  /** All, as one ensemble of their mean size. */
  POOLED,
  /** All, as a benchmark set whose instances keep their names. */
  AS_SET
}
