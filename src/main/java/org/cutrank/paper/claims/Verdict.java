package org.cutrank.paper.claims;

import java.util.Locale;

/** What the data say of a claim, the most newsworthy first. */
public enum Verdict {
  NOT_REPRODUCED,
  REPRODUCED,
  TOO_LITTLE_DATA,
  DOES_NOT_APPLY;

  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
