package org.cutrank.contestant;

import java.util.List;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.kernel.annealing.AdaptiveAnnealing;
import org.cutrank.kernel.annealing.FixedAnnealing;
import org.cutrank.kernel.annealing.JohnsonAnnealing;
import org.cutrank.kernel.annealing.KirkpatrickAnnealing;
import org.cutrank.kernel.annealing.Quench;
import org.cutrank.kernel.auto.Auto;
import org.cutrank.kernel.local.ChainedLocalOptimization;
import org.cutrank.kernel.local.FiducciaMattheyses;
import org.cutrank.kernel.local.KernighanLin;
import org.cutrank.kernel.local.RandomBisection;
import org.cutrank.kernel.metis.Metis;
import org.cutrank.kernel.multilevel.Chaco;
import org.cutrank.kernel.multilevel.CycleHeuristic;
import org.cutrank.kernel.sweep.SweepHeuristic;

/** The one list of built-in heuristics. */
final class BuiltIns {
  private BuiltIns() {}

  static List<Heuristic> all() {
    return List.of(
        new RandomBisection(),
        new Quench(),
        new KernighanLin(),
        new FiducciaMattheyses(),
        new Chaco(),
        new FixedAnnealing(),
        new KirkpatrickAnnealing(),
        new JohnsonAnnealing(),
        new AdaptiveAnnealing(),
        new ChainedLocalOptimization(),
        SweepHeuristic.BP,
        SweepHeuristic.ANNEAL,
        CycleHeuristic.QUICKCYCLE,
        CycleHeuristic.VCYCLE,
        CycleHeuristic.FLOWCYCLE,
        new Auto(),
        new Metis());
  }
}
