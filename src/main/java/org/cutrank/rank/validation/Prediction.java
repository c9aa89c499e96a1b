package org.cutrank.rank.validation;

/**
 * One model's figures for one contestant in one cell, beside the real ones.
 *
 * @param sampledRuns the most runs on one graph at the nearest sampled size
 * @param realNoise the half-width of the real cut's 95% interval
 */
record Prediction(
    String model,
    int n,
    boolean sampledSize,
    double seconds,
    String algorithm,
    boolean winner,
    long k,
    int sampledRuns,
    double predictedCut,
    double low,
    double high,
    double realCut,
    double realNoise,
    double predictedGain,
    double realGain,
    double realGainError) {
  /** A real gain of fewer standard errors is too rough to score against. */
  private static final double ERRORS_OF_A_KNOWN_GAIN = 5;

  boolean holds() {
    return low <= realCut && realCut <= high;
  }

  /** The real cut is itself a mean over few graphs, so a true range can miss it by their noise. */
  boolean holdsWithinNoise() {
    double reach = realCut < predictedCut ? predictedCut - low : high - predictedCut;
    return Math.abs(realCut - predictedCut) <= Math.hypot(reach, realNoise);
  }

  /** Returns predicted gain / real gain − 1, or NaN if the real one is not known well. */
  double gainError() {
    return k > 1 && realGain > ERRORS_OF_A_KNOWN_GAIN * realGainError
        ? predictedGain / realGain - 1
        : Double.NaN;
  }
}
