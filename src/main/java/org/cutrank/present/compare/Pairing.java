package org.cutrank.present.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timing;
import org.jspecify.annotations.Nullable;

/** One side's cells against the baseline's, with those that only one of them has. */
final class Pairing {
  /** Either time is null if that side lacks the cell. Both are of the same clock. */
  record PairedCell(String algorithm, int n, @Nullable Timing base, @Nullable Timing other) {
    boolean isShared() {
      return base != null && other != null;
    }

    Optional<PairedCell> ifShared() {
      return Optional.of(this).filter(PairedCell::isShared);
    }

    /** Returns null for a benchmark without sizes. */
    @Nullable Integer size() {
      return n > 0 ? n : null;
    }

    String name() {
      return algorithm + (n > 0 ? " at N = " + n : "");
    }
  }

  private final ComparedTimings base;
  private final ComparedTimings other;
  private final List<PairedCell> rows = new ArrayList<>();
  private final List<PairedCell> shared;
  private final boolean net;
  private @Nullable RelativeChanges relative;

  Pairing(ComparedTimings base, ComparedTimings other) {
    this.base = base;
    this.other = other;
    for (Timing ours : base.timings().cells()) {
      rows.add(pair(ours, other.timings().find(ours.algorithm(), ours.n()).orElse(null)));
    }
    for (Timing theirs : other.timings().cells()) {
      if (base.timings().find(theirs.algorithm(), theirs.n()).isEmpty()) {
        rows.add(new PairedCell(theirs.algorithm(), theirs.n(), null, theirs));
      }
    }
    rows.sort(Comparator.comparing(PairedCell::algorithm).thenComparingInt(PairedCell::n));
    shared = rows.stream().filter(PairedCell::isShared).toList();
    net = !machinesDiffer() && sameLoop() && shared.stream().anyMatch(Pairing::isCorrected);
  }

  /** Where one side has only wall time, the other's wall time is used too. */
  private PairedCell pair(Timing ours, @Nullable Timing theirs) {
    boolean byWall =
        theirs != null
            && ours.wallOnly() != theirs.wallOnly()
            && ours.wallSeconds() > 0
            && theirs.wallSeconds() > 0;
    return theirs != null && byWall
        ? new PairedCell(ours.algorithm(), ours.n(), base.wallTime(ours), other.wallTime(theirs))
        : new PairedCell(ours.algorithm(), ours.n(), ours, theirs);
  }

  private static boolean isCorrected(PairedCell row) {
    return row.base != null && row.other != null && row.base.corrected() && row.other.corrected();
  }

  ComparedTimings base() {
    return base;
  }

  ComparedTimings other() {
    return other;
  }

  RelativeChanges relative() {
    if (relative == null) {
      relative = new RelativeChanges(this);
    }
    return relative;
  }

  List<PairedCell> rows() {
    return rows;
  }

  List<PairedCell> shared() {
    return shared;
  }

  /** Returns the cells that the main table lists: all of a lone side, and else the shared ones. */
  List<PairedCell> listed() {
    return other.timings().cells().isEmpty() ? rows : shared;
  }

  List<PairedCell> unlisted() {
    return other.timings().cells().isEmpty()
        ? List.of()
        : rows.stream().filter(row -> !row.isShared()).toList();
  }

  /** Returns the baseline's cells that the other side lacks. */
  List<PairedCell> missing() {
    return rows.stream().filter(row -> row.other() == null).toList();
  }

  String title() {
    return other.timings().cells().isEmpty()
        ? base.name()
        : other.name() + " against " + base.name();
  }

  /** Returns whether the processor, the system, the JVM or its flags are known to differ. */
  boolean machinesDiffer() {
    Machine ours = base.timings().machine();
    Machine theirs = other.timings().machine();
    return ours != null && theirs != null && !ours.measuresLike(theirs);
  }

  /**
   * Returns whether verdicts are net of the host's speed, as they are for one machine's benches.
   */
  boolean isNet() {
    return net;
  }

  /**
   * Returns the ratio of the reference loop's times, or NaN unless the sides have the same loop.
   */
  double referenceRatio() {
    return sameLoop()
        ? other.timings().referenceSeconds() / base.timings().referenceSeconds()
        : Double.NaN;
  }

  private boolean sameLoop() {
    return base.timings().referenceVersion() == other.timings().referenceVersion();
  }

  /** Returns the ratio of a shared cell's seconds, with only the noise that is the cell's own. */
  Ratio ownRatio(PairedCell row) {
    return other
        .measured(requireNonNull(row.other()))
        .over(base.measured(requireNonNull(row.base())));
  }

  /** Returns the ratio of a shared cell's seconds. */
  Ratio ratio(PairedCell row) {
    return ownRatio(row).withNoise(sharedNoise(isNet(row))).among(shared.size());
  }

  /** Returns the ratio on which a shared cell's verdict rests. */
  Ratio judged(PairedCell row) {
    return ratio(row).over(hostRatio(row));
  }

  /** Returns the geometric mean of the ratios of seconds: the machine and the code together. */
  Optional<Ratio> overall() {
    return mean(shared, this::ownRatio, false);
  }

  /** Returns the geometric mean of the judged ratios. */
  Optional<Ratio> overallJudged() {
    return judged(shared);
  }

  /** Returns the same for one heuristic. */
  Optional<Ratio> judged(String heuristic) {
    return judged(shared.stream().filter(row -> row.algorithm.equals(heuristic)).toList());
  }

  private Optional<Ratio> judged(List<PairedCell> cells) {
    return mean(
        cells, row -> ownRatio(row).over(hostRatio(row)), cells.stream().allMatch(this::isNet));
  }

  private Optional<Ratio> mean(
      List<PairedCell> cells, Function<PairedCell, Ratio> ratio, boolean allNet) {
    var any = Optional.of(cells.stream().map(ratio).toList()).filter(ratios -> !ratios.isEmpty());
    return any.map(ratios -> Ratio.geometricMean(ratios).withNoise(sharedNoise(allNet)));
  }

  private boolean isNet(PairedCell row) {
    return net && isCorrected(row);
  }

  private double hostRatio(PairedCell row) {
    return isNet(row) ? referenceRatio() : 1;
  }

  /** Returns the noise that all cells of one heuristic share, since each takes load differently. */
  double heuristicNoise() {
    return sharedNoise(true);
  }

  private double sharedNoise(boolean netOfHost) {
    int benches = (base.isBench() ? 1 : 0) + (other.isBench() ? 1 : 0);
    return Math.sqrt(benches) * (netOfHost ? Timing.SHARED_ERROR : AssumedNoise.HOST);
  }

  String verdict(PairedCell row) {
    return row.isShared()
        ? judged(row).verdict()
        : "only in " + (row.base() != null ? base : other).name();
  }
}
