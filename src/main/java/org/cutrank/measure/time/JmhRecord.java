package org.cutrank.measure.time;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cutrank.measure.time.Iterations.Iteration;
import org.cutrank.support.InputException;

/**
 * One result as JMH wrote it, in any of its formats. All timings derive from this.
 *
 * @param place what messages call it
 * @param rounding the standard error that the few digits of a printed score leave
 */
record JmhRecord(
    String place,
    String benchmark,
    String mode,
    int threads,
    int batchSize,
    Map<String, String> params,
    RawMetric primary,
    double rounding,
    Map<String, RawMetric> secondary) {
  /** A score over so many samples, or 0 if not known. Only JSON has the iterations. */
  record RawMetric(JmhScore score, int samples, Iterations iterations) {}

  private static final Pattern OWN_COUNTER =
      Pattern.compile("runs|cpuNanos|allocatedBytes|(reference|single)[A-Z]\\w*");

  /** Refuses a result that gives no time. */
  JmhResult result() {
    primary.score.requireTime(place, benchmark);
    Timing wall = wallTime();
    Timing measured =
        counter("cpuNanos").forks().isEmpty() ? cpuOfTotals(wall) : cpuOfIterations(wall);
    Map<String, JmhMetric> metrics = new TreeMap<>();
    secondary.forEach((name, raw) -> metrics.put(name, metric(raw).normalized(batchSize)));
    metrics.keySet().removeIf(name -> !measured.wallOnly() && OWN_COUNTER.matcher(name).matches());
    Iterations bytes = counter("allocatedBytes").per(counter("runs"));
    if (!bytes.isEmpty()) {
      metrics.put(JmhMetric.ALLOCATION, metric(bytes.mean(), "B/op", bytes, 0));
    }
    return new JmhResult(
        benchmark, mode, threads, batchSize, params, primary.score, measured, wall, metrics);
  }

  int n() {
    return JmhResult.size(params);
  }

  /** Returns the iterations of a secondary result, or none. */
  Iterations counter(String name) {
    RawMetric metric = secondary.get(name);
    return metric == null ? Iterations.NONE : metric.iterations;
  }

  private double seconds(double figure) {
    return primary.score.seconds(figure, threads) / batchSize;
  }

  private Timing wallTime() {
    Iterations raw = primary.iterations.map(this::seconds);
    JmhScore score = primary.score;
    double time = seconds(score.value());
    double stated =
        Math.hypot(score.standardError(primary.samples) / score.value(), rounding / score.value());
    double error = time * (raw.isEmpty() ? stated : raw.relativeError());
    int freedom = raw.isEmpty() ? Math.max(0, primary.samples - 1) : raw.degreesOfFreedom();
    int forks = raw.forks().size();
    return new Timing("", 0, time, error, freedom, time, true, forks, raw.drift(), Double.NaN);
  }

  /** Totals have no error, so CPU time takes the wall time's. Without them, wall time stands in. */
  private Timing cpuOfTotals(Timing wall) {
    double cpu = total("cpuNanos") / total("runs") * 1e-9;
    double error = cpu * (wall.standardError() / wall.wallSeconds());
    double bytes = total("allocatedBytes") / total("runs");
    int freedom = wall.degreesOfFreedom();
    return cpu > 0 && Double.isFinite(cpu)
        ? new Timing("", 0, cpu, error, freedom, wall.wallSeconds(), false, 0, 0, bytes)
        : wall;
  }

  private double total(String name) {
    RawMetric metric = secondary.get(name);
    return metric == null ? Double.NaN : metric.score.value();
  }

  private Timing cpuOfIterations(Timing byScore) {
    Iterations runs = counter("runs");
    Iterations cpu = counter("cpuNanos").map(nanos -> nanos * 1e-9).per(runs);
    double time = cpu.mean();
    if (!(time > 0 && Double.isFinite(time))) {
      throw InputException.in(place, "counts no CPU time or no runs; measure for longer");
    }
    Iterations walls =
        primary.iterations.with(runs, (each, n) -> new Iteration(seconds(each.value()), n.value()));
    // The score of sample mode weighs every run alike already.
    double wall = walls.isEmpty() || mode.equals("sample") ? byScore.wallSeconds() : walls.mean();
    double error = time * cpu.relativeError();
    double bytes = counter("allocatedBytes").per(runs).mean();
    int forks = cpu.forks().size();
    int freedom = cpu.degreesOfFreedom();
    return DriftCorrection.apply(
        new Timing("", 0, time, error, freedom, wall, false, forks, cpu.drift(), bytes), this);
  }

  private static JmhMetric metric(RawMetric raw) {
    double value = raw.score.value();
    String unit = raw.score.unit();
    if (raw.iterations.isEmpty()) {
      double error = raw.score.standardError(raw.samples);
      // JMH gives no error for a total, and no count for a percentile.
      int summed = raw.samples > 1 && Double.isNaN(error) && !unit.contains("/") ? raw.samples : 0;
      return new JmhMetric(value, unit, error, Math.max(0, raw.samples - 1), 0, summed);
    }
    int count = (int) raw.iterations.values().count();
    double offTotal = Math.abs(raw.iterations.mean() * count - value);
    return metric(
        value, unit, raw.iterations, count > 1 && offTotal < 1e-6 * Math.abs(value) ? count : 0);
  }

  private static JmhMetric metric(double value, String unit, Iterations raw, int summed) {
    double error = raw.mean() == 0 ? 0 : Math.abs(raw.relativeError() * value);
    return new JmhMetric(value, unit, error, raw.degreesOfFreedom(), raw.forks().size(), summed);
  }
}
