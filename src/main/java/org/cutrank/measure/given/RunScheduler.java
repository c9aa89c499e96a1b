package org.cutrank.measure.given;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.cutrank.benchmark.GraphWarmup;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.jobs.Progress;

/**
 * Shares out the time, on one thread. Each contestant first makes one run on every graph, if that
 * fits. Then the series that has had least time gets a short slice, again and again, so that a
 * drift in the machine's speed falls on all alike.
 */
final class RunScheduler {
  private static final int SLICES_PER_SERIES = 8;
  private static final double MIN_SLICE_SECONDS = 0.005;
  private static final double MAX_SLICE_SECONDS = 0.25;

  /** Without a second run, restarts show no gain, so it may take this many fair shares. */
  private static final int SECOND_RUN_PRIORITY = 8;

  private static final int MAX_WARMUP_GRAPHS = 6;
  private static final double WARMUP_SHARE = 0.05;
  private static final double MIN_WARMUP_SECONDS = 0.2;
  private static final double MAX_WARMUP_SECONDS = 0.5;

  private final GivenRequest request;
  private final Map<Contestant, List<RunSeries>> series;
  private final RunsFolder folder;
  private final Progress progress;
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final long start;
  private double reportedSeconds;

  RunScheduler(
      GivenRequest request,
      Map<Contestant, List<RunSeries>> series,
      RunsFolder folder,
      Progress progress) {
    this.request = request;
    this.series = series;
    this.folder = folder;
    this.progress = progress;
    this.start = System.nanoTime() - (long) (1e9 * folder.manifest().secondsSpent());
  }

  /** Returns the reason for each contestant that cannot be ranked. */
  Map<String, String> run() throws IOException {
    List<Contestant> admitted = admit();
    List<Contestant> cold =
        admitted.stream()
            .filter(each -> !each.isOutside() && series(each).stream().anyMatch(this::isOpen))
            .toList();
    double warmupSeconds = cold.stream().mapToDouble(this::warmupSeconds).sum();
    // A command that has spent its time ranks what it stored, without warming up for nothing.
    boolean hasTime = secondsLeft() > Math.max(warmupSeconds, MIN_WARMUP_SECONDS);
    if (hasTime) {
      GraphWarmup.run(cold, warmupGraphs(), warmupSeconds);
    }
    // Nothing foretells an outside program's time, so they go last and leave time for each other.
    admitted.sort(comparing(Contestant::isOutside));
    for (Contestant contestant : admitted) {
      int later = contestant.isOutside() ? admitted.size() - admitted.indexOf(contestant) - 1 : 0;
      double reserve = request.hasTimeLimit() ? secondsLeft() * later / (2.0 * (later + 1)) : 0;
      try {
        runOnceOnEachGraph(contestant, hasTime ? reserve : Double.POSITIVE_INFINITY)
            .ifPresent(why -> leftOut.put(contestant.id(), why));
      } catch (InputException | FailedRunException refusal) {
        leftOut.put(contestant.id(), String.valueOf(refusal.getMessage()));
      }
    }
    if (hasTime) {
      shareTheRest();
    }
    series.forEach(this::leaveOutIfFailed);
    return leftOut;
  }

  private List<GraphWarmup.WarmupGraph> warmupGraphs() {
    int count = Math.min(MAX_WARMUP_GRAPHS, request.graphs().size());
    return IntStream.range(0, count)
        .mapToObj(i -> request.graphs().get(i * request.graphs().size() / count))
        .map(given -> new GraphWarmup.WarmupGraph(given.graph(), given.balance()))
        .toList();
  }

  private List<RunSeries> series(Contestant contestant) {
    return series.getOrDefault(contestant, List.of());
  }

  /** One slow contestant must leave room for those after it. */
  private List<Contestant> admit() {
    List<Contestant> admitted = new ArrayList<>();
    double unpromised = secondsLeft();
    for (Contestant contestant : series.keySet()) {
      double needed = series(contestant).stream().mapToDouble(RunScheduler::firstRunSeconds).sum();
      needed += needed > 0 ? warmupSeconds(contestant) : 0;
      boolean last = admitted.size() + leftOut.size() + 1 == series.size();
      Optional<GivenGraph> weighted =
          request.graphs().stream().filter(each -> each.balance().hasVertexWeights()).findFirst();
      if (weighted.isPresent() && !contestant.heuristic().usesBalance()) {
        leftOut.put(
            contestant.id(),
            "%s counts vertices and cannot heed the vertex weights of %s"
                .formatted(contestant, weighted.get().instance()));
      } else if (needed > 0 && needed > unpromised / (last ? 1 : 2)) {
        leftOut.put(contestant.id(), tooShort(contestant));
      } else {
        admitted.add(contestant);
        unpromised -= needed;
      }
    }
    return admitted;
  }

  /** Returns why the contestant could not, if so. A hang shows soonest on the smallest graph. */
  private Optional<String> runOnceOnEachGraph(Contestant contestant, double reserveSeconds)
      throws IOException {
    List<RunSeries> own = new ArrayList<>(series(contestant));
    own.sort(comparingInt(each -> each.given().graph().edges()));
    for (RunSeries each : own) {
      if (each.runs().isEmpty()) {
        if (secondsLeft() <= reserveSeconds) {
          return Optional.of(tooShort(contestant));
        }
        extend(each, 0);
      }
      GivenRun last = each.runs().get(each.runs().size() - 1);
      if (last.failure() == RunFailure.TIMEOUT && own.stream().noneMatch(RunSeries::hasValidRun)) {
        return Optional.of(describe(last));
      }
    }
    return Optional.empty();
  }

  private boolean isOpen(RunSeries each) {
    return !each.isGivenUp()
        && each.runs().size() < request.maxRuns()
        && (each.runs().isEmpty() || each.secondsPerRun() < secondsLeft());
  }

  private static double firstRunSeconds(RunSeries each) {
    return each.runs().isEmpty() ? Math.max(Double.MIN_NORMAL, each.secondsPerRun()) : 0;
  }

  private String tooShort(Contestant contestant) {
    double needed =
        series.values().stream().flatMap(List::stream).mapToDouble(RunSeries::secondsPerRun).sum()
            + 2 * MAX_WARMUP_SECONDS * series.size();
    return "%s is too short for %s; try --total-time %ss"
        .formatted(
            Numbers.time(request.totalSeconds()),
            contestant,
            Math.round(2 * Math.max(2 * needed, request.totalSeconds())));
  }

  private void shareTheRest() throws IOException {
    PriorityQueue<RunSeries> open =
        new PriorityQueue<>(
            comparingDouble(
                each -> each.wallSeconds() / (each.runs().size() < 2 ? SECOND_RUN_PRIORITY : 1)));
    series.forEach(
        (contestant, own) -> open.addAll(leftOut.containsKey(contestant.id()) ? List.of() : own));
    double share = secondsLeft() / Math.max(1, open.size()) / SLICES_PER_SERIES;
    double slice = Math.max(MIN_SLICE_SECONDS, Math.min(MAX_SLICE_SECONDS, share));
    for (RunSeries next; (next = open.poll()) != null; ) {
      if (isOpen(next)) {
        extend(next, Math.min(slice, secondsLeft()));
        open.add(next);
      }
    }
  }

  private void extend(RunSeries each, double sliceSeconds) throws IOException {
    List<GivenRun> made = each.extend(sliceSeconds, request.maxRuns(), request.timeoutSeconds());
    folder.append(made, secondsSpent());
    progress.advance(request.hasTimeLimit() ? secondsSpent() - reportedSeconds : made.size());
    reportedSeconds = secondsSpent();
  }

  private double warmupSeconds(Contestant contestant) {
    double share = WARMUP_SHARE * request.totalSeconds() / series.size();
    return contestant.isOutside()
        ? 0
        : Math.max(MIN_WARMUP_SECONDS, Math.min(MAX_WARMUP_SECONDS, share));
  }

  /** One that broke its contract is left out even with valid runs. */
  private void leaveOutIfFailed(Contestant contestant, List<RunSeries> own) {
    boolean solved = own.stream().anyMatch(RunSeries::hasValidRun);
    own.stream()
        .flatMap(each -> each.runs().stream())
        .filter(run -> !solved || run.failure() == RunFailure.FAULTY)
        .findFirst()
        .ifPresent(run -> leftOut.putIfAbsent(contestant.id(), describe(run)));
  }

  private static String describe(GivenRun failed) {
    return "on %s, %s %s".formatted(failed.instance(), failed.algorithm(), failed.reason());
  }

  private double secondsSpent() {
    return (System.nanoTime() - start) / 1e9;
  }

  private double secondsLeft() {
    return request.totalSeconds() - secondsSpent();
  }
}
