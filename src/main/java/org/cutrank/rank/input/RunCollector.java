package org.cutrank.rank.input;

import static org.cutrank.support.io.TextInput.quote;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.Dataset.RunSource;
import org.cutrank.rank.input.TableRows.TableRun;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.support.Estimate;
import org.cutrank.support.InputException;

/** Gathers runs that have their own times into a dataset. */
final class RunCollector {
  private static final int MOST_KINDS_OF_FAILURE = 8;
  private static final int MOST_GROUPS = 500_000;

  /** A longer summary is of no use to a reader, and would not fit the heap. */
  private static final int MAX_SUMMARIES = 100_000;

  private final Runs.Builder builder = Runs.builder();
  private final Grouping grouping;
  private final int pooledSize;
  private final boolean maximize;
  private final Map<NamedInstance, Integer> instances = new LinkedHashMap<>();
  private final Map<String, Map<Integer, SummaryStatistics>> times = new HashMap<>();
  private final Long2DoubleOpenHashMap longestOfGroup = new Long2DoubleOpenHashMap();
  private final List<TableRun> untimed = new ArrayList<>();
  private final Map<String, RowTally> failures = new LinkedHashMap<>();
  private final Map<String, String> firstFailures = new TreeMap<>();
  private final Map<Long, RunSummary> summaries = new LinkedHashMap<>();
  private double longest;
  private long validRuns;

  /** Takes the size of instances that are {@link Grouping#POOLED}. */
  RunCollector(Grouping grouping, int pooledSize, boolean maximize) {
    this.grouping = grouping;
    this.pooledSize = pooledSize;
    this.maximize = maximize;
  }

  int size(TableRun run) {
    return switch (grouping) {
      case BY_SIZE -> run.size();
      case POOLED -> pooledSize;
      case AS_SET -> Runs.NO_SIZE;
    };
  }

  long instanceId(TableRun run) {
    return grouping == Grouping.BY_SIZE
        ? run.instanceId()
        : instances.computeIfAbsent(run.named(), instance -> instances.size());
  }

  void add(TableRun run, Supplier<String> place) {
    if (summaries.size() <= MAX_SUMMARIES) {
      summaries.computeIfAbsent(run.groupKey(), key -> new RunSummary(run)).add(run.outcome());
    }
    String failure = run.outcome().failure();
    if (failure == null) {
      validRuns++;
    } else {
      boolean listed = failures.size() < MOST_KINDS_OF_FAILURE || failures.containsKey(failure);
      failures.computeIfAbsent(listed ? failure : "another sign", f -> new RowTally()).add(place);
      String reason = run.outcome().reason();
      firstFailures.putIfAbsent(run.algorithm(), reason.isEmpty() ? failure : reason);
    }
    double seconds = run.outcome().seconds();
    if (Double.isNaN(seconds)) {
      untimed.add(run);
      return;
    }
    longest = Math.max(longest, seconds);
    if (longestOfGroup.size() < MOST_GROUPS) {
      longestOfGroup.mergeDouble(run.groupKey(), seconds, Math::max);
    }
    add(run, seconds);
    meanTime(run).addValue(seconds);
  }

  private void add(TableRun run, double seconds) {
    double cost = (maximize ? -1 : 1) * run.outcome().cost();
    builder.addTimed(run.algorithm(), size(run), instanceId(run), run.run(), cost, seconds);
  }

  private SummaryStatistics meanTime(TableRun run) {
    var bySize = times.computeIfAbsent(run.algorithm(), name -> new HashMap<>());
    return bySize.computeIfAbsent(size(run), size -> new SummaryStatistics());
  }

  /** Returns the runs, and adds to the loader's remarks. An error names the source. */
  Dataset dataset(String source, String subject, Timings timings, Remarks remarks) {
    failures.forEach((kind, rows) -> remarks.note(rows.describe("failed run") + ": " + kind));
    if (!untimed.isEmpty()) {
      remarks.note(
          "a failed run without a real time is charged its algorithm's longest run on that instance");
    }
    if (validRuns == 0) {
      String reason = "no run is valid: " + String.join("; ", remarks.notes());
      throw InputException.in(
          source, failures.isEmpty() ? "has a header but no runs to rank" : reason);
    }
    Runs runs = build();
    firstFailures.keySet().removeIf(algorithm -> !runs.samples(algorithm).isEmpty());
    firstFailures.forEach(
        (name, reason) -> remarks.leftOut().putIfAbsent(name, "every run failed: " + reason));
    List<NamedInstance> named = List.copyOf(instances.keySet());
    if (grouping != Grouping.AS_SET) {
      ScaleWarning.of(runs, named).ifPresent(remarks.warnings()::add);
    }
    Map<String, TimeCurve> curves = new TreeMap<>();
    times.forEach((algorithm, bySize) -> curves.put(algorithm, times(source, algorithm, bySize)));
    List<RunSummary> plain =
        summaries.size() > MAX_SUMMARIES ? List.of() : List.copyOf(summaries.values());
    RunSource origin = new RunSource(subject, maximize, named, null, plain);
    return new Dataset(runs, curves, timings, origin, remarks);
  }

  private Runs build() {
    for (TableRun run : untimed) {
      SummaryStatistics known = meanTime(run);
      if (known.getN() == 0) {
        known.addValue(longest);
      }
      add(run, longestOfGroup.getOrDefault(run.groupKey(), known.getMean()));
    }
    return builder.build();
  }

  private TimeCurve times(String source, String algorithm, Map<Integer, SummaryStatistics> bySize) {
    Map<Integer, Estimate> seconds = new TreeMap<>();
    bySize.forEach(
        (size, time) -> {
          if (time.getMean() == 0) {
            throw InputException.in(
                source,
                "every run of %s%s took 0 seconds; time them with a finer clock",
                quote(algorithm),
                size > 1 ? " at size " + size : "");
          }
          double error = time.getN() < 2 ? Double.NaN : Math.sqrt(time.getVariance() / time.getN());
          seconds.put(size, new Estimate(time.getMean(), error));
        });
    return new TimeCurve(seconds);
  }
}
