package org.cutrank.paper.claims;

import static java.util.stream.Collectors.joining;
import static org.cutrank.paper.claims.Verdict.DEPENDS_ON_THE_IMPLEMENTATION;
import static org.cutrank.paper.claims.Verdict.NOT_REPRODUCED;
import static org.cutrank.paper.claims.Verdict.REPRODUCED;
import static org.cutrank.paper.claims.Verdict.TOO_LITTLE_DATA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

/** A statement of the paper, with the checks that decide it. */
public final class Claim {
  private static final List<Verdict> STRONGEST_FIRST =
      List.of(NOT_REPRODUCED, DEPENDS_ON_THE_IMPLEMENTATION, TOO_LITTLE_DATA, REPRODUCED);

  public final int section;
  public final String statement;
  private final boolean applies;
  String rule = "";
  final List<Check> checks = new ArrayList<>();
  final List<Check> besides = new ArrayList<>();

  /** A claim about other graphs than the study's does not apply, and keeps no checks. */
  public Claim(int section, String statement, boolean applies) {
    this.section = section;
    this.statement = statement;
    this.applies = applies;
  }

  /** Says what is measured, and the range that counts as agreement. */
  public Claim rule(String text, Object... values) {
    rule = Words.format(text, values);
    return this;
  }

  public Claim check(Check check) {
    if (applies) {
      checks.add(check);
    }
    return this;
  }

  public <T> void checkEach(Iterable<T> items, Function<T, Check> check) {
    items.forEach(item -> check(check.apply(item)));
  }

  /** Shows a check, if measured, that decides nothing, such as one beyond the paper's sizes. */
  public void besides(Check check) {
    if (applies && check.isMeasured()) {
      besides.add(check);
    }
  }

  public Verdict verdict() {
    Comparator<Verdict> strength = Comparator.comparingInt(STRONGEST_FIRST::indexOf);
    return checks.stream().map(Check::verdict).min(strength).orElse(Verdict.DOES_NOT_APPLY);
  }

  public boolean isMeasured() {
    return !besides.isEmpty() || checks.stream().anyMatch(Check::isMeasured);
  }

  /** Returns the measured values, grouped by their outcome. */
  public String evidence() {
    if (!isMeasured()) {
      return checks.isEmpty() ? "The study is of another ensemble." : "Not measured.";
    }
    var choices = checks.stream().map(Check::choice).filter(each -> !each.isEmpty()).distinct();
    var absent = checks.stream().filter(check -> !check.isMeasured()).map(Check::subject);
    String judged = outcomes(checks.stream().filter(Check::isMeasured).toList());
    String rest = besides.isEmpty() ? "" : " Besides, not judged —" + outcomes(besides);
    return (judged + group("Depends on", choices) + group("Not measured", absent) + rest).strip();
  }

  private static String outcomes(List<Check> checks) {
    return values("Fails", checks, NOT_REPRODUCED)
        + values("Differs", checks, DEPENDS_ON_THE_IMPLEMENTATION)
        + values("Open", checks, TOO_LITTLE_DATA)
        + values("Holds", checks, REPRODUCED);
  }

  private static String values(String heading, List<Check> checks, Verdict verdict) {
    return group(heading, checks.stream().filter(c -> c.verdict() == verdict).map(Claim::value));
  }

  private static String value(Check check) {
    double error = check.measured().error() > 0 ? check.measured().error() : Double.NaN;
    return check.subject() + " " + Numbers.withError(check.measured().value(), error);
  }

  private static String group(String heading, Stream<String> items) {
    String text = items.collect(joining("; "));
    return text.isEmpty() ? "" : " " + heading + ": " + text + ".";
  }
}
