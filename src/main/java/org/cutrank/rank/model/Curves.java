package org.cutrank.rank.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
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
  private final Map<Model, Prepared<PaperSample>> papers = new EnumMap<>(Model.class);
  private @Nullable Prepared<AdvisedSample> advised;

  Curves(Ranker ranker, RankingWarnings warnings) {
    this.ranker = ranker;
    runs = ranker.runs();
    for (int size : ranker.sizes()) {
      var tried = ranker.algorithms().stream().flatMap(name -> runs.attempts(name, size).stream());
      List<SharedGraphs> atSize =
          SharedGraphs.ofMost(tried.filter(each -> each.runs() > 0).toList(), runs);
      warnings.inspect(atSize, ranker.sizes().size() > 1, !Double.isNaN(runs.expectedEdges(size)));
      groups.addAll(atSize);
    }
  }

  BestOfKCurve of(String algorithm, Model model, int size) {
    if (model != Model.ADVISED) {
      return new PaperCurve(
          papers.computeIfAbsent(model, this::paper).basis(algorithm, size), model);
    } else if (advised == null) {
      advised = new Prepared<>(groups, this::advised, sample -> sample.level);
    }
    return new AdvisedCurve(advised.basis(algorithm, size), solvable(algorithm, size));
  }

  /** Returns 1, falling to 0 towards a size at which every run failed. */
  private double solvable(String algorithm, int size) {
    List<Integer> tried = runs.triedSizes(algorithm);
    Anchors anchors = Anchors.of(tried, size);
    double far = anchors.isOutside() ? 0 : anchors.farWeight(Math::log);
    return 1
        - (runs.sample(algorithm, anchors.near()).isEmpty() ? 1 - far : 0)
        - (runs.sample(algorithm, anchors.far()).isEmpty() ? far : 0);
  }

  /** A size that no timing reaches is refused when it is ranked, and not before. */
  private AdvisedSample advised(Sample sample, SharedGraphs graphs) {
    boolean timed = ranker.times(sample.algorithm()).reaches(sample.size());
    RunTime time = timed ? ranker.runTime(sample.algorithm(), sample.size()) : new RunTime(1, 0, 0);
    return new AdvisedSample(sample, graphs, time);
  }

  private Prepared<PaperSample> paper(Model model) {
    Runs chosen = runs.filter(sample -> ranker.algorithms().contains(sample.algorithm()));
    List<SharedGraphs> common = new ArrayList<>();
    ranker.sizes().forEach(size -> common.addAll(SharedGraphs.ofAll(chosen.samplesAt(size), runs)));
    return new Prepared<>(
        common, (own, graphs) -> new PaperSample(own, graphs, model), own -> own.means[0]);
  }

  /** One model's samples, by contestant and size. */
  private final class Prepared<T> {
    private final Map<String, NavigableMap<Integer, T>> samples = new TreeMap<>();
    private final Interpolation<T> across;

    Prepared(
        List<SharedGraphs> groups,
        BiFunction<Sample, SharedGraphs, T> prepare,
        ToDoubleFunction<T> meanCost) {
      for (SharedGraphs graphs : groups) {
        for (Sample sample : graphs.members()) {
          var own = samples.computeIfAbsent(sample.algorithm(), name -> new TreeMap<>());
          own.put(sample.size(), prepare.apply(sample, graphs));
        }
      }
      across = new Interpolation<>(samples.values(), meanCost);
    }

    BestOfKCurve.Basis<T> basis(String name, int size) {
      NavigableMap<Integer, T> own = requireNonNull(samples.get(name));
      boolean outside =
          size < own.firstKey() || size > own.lastKey() || !ranker.times(name).covers(size);
      return new BestOfKCurve.Basis<>(name, size, ranker.runTime(name, size), outside, own, across);
    }
  }
}
