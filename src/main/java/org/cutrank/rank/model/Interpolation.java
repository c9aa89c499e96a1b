package org.cutrank.rank.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.cutrank.rank.stats.Anchors;
import org.cutrank.rank.stats.Sample;

/**
 * Carries measurements to other sizes along straight lines in N^p. For sparse graphs p is 1, which
 * makes each piece the paper's cut/N = A + B/N; costs that clearly grow otherwise set their own p.
 */
final class Interpolation<T> {
  private static final double LINEAR_WITHIN = 0.25;
  private static final double FLATTEST = 0.05;
  private static final double STEEPEST = 8;

  private final Map<String, NavigableMap<Integer, T>> contestants = new TreeMap<>();
  private final List<Integer> sizes;
  private final ToDoubleFunction<T> meanCost;
  private final double power;

  private record Term<S>(S sample, double weight) {}

  Interpolation(
      List<SharedGraphs> groups,
      BiFunction<Sample, SharedGraphs, T> prepare,
      ToDoubleFunction<T> meanCost) {
    this.meanCost = meanCost;
    for (SharedGraphs graphs : groups) {
      for (Sample sample : graphs.members) {
        var own = contestants.computeIfAbsent(sample.algorithm(), name -> new TreeMap<>());
        own.put(sample.size(), prepare.apply(sample, graphs));
      }
    }
    sizes = groups.stream().map(SharedGraphs::size).distinct().sorted().toList();
    var ofEach = contestants.values().stream().mapToDouble(this::growth);
    double[] growths = ofEach.filter(Double::isFinite).sorted().toArray();
    double median = growths.length == 0 ? 1 : growths[growths.length / 2];
    double steepness = Math.max(FLATTEST, Math.min(STEEPEST, Math.abs(median)));
    power = Math.abs(median - 1) < LINEAR_WITHIN ? 1 : Math.copySign(steepness, median);
  }

  /** Returns the exponent of the mean cost in N, or NaN for one size. */
  private double growth(NavigableMap<Integer, T> own) {
    double ratio =
        meanCost.applyAsDouble(own.lastEntry().getValue())
            / meanCost.applyAsDouble(own.firstEntry().getValue());
    return Math.log(ratio) / Math.log((double) own.lastKey() / own.firstKey());
  }

  private double weight(Anchors line) {
    return line.farWeight(this::axis);
  }

  private double axis(double size) {
    return Math.pow(size, power);
  }

  /** One contestant's samples, weighted for one size. */
  final class Basis {
    final String algorithm;
    final int size;
    final NavigableMap<Integer, T> samples;

    // The two samples that give the gain. They are one at a sampled size, and outside the sizes.
    final T near;
    final T far;
    final double farWeight;
    final double farWeightInLog;

    /** Is 1 within the sampled sizes. Outside them a gain grows as √cost. */
    final double gainScale;

    private final Anchors anchors;
    private final List<Term<T>> meanTerms = new ArrayList<>();

    Basis(String algorithm, int size) {
      this.algorithm = algorithm;
      this.size = size;
      samples = requireNonNull(contestants.get(algorithm));
      anchors = Anchors.of(List.copyOf(samples.keySet()), size);
      near = at(anchors.near());
      far = anchors.isOutside() ? near : at(anchors.far());
      farWeight = anchors.isOutside() ? 0 : weight(anchors);
      farWeightInLog = anchors.isOutside() ? 0 : anchors.farWeight(Math::log);
      gainScale = anchors.isOutside() ? Math.sqrt(axis(size) / axis(anchors.near())) : 1;
      Anchors ofAny = Anchors.of(sizes, size);
      addMean(ofAny.near(), 1 - weight(ofAny));
      addMean(ofAny.far(), weight(ofAny));
    }

    T at(int sampledSize) {
      return requireNonNull(samples.get(sampledSize));
    }

    /** Carries a mean cost to the size. */
    double mean(ToDoubleFunction<T> cost) {
      return meanTerms.stream().mapToDouble(at -> at.weight * cost.applyAsDouble(at.sample)).sum();
    }

    /** Carries the mean cost of one draw. There are hundreds, so this is a plain loop. */
    double drawnMean(ToDoubleFunction<T> cost) {
      double sum = 0;
      for (Term<T> term : meanTerms) {
        sum += term.weight * cost.applyAsDouble(term.sample);
      }
      return sum;
    }

    /** Carries a gain to the size. */
    double gain(double atNear, double atFar) {
      return gainScale * ((1 - farWeight) * atNear + farWeight * atFar);
    }

    /** Returns the line's likely error: its distance from a power law through the same sizes. */
    double curvature() {
      double from = meanCost.applyAsDouble(near);
      double to = meanCost.applyAsDouble(at(anchors.far()));
      double line = from + weight(anchors) * (to - from);
      return from * to > 0 ? from * Math.pow(to / from, anchors.farWeight(Math::log)) - line : 0;
    }

    /**
     * Adds the mean at a size that some contestant has. If this one lacks it, its line is bent as
     * the others' are there, so that all share the luck of that size's graphs.
     */
    private void addMean(int sampledSize, double weight) {
      Anchors line = Anchors.of(List.copyOf(samples.keySet()), sampledSize);
      addLine(samples, line, weight);
      if (!line.isExact()) {
        List<Integer> needed = List.of(sampledSize, line.near(), line.far());
        var peers = new ArrayList<>(contestants.values());
        peers.removeIf(peer -> !peer.keySet().containsAll(needed));
        for (NavigableMap<Integer, T> peer : peers) {
          meanTerms.add(new Term<>(requireNonNull(peer.get(sampledSize)), weight / peers.size()));
          addLine(peer, line, -weight / peers.size());
        }
      }
    }

    private void addLine(NavigableMap<Integer, T> own, Anchors line, double weight) {
      meanTerms.add(new Term<>(requireNonNull(own.get(line.near())), weight * (1 - weight(line))));
      meanTerms.add(new Term<>(requireNonNull(own.get(line.far())), weight * weight(line)));
      meanTerms.removeIf(term -> term.weight == 0);
    }
  }
}
