package org.cutrank;

import org.cutrank.rank.model.Ranking;

/** One heuristic's place in a ranking. */
public final class Standing {
  private final Ranking.Entry entry;

  Standing(Ranking.Entry entry) {
    this.entry = entry;
  }

  /** Returns the heuristic's name, with any parameters. */
  public String algorithm() {
    return entry.algorithm();
  }

  /** Returns how many of its runs fit in the time: 1 or more. */
  public long k() {
    return entry.own().k();
  }

  /** Returns the expected best cut of those runs, which beyond the runs made is a forecast. */
  public double expectedCut() {
    return entry.own().expectedCut();
  }

  /**
   * Returns the mean best cut with no gain beyond the runs made. The default model orders by it.
   */
  public double measuredCut() {
    return entry.own().measuredCut();
  }

  /**
   * Returns an upper bound on how much worse it is than the best, as a share; infinite if the runs
   * give none.
   */
  public double regret() {
    return entry.regret();
  }

  /**
   * Returns whether the {@link #regret} is within the margin, so that running it loses nothing that
   * matters.
   */
  public boolean safe() {
    return entry.safe();
  }

  /** Returns the low end of a 95% range for the true mean best cut. */
  public double low() {
    return entry.own().low();
  }

  /** Returns the high end of that range; infinite if there was only one run. */
  public double high() {
    return entry.own().high();
  }

  /**
   * Returns the chance that a run ends in time. {@link #expectedCut} is the mean where one does.
   */
  public double finishes() {
    return entry.own().finishes();
  }

  /** Returns the standard error of {@link #expectedCut}. */
  public double error() {
    return entry.own().error();
  }

  /**
   * Returns whether the winner does not clearly beat it; for the winner, whether another is tied.
   */
  public boolean tied() {
    return entry.tied();
  }

  /** Returns whether the size is outside the range of its cuts or its timings. */
  public boolean extrapolated() {
    return entry.own().extrapolated();
  }

  /** Returns whether the model promises a better cut than any run has found. */
  public boolean belowBestSeen() {
    return entry.own().belowBestSeen();
  }

  @Override
  public String toString() {
    return algorithm() + ": " + expectedCut() + " in " + k() + " runs";
  }
}
