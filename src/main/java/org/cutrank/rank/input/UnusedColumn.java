package org.cutrank.rank.input;

import static org.cutrank.support.InputException.refuseIf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.TableRows.TableRun;
import org.cutrank.support.Words;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.TextInput;

/**
 * Watches a column that has no role, in case it should have one. Runs with different settings are
 * no repeats of one experiment, so the best of them means nothing.
 */
final class UnusedColumn {
  private static final int MAX_VALUES = 32;
  private static final int MAX_GROUPS = 2000;
  private static final double SIGNIFICANCE = 1e-3;

  /** On each instance a setting takes nearly all an algorithm's values; an outcome does not. */
  private static final double CROSSED = 0.75;

  /** Another run's cost is within a factor of 2 of the row's in this share of the rows. */
  private static final double MIN_NEAR_SHARE = 0.9;

  private static final Pattern OF_PROBLEM = Pattern.compile("k|eps(ilon)?|(n|num)?(blocks|parts)");
  private static final Pattern OF_ALGORITHM =
      Pattern.compile("(n|num)?threads|timelimit|preset|(pre)?config(uration)?|variant|version");

  final String heading;
  private final boolean ofProblem;
  private final String nameToExtend;
  private final Map<String, String> valueOfSpelling = new HashMap<>();
  private final Map<String, String> spellingOfValue = new LinkedHashMap<>();

  /** By algorithm, instance and value: the costs, and the times. */
  private final Map<String, Map<Long, Map<String, SummaryStatistics[]>>> figures = new HashMap<>();

  private final Map<Long, String> textOfInstance = new HashMap<>();
  private int groups;
  private boolean variesOnAnInstance;
  private long rows;
  private long nearCost;
  private long equalToCost;

  /** Takes the headings of this column, of the algorithms and of the instances. */
  UnusedColumn(String heading, String algorithms, String instances) {
    this.heading = heading;
    this.ofProblem = OF_PROBLEM.matcher(Column.key(heading)).matches();
    this.nameToExtend = ofProblem ? "instance=" + instances : "algorithm=" + algorithms;
  }

  private boolean hasFewValues() {
    return spellingOfValue.size() <= MAX_VALUES;
  }

  /** Returns false once further rows can change nothing. */
  boolean isWatching() {
    return hasFewValues() || rows < MAX_GROUPS;
  }

  /** Takes a valid run. */
  void add(String text, TableRun run) {
    String value = valueOfSpelling.computeIfAbsent(text, RowFilter::canonical);
    spellingOfValue.putIfAbsent(value, text);
    if (rows < MAX_GROUPS) {
      double number =
          value.matches("-?\\d+(\\.\\d+)?(E[-+]\\d+)?") ? Double.parseDouble(value) : Double.NaN;
      rows++;
      nearCost += Math.abs(Math.log(number / run.outcome().cost())) < Math.log(2) ? 1 : 0;
      equalToCost += number == run.outcome().cost() ? 1 : 0;
    }
    var ofAlgorithm = figures.computeIfAbsent(run.algorithm(), name -> new HashMap<>());
    if (groups < MAX_GROUPS || ofAlgorithm.containsKey(run.instanceKey())) {
      groups += ofAlgorithm.containsKey(run.instanceKey()) ? 0 : 1;
      variesOnAnInstance |=
          !textOfInstance.computeIfAbsent(run.instanceKey(), key -> value).equals(value);
      var group = ofAlgorithm.computeIfAbsent(run.instanceKey(), key -> new HashMap<>());
      var own =
          group.computeIfAbsent(
              value,
              any -> new SummaryStatistics[] {new SummaryStatistics(), new SummaryStatistics()});
      own[0].addValue(run.outcome().cost());
      own[1].addValue(run.outcome().seconds());
    }
  }

  /** A best known cost is near too, but is the same in all the rows of an instance. */
  boolean looksLikeCosts() {
    return nearCost >= MIN_NEAR_SHARE * rows
        && equalToCost < rows
        && (variesOnAnInstance || textOfInstance.size() == rows);
  }

  /** Refuses a mix of problems, and tells of any other mix, and of a column of yes and no. */
  void check(Remarks remarks) {
    List<String> spellings = List.copyOf(spellingOfValue.values());
    String column = "column " + TextInput.quote(heading);
    String values = Column.list(spellings);
    var answers =
        spellings.stream().filter(text -> !text.isEmpty()).map(StatusColumn::yesOrNo).toList();
    boolean areWords = spellings.stream().anyMatch(text -> text.matches("\\p{L}+"));
    boolean areAnswers = !answers.isEmpty() && answers.stream().allMatch(Optional::isPresent);
    if (areAnswers && (areWords || answers.size() == 2)) {
      var yeses = spellings.stream().filter(text -> StatusColumn.yesOrNo(text).orElse(false));
      String text =
          "%s holds %s and is not used; if %s marks the valid runs, give --column %s --valid-status %3$s";
      String flag = Words.forShell("status=" + heading);
      List<String> lines = spellings.size() > 1 ? remarks.warnings() : remarks.notes();
      lines.add(text.formatted(column, values, yeses.findFirst().orElse("true"), flag));
    }
    if (!hasFewValues() || !variesOnAnInstance) {
      return;
    }
    var mixed =
        figures.values().stream()
            .map(groups -> groups.values().stream().filter(group -> group.size() > 1).toList())
            .filter(groups -> !groups.isEmpty())
            .toList();
    var split = mixed.stream().filter(groups -> differs(groups, 0) || differs(groups, 1)).toList();
    String advice =
        "%s mixes runs with the settings %s; keep one, as with --where %s, or rank them apart with --column %s";
    String keep = Words.forShell(heading + "=" + spellings.get(0));
    String message =
        advice.formatted(column, values, keep, Words.forShell(nameToExtend + "+" + heading));
    boolean named = !mixed.isEmpty() && OF_ALGORITHM.matcher(Column.key(heading)).matches();
    refuseIf(ofProblem && !split.isEmpty(), message);
    if (ofProblem || named || split.stream().anyMatch(UnusedColumn::isCrossed)) {
      remarks.warnings().add(message);
    }
  }

  private static boolean isCrossed(List<Map<String, SummaryStatistics[]>> groups) {
    long values = groups.stream().flatMap(group -> group.keySet().stream()).distinct().count();
    return groups.stream().mapToInt(Map::size).average().orElse(0) >= CROSSED * values;
  }

  /**
   * Two analyses of variance, on shares of each instance's mean: for an effect of the value that
   * all instances share, and for effects that differ among them.
   */
  private static boolean differs(List<Map<String, SummaryStatistics[]>> groups, int figure) {
    Map<String, double[]> sums = new HashMap<>();
    double total = 0;
    double within = 0;
    double runs = 0;
    double cells = 0;
    for (var group : groups) {
      var all =
          AggregateSummaryStatistics.aggregate(
              group.values().stream().map(each -> each[figure]).toList());
      double largest = Math.max(Math.abs(all.getMax()), Math.abs(all.getMin()));
      double scale = all.getMax() > all.getMin() ? 1 / largest : 0;
      total += scale * scale * all.getVariance() * (all.getN() - 1.0);
      runs += (double) all.getN();
      cells += group.size();
      for (var value : group.entrySet()) {
        SummaryStatistics own = value.getValue()[figure];
        double[] sum = sums.computeIfAbsent(value.getKey(), any -> new double[2]);
        sum[0] += scale * (own.getMean() - all.getMean()) * (double) own.getN();
        sum[1] += (double) own.getN();
        within += scale * scale * own.getSecondMoment();
      }
    }
    double shared = sums.values().stream().mapToDouble(sum -> sum[0] * sum[0] / sum[1]).sum();
    return isSignificant(
            shared, sums.size() - 1, total - shared, runs - groups.size() - sums.size() + 1)
        || isSignificant(total - within, cells - groups.size(), within, runs - cells);
  }

  private static boolean isSignificant(
      double squares, double freedom, double rest, double restFreedom) {
    double ratio = squares / freedom / (Math.max(rest, 1e-18) / restFreedom);
    return restFreedom > 0
        && squares > 1e-15
        && new FDistribution(null, freedom, restFreedom).cumulativeProbability(ratio)
            > 1 - SIGNIFICANCE;
  }
}
