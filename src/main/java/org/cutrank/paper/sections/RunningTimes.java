package org.cutrank.paper.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;

/** §5: how the time of a run grows with N. */
record RunningTimes(StudyCurves study) implements Section {
  private static final double TOLERANCE = 0.2;

  private record Law(String text, DoubleUnaryOperator cost) {}

  private static final Law LINEAR = new Law("N", n -> n);
  private static final Law NONE = new Law("", n -> Double.NaN);
  private static final Map<String, Law> LAWS =
      Map.of(
          "kl", new Law("N ln N", n -> n * Math.log(n)),
          "fm", LINEAR,
          "fsa", LINEAR,
          "ksa", LINEAR,
          "jsa", LINEAR,
          "asa", new Law("N^1.5", n -> Math.pow(n, 1.5)),
          "clo", new Law("N² ln N", n -> n * n * Math.log(n)));

  @Override
  public List<ResultTable> results() {
    Plot plot = Plot.againstSize("Time of one run", "CPU time (s)", "algorithm", "cpu_seconds");
    plot.chart.logY();
    plot.addShown(study, study::seconds);
    Table<String> exponents =
        Table.of(study.shown().stream().filter(id -> fitted(id).points().size() > 1).toList())
            .column("algorithm", id -> id)
            .column("n_from", id -> fitted(id).points().firstKey())
            .column("n_to", id -> fitted(id).points().lastKey())
            .estimate("exponent", id -> fitted(id).exponent())
            .column("paper_law", id -> LAWS.getOrDefault(id, NONE).text())
            .column("paper_exponent", this::expected);
    return List.of(
        plot.result("time", "The CPU time of one run; a slope is the exponent in the table."),
        new ResultTable(
            "time-exponents",
            exponents,
            "The fitted γ in time ∝ N^γ, beside the paper's law and the γ that this law gives over"
                + " the same sizes. The laws of kl and fm count a fixed number of sweeps."));
  }

  @Override
  public List<Claim> claims() {
    return List.of(
        growth("KL takes a few sweeps of N ln N each.", "kl"),
        growth("FSA, KSA and JSA take a time linear in N.", "fsa", "ksa", "jsa"),
        growth("ASA takes a time of order N^1.5.", "asa"),
        growth("CLO takes a time of order N² ln N.", "clo"),
        slower("JSA is faster than KSA.", "ksa", "jsa"),
        slower("CHACO (multilevel) is slower than KL on these graphs.", "multilevel", "kl").in(8));
  }

  private Claim growth(String statement, String... algorithms) {
    String rule =
        "The exponent of the time over N ≥ 200, less that of the law there, is within %s of 0.";
    return study.claim(
        statement, rule.formatted(TOLERANCE), Stream.of(algorithms).map(this::follows).toList());
  }

  private Check follows(String id) {
    Estimate gap = fitted(id).exponent().plus(-expected(id));
    return Check.near(id, gap, 0, TOLERANCE).dependingOn(StudyCurves.SPEED);
  }

  /**
   * Larger sizes are checked singly, since a mean of ratios would hide one at which the order
   * turns.
   */
  private Claim slower(String statement, String slow, String fast) {
    Curve other = study.seconds(fast);
    Curve ratios = study.seconds(slow).map((n, time) -> StudyCurves.ratio(time, other.at(n)));
    List<Check> checks = new ArrayList<>();
    checks.add(Check.above("N = 50…200:", ratios.onPapersSizes().pooled(), 1));
    ratios
        .beyondPapersSizes()
        .points()
        .forEach((n, ratio) -> checks.add(Check.above("N = " + n + ":", ratio, 1)));
    return study.claim(
        statement,
        "The time of %s over that of %s is above 1, on the paper's sizes and at each larger one."
            .formatted(slow, fast),
        checks.stream().map(check -> check.dependingOn(StudyCurves.SPEED)).toList());
  }

  /** The laws are for large N, so small sizes are left out where three others remain. */
  private Curve fitted(String id) {
    Curve large = study.seconds(id).from(StudyCurves.SCALING_FROM);
    return large.points().size() >= 3 ? large : study.seconds(id);
  }

  /** Fits the law with the measurements' own sizes and weights. */
  private double expected(String id) {
    DoubleUnaryOperator cost = LAWS.getOrDefault(id, NONE).cost();
    return fitted(id)
        .map((n, time) -> time.times(cost.applyAsDouble(n) / time.value()))
        .exponent()
        .value();
  }
}
