package org.cutrank.present.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.cutrank.support.Quantiles;

/**
 * Each heuristic's ratio divided by that of the rest, which cancels whatever moved all of them.
 * Those that stand out are left out of the rest, or one change would show in all the others.
 */
final class RelativeChanges {
  /** Those that both sides timed. */
  final List<String> heuristics;

  private final Pairing pairing;
  private final Map<String, List<PairedCell>> cells;
  private final Map<String, Ratio> means = new HashMap<>();
  private final List<String> rest;
  private final int family;

  RelativeChanges(Pairing pairing) {
    this.pairing = pairing;
    cells = pairing.shared.stream().collect(Collectors.groupingBy(PairedCell::algorithm));
    heuristics = cells.keySet().stream().sorted().toList();
    for (String name : heuristics) {
      var mean = Ratio.geometricMean(cellsOf(name).stream().map(pairing::ownRatio).toList());
      means.put(name, mean.orElseThrow().withNoise(pairing.sharedNoise(true)));
    }
    family = means.size() + cells.values().stream().mapToInt(List::size).filter(n -> n > 1).sum();
    rest = new ArrayList<>(heuristics);
    ToDoubleFunction<String> log = name -> Math.log(requireNonNull(means.get(name)).value());
    double median = Quantiles.median(heuristics.stream().mapToDouble(log).toArray());
    Comparator<String> farthestFirst =
        Comparator.comparingDouble(name -> -Math.abs(log.applyAsDouble(name) - median));
    for (String name : heuristics.stream().sorted(farthestFirst).toList()) {
      if (rest.size() > 2 && of(name).orElseThrow().differs()) {
        rest.remove(name);
      }
    }
  }

  List<PairedCell> cellsOf(String heuristic) {
    return cells.getOrDefault(heuristic, List.of());
  }

  /** Returns a heuristic against the rest over all its sizes, or nothing if it is the only one. */
  Optional<Ratio> of(String heuristic) {
    return againstRest(heuristic, requireNonNull(means.get(heuristic)));
  }

  Optional<Ratio> of(PairedCell row) {
    var own = row.ifShared().map(pairing::ownRatio);
    return own.flatMap(
        ratio -> againstRest(row.algorithm(), ratio.withNoise(pairing.sharedNoise(true))));
  }

  private Optional<Ratio> againstRest(String heuristic, Ratio own) {
    var others = rest.stream().filter(name -> !name.equals(heuristic)).map(means::get);
    return Ratio.geometricMean(others.toList()).map(mean -> own.over(mean).among(family));
  }

  /** Returns the heuristics that changed, and the single cells that did in the others, by name. */
  Map<String, Ratio> changed() {
    Map<String, Ratio> changed = new LinkedHashMap<>();
    heuristics.forEach(
        name -> of(name).filter(Ratio::differs).ifPresent(r -> changed.put(name, r)));
    for (PairedCell row : pairing.shared) {
      if (!changed.containsKey(row.algorithm())) {
        of(row).filter(Ratio::differs).ifPresent(ratio -> changed.put(row.name(), ratio));
      }
    }
    return changed;
  }
}
