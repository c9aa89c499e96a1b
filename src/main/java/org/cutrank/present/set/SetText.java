package org.cutrank.present.set;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.PairedComparison;
import org.cutrank.rank.set.SetOptions;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.support.Numbers;

/** The words that the terminal, the figures and the report of a set share. */
record SetText(BenchmarkSet set) {

  String budget(double budget) {
    String unit = set.options().timedBy();
    return unit == null ? Numbers.time(budget) : Numbers.number(budget) + " × " + unit;
  }

  String budgetAxis() {
    String unit = set.options().timedBy();
    return "time allowed τ (" + (unit == null ? "seconds" : "runs of " + unit) + ")";
  }

  /** Says what a ratio is. */
  String ratio() {
    SetOptions options = set.options();
    return (set.dataset().maximize() ? "score" : "cost")
        + " ÷ "
        + (options.baseline() == null ? "best known" : "one run of " + options.baseline());
  }

  String heading(SetRanking ranking) {
    int count = set.instances().size();
    return "%s instance%s, τ = %s; geometric mean of %s"
        .formatted(count, count == 1 ? "" : "s", budget(ranking.budget()), ratio());
  }

  /** Returns the verdict, and whatever else a reader of the standings must know. */
  List<String> sentences(SetRanking ranking) {
    List<String> sentences = new ArrayList<>(List.of(verdict(ranking)));
    if (ranking.standings().stream().map(SetStanding::solved).distinct().count() > 1
        || ranking.pairs().stream()
            .anyMatch(pair -> pair.shared() < pair.wins() + pair.ties() + pair.losses())) {
      sentences.add(
          "Those that solve clearly more come first. Each ratio covers what its own contestant solves; the pairs compare on the same instances.");
    }
    if (ranking.standings().stream().anyMatch(s -> 2 * s.beyondSample() > s.solved())) {
      sentences.add(
          "Beyond the sample, a ratio is a forecast. The wins and the test use only the runs made.");
    }
    ranking
        .leftOut()
        .forEach(out -> sentences.add("Left out: " + out.algorithm() + ": " + out.reason()));
    return sentences;
  }

  private String verdict(SetRanking ranking) {
    if (ranking.standings().isEmpty()) {
      return "Undecided: no instance is solved in this time.";
    }
    SetStanding first = ranking.standings().get(0);
    if (first.solvedShare() < Ranking.USUALLY) {
      return "Undecided: the first solves under half of the instances in this time.";
    }
    return switch (ranking.verdict()) {
      case DECIDED ->
          "Decided: "
              + first.algorithm()
              + (ranking.pairs().isEmpty() ? " alone has results." : " beats every other.");
      case LEVEL ->
          "Level: %s and %s differ by less than %s%%."
              .formatted(
                  first.algorithm(), rivals(ranking), Numbers.number(100 * set.options().margin()));
      case UNDECIDED ->
          "Undecided: these runs cannot tell %s from %s. More instances%s would narrow the range."
              .formatted(
                  first.algorithm(),
                  rivals(ranking),
                  ranking.standings().stream().anyMatch(s -> s.beyondSample() > 0)
                      ? ", or more runs on each,"
                      : "");
    };
  }

  private static String rivals(SetRanking ranking) {
    return ranking.pairs().stream()
        .filter(pair -> pair.verdict() == ranking.verdict())
        .map(PairedComparison::other)
        .collect(Collectors.joining(", "));
  }
}
