package org.cutrank.paper.estimators;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cutrank.rank.stats.LinearFit;
import org.cutrank.support.Estimate;

/** A measured quantity against N. Sizes without a value are left out. */
public record Curve(NavigableMap<Integer, Estimate> points) {
  public static final int PAPERS_SMALLEST = 50;
  public static final int PAPERS_LARGEST = 200;

  /** From this size on, N counts as large. */
  public static final int LARGE = 500;

  public static <T> Curve of(
      Iterable<T> items, ToIntFunction<T> size, Function<T, Estimate> quantity) {
    NavigableMap<Integer, Estimate> points = new TreeMap<>();
    for (T item : items) {
      Estimate value = quantity.apply(item);
      if (Double.isFinite(value.value())) {
        points.put(size.applyAsInt(item), value);
      }
    }
    return new Curve(points);
  }

  public Curve map(BiFunction<Integer, Estimate, Estimate> function) {
    return of(points.entrySet(), Map.Entry::getKey, p -> function.apply(p.getKey(), p.getValue()));
  }

  public Curve perVertex() {
    return map((n, value) -> value.times(1.0 / n));
  }

  /** Keeps the sizes from {@code low} to {@code high}, both included. */
  public Curve between(int low, int high) {
    return new Curve(points.subMap(low, true, high, true));
  }

  /** Keeps the sizes that the paper measured. */
  public Curve onPapersSizes() {
    return between(PAPERS_SMALLEST, PAPERS_LARGEST);
  }

  public Curve beyondPapersSizes() {
    return from(PAPERS_LARGEST + 1);
  }

  public Curve from(int low) {
    return between(low, Integer.MAX_VALUE);
  }

  public Estimate at(int size) {
    return points.getOrDefault(size, Jackknife.UNKNOWN);
  }

  /** Divides by an independent curve. */
  public Curve over(Curve other) {
    return map((n, value) -> ratio(value, other.at(n)));
  }

  /** Divides two independent estimates. */
  public static Estimate ratio(Estimate top, Estimate bottom) {
    double value = top.value() / bottom.value();
    double error = Math.hypot(top.error(), value * bottom.error()) / Math.abs(bottom.value());
    return new Estimate(value, error);
  }

  public Estimate pooledAtLarge() {
    return from(LARGE).pooled();
  }

  /** Returns the plain mean over the sizes, which are measured independently. */
  public Estimate pooled() {
    double sum = points.values().stream().mapToDouble(Estimate::value).sum();
    double variance = points.values().stream().mapToDouble(p -> p.error() * p.error()).sum();
    return new Estimate(sum / points.size(), Math.sqrt(variance) / points.size());
  }

  /** Fits A + B/N^power, if there are two sizes. */
  public Optional<LinearFit> inverseFit(double power) {
    return fit(points.keySet().stream().mapToDouble(n -> Math.pow(n, -power)).toArray());
  }

  /** Returns γ in N^γ, from the positive values, with its error {@link #widened}. */
  public Estimate exponent() {
    Curve logs = map((n, y) -> y.log());
    var fit = logs.fit(logs.points.keySet().stream().mapToDouble(Math::log).toArray());
    return fit.map(line -> widened(line.slope(), line)).orElse(Jackknife.UNKNOWN);
  }

  /** Widens a coefficient's error by √(χ²/freedom) where the points scatter more than it says. */
  public static Estimate widened(Estimate coefficient, LinearFit fit) {
    double excess = fit.freedom() == 0 ? 1 : fit.chiSquared() / fit.freedom();
    return new Estimate(
        coefficient.value(), coefficient.error() * (excess > 1 ? Math.sqrt(excess) : 1));
  }

  private Optional<LinearFit> fit(double[] x) {
    List<Estimate> values = List.copyOf(points.values());
    return x.length < 2 ? Optional.empty() : Optional.of(LinearFit.of(x, values));
  }
}
