package org.cutrank.contestant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutrank.contestant.outside.Solver;
import org.cutrank.contestant.outside.Solvers;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.support.ContestantName;
import org.cutrank.support.InputException;

/**
 * The part of the {@link Catalog} for outside programs and METIS, whose parameters are lists of
 * words.
 */
final class SolverCatalog {
  private SolverCatalog() {}

  /** A plug-in or a declared solver takes the place of a ready-made one of its name. */
  static List<Solver> all(List<Heuristic> heuristics) {
    Set<String> taken =
        heuristics.stream().map(each -> Catalog.key(each.name())).collect(Collectors.toSet());
    List<Solver> solvers = new ArrayList<>(Solvers.declared());
    for (Solver solver : solvers) {
      if (!taken.add(Catalog.key(solver.name()))) {
        throw new InputException(
            "--solvers: the name '" + solver.name() + "' is taken; give the solver another");
      }
    }
    Solvers.readyMade().stream().filter(solver -> taken.add(solver.name())).forEach(solvers::add);
    return solvers;
  }

  /** A ladder stands for every value of the first parameter. */
  static List<Contestant> resolve(
      ContestantName name,
      Map<String, List<String>> choices,
      Function<Map<String, String>, Heuristic> choosing) {
    Map<String, String> chosen = new HashMap<>();
    for (Map.Entry<String, String> setting : name.settings()) {
      String key =
          choose(choices.keySet(), setting.getKey(), name.heuristic() + " has no parameter");
      List<String> values = choices.getOrDefault(key, List.of());
      String value = choose(values, setting.getValue(), name.heuristic() + " has no " + key);
      if (chosen.put(key, value) != null) {
        throw new InputException("'" + name + "' sets " + key + " twice; keep one");
      }
    }
    if (!name.ladder()) {
      return List.of(new Contestant(choosing.apply(chosen), Map.of()));
    }
    Optional<Map.Entry<String, List<String>>> effort =
        choices.entrySet().stream()
            .filter(choice -> !chosen.containsKey(choice.getKey()))
            .findFirst();
    List<Contestant> ladder = new ArrayList<>();
    for (String value : effort.orElseThrow(() -> Catalog.noLadder(name.heuristic())).getValue()) {
      chosen.put(effort.get().getKey(), value);
      ladder.add(new Contestant(choosing.apply(chosen), Map.of()));
    }
    return ladder;
  }

  private static String choose(Collection<String> words, String typed, String problem) {
    return words.stream()
        .filter(word -> ContestantName.spell(word.toLowerCase(Locale.ROOT)).equals(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s '%s'; it takes %s",
                    problem, typed, words.isEmpty() ? "none" : String.join(", ", words)));
  }
}
