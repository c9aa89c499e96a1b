package org.cutrank.rank.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.cutrank.rank.stats.Anchors;

/**
 * Carries measurements to other sizes along straight lines in N^p. For sparse graphs p is 1, which
 * makes each piece the paper's cut/N = A + B/N; costs that clearly grow otherwise set their own p.
 */
final class Interpolation<T> {
  private static final double LINEAR_WITHIN = 0.25;
  private static final double FLATTEST = 0.05;
  private static final double STEEPEST = 8;

  private final Collection<NavigableMap<Integer, T>> contestants;
  private final List<Integer> sizes;
  private final ToDoubleFunction<T> meanCost;
  private final double power;

  /** A measurement and its weight in a sum. */
  record Term<S>(S sample, double weight) {
    static <S> double sum(List<Term<S>> terms, ToDoubleFunction<S> value) {
      return terms.stream()
          .mapToDouble(term -> term.weight * value.applyAsDouble(term.sample))
          .sum();
    }
  }

  Interpolation(Collection<NavigableMap<Integer, T>> contestants, ToDoubleFunction<T> meanCost) {
    this.meanCost = meanCost;
    this.contestants = contestants;
    this.sizes =
        contestants.stream().flatMap(own -> own.keySet().stream()).distinct().sorted().toList();
    double[] growths =
        contestants.stream()
            .filter(own -> own.size() > 1)
            .mapToDouble(this::growth)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double median = growths.length == 0 ? 1 : growths[growths.length / 2];
    double steepness = Math.max(FLATTEST, Math.min(STEEPEST, Math.abs(median)));
    power = Math.abs(median - 1) < LINEAR_WITHIN ? 1 : Math.copySign(steepness, median);
  }

  private double growth(NavigableMap<Integer, T> own) {
    double ratio =
        meanCost.applyAsDouble(own.lastEntry().getValue())
            / meanCost.applyAsDouble(own.firstEntry().getValue());
    return Math.log(ratio) / Math.log((double) own.lastKey() / own.firstKey());
  }

  /**
   * Returns how far a power law through the same two sizes lies from the line: its likely error.
   */
  double curvature(NavigableMap<Integer, T> own, int size) {
    Anchors anchors = anchors(own, size);
    double near = meanCost.applyAsDouble(requireNonNull(own.get(anchors.near())));
    double far = meanCost.applyAsDouble(requireNonNull(own.get(anchors.far())));
    double line = near + anchors.farWeight(this::axis) * (far - near);
    return near * far > 0 ? near * Math.pow(far / near, anchors.farWeight(Math::log)) - line : 0;
  }

  /** Returns the terms of a contestant's mean cost at a size. */
  List<Term<T>> mean(NavigableMap<Integer, T> own, int size) {
    Anchors anchors = Anchors.of(sizes, size);
    double far = anchors.farWeight(this::axis);
    List<Term<T>> terms = new ArrayList<>();
    addMean(own, anchors.near(), 1 - far, terms);
    if (!anchors.isExact()) {
      addMean(own, anchors.far(), far, terms);
    }
    return terms;
  }

  /**
   * Adds the mean at a size that some contestant has. If this one lacks it, its line is bent as the
   * others' are there, so that all share the luck of that size's graphs.
   */
  private void addMean(NavigableMap<Integer, T> own, int size, double weight, List<Term<T>> terms) {
    Anchors anchors = anchors(own, size);
    addLine(own, anchors, weight, terms);
    if (anchors.isExact()) {
      return;
    }
    List<Integer> needed = List.of(size, anchors.near(), anchors.far());
    var peers = contestants.stream().filter(peer -> peer.keySet().containsAll(needed)).toList();
    for (NavigableMap<Integer, T> peer : peers) {
      terms.add(term(peer, size, weight / peers.size()));
      addLine(peer, anchors, -weight / peers.size(), terms);
    }
  }

  /** Returns the terms of a gain, which outside the measured sizes grows as √cost. */
  List<Term<T>> gain(NavigableMap<Integer, T> own, int size) {
    Anchors anchors = anchors(own, size);
    List<Term<T>> terms = new ArrayList<>();
    if (anchors.isOutside()) {
      terms.add(term(own, anchors.near(), Math.sqrt(axis(size) / axis(anchors.near()))));
    } else {
      addLine(own, anchors, 1, terms);
    }
    return terms;
  }

  private void addLine(
      NavigableMap<Integer, T> own, Anchors anchors, double weight, List<Term<T>> terms) {
    double far = anchors.farWeight(this::axis);
    terms.add(term(own, anchors.near(), weight * (1 - far)));
    if (!anchors.isExact()) {
      terms.add(term(own, anchors.far(), weight * far));
    }
  }

  private Term<T> term(NavigableMap<Integer, T> own, int size, double weight) {
    return new Term<>(requireNonNull(own.get(size)), weight);
  }

  private Anchors anchors(NavigableMap<Integer, T> own, int size) {
    return Anchors.of(List.copyOf(own.keySet()), size);
  }

  private double axis(double size) {
    return Math.pow(size, power);
  }
}
