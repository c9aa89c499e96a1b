package org.cutrank.rank.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.jspecify.annotations.Nullable;

/** Makes a ranker's curves. It prepares a model's samples when that model is first asked for. */
final class Curves {
  private final Ranker ranker;
  private final Runs runs;
  private final List<SharedGraphs> groups = new ArrayList<>();
  private final Map<Model, Interpolation<PaperSample>> papers = new EnumMap<>(Model.class);
  private @Nullable Interpolation<AdvisedSample> advised;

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
      Interpolation<PaperSample> paper = papers.computeIfAbsent(model, this::paper);
      return new PaperCurve(ranker, paper.new Basis(algorithm, size), model);
    } else if (advised == null) {
      advised = new Interpolation<>(groups, this::advised, sample -> sample.level);
    }
    return new AdvisedCurve(ranker, advised.new Basis(algorithm, size));
  }

  /** A size that no timing reaches is refused when it is ranked, and not before. */
  private AdvisedSample advised(Sample sample, SharedGraphs graphs) {
    boolean timed = ranker.times(sample.algorithm()).reaches(sample.size());
    RunTime time = timed ? ranker.runTime(sample.algorithm(), sample.size()) : new RunTime(1, 0, 0);
    return new AdvisedSample(sample, graphs, time);
  }

  private Interpolation<PaperSample> paper(Model model) {
    Runs chosen = runs.filter(sample -> ranker.algorithms().contains(sample.algorithm()));
    List<SharedGraphs> common = new ArrayList<>();
    ranker.sizes().forEach(n -> common.addAll(SharedGraphs.ofAll(chosen.samplesAt(n), runs)));
    return new Interpolation<>(
        common, (own, graphs) -> new PaperSample(own, graphs, model), own -> own.means[0]);
  }
}
