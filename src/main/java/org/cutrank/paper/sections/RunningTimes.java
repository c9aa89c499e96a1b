package org.cutrank.paper.sections;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cutrank.paper.claims.Check;
import org.cutrank.paper.claims.Claim;
import org.cutrank.paper.estimators.Curve;
import org.cutrank.support.Estimate;
import org.cutrank.support.document.Table;

/** §5: how the time of a run grows with N. */
final class RunningTimes extends Section {
  private static final double TOLERANCE = 0.2;

  private record Law(String text, DoubleUnaryOperator cost) {}

  private static Law law(String id) {
    return switch (id) {
      case "kl" -> new Law("N ln N", n -> n * Math.log(n));
      case "fm", "fsa", "ksa", "jsa" -> new Law("N", n -> n);
      case "asa" -> new Law("N^1.5", n -> Math.pow(n, 1.5));
      case "clo" -> new Law("N² ln N", n -> n * n * Math.log(n));
      default -> new Law("", n -> Double.NaN);
    };
  }

  RunningTimes(StudyCurves study) {
    super(5, study);
    Plot plot = plot("time", "Time of one run", "CPU time (s)");
    plot.chart.logY();
    plot.addShown("cpu_seconds", study::seconds);
    plot.explain("The CPU time of one run; a slope is the exponent in the table.");
    Table<String> table = study.sizeRanges(this::fitted, 2);
    table.estimate("exponent", id -> fitted(id).exponent());
    table.column("paper_law", id -> law(id).text());
    String fitted =
        "The fitted γ in time ∝ N^γ, beside the paper's law and the γ that this law gives over"
            + " the same sizes. The laws of kl and fm count a fixed number of sweeps.";
    table("time-exponents", table.column("paper_exponent", this::expected), fitted);
    growth("KL takes a few sweeps of N ln N each.", "kl");
    growth("FSA, KSA and JSA take a time linear in N.", "fsa", "ksa", "jsa");
    growth("ASA takes a time of order N^1.5.", "asa");
    growth("CLO takes a time of order N² ln N.", "clo");
    slower(number, "JSA is faster than KSA.", "ksa", "jsa");
    slower(8, "CHACO (multilevel) is slower than KL on these graphs.", "multilevel", "kl");
  }

  private void growth(String statement, String... algorithms) {
    String rule =
        "The exponent of the time over N ≥ 200, less that of the law there, is within %s of 0.";
    claim(statement).rule(rule, TOLERANCE).checkEach(List.of(algorithms), this::follows);
  }

  private Check follows(String id) {
    Estimate gap = fitted(id).exponent().plus(-expected(id));
    return Check.near(id, gap, 0, TOLERANCE).dependingOn(StudyCurves.SPEED);
  }

  /** Larger sizes are checked singly: a mean of ratios would hide one where the order turns. */
  private void slower(int section, String statement, String slow, String fast) {
    Claim claim = claim(section, statement, study.isPapersEnsemble());
    String sizes = "on the paper's sizes and at each larger one";
    claim.rule("The time of %s over that of %s is above 1, %s.", slow, fast, sizes);
    Curve ratios = study.seconds(slow).over(study.seconds(fast));
    claim.check(aboveOne("50…200", ratios.onPapersSizes().pooled()));
    claim.checkEach(ratios.beyondPapersSizes().points().keySet(), n -> aboveOne(n, ratios.at(n)));
  }

  private static Check aboveOne(Object sizes, Estimate ratio) {
    return Check.above("N = " + sizes + ":", ratio, 1).dependingOn(StudyCurves.SPEED);
  }

  /** The laws are for large N, so small sizes are left out where three others remain. */
  private Curve fitted(String id) {
    Curve large = study.seconds(id).from(StudyCurves.SCALING_FROM);
    return large.points().size() >= 3 ? large : study.seconds(id);
  }

  /** Fits the law with the measurements' own sizes and weights. */
  private double expected(String id) {
    DoubleUnaryOperator cost = law(id).cost();
    Curve law = fitted(id).map((n, time) -> time.times(cost.applyAsDouble(n) / time.value()));
    return law.exponent().value();
  }
}
