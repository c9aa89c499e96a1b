package org.cutrank.paper.claims;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.support.Numbers;

/**
 * A statement of the paper, with the checks that decide it.
 *
 * @param rule what is measured, and the range that counts as agreement
 * @param checks none if the claim is about other graphs than the study's
 * @param besides checks that are shown but decide nothing, such as those beyond the paper's sizes
 */
public record Claim(
    int section, String statement, String rule, List<Check> checks, List<Check> besides) {
  private static final List<Verdict> STRONGEST_FIRST =
      List.of(
          Verdict.NOT_REPRODUCED,
          Verdict.DEPENDS_ON_THE_IMPLEMENTATION,
          Verdict.TOO_LITTLE_DATA,
          Verdict.REPRODUCED);

  public Claim(String statement, String rule, List<Check> checks) {
    this(0, statement, rule, checks, List.of());
  }

  /** Places it in a section of the paper, unless it has one. */
  public Claim in(int number) {
    return section > 0 ? this : new Claim(number, statement, rule, checks, besides);
  }

  /** Adds those of the checks that are measured, unless the claim does not apply. */
  public Claim withBesides(List<Check> more) {
    List<Check> measured = more.stream().filter(Check::isMeasured).toList();
    return checks.isEmpty() ? this : new Claim(section, statement, rule, checks, measured);
  }

  public Verdict verdict() {
    return checks.stream()
        .map(Check::verdict)
        .min(Comparator.comparingInt(STRONGEST_FIRST::indexOf))
        .orElse(Verdict.DOES_NOT_APPLY);
  }

  public boolean isMeasured() {
    return !besides.isEmpty() || checks.stream().anyMatch(Check::isMeasured);
  }

  /** Returns the measured values, grouped by their outcome. */
  public String evidence() {
    if (!isMeasured()) {
      return checks.isEmpty() ? "The study is of another ensemble." : "Not measured.";
    }
    var choices = checks.stream().map(Check::openChoice).filter(each -> !each.isEmpty()).distinct();
    var absent = checks.stream().filter(check -> !check.isMeasured()).map(Check::subject);
    String judged = outcomes(checks.stream().filter(Check::isMeasured).toList());
    String rest = besides.isEmpty() ? "" : " Besides, not judged —" + outcomes(besides);
    return (judged + group("Depends on", choices) + group("Not measured", absent) + rest).strip();
  }

  private static String outcomes(List<Check> checks) {
    return values("Fails", checks, Verdict.NOT_REPRODUCED)
        + values("Differs", checks, Verdict.DEPENDS_ON_THE_IMPLEMENTATION)
        + values("Open", checks, Verdict.TOO_LITTLE_DATA)
        + values("Holds", checks, Verdict.REPRODUCED);
  }

  private static String values(String heading, List<Check> checks, Verdict verdict) {
    return group(
        heading, checks.stream().filter(check -> check.verdict() == verdict).map(Claim::value));
  }

  private static String value(Check check) {
    double error = check.measured().error();
    return check.subject()
        + " "
        + Numbers.withError(check.measured().value(), error > 0 ? error : Double.NaN);
  }

  private static String group(String heading, Stream<String> items) {
    String text = items.collect(joining("; "));
    return text.isEmpty() ? "" : " " + heading + ": " + text + ".";
  }
}
