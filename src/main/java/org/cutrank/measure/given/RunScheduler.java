package org.cutrank.measure.given;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cutrank.benchmark.GraphWarmup;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.cutrank.support.jobs.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the time. Each contestant first makes one run on every graph, if that fits. Then all
 * get the same time on each graph. The threads take one graph after another, so that few are in
 * memory, and give its contestants short slices in turn, so that a drift in the machine's speed
 * falls on all alike.
 */
final class RunScheduler {
  private static final int SLICES_PER_PASS = 4;
  private static final double MIN_SLICE_SECONDS = 0.005;
  private static final double MAX_SLICE_SECONDS = 0.25;

  /** Without a second run, restarts show no gain, so it may take this many fair shares. */
  private static final int SECOND_RUN_SHARES = 4;

  private static final int MAX_WARMUP_GRAPHS = 6;
  private static final int MAX_WARMUP_EDGES = 1_000_000;
  private static final double WARMUP_SHARE = 0.05;
  private static final double MIN_WARMUP_SECONDS = 0.2;
  private static final double MAX_WARMUP_SECONDS = 0.5;
  private static final double SECONDS_WORTH_ANNOUNCING = 5;

  private final GivenRequest request;
  private final GivenRequest.Effort effort;
  private final Map<Contestant, List<RunSeries>> series;
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final Progress progress;
  private final long start;
  private double reportedSeconds;

  /** Takes the seconds that earlier commands have spent. */
  RunScheduler(
      GivenRequest request, Map<Contestant, List<RunSeries>> series, double spent, Progress bar) {
    this.request = request;
    this.effort = request.effort();
    this.series = series;
    this.progress = bar;
    this.start = System.nanoTime() - (long) (1e9 * spent);
  }

  /** Returns the reason for each contestant that lacks a run on some graph. */
  Map<String, String> run(Messages messages) throws IOException {
    plan(each -> 1);
    List<Contestant> admitted = admit();
    double first = secondsWanted() / effort.threads();
    if (first > SECONDS_WORTH_ANNOUNCING) {
      String time = Progress.duration(first);
      messages.say("The first run on each graph takes roughly %s for all contestants.", time);
    }
    boolean hasTime = warmUp(admitted);
    // Nothing foretells an outside program's time, so they go last and leave time for each other.
    admitted.sort(comparing(Contestant::isOutside));
    for (Contestant contestant : admitted) {
      int later = contestant.isOutside() ? admitted.size() - admitted.indexOf(contestant) - 1 : 0;
      boolean bound = Double.isFinite(effort.seconds()) && !request.required().contains(contestant);
      double reserve = secondsLeft() * later / (2.0 * (later + 1));
      runOnceOnEachGraph(contestant, bound ? reserve : Double.NEGATIVE_INFINITY);
    }
    // The first pass takes half of the time, since it knows each series by one run alone.
    for (double share = 0.5; hasTime; share = 1) {
      hasTime = secondsLeft() > 0 && shareOut(share);
    }

    return leftOut;
  }

  private Stream<RunSeries> entered() {
    var all = series.values().stream().flatMap(List::stream);
    return all.filter(each -> !leftOut.containsKey(each.contestant.id()));
  }

  private void plan(ToIntFunction<RunSeries> target) {
    entered().forEach(each -> each.target = target.applyAsInt(each));
  }

  private double secondsWanted() {
    return entered().mapToDouble(RunSeries::secondsWanted).sum();
  }

  /** One slow contestant must leave room for those after it. */
  private List<Contestant> admit() {
    List<Contestant> admitted = new ArrayList<>();
    var weighted = request.graphs().stream().filter(each -> each.hasVertexWeights).findFirst();
    double unpromised = secondsLeft();
    for (Map.Entry<Contestant, List<RunSeries>> own : series.entrySet()) {
      Contestant contestant = own.getKey();
      double needed =
          own.getValue().stream().mapToDouble(RunSeries::secondsWanted).sum() / effort.threads();
      needed += needed > 0 ? warmupSeconds(contestant) : 0;
      boolean last = admitted.size() + leftOut.size() + 1 == series.size();
      if (weighted.isPresent() && !contestant.heuristic().usesBalance()) {
        String reason = " counts vertices and cannot heed the vertex weights of ";
        leftOut.put(contestant.id(), contestant + reason + weighted.get().instance);
      } else if (needed > Math.max(0, unpromised / (last ? 1 : 2))
          && !request.required().contains(contestant)) {
        leftOut.put(contestant.id(), tooShort(contestant));
      } else {
        admitted.add(contestant);
        unpromised -= needed;
      }
    }
    return admitted;
  }

  /** Returns whether there is time for more than first runs. */
  private boolean warmUp(List<Contestant> admitted) throws IOException {
    double needed = admitted.stream().mapToDouble(this::warmupSeconds).sum();
    // A command that has spent its time ranks what it stored, without warming up for nothing.
    boolean hasTime = secondsLeft() > Math.max(needed, MIN_WARMUP_SECONDS);
    plan(each -> hasTime ? effort.maxRuns() : 1);
    var open = entered().filter(RunSeries::wantsRuns).map(each -> each.contestant).distinct();
    List<Contestant> cold = open.filter(each -> !each.isOutside()).toList();
    List<GraphWarmup.WarmupGraph> graphs = new ArrayList<>();
    int count = cold.isEmpty() ? 0 : Math.min(MAX_WARMUP_GRAPHS, request.graphs().size());
    for (int i = 0, edges = 0; i < count && edges < MAX_WARMUP_EDGES; i++) {
      var loaded = request.graphs().get(i * request.graphs().size() / count).load();
      graphs.add(new GraphWarmup.WarmupGraph(loaded.graph(), loaded.balance()));
      edges += loaded.graph().edges();
    }
    GraphWarmup.run(cold, graphs, cold.stream().mapToDouble(this::warmupSeconds).sum());
    return hasTime;
  }

  /** A hang shows soonest on the smallest graph. */
  private void runOnceOnEachGraph(Contestant contestant, double reserveSeconds) throws IOException {
    List<RunSeries> own = series.getOrDefault(contestant, List.of());
    plan(each -> each.contestant.equals(contestant) ? 1 : 0);
    try {
      pass(0, each -> secondsLeft() > reserveSeconds && hang(own).isEmpty());

      if (own.stream().anyMatch(RunSeries::wantsRuns)) {
        leftOut.put(
            contestant.id(), hang(own).map(GivenRun::describeFailure).orElse(tooShort(contestant)));
      }
    } catch (InputException | FailedRunException refusal) {
      leftOut.put(contestant.id(), String.valueOf(refusal.getMessage()));
    }
  }

  /** Returns a timeout of a contestant that has solved nothing. */
  private static Optional<GivenRun> hang(List<RunSeries> own) {
    boolean solved = own.stream().anyMatch(RunSeries::hasValidRun);
    return solved ? Optional.empty() : own.stream().flatMap(RunSeries::timeouts).findFirst();
  }

  /** Gives all series one time, within a share of what is left. Returns whether to go on. */
  private boolean shareOut(double share) throws IOException {
    double affordable = share * secondsLeft() * effort.threads();
    double level = Math.min(effort.seconds() * effort.threads(), Double.MAX_VALUE);
    for (double step = level / 2; Double.isFinite(affordable) && step > 1e-7; step /= 2) {
      level += planUpTo(level) > affordable ? -step : step;
    }
    planUpTo(level - 2e-7);
    double slice =
        Math.max(MIN_SLICE_SECONDS, Math.min(MAX_SLICE_SECONDS, level / SLICES_PER_PASS));
    return pass(slice, each -> each.secondsPerRun() < secondsLeft()) > 0 || share < 1;
  }

  private double planUpTo(double seconds) {
    plan(each -> runsToMake(seconds / each.secondsPerRun()));
    return secondsWanted();
  }

  private int runsToMake(double fitting) {
    double runs = fitting * SECOND_RUN_SHARES >= 1 ? Math.max(2, fitting) : 0;
    return (int) Math.min(effort.maxRuns(), runs);
  }

  /** Makes the planned runs that are allowed, smallest graph first, and returns their count. */
  private int pass(double slice, Predicate<RunSeries> allowed) throws IOException {
    var open = entered().filter(RunSeries::wantsRuns);
    var planned = open.sorted(comparingInt(each -> each.given.edges));
    var byGraph = planned.collect(groupingBy(each -> each.given, LinkedHashMap::new, toList()));
    Deque<List<RunSeries>> left = new ArrayDeque<>(byGraph.values());
    var made = Parallel.map(effort.threads(), effort.threads(), any -> drain(left, slice, allowed));
    return made.stream().mapToInt(Integer::intValue).sum();
  }

  private int drain(Deque<List<RunSeries>> left, double slice, Predicate<RunSeries> allowed)
      throws IOException {
    int made = 0;
    try {
      for (RunSeries next; (next = next(left, allowed)) != null; ) {
        double timeout = request.timeoutSeconds(next.contestant);
        int runs = next.extend(Math.min(slice, secondsLeft()), timeout, this::secondsSpent);
        made += runs;
        report(runs);
      }
      return made;
    } finally {
      // After a failure, this stops the other threads too.
      next(left, each -> false);
    }
  }

  /** Returns the series that has had least time, on the first graph that has any left to run. */
  private synchronized @Nullable RunSeries next(
      Deque<List<RunSeries>> left, Predicate<RunSeries> allowed) {
    for (; !left.isEmpty(); left.remove()) {
      var open = left.element().stream().filter(RunSeries::wantsRuns).filter(allowed);
      Optional<RunSeries> next = open.min(comparingDouble(RunSeries::secondsBegun));
      if (next.isPresent()) {
        return next.get();
      }
    }
    return null;
  }

  private synchronized void report(int runs) {
    progress.advance(Double.isFinite(effort.seconds()) ? secondsSpent() - reportedSeconds : runs);
    reportedSeconds = secondsSpent();
  }

  private String tooShort(Contestant contestant) {
    var all = series.values().stream().flatMap(List::stream);
    double needed =
        all.mapToDouble(RunSeries::secondsPerRun).sum() + 2 * MAX_WARMUP_SECONDS * series.size();
    long advised = Math.round(2 * Math.max(2 * needed, effort.seconds()));
    return "%s is too short for %s; try --total-time %ss"
        .formatted(Numbers.time(effort.seconds()), contestant, advised);
  }

  private double warmupSeconds(Contestant contestant) {
    double share = WARMUP_SHARE * effort.seconds() / series.size();
    double seconds = Math.max(MIN_WARMUP_SECONDS, Math.min(MAX_WARMUP_SECONDS, share));
    return contestant.isOutside() ? 0 : seconds;
  }

  private double secondsSpent() {
    return (System.nanoTime() - start) / 1e9;
  }

  private double secondsLeft() {
    return effort.seconds() - secondsSpent();
  }
}
