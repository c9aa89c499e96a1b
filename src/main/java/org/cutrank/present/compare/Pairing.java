package org.cutrank.present.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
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

    boolean isCorrected() {
      return base != null && other != null && base.corrected() && other.corrected();
    }

    /** Returns null for a benchmark without sizes. */
    @Nullable Integer size() {
      return n > 0 ? n : null;
    }

    String name() {
      return algorithm + (n > 0 ? " at N = " + n : "");
    }
  }

  final ComparedTimings base;
  final ComparedTimings other;
  final String title;
  final List<PairedCell> rows = new ArrayList<>();
  final List<PairedCell> shared;
  final List<PairedCell> listed;
  final List<PairedCell> unlisted;
  final RelativeChanges relative;
  final List<MetricChange> metrics;

  /** Whether the processor, the system, the JVM or its flags are known to differ. */
  final boolean machinesDiffer;

  /** Whether verdicts are net of the host's speed, as they are for one machine's benches. */
  final boolean isNet;

  /** The ratio of the reference loop's times, or NaN unless the sides have the same loop. */
  final double referenceRatio;

  Pairing(ComparedTimings base, ComparedTimings other) {
    this.base = base;
    this.other = other;
    Timings ours = base.timings();
    Timings theirs = other.timings();
    for (Timing cell : ours.cells()) {
      rows.add(pair(cell, theirs.find(cell.algorithm(), cell.n()).orElse(null)));
    }
    for (Timing cell : theirs.cells()) {
      if (ours.find(cell.algorithm(), cell.n()).isEmpty()) {
        rows.add(new PairedCell(cell.algorithm(), cell.n(), null, cell));
      }
    }
    rows.sort(Comparator.comparing(PairedCell::algorithm).thenComparingInt(PairedCell::n));
    shared = rows.stream().filter(PairedCell::isShared).toList();
    // The main table lists all cells of a lone side, and else the shared ones.
    boolean lone = theirs.cells().isEmpty();
    listed = lone ? rows : shared;
    unlisted = rows.stream().filter(row -> !lone && !row.isShared()).toList();
    title = lone ? base.name() : other.name() + " against " + base.name();
    Machine machine = theirs.machine();
    machinesDiffer =
        ours.machine() != null && machine != null && !ours.machine().measuresLike(machine);
    boolean sameLoop = ours.referenceVersion() == theirs.referenceVersion();
    isNet = !machinesDiffer && sameLoop && shared.stream().anyMatch(PairedCell::isCorrected);
    referenceRatio = sameLoop ? theirs.referenceSeconds() / ours.referenceSeconds() : Double.NaN;
    relative = new RelativeChanges(this);
    metrics = MetricChange.of(this);
  }

  /** Where one side has only wall time, the other's wall time is used too. */
  private PairedCell pair(Timing ours, @Nullable Timing theirs) {
    if (theirs != null
        && ours.wallOnly() != theirs.wallOnly()
        && ours.read().wallSeconds() > 0
        && theirs.read().wallSeconds() > 0) {
      return new PairedCell(
          ours.algorithm(), ours.n(), base.wallTime(ours), other.wallTime(theirs));
    }
    return new PairedCell(ours.algorithm(), ours.n(), ours, theirs);
  }

  /** Returns the ratio of a shared cell's seconds, with only the noise that is the cell's own. */
  Ratio ownRatio(PairedCell row) {
    return other.measured(requireNonNull(row.other)).over(base.measured(requireNonNull(row.base)));
  }

  /** Returns the ratio of a shared cell's seconds. */
  Ratio ratio(PairedCell row) {
    return ownRatio(row).withNoise(sharedNoise(isNet && row.isCorrected())).among(shared.size());
  }

  /** Returns the ratio on which a shared cell's verdict rests. */
  Ratio judged(PairedCell row) {
    return ratio(row).over(hostRatio(row));
  }

  /** Returns the geometric mean of the ratios of seconds: the machine and the code together. */
  Optional<Ratio> overall() {
    var mean = Ratio.geometricMean(shared.stream().map(this::ownRatio).toList());
    return mean.map(ratio -> ratio.withNoise(sharedNoise(false)));
  }

  /** Returns the geometric mean of some shared cells' judged ratios. */
  Optional<Ratio> judgedMean(List<PairedCell> cells) {
    List<Ratio> ratios = cells.stream().map(row -> ownRatio(row).over(hostRatio(row))).toList();
    boolean allNet = isNet && cells.stream().allMatch(PairedCell::isCorrected);
    return Ratio.geometricMean(ratios).map(mean -> mean.withNoise(sharedNoise(allNet)));
  }

  Optional<Ratio> overallJudged() {
    return judgedMean(shared);
  }

  private double hostRatio(PairedCell row) {
    return isNet && row.isCorrected() ? referenceRatio : 1;
  }

  /** Net of the host, all cells of one heuristic still share noise: each takes load differently. */
  double sharedNoise(boolean netOfHost) {
    int benches = (base.isBench() ? 1 : 0) + (other.isBench() ? 1 : 0);
    return Math.sqrt(benches) * (netOfHost ? Timing.SHARED_ERROR : ComparedTimings.HOST_NOISE);
  }

  String verdict(PairedCell row) {
    return row.isShared() ? judged(row).verdict() : onlyIn(row.base != null);
  }

  String onlyIn(boolean baseline) {
    return "only in " + (baseline ? base : other).name();
  }
}
