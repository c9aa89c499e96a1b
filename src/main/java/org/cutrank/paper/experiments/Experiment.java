package org.cutrank.paper.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.cutrank.support.jobs.Parallel;

/**
 * A seeded measurement whose result is a table of records. The name is its file's, without the
 * extension, and the work is the whole, in the unit in which it is reported as done.
 */
record Experiment<R>(String name, double work, Measurement<R> measurement) {
  interface Measurement<R> {
    /** Gives the same rows on any number of threads. */
    List<R> measure(int threads, DoubleConsumer done);
  }

  /** Each size gets as many graphs as hold {@code vertices} vertices together. */
  record GraphsBySize(List<Integer> sizes, int vertices) {
    /**
     * Measures each graph, known by its size and its number, and turns each size's values into
     * rows. A graph's work grows with this power of N.
     */
    <V, R> Experiment<R> experiment(
        String name,
        int power,
        BiFunction<Integer, Integer, V> onGraph,
        BiFunction<Integer, List<V>, Stream<R>> rows) {
      double work = sizes.stream().mapToDouble(n -> vertices * Math.pow(n, power - 1)).sum();
      Measurement<R> bySize =
          (threads, done) -> {
            List<R> all = new ArrayList<>();
            for (int n : sizes) {
              var values = Parallel.map(vertices / n, threads, index -> onGraph.apply(n, index));
              rows.apply(n, values).forEach(all::add);
              done.accept(vertices * Math.pow(n, power - 1));
            }
            return all;
          };
      return new Experiment<>(name, work, bySize);
    }
  }
}
