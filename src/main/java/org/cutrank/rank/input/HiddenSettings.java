package org.cutrank.rank.input;

import static org.cutrank.support.io.TextInput.quote;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.rank.input.TableRows.TableRun;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Column;

/**
 * Watches a column that has no role, in case it holds a setting, such as the number of parts. Runs
 * with different settings are no repeats of one experiment, so the best of them means nothing.
 */
final class HiddenSettings {
  private static final int MOST_VALUES = 32;
  private static final int MOST_GROUPS = 2000;
  private static final double SIGNIFICANCE = 1e-4;

  /** A setting takes nearly all its values in each group; a measured outcome does not. */
  private static final double CROSSED = 0.75;

  private static final Pattern OF_PROBLEM = Pattern.compile("k|eps(ilon)?|(n|num)?(blocks|parts)");
  private static final Pattern OF_ALGORITHM =
      Pattern.compile("(n|num)?threads|timelimit|preset|(pre)?config(uration)?|variant|version");

  private final String heading;
  private final boolean ofProblem;
  private final String nameToExtend;
  private final Map<String, Integer> valueOfSpelling = new HashMap<>();
  private final Map<String, String> spellingOfValue = new LinkedHashMap<>();
  private final Long2ObjectOpenHashMap<RunGroup> groups = new Long2ObjectOpenHashMap<>();
  private final Map<Long, Integer> valueOfInstance = new HashMap<>();
  private boolean variesOnAnInstance;

  /** One algorithm's valid runs on one instance: [0] is about costs, and [1] about times. */
  private static final class RunGroup {
    final SummaryStatistics[] all = {new SummaryStatistics(), new SummaryStatistics()};
    final double[][] sums = new double[2][MOST_VALUES];
    final int[] counts = new int[MOST_VALUES];

    long values() {
      return Arrays.stream(counts).filter(count -> count > 0).count();
    }
  }

  /** Takes the headings of this column, of the algorithms and of the instances. */
  HiddenSettings(String heading, String algorithms, String instances) {
    this.heading = heading;
    this.ofProblem = OF_PROBLEM.matcher(Column.key(heading)).matches();
    this.nameToExtend = ofProblem ? "instance=" + instances : "algorithm=" + algorithms;
  }

  /** Returns false once the column has too many values to be a setting. */
  boolean isWatching() {
    return spellingOfValue.size() <= MOST_VALUES;
  }

  void add(String text, TableRun run) {
    double cost = run.outcome().cost();
    double seconds = run.outcome().seconds();
    int value = valueOfSpelling.computeIfAbsent(text, this::number);
    if (!isWatching() || (groups.size() == MOST_GROUPS && !groups.containsKey(run.groupKey()))) {
      return;
    }
    RunGroup group = groups.computeIfAbsent(run.groupKey(), (long key) -> new RunGroup());
    variesOnAnInstance |= valueOfInstance.computeIfAbsent(run.instanceKey(), i -> value) != value;
    group.counts[value]++;
    group.all[0].addValue(cost);
    group.all[1].addValue(seconds);
    group.sums[0][value] += cost;
    group.sums[1][value] += seconds;
  }

  private int number(String text) {
    String value = RowFilter.canonical(text);
    spellingOfValue.putIfAbsent(value, text);
    return new ArrayList<>(spellingOfValue.keySet()).indexOf(value);
  }

  /** Refuses a mix of problems, and warns of any other mix. */
  void check(List<String> warnings) {
    List<RunGroup> mixed = groups.values().stream().filter(group -> group.values() > 1).toList();
    if (!isWatching() || !variesOnAnInstance || (mixed.isEmpty() && !ofProblem)) {
      return;
    }
    boolean matters = !mixed.isEmpty() && (affects(mixed, 0) || affects(mixed, 1));
    double values = mixed.stream().mapToLong(RunGroup::values).average().orElse(0);
    List<String> spellings = List.copyOf(spellingOfValue.values());
    String mix =
        "column %s mixes runs with the settings %s; "
            .formatted(quote(heading), Column.list(spellings));
    String remedy = "keep one, as with --where %s=%s, or rank them apart with --column %s+%1$s";
    String message = mix + remedy.formatted(heading, spellings.get(0), nameToExtend);
    if (ofProblem && matters) {
      throw new InputException(message);
    } else if (ofProblem
        || OF_ALGORITHM.matcher(Column.key(heading)).matches()
        || (matters && values >= CROSSED * spellings.size())) {
      warnings.add(message);
    }
  }

  /** An analysis of variance by value, on figures standardised within each group. */
  private static boolean affects(List<RunGroup> mixed, int figure) {
    double statistic = 0;
    int values = 0;
    for (int value = 0; value < MOST_VALUES; value++) {
      double sum = 0;
      long count = 0;
      for (RunGroup group : mixed) {
        SummaryStatistics all = group.all[figure];
        if (all.getMax() > all.getMin()) {
          double excess = group.sums[figure][value] - group.counts[value] * all.getMean();
          sum += excess / all.getStandardDeviation();
          count += group.counts[value];
        }
      }
      statistic += count == 0 ? 0 : sum * sum / count;
      values += count == 0 ? 0 : 1;
    }
    return values > 1
        && new ChiSquaredDistribution(values - 1).cumulativeProbability(statistic)
            > 1 - SIGNIFICANCE;
  }
}
