package org.cutrank.present.report;

import static java.util.stream.Collectors.joining;
import static org.cutrank.support.Numbers.percent;
import static org.cutrank.support.Numbers.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Numbers;

/** Writes a ranking and its verdict for people. */
record RankingText(Ranker ranker, Model model) {
  String heading(Ranking ranking) {
    return "%sτ = %s, %s, %d instance%s"
        .formatted(
            ranking.size() == Runs.NO_SIZE ? "" : "N = " + ranking.size() + ", ",
            time(ranking.seconds()),
            model.label(),
            ranking.instances(),
            ranking.instances() == 1 ? "" : "s");
  }

  /** Returns the verdict, and whatever else a reader of the table must know. */
  List<String> sentences(Ranking ranking) {
    List<String> lines =
        new ArrayList<>(
            List.of(ranking.entries().isEmpty() ? "No run finishes." : verdict(ranking)));
    if (ranking.entries().size() > 1
        && ranking.entries().stream()
            .anyMatch(entry -> entry.finishes() >= Ranking.USUALLY && entry.finishes() < 0.995)) {
      lines.add(
          "Each mean is over the cases with a result; order and verdict allow for the instances left unsolved.");
    }
    ranking
        .leftOut()
        .forEach(
            each -> lines.add("Left out: %s (%s).".formatted(each.algorithm(), each.reason())));
    return lines;
  }

  private String verdict(Ranking ranking) {
    Entry first = ranking.entries().get(0);
    String others =
        ranking.entries().stream()
            .skip(1)
            .filter(entry -> entry.verdict() == ranking.verdict())
            .map(Entry::algorithm)
            .collect(joining(", "));
    return switch (ranking.verdict()) {
      case DECIDED ->
          "Decided: "
              + first.algorithm()
              + (others.isEmpty() ? " alone has a result" : " is best")
              + (first.finishes() < 0.995
                  ? ", though it has none in " + percent(1 - first.finishes(), 0) + " of cases."
                  : ".");
      case LEVEL ->
          "Level: %s is within %s%% of %s."
              .formatted(first.algorithm(), Numbers.significant(100 * ranker.margin(), 6), others);
      case UNDECIDED ->
          "Undecided"
              + (others.isEmpty() ? "" : ": " + first.algorithm() + " against " + others)
              + "."
              + safest(ranking)
              + "\nTo decide, "
              + ranking.advice()
              + ".";
    };
  }

  /** Where the first leads only by what its unknown tail promises, another may be the safer bet. */
  private String safest(Ranking ranking) {
    return ranking.entries().stream()
        .filter(
            entry -> entry.verdict() != RankVerdict.DECIDED && entry.finishes() >= Ranking.RELIABLY)
        .min(Comparator.comparingDouble(entry -> ranker.maximize() ? -entry.low() : entry.high()))
        .filter(
            entry ->
                !entry.equals(ranking.entries().get(0)) && ranking.entries().get(0).beyondSample())
        .map(entry -> " The safest is " + entry.algorithm() + ", whose worst case is best.")
        .orElse("");
  }
}
