package org.cutrank.paper.estimators;

/** §3's closed forms for random bisections of G(N, p), N even. C = X + Y; X is a graph's mean. */
public record RandomCutLaw(int n, double p) {
  public double meanX() {
    return p * n * n / 4;
  }

  public double varianceX() {
    return p * (1 - p) * n * n * n / (8.0 * (n - 1));
  }

  public double varianceY() {
    return p * (1 - p) * n * n * (n - 2) / (8.0 * (n - 1));
  }

  /** The paper gives only this value's limit for sparse graphs, -α/8. */
  public double thirdMomentY() {
    return -varianceY() * (1 - 2 * p) / (n - 1);
  }

  /** Over graphs and partitions together, C is binomial with N²/4 trials. */
  public double skewnessC() {
    return (1 - 2 * p) / Math.sqrt(varianceX() + varianceY());
  }
}
