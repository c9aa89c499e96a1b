package org.cutrank.rank.set;

import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.input.Grouping;
import org.cutrank.rank.model.Floors;
import org.cutrank.rank.model.Names;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.rank.stats.Sweep;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.Column;
import org.jspecify.annotations.Nullable;

/** Runs on unrelated instances. Each is judged by itself, and nothing is interpolated. */
public final class BenchmarkSet {

  private static final int STEPS_A_DECADE = 6;
  private static final int MAX_STEPS = 48;
  private static final int MAX_NAMED = 3;

  private final Dataset dataset;
  private final List<String> algorithms;
  private final SetOptions options;
  private final boolean sized;
  final Floors floors;
  private final List<SetContestant> contestants;
  private final List<SetInstance> instances = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Takes runs that were loaded {@link Grouping#AS_SET}. */
  public BenchmarkSet(Dataset dataset, SetOptions asked) {
    this.dataset = dataset;
    this.algorithms = dataset.algorithms();
    sized = dataset.instances().stream().anyMatch(each -> each.size() != Runs.NO_SIZE);
    warnings.addAll(dataset.remarks().warnings());
    String timedBy = one(asked.timedBy(), "--units");
    String baseline = one(asked.baseline(), "--baseline");
    options = new SetOptions(asked.margin(), timedBy, baseline, one(asked.versus(), "--versus"));
    List<Sample> valid = dataset.runs().samplesAt(Runs.NO_SIZE);

    IntStream.range(0, dataset.instances().size())
        .filter(id -> algorithms.stream().anyMatch(a -> runs(a).indexOf(id) >= 0))
        .mapToObj(id -> instance(id, valid))
        .sorted(
            Comparator.comparingInt(SetInstance::size).thenComparingDouble(this::typicalSeconds))
        .forEach(instances::add);
    inspect();
    floors = new Floors(valid, instances.stream().mapToLong(SetInstance::id).toArray());
    contestants = algorithms.stream().map(name -> new SetContestant(this, runs(name))).toList();
  }

  private @Nullable String one(@Nullable String name, String flag) {
    if (name == null) {
      return null;
    }
    List<String> found = Names.choose(List.of(name), dataset.runs().algorithms());
    refuseIf(found.size() > 1, "%s takes one contestant; choose from %s", flag, Column.list(found));
    return found.get(0);
  }

  private Sample runs(String algorithm) {
    return dataset.runs().attempts(algorithm, Runs.NO_SIZE).orElseThrow();
  }

  private SetInstance instance(int id, List<Sample> valid) {
    DoubleSummaryStatistics costs = Sample.costs(valid, id);
    double reference = costs.getCount() == 0 ? Double.NaN : costs.getMin();
    if (options.baseline() != null) {
      Sample runs = runs(options.baseline());
      Histogram own = runs.indexOf(id) < 0 ? null : runs.histogram(runs.indexOf(id));
      reference = own == null || own.runs() == 0 ? Double.NaN : own.mean();
    }
    boolean oneSign = costs.getMin() > 0 || (costs.getMax() <= 0 && reference < 0);
    var solving = valid.stream().filter(runs -> runs.indexOf(id) >= 0);
    var medians = solving.mapToDouble(runs -> runs.histogram(runs.indexOf(id)).median());
    double spread = medians.map(Math::abs).filter(size -> size > 0).max().orElse(1);
    double unit = options.timedBy() == null ? 1 : meanSeconds(options.timedBy(), id);
    boolean hasRatios = oneSign && !Double.isNaN(reference);
    NamedInstance named = dataset.instances().get(id);
    return new SetInstance(named.name(), named.size(), id, reference, hasRatios, spread, unit);
  }

  /** Returns NaN where no run was valid, since a failure says little about the time needed. */
  private double meanSeconds(String algorithm, int id) {
    Sample runs = runs(algorithm);
    int index = runs.indexOf(id);
    return index < 0 || !runs.isSolved(index) ? Double.NaN : runs.meanSeconds(index);
  }

  private double typicalSeconds(SetInstance instance) {
    return sized()
        ? 0
        : seconds(instance).map(Math::log).average().orElse(Double.POSITIVE_INFINITY);
  }

  private DoubleStream seconds(SetInstance instance) {
    var means = algorithms.stream().mapToDouble(name -> meanSeconds(name, instance.id()));
    return means.filter(seconds -> seconds > 0);
  }

  private void inspect() {
    warn(i -> !(i.unitSeconds() > 0), "left out, for want of a valid run of " + options.timedBy());
    instances.removeIf(instance -> !(instance.unitSeconds() > 0));
    String solver = options.baseline() == null ? "" : " of " + options.baseline();
    warn(i -> Double.isNaN(i.reference()), "in no mean, for want of a valid run" + solver);
    warn(
        i -> !i.hasRatios() && !Double.isNaN(i.reference()),
        "in the profile and the verdicts but in no mean, since a cost of 0, or costs of both signs, give no ratio");
    if (instances.stream().noneMatch(SetInstance::hasRatios)) {
      throw new InputException(
          "no instance has ratios; rank without --relative. " + String.join("; ", warnings));
    }
    for (String algorithm : algorithms()) {
      String what =
          "without runs of %s, and in none of its figures; if it failed there, add rows that say so";
      warn(i -> runs(algorithm).indexOf(i.id()) < 0, what.formatted(algorithm));
    }
  }

  private void warn(Predicate<SetInstance> which, String what) {
    List<String> names = instances.stream().filter(which).map(SetInstance::name).toList();
    if (!names.isEmpty()) {
      String named = Column.list(names.stream().limit(MAX_NAMED).toList());
      String examples = " instances (" + named + (names.size() > MAX_NAMED ? ", ...)" : ")");
      String verb = names.size() == 1 ? " is " : " are ";
      warnings.add(names.size() + " of " + instances.size() + examples + verb + what);
    }
  }

  /** Returns the options, with each name as the runs have it. */
  public SetOptions options() {
    return options;
  }

  public List<String> algorithms() {
    return algorithms;
  }

  /** Returns the instances by size, or by the time that runs take where no sizes are given. */
  public List<SetInstance> instances() {
    return instances;
  }

  public Dataset dataset() {
    return dataset;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Turns a loss into the ratio that is shown: at least 1 for costs, and at most 1 for scores. */
  public double ratio(double loss) {
    return Math.exp(dataset.maximize() ? -loss : loss);
  }

  /** Returns values of τ from the quickest run on any instance to ten of the slowest. */
  public List<Double> budgets() {
    DoubleSummaryStatistics runs = new DoubleSummaryStatistics();
    instances.forEach(
        each -> seconds(each).forEach(time -> runs.accept(time / each.unitSeconds())));
    refuseIf(runs.getCount() == 0, "no run of %s is valid", Column.list(algorithms));
    double from = Math.floor(STEPS_A_DECADE * Math.log10(runs.getMin())) / STEPS_A_DECADE;
    double to = Math.ceil(STEPS_A_DECADE * Math.log10(10 * runs.getMax())) / STEPS_A_DECADE;
    return budgets(Math.pow(10, from), Math.pow(10, to));
  }

  /** Returns values of τ that are evenly spaced on a logarithmic axis. */
  public static List<Double> budgets(double from, double to) {
    long steps = Math.round(STEPS_A_DECADE * Math.log10(to / from));
    int count = (int) Math.max(STEPS_A_DECADE, Math.min(MAX_STEPS, steps));
    List<Double> exact = Sweep.logSpaced(from, to, count);
    return exact.stream().map(budget -> Numbers.round(budget, 3)).distinct().toList();
  }

  public SetResults at(double budget) {
    return new SetResults(budget, contestants.stream().map(each -> each.at(budget)).toList());
  }

  /** Returns whether the instances have sizes. */
  public boolean sized() {
    return sized;
  }
}
