package org.cutrank.paper.sections;

import static org.cutrank.contestant.Catalog.PAPER_DIAGRAM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.stats.Sample;
import org.cutrank.rank.stats.Sweep;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;

/** §8: who wins where among the four contestants of the paper's diagram. */
final class SpeedRanking implements Section {
  private static final int PAPERS_LARGE = 700;
  private static final double ALMOST_ALWAYS = 0.9;
  private static final int CELLS_PER_DECADE = 10;

  /** The diagram is read up to this many runs of its slowest contestant. */
  private static final int MOST_SLOW_RUNS = 100;

  private final StudyCurves study;
  private final List<Ranking> gaussian = new ArrayList<>();
  private final List<Ranking> advised = new ArrayList<>();

  SpeedRanking(StudyCurves study) {
    this.study = study;
    List<Integer> sizes = study.runs.sizes().stream().filter(this::isComplete).toList();
    if (!sizes.isEmpty()) {
      Ranker ranker = study.cuts.atSizes(sizes).choosing(PAPER_DIAGRAM).ranker();
      sizes.forEach(n -> rankAt(ranker, n));
    }
  }

  private boolean isComplete(int n) {
    return PAPER_DIAGRAM.stream()
        .allMatch(
            id -> {
              var timed = study.seconds(id).points();
              return timed.floorKey(n) != null
                  && timed.ceilingKey(n) != null
                  && study.runs.sample(id, n).filter(SpeedRanking::hasRepeats).isPresent();
            });
  }

  private static boolean hasRepeats(Sample sample) {
    return sample.runs() >= 2L * sample.graphs();
  }

  private void rankAt(Ranker ranker, int n) {
    var times = PAPER_DIAGRAM.stream().mapToDouble(id -> ranker.seconds(id, n)).summaryStatistics();
    double decades = Math.log10(MOST_SLOW_RUNS * times.getMax() / times.getMin());
    for (double seconds :
        Sweep.cells(
            times.getMin(),
            MOST_SLOW_RUNS * times.getMax(),
            (int) Math.ceil(CELLS_PER_DECADE * decades))) {
      gaussian.add(ranker.rank(Model.GAUSSIAN, n, seconds));
      advised.add(ranker.atSize(Model.ADVISED, n).rank(seconds));
    }
  }

  @Override
  public List<ResultTable> results() {
    List<SizeCells> rows = new ArrayList<>();
    for (int n : advised.stream().map(Ranking::size).distinct().toList()) {
      rows.add(
          new SizeCells(Model.GAUSSIAN, n, gaussian.stream().filter(c -> c.size() == n).toList()));
      rows.add(
          new SizeCells(Model.ADVISED, n, advised.stream().filter(c -> c.size() == n).toList()));
    }
    rows.sort(Comparator.comparing(row -> row.model == Model.ADVISED));
    Table<SizeCells> shares =
        Table.of(rows).column("model", SizeCells::model).column("n", SizeCells::n);
    PAPER_DIAGRAM.forEach(id -> shares.column(id, row -> percentWon(row.cells, id)));
    return List.of(
        new ResultTable(
            "winner-shares",
            shares,
            "The share of the logarithmic time axis that each of the paper's four wins, in percent,"
                + " from the time of the fastest run to that of 100 of the slowest."));
  }

  private record SizeCells(Model model, int n, List<Ranking> cells) {}

  @Override
  public List<Claim> claims() {
    return List.of(
        claim(
            "Above N = 700 annealing almost always wins, given the time for a run.",
            List.of("jsa"),
            PAPERS_LARGE + 1,
            Integer.MAX_VALUE),
        claim(
            "At smaller N, CLO wins whenever it has the time for a run.",
            List.of("clo"),
            Curve.PAPERS_SMALLEST,
            PAPERS_LARGE),
        claim(
            "KL and CHACO win only where neither CLO nor annealing can finish.",
            List.of("clo", "jsa"),
            Curve.PAPERS_SMALLEST,
            Integer.MAX_VALUE));
  }

  /** The Gaussian model only stands besides, since its tail crowns the noisiest heuristic. */
  private Claim claim(String statement, List<String> winners, int from, int to) {
    List<Check> checks = new ArrayList<>();
    int largest = Curve.PAPERS_LARGEST;
    if (from <= largest) {
      checks.add(wins("N = 50…200:", advised, n -> n >= from && n <= largest, winners));
    }
    int beyond = Math.max(from - 1, largest);
    String range = to == Integer.MAX_VALUE ? "N > " + beyond : beyond + " < N ≤ " + to;
    checks.add(wins(range + ":", advised, n -> n > beyond && n <= to, winners));
    return study
        .claim(
            statement,
            "In the advised model, "
                + String.join(" or ", winners)
                + " is best or safe in over 0.9 of the cells in which it finishes. An"
                + " undecided cell counts half, and half their share is the error. One that is"
                + " undecided for more restarts than were sampled is left out.",
            checks.stream().map(check -> check.dependingOn(StudyCurves.SPEED)).toList())
        .withBesides(
            List.of(wins("Gaussian model:", gaussian, n -> n >= from && n <= to, winners)));
  }

  private static Check wins(
      String subject, List<Ranking> all, IntPredicate sizes, List<String> claimed) {
    List<Ranking> cells =
        all.stream()
            .filter(cell -> sizes.test(cell.size()))
            .filter(
                cell ->
                    cell.entries().stream()
                        .anyMatch(
                            e ->
                                claimed.contains(e.algorithm())
                                    && e.own().finishes() >= Regrets.MIN_FINISH_PROBABILITY))
            .toList();
    int counted = 0;
    double won = 0;
    double open = 0;
    for (Ranking cell : cells) {
      List<Entry> own =
          cell.entries().stream().filter(entry -> claimed.contains(entry.algorithm())).toList();
      List<Entry> leaders =
          Stream.concat(cell.winner().stream(), cell.tiedWithWinner().stream()).toList();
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
    long won =
        cells.stream()
            .flatMap(cell -> cell.winner().stream())
            .filter(first -> first.algorithm().equals(id))
            .count();
    return Math.round(100.0 * won / cells.size());
  }
}
