package org.cutrank.paper.sections;

import static org.cutrank.contestant.Catalog.PAPER_DIAGRAM;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.stats.Sweep;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;

/** §8: who wins where among the four contestants of the paper's diagram. */
final class SpeedRanking extends Section {
  private static final int PAPERS_LARGE = 700;
  private static final double ALMOST_ALWAYS = 0.9;
  private static final int CELLS_PER_DECADE = 10;

  /** The diagram is read up to this many runs of its slowest contestant. */
  private static final int MOST_SLOW_RUNS = 100;

  private final List<Ranking> gaussian = new ArrayList<>();
  private final List<Ranking> advised = new ArrayList<>();

  SpeedRanking(StudyCurves study) {
    super(8, study);
    Predicate<Integer> hasAll = n -> PAPER_DIAGRAM.stream().allMatch(id -> has(id, n));
    List<Integer> sizes = study.runs.sizes().stream().filter(hasAll).toList();
    if (!sizes.isEmpty()) {
      Ranker ranker = study.cuts.atSizes(sizes).choosing(PAPER_DIAGRAM).ranker();
      sizes.forEach(n -> rankAt(ranker, n));
    }
    shares();
    Claim claim = claim("Above N = 700 annealing almost always wins, given the time for a run.");
    judge(claim, List.of("jsa"), PAPERS_LARGE + 1, Integer.MAX_VALUE);
    claim = claim("At smaller N, CLO wins whenever it has the time for a run.");
    judge(claim, List.of("clo"), Curve.PAPERS_SMALLEST, PAPERS_LARGE);
    claim = claim("KL and CHACO win only where neither CLO nor annealing can finish.");
    judge(claim, List.of("clo", "jsa"), Curve.PAPERS_SMALLEST, Integer.MAX_VALUE);
  }

  private boolean has(String id, int n) {
    var timed = study.seconds(id).points();
    var repeated = study.runs.sample(id, n).filter(sample -> sample.runs() >= 2L * sample.graphs());
    return timed.floorKey(n) != null && timed.ceilingKey(n) != null && repeated.isPresent();
  }

  private void rankAt(Ranker ranker, int n) {
    var times = PAPER_DIAGRAM.stream().mapToDouble(id -> ranker.seconds(id, n)).summaryStatistics();
    double longest = MOST_SLOW_RUNS * times.getMax();
    int cells = (int) Math.ceil(CELLS_PER_DECADE * Math.log10(longest / times.getMin()));
    for (double seconds : Sweep.cells(times.getMin(), longest, cells)) {
      gaussian.add(ranker.rank(Model.GAUSSIAN, n, seconds));
      advised.add(ranker.atSize(Model.ADVISED, n).rank(seconds));
    }
  }

  private void shares() {
    record SizeCells(Model model, int n, List<Ranking> cells) {}
    List<SizeCells> rows = new ArrayList<>();
    for (Model model : List.of(Model.GAUSSIAN, Model.ADVISED)) {
      List<Ranking> all = model == Model.GAUSSIAN ? gaussian : advised;
      var bySize = new TreeMap<>(all.stream().collect(Collectors.groupingBy(Ranking::size)));
      bySize.forEach((n, cells) -> rows.add(new SizeCells(model, n, cells)));
    }
    var shares = Table.of(rows).column("model", SizeCells::model).column("n", SizeCells::n);
    PAPER_DIAGRAM.forEach(id -> shares.column(id, row -> percentWon(row.cells, id)));
    String subject = "The share of the logarithmic time axis that each of the paper's four wins";
    String range = "from the time of the fastest run to that of 100 of the slowest.";
    table("winner-shares", shares, subject + ", in percent, " + range);
  }

  /** The Gaussian model only stands besides, since its tail crowns the noisiest heuristic. */
  private void judge(Claim claim, List<String> winners, int from, int to) {
    claim.rule(
        "In the advised model, %s is best or safe in over 0.9 of the cells in which it finishes. An"
            + " undecided cell counts half, and half their share is the error. One that is"
            + " undecided for more restarts than were sampled is left out.",
        String.join(" or ", winners));
    int largest = Curve.PAPERS_LARGEST;
    if (from <= largest) {
      claim.check(
          wins("N = 50…200:", advised, from, largest, winners).dependingOn(StudyCurves.SPEED));
    }
    int beyond = Math.max(from - 1, largest);
    String range = to == Integer.MAX_VALUE ? "N > " + beyond : beyond + " < N ≤ " + to;
    claim.check(wins(range + ":", advised, beyond + 1, to, winners).dependingOn(StudyCurves.SPEED));
    claim.besides(wins("Gaussian model:", gaussian, from, to, winners));
  }

  private static Check wins(
      String subject, List<Ranking> all, int from, int to, List<String> claimed) {
    int counted = 0;
    double won = 0;
    double open = 0;
    for (Ranking cell : all) {
      var own = cell.entries().stream().filter(e -> claimed.contains(e.algorithm())).toList();
      boolean finishes =
          own.stream().anyMatch(e -> e.own().finishes() >= Regrets.MIN_FINISH_PROBABILITY);
      if (cell.size() < from || cell.size() > to || !finishes) {
        continue;
      }
      var leaders = Stream.concat(cell.winner().stream(), cell.tiedWithWinner().stream()).toList();
      boolean sure = own.stream().anyMatch(Entry::safe) || own.containsAll(leaders);
      boolean possible = !sure && own.stream().anyMatch(leaders::contains);
      if (!(possible && leaders.stream().anyMatch(entry -> entry.own().beyondSample()))) {
        counted++;
        won += sure ? 1 : 0;
        open += possible ? 0.5 : 0;
      }
    }
    return Check.above(
        subject, new Estimate((won + open) / counted, open / counted), ALMOST_ALWAYS);
  }

  private static long percentWon(List<Ranking> cells, String id) {
    Stream<Entry> winners = cells.stream().flatMap(cell -> cell.winner().stream());
    long won = winners.filter(first -> first.algorithm().equals(id)).count();
    return Math.round(100.0 * won / cells.size());
  }
}
