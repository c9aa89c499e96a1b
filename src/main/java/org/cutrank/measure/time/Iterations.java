package org.cutrank.measure.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** One figure for each iteration of each fork. */
record Iterations(List<List<Iteration>> forks) {
  private static final double DRIFT_SIGNIFICANCE = 0.01;

  /** The mean of a figure over a number of runs. */
  record Iteration(double value, double runs) {}

  static final Iterations NONE = new Iterations(List.of());

  Iterations map(DoubleUnaryOperator function) {
    return with(this, (each, same) -> new Iteration(function.applyAsDouble(each.value), each.runs));
  }

  /** Turns totals into means over the counts, which become the weights. */
  Iterations per(Iterations counts) {
    return with(counts, (total, count) -> new Iteration(total.value / count.value, count.value));
  }

  /** Combines each iteration with its counterpart, which is NaN where the other has none. */
  Iterations with(Iterations other, BinaryOperator<Iteration> function) {
    List<List<Iteration>> combined = new ArrayList<>();
    for (int fork = 0; fork < forks.size(); fork++) {
      List<Iteration> theirs = fork < other.forks.size() ? other.forks.get(fork) : List.of();
      combined.add(new ArrayList<>());
      for (int i = 0; i < forks.get(fork).size(); i++) {
        Iteration counterpart = i < theirs.size() ? theirs.get(i) : new Iteration(Double.NaN, 1);
        combined.get(fork).add(function.apply(forks.get(fork).get(i), counterpart));
      }
    }
    return new Iterations(combined);
  }

  /** Keeps the iterations whose counterparts pass a test, and the forks that then have any. */
  Iterations where(Iterations other, DoublePredicate test) {
    var marked = with(other, (own, theirs) -> test.test(theirs.value) ? own : new Iteration(0, 0));
    var kept =
        marked.forks.stream().map(fork -> fork.stream().filter(each -> each.runs > 0).toList());
    return new Iterations(kept.filter(fork -> !fork.isEmpty()).toList());
  }

  /** Gives each iteration the least value of its fork. */
  Iterations leastOfEachFork() {
    Function<List<Iteration>, Iteration> least =
        fork -> Collections.min(fork, Comparator.comparingDouble(Iteration::value));
    return new Iterations(
        forks.stream().map(fork -> Collections.nCopies(fork.size(), least.apply(fork))).toList());
  }

  double runs() {
    return forks.stream().flatMap(List::stream).mapToDouble(Iteration::runs).sum();
  }

  DoubleStream values() {
    return forks.stream().flatMap(List::stream).mapToDouble(Iteration::value);
  }

  boolean isEmpty() {
    return forks.isEmpty() || forks.stream().anyMatch(List::isEmpty);
  }

  /** Forks count equally, and so do the runs within a fork. */
  double mean() {
    return forks.stream().mapToDouble(Iterations::mean).average().orElse(Double.NaN);
  }

  private static double mean(List<Iteration> fork) {
    return fork.stream().mapToDouble(each -> each.value() * each.runs()).sum()
        / fork.stream().mapToDouble(Iteration::runs).sum();
  }

  /** Returns the standard error as a share of the mean, or NaN for a single iteration. */
  double relativeError() {
    DescriptiveStatistics samples = new DescriptiveStatistics(samples().toArray());
    return samples.getN() < 2
        ? Double.NaN
        : samples.getStandardDeviation() / Math.sqrt((double) samples.getN()) / samples.getMean();
  }

  int degreesOfFreedom() {
    return (int) samples().count() - 1;
  }

  /** Iterations of one fork share its compiled code, so only whole forks are independent. */
  private DoubleStream samples() {
    return forks.size() > 1
        ? forks.stream().mapToDouble(Iterations::mean)
        : forks.get(0).stream().mapToDouble(Iteration::value);
  }

  /** Returns the fitted relative change from first iteration to last, or 0 if not significant. */
  double drift() {
    SimpleRegression line = new SimpleRegression();
    for (List<Iteration> fork : forks) {
      double mean = mean(fork);
      for (int i = 0; i < fork.size() && fork.size() > 2; i++) {
        line.addData(i / (fork.size() - 1.0), fork.get(i).value() / mean);
      }
    }
    return line.getN() > 3 && line.getSignificance() < DRIFT_SIGNIFICANCE ? line.getSlope() : 0;
  }
}
