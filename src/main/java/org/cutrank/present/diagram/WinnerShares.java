package org.cutrank.present.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;

/** How much of a diagram each family takes, counting cells within the measured sizes. */
public record WinnerShares(List<Share> rows) {
  private static final List<String> USUAL_FINISHERS = List.of("metis", "kl");

  /**
   * A family's or a team's counts among the cells in which {@code finishers} can finish a run.
   *
   * @param won where it comes first, however narrowly
   * @param decided where it clearly beats all the others
   */
  public record Share(
      String family, String finishers, int cells, int won, int wonOrTied, int decided) {}

  public static WinnerShares of(WinnerMap map) {
    return of(map, List.of(), List.of());
  }

  /**
   * Counts over all cells with a winner, and again over those in which a finisher has a run.
   *
   * @param team contestants to count as one as well
   * @param finishers none means metis and kl, if they take part and that leaves cells out
   */
  public static WinnerShares of(WinnerMap map, List<String> team, List<String> finishers) {
    Ranker ranker = map.ranker();
    List<Integer> sizes = ranker.sizes();
    int largest = sizes.get(sizes.size() - 1);
    List<Ranking> cells =
        map.won().filter(cell -> cell.size() >= sizes.get(0) && cell.size() <= largest).toList();
    List<Share> rows = new ArrayList<>(countAll(ranker, team, "any", cells));
    var usual = USUAL_FINISHERS.stream().filter(ranker.algorithms()::contains);
    List<String> names = finishers.isEmpty() ? usual.toList() : finishers;
    if (!names.isEmpty()) {
      Predicate<Entry> finisher = among(ranker.named(names));
      List<Ranking> finished =
          cells.stream().filter(cell -> cell.entries().stream().anyMatch(finisher)).toList();
      if (!finishers.isEmpty() || finished.size() < cells.size()) {
        rows.addAll(countAll(ranker, team, String.join(" or ", names), finished));
      }
    }
    return new WinnerShares(List.copyOf(rows));
  }

  private static List<Share> countAll(
      Ranker ranker, List<String> team, String finishers, List<Ranking> cells) {
    List<Share> shares = new ArrayList<>();
    for (String family : ranker.algorithms().stream().map(ranker::family).distinct().toList()) {
      shares.add(count(family, entry -> entry.family().equals(family), finishers, cells));
    }
    shares.sort(Comparator.comparingInt(Share::won).reversed());
    if (!team.isEmpty()) {
      shares.add(count(String.join("+", team), among(ranker.named(team)), finishers, cells));
    }
    return shares;
  }

  private static Predicate<Entry> among(List<String> algorithms) {
    return entry -> algorithms.contains(entry.algorithm());
  }

  private static Share count(
      String name, Predicate<Entry> member, String finishers, List<Ranking> cells) {
    int won = 0;
    int tied = 0;
    int decided = 0;
    for (Ranking cell : cells) {
      if (member.test(cell.entries().get(0))) {
        won++;
        var rivals = cell.entries().stream().skip(1).filter(member.negate());
        boolean beatsAll = rivals.allMatch(rival -> rival.verdict() == RankVerdict.DECIDED);
        decided += beatsAll || cell.family().verdict() == RankVerdict.DECIDED ? 1 : 0;
      } else if (cell.tiedWithWinner().stream().anyMatch(member)) {
        tied++;
      }
    }
    return new Share(name, finishers, cells.size(), won, won + tied, decided);
  }

  public Table<Share> table() {
    return Table.of(rows)
        .storedComponents(Share.class)
        .shown("family", Share::family)
        .shown("where a run ends for", Share::finishers)
        .shown("cells", Share::cells)
        .shown("won", row -> share(row.won, row.cells))
        .shown("won or tied", row -> share(row.wonOrTied, row.cells))
        .shown("decided", row -> share(row.decided, row.cells));
  }

  /** Counts, up to each sampled size, the cells with a result and those with a safe family. */
  public static Table<?> answered(WinnerMap map) {
    record UpToSize(int n, List<Ranking.FamilyStanding> cells) {
      long count(RankVerdict verdict) {
        return cells.stream().filter(cell -> cell.safe() && cell.verdict() == verdict).count();
      }
    }
    List<Integer> sizes = map.ranker().sizes();
    List<UpToSize> rows = new ArrayList<>();
    for (int n : map.hasManySizes() ? sizes.subList(sizes.size() - 1, sizes.size()) : sizes) {
      var won = map.won().filter(cell -> cell.size() <= n);
      rows.add(new UpToSize(n, won.map(Ranking::family).toList()));
    }
    rows.removeIf(row -> row.cells.isEmpty());
    ToLongFunction<UpToSize> answered =
        row -> row.cells.stream().filter(Ranking.FamilyStanding::safe).count();
    return Table.of(rows)
        .column("n", "up to N", UpToSize::n)
        .column("cells", row -> row.cells.size())
        .column("decided", row -> row.count(RankVerdict.DECIDED))
        .column("level", row -> row.count(RankVerdict.LEVEL))
        .column("safe", row -> row.count(RankVerdict.UNDECIDED))
        .stored("answered", answered::applyAsLong)
        .shown("answered", row -> share(answered.applyAsLong(row), row.cells.size()));
  }

  /** Rounds down, so that 100% means every cell. */
  static String share(long count, long cells) {
    return Numbers.percent(Math.floor(1000.0 * count / cells) / 1000);
  }
}
