package org.cutrank.rank.model;

import static org.cutrank.support.ContestantName.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.ContestantName;
import org.cutrank.support.InputException;

/** Matches the names that users type, and those in timings, with the names in the runs. */
public final class Names {
  private Names() {}

  /** A name stands for itself if the runs have it, and otherwise for its whole family. */
  public static List<String> choose(List<String> wanted, List<String> known) {
    TreeSet<String> chosen = new TreeSet<>(wanted.isEmpty() ? known : List.of());
    for (String name : ContestantName.split(wanted)) {
      List<String> found = ContestantName.spellings(name, known);
      if (found.isEmpty()) {
        found = known.stream().filter(each -> parse(name).includes(parse(each))).toList();
      }
      if (found.isEmpty()) {
        throw new InputException(
            "no runs of '%s' to rank; choose from %s", name, String.join(", ", known));
      }
      chosen.addAll(found);
    }
    return List.copyOf(chosen);
  }

  static Map<String, TimeCurve> timesOf(List<String> algorithms, Map<String, TimeCurve> times) {
    Map<String, TimeCurve> matched = new TreeMap<>();
    List<String> missing = new ArrayList<>();
    for (String algorithm : algorithms) {
      List<String> found = ContestantName.spellings(algorithm, times.keySet());
      if (found.size() == 1) {
        matched.put(algorithm, times.get(found.get(0)));
      } else {
        missing.add(algorithm);
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "no timing for %s (the timings have %s); add it with 'bench --algorithms %1$s', or"
              + " choose other contestants with --algorithms",
          String.join(",", missing), String.join(", ", times.keySet()));
    }
    return matched;
  }
}
