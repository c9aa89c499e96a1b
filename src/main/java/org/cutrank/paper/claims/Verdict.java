package org.cutrank.paper.claims;

import java.util.Locale;

/** What the data say of a claim, the most newsworthy first. */
public enum Verdict {
  NOT_REPRODUCED,
  /** The values differ from the paper's only where they rest on something that it leaves open. */
  DEPENDS_ON_THE_IMPLEMENTATION,
  REPRODUCED,
  TOO_LITTLE_DATA,
  DOES_NOT_APPLY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
