package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.input.Grouping;
import org.cutrank.rank.model.Floors;
import org.cutrank.rank.model.Names;
import org.cutrank.rank.model.RunEvidence;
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
  private static final int MOST_STEPS = 48;
  private static final int INSTANCES_NAMED = 3;

  private final Dataset dataset;
  private final List<String> algorithms;
  private final SetOptions options;
  private final boolean sized;
  private final Floors floors;
  private final Map<String, SetContestant> contestants = new LinkedHashMap<>();
  private final List<SetInstance> instances = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Takes runs that were loaded {@link Grouping#AS_SET}. */
  public BenchmarkSet(Dataset dataset, SetOptions asked) {
    this.dataset = dataset;
    this.algorithms = dataset.algorithms();
    sized = dataset.instances().stream().anyMatch(each -> each.size() != Runs.NO_SIZE);
    warnings.addAll(dataset.remarks().warnings());
    this.options =
        new SetOptions(
            asked.margin(),
            one(asked.timedBy(), "--units"),
            one(asked.baseline(), "--baseline"),
            one(asked.versus(), "--versus"));
    List<Sample> valid = dataset.runs().samplesAt(Runs.NO_SIZE);

    IntStream.range(0, dataset.instances().size())
        .filter(id -> algorithms.stream().anyMatch(a -> runs(a).indexOf(id) >= 0))
        .mapToObj(id -> instance(id, valid))
        .sorted(
            Comparator.comparingInt(SetInstance::size).thenComparingDouble(this::typicalSeconds))
        .forEach(instances::add);
    inspect();
    floors = new Floors(valid, instances.stream().mapToLong(SetInstance::id).toArray());
    algorithms.forEach(
        name -> contestants.put(name, new SetContestant(runs(name), dataset.runs(), floors)));
  }

  private @Nullable String one(@Nullable String name, String flag) {
    if (name == null) {
      return null;
    }
    List<String> found = Names.choose(List.of(name), dataset.runs().algorithms());
    if (found.size() > 1) {
      throw new InputException(flag + " takes one contestant; choose from " + Column.list(found));
    }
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
    double spread =
        valid.stream()
            .filter(runs -> runs.indexOf(id) >= 0)
            .mapToDouble(runs -> Math.abs(runs.histogram(runs.indexOf(id)).median()))
            .max()
            .orElse(0);
    NamedInstance named = dataset.instances().get(id);
    return new SetInstance(
        named.name(),
        named.size(),
        id,
        reference,
        oneSign && !Double.isNaN(reference),
        spread > 0 ? spread : 1,
        options.timedBy() == null ? 1 : meanSeconds(options.timedBy(), id));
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
    return algorithms().stream()
        .mapToDouble(algorithm -> meanSeconds(algorithm, instance.id()))
        .filter(seconds -> seconds > 0);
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
      warn(
          i -> runs(algorithm).indexOf(i.id()) < 0,
          "without runs of "
              + algorithm
              + ", and in none of its figures; if it failed there, add rows that say so");
    }
  }

  private void warn(Predicate<SetInstance> which, String what) {
    List<String> names = instances.stream().filter(which).map(SetInstance::name).toList();
    if (!names.isEmpty()) {
      warnings.add(
          "%s of %s instances (%s%s) %s %s"
              .formatted(
                  names.size(),
                  instances.size(),
                  Column.list(names.subList(0, Math.min(INSTANCES_NAMED, names.size()))),
                  names.size() > INSTANCES_NAMED ? ", ..." : "",
                  names.size() == 1 ? "is" : "are",
                  what));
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
    DoubleSummaryStatistics runs =
        instances.stream()
            .flatMapToDouble(each -> seconds(each).map(seconds -> seconds / each.unitSeconds()))
            .summaryStatistics();
    if (runs.getCount() == 0) {
      throw new InputException("no run of " + Column.list(algorithms()) + " is valid");
    }
    double from = Math.floor(STEPS_A_DECADE * Math.log10(runs.getMin())) / STEPS_A_DECADE;
    double to = Math.ceil(STEPS_A_DECADE * Math.log10(10 * runs.getMax())) / STEPS_A_DECADE;
    return budgets(Math.pow(10, from), Math.pow(10, to));
  }

  /** Returns values of τ that are evenly spaced on a logarithmic axis. */
  public static List<Double> budgets(double from, double to) {
    long steps = Math.round(STEPS_A_DECADE * Math.log10(to / from));
    int count = (int) Math.max(STEPS_A_DECADE, Math.min(MOST_STEPS, steps));
    return Sweep.logSpaced(from, to, count).stream()
        .map(budget -> Numbers.round(budget, 3))
        .distinct()
        .toList();
  }

  /** Returns a contestant's results for comparing with others'. */
  RunEvidence evidence(String algorithm, List<InstanceResult> results) {
    double[] ones = new double[results.size()];
    Arrays.fill(ones, 1);
    return new RunEvidence(
        results.stream().mapToDouble(each -> each.isSolved() ? each.loss() : Double.NaN).toArray(),
        results.stream().mapToDouble(InstanceResult::low).toArray(),
        ones,
        Objects.requireNonNull(contestants.get(algorithm)).step(),
        1,
        results.get(0).noise());
  }

  boolean assumesFloor(String algorithm) {
    return floors.of(algorithm) == Floors.Floor.ASSUMED;
  }

  public SetResults at(double budget) {
    Map<String, List<InstanceResult>> results = new LinkedHashMap<>();
    contestants.forEach(
        (name, each) ->
            results.put(
                name,
                IntStream.range(0, instances.size())
                    .mapToObj(i -> each.on(i, instances.get(i), budget))
                    .toList()));
    return new SetResults(budget, results);
  }

  /** Returns whether the instances have sizes. */
  public boolean sized() {
    return sized;
  }
}
