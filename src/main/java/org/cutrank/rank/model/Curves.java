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
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.jspecify.annotations.Nullable;

/** Makes a ranker's curves. It prepares a model's samples when that model is first asked for. */
final class Curves {
  private final Ranker ranker;
  private final Runs runs;
  private final List<SharedGraphs> groups = new ArrayList<>();
  private final Map<String, List<Integer>> triedSizes = new TreeMap<>();
  private @Nullable Prepared<AdvisedSample> advised;
  private @Nullable Prepared<PaperSample> paper;

  Curves(Ranker ranker, RankingWarnings warnings) {
    this.ranker = ranker;
    runs = ranker.runs();
    for (int size : runs.sizes()) {
      List<Sample> tried =
          ranker.algorithms().stream().flatMap(name -> runs.attempts(name, size).stream()).toList();
      tried.forEach(
          sample ->
              triedSizes.computeIfAbsent(sample.algorithm(), name -> new ArrayList<>()).add(size));
      List<Sample> solving = tried.stream().filter(sample -> sample.runs() > 0).toList();
      if (!solving.isEmpty()) {
        List<SharedGraphs> atSize = SharedGraphs.ofMost(solving, runs);
        warnings.inspect(
            atSize, ranker.sizes().size() > 1, !Double.isNaN(runs.expectedEdges(size)));
        groups.addAll(atSize);
      }
    }
  }

  BestOfKCurve of(String algorithm, Model model, int size) {
    List<Integer> sizes = ranker.sizes(algorithm);
    boolean extrapolated =
        size < sizes.get(0)
            || size > sizes.get(sizes.size() - 1)
            || !ranker.times(algorithm).covers(size);
    RunTime time = ranker.runTime(algorithm, size);
    if (model == Model.ADVISED) {
      return new AdvisedCurve(
          algorithm,
          time,
          extrapolated,
          advised().of(algorithm),
          advised().interpolation,
          size,
          solvable(algorithm, size));
    }
    var own = paper().of(algorithm);
    var across = paper().interpolation;
    return new PaperCurve(
        algorithm, model, time, extrapolated, across.mean(own, size), across.gain(own, size));
  }

  /** Returns 1, falling to 0 towards a size at which every run failed. */
  private double solvable(String algorithm, int size) {
    List<Integer> tried = requireNonNull(triedSizes.get(algorithm));
    Anchors anchors = Anchors.of(tried, size);
    double far = anchors.isOutside() ? 0 : anchors.farWeight(Math::log);
    return 1
        - (runs.sample(algorithm, tried.get(anchors.near())).isEmpty() ? 1 - far : 0)
        - (runs.sample(algorithm, tried.get(anchors.far())).isEmpty() ? far : 0);
  }

  private Prepared<AdvisedSample> advised() {
    if (advised == null) {
      advised =
          new Prepared<>(
              groups,
              (sample, graphs) -> new AdvisedSample(sample, graphs, sampledTime(sample)),
              AdvisedSample::level);
    }
    return advised;
  }

  /** A size that no timing reaches is refused when it is ranked, and not before. */
  private RunTime sampledTime(Sample sample) {
    return ranker.times(sample.algorithm()).reaches(sample.size())
        ? ranker.runTime(sample.algorithm(), sample.size())
        : new RunTime(1, 0, 0);
  }

  private Prepared<PaperSample> paper() {
    if (paper == null) {
      Runs contestants = runs.filter(sample -> ranker.algorithms().contains(sample.algorithm()));
      paper =
          new Prepared<>(
              ranker.sizes().stream()
                  .flatMap(size -> SharedGraphs.ofAll(contestants.samplesAt(size), runs).stream())
                  .toList(),
              PaperSample::new,
              PaperSample::mean);
    }
    return paper;
  }

  /** One model's samples, by contestant and size. */
  private static final class Prepared<T> {
    final Interpolation<T> interpolation;
    private final Map<String, NavigableMap<Integer, T>> samples = new TreeMap<>();

    Prepared(
        List<SharedGraphs> groups,
        BiFunction<Sample, SharedGraphs, T> prepare,
        ToDoubleFunction<T> meanCost) {
      for (SharedGraphs graphs : groups) {
        for (Sample sample : graphs.members()) {
          samples
              .computeIfAbsent(sample.algorithm(), name -> new TreeMap<>())
              .put(sample.size(), prepare.apply(sample, graphs));
        }
      }
      interpolation = new Interpolation<>(samples.values(), meanCost);
    }

    NavigableMap<Integer, T> of(String algorithm) {
      return requireNonNull(samples.get(algorithm));
    }
  }
}
