package org.cutrank.rank.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The costs of many runs, by algorithm, size and graph. Lower is better. Only {@link #attempts}
 * holds the graphs on which an algorithm has no valid run.
 */
public final class Runs {
  /** Stands for a run number or an edge count that the data do not give. */
  public static final int UNKNOWN = -1;

  /** The size of instances that have none, or whose sizes a set disregards. */
  public static final int NO_SIZE = 1;

  private final SortedMap<String, SortedMap<Integer, Sample>> samples = new TreeMap<>();
  private final SortedMap<String, SortedMap<Integer, Sample>> attempts = new TreeMap<>();
  private final IntToDoubleFunction expectedEdges;

  private Runs(List<Sample> all, IntToDoubleFunction expectedEdges) {
    for (Sample sample : all) {
      int size = sample.size();
      attempts.computeIfAbsent(sample.algorithm(), a -> new TreeMap<>()).put(size, sample);
      Sample solved = sample.solved();
      if (solved.graphs() > 0) {
        samples.computeIfAbsent(sample.algorithm(), a -> new TreeMap<>()).put(size, solved);
      }
    }
    this.expectedEdges = expectedEdges;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Returns the names, sorted. */
  public List<String> algorithms() {
    return List.copyOf(attempts.keySet());
  }

  /** Returns the sizes at which any algorithm ran, ascending. */
  public List<Integer> sizes() {
    return all().stream().map(Sample::size).distinct().sorted().toList();
  }

  /** Returns an algorithm's samples by ascending size; none for an unknown name. */
  public List<Sample> samples(String algorithm) {
    return List.copyOf(samples.getOrDefault(algorithm, new TreeMap<>()).values());
  }

  /** Returns the sizes at which an algorithm ran, whether or not a run was valid. */
  public List<Integer> triedSizes(String algorithm) {
    return List.copyOf(attempts.getOrDefault(algorithm, new TreeMap<>()).keySet());
  }

  /** Returns every algorithm's sample at one size. */
  public List<Sample> samplesAt(int size) {
    return samples.keySet().stream().flatMap(name -> sample(name, size).stream()).toList();
  }

  public Optional<Sample> sample(String algorithm, int size) {
    return Optional.ofNullable(samples.get(algorithm)).map(bySize -> bySize.get(size));
  }

  /** Returns an algorithm's sample at the size that is nearest by ratio. */
  public Sample nearest(String algorithm, int size) {
    ToDoubleFunction<Sample> distance = each -> Math.abs(Math.log((double) each.size() / size));
    return Collections.min(samples(algorithm), Comparator.comparingDouble(distance));
  }

  /** Returns a sample with every graph that was tried, so some histograms may be empty. */
  public Optional<Sample> attempts(String algorithm, int size) {
    return Optional.ofNullable(attempts.get(algorithm)).map(bySize -> bySize.get(size));
  }

  /** Returns the ensemble's exact mean edge count, or NaN where the ensemble is unknown. */
  public double expectedEdges(int size) {
    return expectedEdges.applyAsDouble(size);
  }

  public Runs withExpectedEdges(IntToDoubleFunction atSize) {
    return new Runs(all(), atSize);
  }

  public Runs filter(Predicate<Sample> keep) {
    return new Runs(all().stream().filter(keep).toList(), expectedEdges);
  }

  private List<Sample> all() {
    return attempts.values().stream().flatMap(bySize -> bySize.values().stream()).toList();
  }

  /** Collects runs in any order, on one thread. */
  public static final class Builder {
    private record Key(String algorithm, int size) {}

    private final Map<Key, SampleBuilder> builders = new HashMap<>();

    private Builder() {}

    /** Adds a run; its cost is NaN if it failed. Its number and edges may be {@link #UNKNOWN}. */
    public Builder add(String algorithm, int size, long graph, long run, double cost, int edges) {
      builder(algorithm, size, false).add(graph, run, cost, edges, Double.NaN);
      return this;
    }

    /**
     * Adds a run with its own time. A failed run has the cost NaN. An algorithm's runs at one size
     * are all timed, or none is.
     */
    public Builder addTimed(
        String algorithm, int size, long graph, long run, double cost, double seconds) {
      builder(algorithm, size, true).add(graph, run, cost, UNKNOWN, seconds);
      return this;
    }

    private SampleBuilder builder(String algorithm, int size, boolean timed) {
      return builders.computeIfAbsent(
          new Key(algorithm, size), key -> new SampleBuilder(algorithm, size, timed));
    }

    /** Adds unnumbered runs on a graph whose edge count is unknown. */
    public Builder addAll(String algorithm, int size, long graph, double... costs) {
      for (double cost : costs) {
        add(algorithm, size, graph, UNKNOWN, cost, UNKNOWN);
      }
      return this;
    }

    /**
     * Returns the runs and empties this builder.
     *
     * @throws RepeatedRunException if a numbered run was added twice
     */
    public Runs build() {
      List<Sample> all = new ArrayList<>();
      for (var each = builders.values().iterator(); each.hasNext(); each.remove()) {
        all.add(each.next().build());
      }
      return new Runs(all, size -> Double.NaN);
    }
  }
}
