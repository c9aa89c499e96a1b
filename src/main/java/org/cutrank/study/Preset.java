package org.cutrank.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutrank.contestant.Catalog;
import org.cutrank.measure.time.JmhEffort;
import org.cutrank.paper.experiments.Experiments.ExperimentEffort;
import org.cutrank.study.RunAllocation.Depth;

/** The sizes of study. A preset plans the same runs on every machine. */
public enum Preset {
  /** Every stage in seconds, to try a plug-in or an installation. Its figures mean little. */
  SMOKE(ExperimentEffort.SMOKE, 0.5),
  QUICK(ExperimentEffort.QUICK, 40),
  FULL(ExperimentEffort.FULL, 600),
  PAPER(ExperimentEffort.FULL, 3600),
  FRONTIER(ExperimentEffort.FULL, 0);

  /** Validation is too easy on the diagram's contestants alone, so it takes these if sampled. */
  static final List<String> ALSO_VALIDATED = List.of("bp", "vcycle");

  final ExperimentEffort experimentEffort;

  /** The CPU time for checking the ranking against real runs. */
  final double validationSeconds;

  Preset(ExperimentEffort experimentEffort, double validationSeconds) {
    this.experimentEffort = experimentEffort;
    this.validationSeconds = validationSeconds;
  }

  List<Integer> sizes() {
    return switch (this) {
      case SMOKE -> List.of(50, 100);
      case QUICK -> List.of(50, 100, 200, 500, 1000, 2000);
      case FULL -> List.of(50, 70, 100, 140, 200, 500, 1000, 2000, 5000, 10_000);
      case PAPER -> List.of(50, 70, 100, 140, 200, 500, 1000, 2000);
      case FRONTIER -> List.of(100, 300, 500, 1000, 10_000, 100_000);
    };
  }

  List<String> algorithms() {
    List<String> names = new ArrayList<>(Catalog.PAPER_TABLE);
    if (this == FRONTIER) {
      names.addAll(
          List.of("fm", "metis", "bp:ladder", "anneal:ladder", "vcycle:ladder", "flowcycle"));
    } else if (this == FULL || this == PAPER) {
      names.addAll(ALSO_VALIDATED);
    }
    return names;
  }

  /** Returns the longest run worth planning. */
  double maxRunSeconds() {
    return this == PAPER ? Double.POSITIVE_INFINITY : 5;
  }

  RunAllocation allocation() {
    return switch (this) {
      case SMOKE -> new RunAllocation(12, 12, 0, 0, 0, 0, 200, depths());
      case QUICK -> new RunAllocation(12, 1000, 1e5, 1, 0, 3, 200, depths());
      case FULL -> new RunAllocation(12, 5000, 6e5, 14, 2.4e5, 10, 500, depths());
      case PAPER -> new RunAllocation(10_000, 10_000, 0, 0, 0, 300, 200, depths());
      case FRONTIER -> new RunAllocation(8, 400, 4e5, 2, 0, 4, 200, depths());
    };
  }

  private List<Depth> depths() {
    return switch (this) {
      case SMOKE -> List.of(new Depth(12, 64, 0.05));
      case QUICK -> List.of(new Depth(8, 1000, 0.8), new Depth(32, 64, 0.5));
      case FULL -> List.of(new Depth(12, 1000, 8), new Depth(100, 64, 6));
      case PAPER -> List.of(new Depth(32, 10_000, 300), new Depth(1000, 100, 300));
      case FRONTIER -> List.of(new Depth(8, 200, 1.5));
    };
  }

  /** Returns whether the study has the paper's experiments and its four contestants. */
  boolean followsPaper() {
    return this != FRONTIER;
  }

  JmhEffort timingEffort() {
    return switch (this) {
      case SMOKE -> JmhEffort.SMOKE;
      // With so many cells, a smaller share leaves enough for the noisiest.
      case QUICK, FRONTIER -> JmhEffort.QUICK.withExtraShare(0.3);
      case FULL -> JmhEffort.FULL;
      case PAPER -> JmhEffort.PAPER;
    };
  }

  boolean has(StudyStage stage) {
    return followsPaper() || (stage != StudyStage.EXPERIMENTS && stage != StudyStage.VALIDATE);
  }

  boolean compresses() {
    return this != QUICK && this != SMOKE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
