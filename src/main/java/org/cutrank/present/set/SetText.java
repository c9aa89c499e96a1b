package org.cutrank.present.set;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cutrank.present.diagram.VerdictText;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.PairedComparison;
import org.cutrank.rank.set.SetOptions;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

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
    String count = Words.count(set.instances().size(), "instance");
    return count + ", τ = " + budget(ranking.budget()) + "; geometric mean of " + ratio();
  }

  /** Returns the verdict, and whatever else a reader of the standings must know. */
  List<String> sentences(SetRanking ranking) {
    List<String> sentences = new ArrayList<>(verdicts(ranking));
    if (ranking.standings().stream().map(SetStanding::solved).distinct().count() > 1
        || ranking.pairs().stream()
            .anyMatch(pair -> pair.shared() < pair.wins() + pair.ties() + pair.losses())) {
      sentences.add(
          "Those that solve clearly more come first. Each ratio covers what its own contestant solves; the pairs compare on the same instances.");
    }
    if (ranking.standings().stream().anyMatch(s -> 2 * s.beyondSample() > s.solved())) {
      sentences.add(
          "Ratios use only the runs made. Beyond the sample, a range and a loss allow for what further restarts might gain.");
    }
    if (ranking.assumesFloor()) {
      sentences.add(VerdictText.ASSUMED_FLOOR);
    }
    ranking
        .leftOut()
        .forEach(out -> sentences.add("Left out: " + out.algorithm() + ": " + out.reason()));
    return sentences;
  }

  String verdict(SetRanking ranking) {
    if (ranking.standings().isEmpty()) {
      return "Undecided: no instance is solved in this time.";
    }
    return ranking.first().finishes() < Regrets.MIN_FINISH_PROBABILITY
        ? "Undecided: the first solves under half of the instances in this time."
        : VerdictText.of(ranking);
  }

  /** Says who wins on the runs made, and then whether further restarts could overturn that. */
  private List<String> verdicts(SetRanking ranking) {
    if (ranking.standings().isEmpty()
        || ranking.first().finishes() < Regrets.MIN_FINISH_PROBABILITY) {
      return List.of(verdict(ranking));
    }
    SetStanding first = ranking.first();
    List<String> lines = new ArrayList<>();
    String overturning =
        rivals(ranking, pair -> isOpen(pair.verdict()) && !isOpen(pair.measuredVerdict()));
    boolean beyond = ranking.standings().stream().anyMatch(each -> each.beyondSample() > 0);
    if (beyond && !ranking.pairs().isEmpty()) {
      String beaten = rivals(ranking, pair -> pair.measuredVerdict() == RankVerdict.DECIDED);
      String finding =
          beaten.isEmpty() ? " is not shown to beat any other." : " beats " + beaten + ".";
      boolean all = ranking.measuredVerdict() == RankVerdict.DECIDED;
      lines.add("On the runs made, " + first.algorithm() + (all ? " beats every other." : finding));
      String doubt = "Restarts of " + overturning + " beyond them could overturn that.";
      lines.add(
          overturning.isEmpty() ? "Restarts beyond them change none of these verdicts." : doubt);
    }
    lines.add(VerdictText.of(ranking));
    if (!first.safe()) {
      lines.add("To decide, " + remedy(ranking) + ".");
    }
    return lines;
  }

  private String remedy(SetRanking ranking) {
    var beyond = ranking.standings().stream().filter(each -> each.beyondSample() > 0);
    var unbeaten = beyond.filter(each -> ranking.unbeaten().contains(each.algorithm()));
    String runs =
        unbeaten.map(each -> each.k() + " runs of " + each.algorithm()).collect(joining(", "));
    String sample = set.instances().size() == 1 ? "make more runs" : "add instances";
    String other = ranking.first().finishes() < 0.95 ? "allow more time" : sample;
    boolean open = ranking.pairs().stream().anyMatch(pair -> isOpen(pair.measuredVerdict()));
    return runs.isEmpty()
        ? other
        : "make about " + runs + " on each instance" + (open ? ", and " + other : "");
  }

  private static boolean isOpen(RankVerdict verdict) {
    return verdict == RankVerdict.UNDECIDED;
  }

  private static String rivals(SetRanking ranking, Predicate<PairedComparison> which) {
    var pairs = ranking.pairs().stream().filter(which);
    return pairs.map(PairedComparison::other).collect(joining(", "));
  }
}
