package org.cutrank.study;

import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.cuts.RunBlock;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.jobs.Messages;

/** Turns a preset into runs, from each heuristic's own guess of its cost. */
public final class Planner {
  /** These need no extra runs: multilevel always gives one cut, and random never wins. */
  private static final Set<String> WITHOUT_TAILS = Set.of("multilevel", "random");

  private Planner() {}

  /** An empty list of algorithms or of sizes stands for the preset's own. */
  public static Plan plan(
      Preset preset,
      long seed,
      Ensemble ensemble,
      List<String> algorithms,
      List<Integer> sizes,
      Messages messages) {
    var planned = (sizes.isEmpty() ? preset.sizes() : sizes).stream().sorted().distinct().toList();
    planned.forEach(ensemble::checkSize);
    List<Contestant> contestants = new ArrayList<>();
    List<RunBlock> blocks = new ArrayList<>();
    List<String> tooSlow = new ArrayList<>();
    for (Contestant contestant :
        algorithms.isEmpty() ? available(preset, messages) : Catalog.parseAll(algorithms)) {
      for (int n : planned) {
        double edges = ensemble.expectedEdges(n);
        double seconds = contestant.roughSeconds(n, edges);
        if (seconds > preset.maxRunSeconds()) {
          tooSlow.add(contestant + " from N = " + n);
          break;
        }
        boolean needsTails = !WITHOUT_TAILS.contains(contestant.id());
        blocks.addAll(preset.allocation().blocks(contestant.id(), n, edges, seconds, needsTails));
      }
      if (blocks.stream().anyMatch(block -> block.algorithm().equals(contestant.id()))) {
        contestants.add(contestant);
      }
    }
    String limit = "the %s preset leaves out runs of over about %s s: %s";
    String leftOut =
        limit.formatted(preset, Math.round(preset.maxRunSeconds()), String.join(", ", tooSlow));
    refuseIf(blocks.isEmpty(), "%s; choose smaller --sizes, or use 'sample' and 'bench'", leftOut);
    if (!tooSlow.isEmpty()) {
      messages.note(leftOut);
    }
    return new Plan(seed, ensemble, contestants, blocks);
  }

  /** Returns the preset's contestants without those whose native library is missing. */
  private static List<Contestant> available(Preset preset, Messages messages) {
    List<String> names = new ArrayList<>(Catalog.withDeclared(preset.algorithms()));
    List<String> missing = names.stream().filter(name -> !Catalog.isAvailable(name)).toList();
    String note = "%s is left out, since its library or program is not installed";
    missing.forEach(name -> messages.note(note, name));
    names.removeAll(missing);
    return Catalog.parseAll(names);
  }
}
