package org.cutrank.source.file.parse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import org.cutrank.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A file's weights as the whole numbers that {@link Graph} holds: multiples of a power of ten.
 *
 * @param unit the file's weight that the graph counts as 1
 * @param integers the graph's weights, or null if it has none
 * @param exact the file's own weight at each position, or null if no weight was rounded
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record WeightScaling(
    BigDecimal unit, long @Nullable [] integers, @Nullable IntFunction<BigDecimal> exact) {
  static final WeightScaling NONE = new WeightScaling(BigDecimal.ONE, null, null);

  /** Every edge is in two rows. */
  private static final long MAX_SUM = 2 * Graph.MAX_TOTAL_WEIGHT;

  /** Scales the codes of all rows, overwriting them if that loses nothing. */
  static WeightScaling of(long[] codes, Decimals decimals) {
    if (areSmallWholeNumbers(codes)) {
      return new WeightScaling(BigDecimal.ONE, codes, null);
    }
    BigDecimal sum = BigDecimal.ZERO;
    int finest = Integer.MIN_VALUE;
    for (long code : codes) {
      if (code != 0) {
        BigDecimal weight = decimals.decode(code).stripTrailingZeros();
        sum = sum.add(weight);
        finest = Math.max(finest, weight.scale());
      }
    }
    boolean exact = fits(sum, finest, MAX_SUM);
    int scale = finest;
    // Rounding adds less than 1 to each weight.
    while (!exact && !fits(sum, scale, MAX_SUM - codes.length)) {
      scale--;
    }
    long[] integers = exact ? codes : new long[codes.length];
    for (int e = 0; e < codes.length; e++) {
      integers[e] = codes[e] == 0 ? 0 : positive(decimals.decode(codes[e]), scale);
    }
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(-scale);
    return new WeightScaling(unit, integers, exact ? null : e -> decimals.decode(codes[e]));
  }

  private static boolean areSmallWholeNumbers(long[] codes) {
    long sum = 0;
    for (long code : codes) {
      if (code < 0 || code > MAX_SUM - sum) {
        return false;
      }
      sum += code;
    }
    return true;
  }

  private static boolean fits(BigDecimal sum, int scale, long max) {
    return sum.scaleByPowerOfTen(scale).compareTo(BigDecimal.valueOf(max)) <= 0;
  }

  /** A tiny weight becomes 1, not 0, so that the search still sees its edge. */
  private static long positive(BigDecimal weight, int scale) {
    BigDecimal scaled = weight.scaleByPowerOfTen(scale);
    return Math.max(1, scaled.setScale(0, RoundingMode.HALF_EVEN).longValueExact());
  }

  /** Sums the file's weights over a partition's cut edges, or without one over all. */
  public BigDecimal sum(Graph graph, byte @Nullable [] sides) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    long units = 0;
    BigDecimal sum = BigDecimal.ZERO;
    for (int v = 0; v < graph.vertices(); v++) {
      for (int e = offsets[v]; e < offsets[v + 1] && neighbors[e] < v; e++) {
        if (sides != null && sides[v] == sides[neighbors[e]]) {
          continue;
        }
        units += exact == null ? graph.weight(e) : 0;
        sum = exact == null ? sum : sum.add(exact.apply(e));
      }
    }
    return tidy(sum.add(unit.multiply(BigDecimal.valueOf(units))));
  }

  /** Drops trailing zeros, but writes 1200 rather than 1.2E+3. */
  private static BigDecimal tidy(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    return value.scale() < 0 && value.scale() > -30 ? value.setScale(0) : value;
  }
}
