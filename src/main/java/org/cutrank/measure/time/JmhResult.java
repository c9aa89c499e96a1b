package org.cutrank.measure.time;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cutrank.measure.time.Iterations.Iteration;
import org.cutrank.measure.time.JmhRecord.RawMetric;
import org.cutrank.measure.time.Timing.Readings;
import org.cutrank.measure.time.Timing.TimeBasis;
import org.cutrank.support.InputException;

/**
 * The figures that follow from one of JMH's results.
 *
 * @param timing of one call, under the parameters' algorithm and size: CPU time if it was counted
 * @param wall the time of one call by JMH's score alone, under no name and size
 */
public record JmhResult(JmhRecord jmh, Timing timing, Timing wall) {
  private static final Pattern OWN_COUNTER =
      Pattern.compile("runs|cpuNanos|allocatedBytes|(reference|single)[A-Z]\\w*");

  /** Refuses a result that gives no time. */
  static JmhResult of(JmhRecord jmh) {
    jmh.primary().score().requireTime(jmh.place(), jmh.benchmark());
    Timing wall = wallTime(jmh);
    boolean onlyTotals = jmh.counter("cpuNanos").forks().isEmpty();
    Timing cpu = onlyTotals ? cpuOfTotals(jmh, wall) : cpuOfIterations(jmh, wall);
    return new JmhResult(jmh, cpu.named(jmh.algorithm(), jmh.n()), wall);
  }

  private static Timing wallTime(JmhRecord jmh) {
    Iterations raw = jmh.primary().iterations().map(jmh::seconds);
    JmhScore score = jmh.primary().score();
    int samples = jmh.primary().samples();
    double time = jmh.seconds(score.value());
    double stated =
        Math.hypot(score.standardError(samples) / score.value(), jmh.rounding() / score.value());
    double error = time * (raw.isEmpty() ? stated : raw.relativeError());
    int freedom = raw.isEmpty() ? Math.max(0, samples - 1) : raw.degreesOfFreedom();
    return Timing.ofWall(time, error, freedom, raw.forks().size(), raw.drift());
  }

  /** Totals have no error, so CPU time takes the wall time's. Without them, wall time stands in. */
  private static Timing cpuOfTotals(JmhRecord jmh, Timing wall) {
    double cpu = jmh.total("cpuNanos") / jmh.total("runs") * 1e-9;
    double error = cpu * (wall.standardError() / wall.cpuSeconds());
    double bytes = jmh.total("allocatedBytes") / jmh.total("runs");
    Readings read = new Readings(cpu, wall.cpuSeconds(), false, bytes);
    int freedom = wall.degreesOfFreedom();
    return cpu > 0 && Double.isFinite(cpu)
        ? new Timing("", 0, cpu, error, freedom, 0, 0, read, TimeBasis.NONE)
        : wall;
  }

  private static Timing cpuOfIterations(JmhRecord jmh, Timing byScore) {
    Iterations runs = jmh.counter("runs");
    Iterations cpu = jmh.counter("cpuNanos").map(nanos -> nanos * 1e-9).per(runs);
    double time = cpu.mean();
    if (!(time > 0 && Double.isFinite(time))) {
      throw InputException.in(jmh.place(), "counts no CPU time or no runs; measure for longer");
    }
    Iterations seconds = jmh.primary().iterations().map(jmh::seconds);
    Iterations walls = seconds.with(runs, (each, n) -> new Iteration(each.value(), n.value()));
    // The score of sample mode weighs every run alike already.
    double wall =
        walls.isEmpty() || jmh.mode().equals("sample") ? byScore.cpuSeconds() : walls.mean();
    Readings read = new Readings(time, wall, false, jmh.counter("allocatedBytes").per(runs).mean());
    double error = time * cpu.relativeError();
    int forks = cpu.forks().size();
    int freedom = cpu.degreesOfFreedom();
    var raw = new Timing("", 0, time, error, freedom, forks, cpu.drift(), read, TimeBasis.NONE);
    return DriftCorrection.apply(raw, jmh);
  }

  /** Returns the secondary results, by name. */
  public Map<String, JmhMetric> metrics() {
    Map<String, JmhMetric> metrics = new TreeMap<>();
    jmh.secondary()
        .forEach((name, raw) -> metrics.put(name, metric(raw).normalized(jmh.batchSize())));
    metrics.keySet().removeIf(name -> !timing.wallOnly() && OWN_COUNTER.matcher(name).matches());
    Iterations bytes = jmh.counter("allocatedBytes").per(jmh.counter("runs"));
    if (!bytes.isEmpty()) {
      metrics.put(JmhMetric.ALLOCATION, metric(bytes.mean(), "B/op", bytes, 0));
    }
    return metrics;
  }

  private static JmhMetric metric(RawMetric raw) {
    double value = raw.score().value();
    String unit = raw.score().unit();
    if (raw.iterations().isEmpty()) {
      double error = raw.score().standardError(raw.samples());
      // JMH gives no error for a total, and no count for a percentile.
      int summed =
          raw.samples() > 1 && Double.isNaN(error) && !unit.contains("/") ? raw.samples() : 0;
      return new JmhMetric(value, unit, error, Math.max(0, raw.samples() - 1), 0, summed);
    }
    int count = (int) raw.iterations().values().count();
    double offTotal = Math.abs(raw.iterations().mean() * count - value);
    return metric(
        value, unit, raw.iterations(), count > 1 && offTotal < 1e-6 * Math.abs(value) ? count : 0);
  }

  private static JmhMetric metric(double value, String unit, Iterations raw, int summed) {
    double error = raw.mean() == 0 ? 0 : Math.abs(raw.relativeError() * value);
    return new JmhMetric(value, unit, error, raw.degreesOfFreedom(), raw.forks().size(), summed);
  }
}
