package org.cutrank.present.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutrank.present.compare.Pairing.PairedCell;
import org.cutrank.support.Quantiles;

/**
 * Each heuristic's ratio divided by that of the rest, which cancels whatever moved all of them.
 * Those that stand out are left out of the rest, or one change would show in all the others.
 */
final class RelativeChanges {
  private final Pairing pairing;
  private final Map<String, Ratio> means = new LinkedHashMap<>();
  private final Set<String> rest;
  private final int family;

  RelativeChanges(Pairing pairing) {
    this.pairing = pairing;
    Map<String, List<Ratio>> ratios = new LinkedHashMap<>();
    for (PairedCell row : pairing.shared()) {
      ratios.computeIfAbsent(row.algorithm(), name -> new ArrayList<>()).add(pairing.ownRatio(row));
    }
    ratios.forEach(
        (name, own) ->
            means.put(name, Ratio.geometricMean(own).withNoise(pairing.heuristicNoise())));
    family = means.size() + ratios.values().stream().mapToInt(List::size).filter(n -> n > 1).sum();
    rest = new LinkedHashSet<>(means.keySet());
    for (String name : farthestFromMedianFirst()) {
      if (rest.size() > 2 && of(name).orElseThrow().differs()) {
        rest.remove(name);
      }
    }
  }

  private List<String> farthestFromMedianFirst() {
    Map<String, Double> logs = new LinkedHashMap<>();
    means.forEach((name, mean) -> logs.put(name, Math.log(mean.value())));
    double median = Quantiles.median(logs.values().stream().mapToDouble(x -> x).toArray());
    return logs.entrySet().stream()
        .sorted(Comparator.comparingDouble(log -> -Math.abs(log.getValue() - median)))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns those that both sides timed. */
  List<String> heuristics() {
    return List.copyOf(means.keySet());
  }

  /** Returns a heuristic against the rest over all its sizes, or nothing if it is the only one. */
  Optional<Ratio> of(String heuristic) {
    return Optional.ofNullable(means.get(heuristic)).flatMap(mean -> againstRest(heuristic, mean));
  }

  Optional<Ratio> of(PairedCell row) {
    return row.isShared()
        ? againstRest(row.algorithm(), pairing.ownRatio(row).withNoise(pairing.heuristicNoise()))
        : Optional.empty();
  }

  private Optional<Ratio> againstRest(String heuristic, Ratio own) {
    List<Ratio> others =
        rest.stream().filter(name -> !name.equals(heuristic)).map(means::get).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(own.over(Ratio.geometricMean(others)).among(family));
  }

  /** Returns the heuristics that changed, and the single cells that did in the others, by name. */
  Map<String, Ratio> changed() {
    Map<String, Ratio> changed = new LinkedHashMap<>();
    heuristics()
        .forEach(name -> of(name).filter(Ratio::differs).ifPresent(r -> changed.put(name, r)));
    for (PairedCell row : pairing.shared()) {
      if (!changed.containsKey(row.algorithm())) {
        of(row).filter(Ratio::differs).ifPresent(ratio -> changed.put(row.name(), ratio));
      }
    }
    return changed;
  }
}
