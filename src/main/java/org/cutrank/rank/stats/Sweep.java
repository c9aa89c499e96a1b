package org.cutrank.rank.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A function of τ, such as a ranking, at many ascending times. */
public record Sweep<T>(List<Double> times, List<T> values) {
  /** A sparse sweep evaluates times this far apart, and those between where something changes. */
  private static final int SPARSE_STEP = 8;

  /** Successive times at which something stays the same; {@code end} is exclusive. */
  public record Stretch<V>(int start, int end, List<V> values) {
    public V last() {
      return values.get(values.size() - 1);
    }

    public V middle() {
      return values.get(values.size() / 2);
    }
  }

  /** Returns {@code steps + 1} times from one to another, evenly spaced on a logarithmic axis. */
  public static List<Double> logSpaced(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> from * Math.pow(to / from, (double) step / steps))
        .toList();
  }

  /** Returns the middles of so many equal cells on a logarithmic axis. */
  public static List<Double> cells(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToObj(cell -> from * Math.pow(to / from, (cell + 0.5) / count))
        .toList();
  }

  public static <T> Sweep<T> of(List<Double> times, DoubleFunction<T> function) {
    return new Sweep<>(times, times.stream().map(function::apply).toList());
  }

  /** Between two times with the same key, the values are those of the nearer end. */
  public static <T> Sweep<T> sparse(
      List<Double> times, DoubleFunction<T> function, Function<T, ?> key) {
    List<T> firsts = Collections.nCopies(times.size(), function.apply(times.get(0)));
    Sweep<T> sweep = new Sweep<>(times, new ArrayList<>(firsts));
    for (int start = 0; start < times.size() - 1; start += SPARSE_STEP) {
      int end = Math.min(start + SPARSE_STEP, times.size() - 1);
      sweep.values.set(end, function.apply(times.get(end)));
      sweep.fill(start, end, function, key);
    }
    return sweep;
  }

  private void fill(int start, int end, DoubleFunction<T> function, Function<T, ?> key) {
    int middle = (start + end + 1) / 2;
    if (end - start == 1 || key.apply(values.get(start)).equals(key.apply(values.get(end)))) {
      Collections.fill(values.subList(start, middle), values.get(start));
      Collections.fill(values.subList(middle, end), values.get(end));
    } else {
      values.set(middle, function.apply(times.get(middle)));
      fill(start, middle, function, key);
      fill(middle, end, function, key);
    }
  }

  /** Joins the successive values that have the same key. */
  public List<Stretch<T>> stretches(Function<T, ?> key) {
    List<Stretch<T>> stretches = new ArrayList<>();
    for (int start = 0, end = 1; end <= values.size(); end++) {
      if (end == values.size()
          || !key.apply(values.get(end)).equals(key.apply(values.get(start)))) {
        stretches.add(new Stretch<>(start, end, values.subList(start, end)));
        start = end;
      }
    }
    return stretches;
  }
}
