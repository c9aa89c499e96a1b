package org.cutrank.rank.input;

import static org.cutrank.support.io.TextInput.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.TextInput;

/**
 * A column that tells which runs failed. Some values are clear only beside the column's others: a
 * {@code timeout} of 1 may be a flag or a limit. So each is judged when first met, and again by
 * {@link #revise}.
 */
final class StatusColumn {
  static final List<String> TRUE_IF_FAILED =
      List.of("failed", "timeout", "timedout", "crashed", "infeasible", "invalid", "memout");
  static final List<String> TRUE_IF_VALID = List.of("feasible", "valid", "success", "balanced");

  private static final int MOST_REMEMBERED = 1000;
  private static final Set<String> YES = Set.of("yes", "y", "true", "t");
  private static final Set<String> NO = Set.of("no", "n", "false", "f", "0");
  private static final Pattern VALID =
      Pattern.compile(
          "|0|ok(ay)?|yes|true|none|noerrors?|good|normal|done|pass(ed)?|valid|feasible|solved"
              + "|(sub|local|locally)?opt(imal|imum)?|succe(ss|ssful|eded)|finished|completed?"
              + "|converged");
  private static final Pattern FAILED =
      Pattern.compile(
          "no|false|tle|mle|oom|dnf|na|not.+|.*(fail|error|timed?out|timelimit|memory|memout|crash"
              + "|kill|abort|cancel|segv|segfault|exception|[iu]nfeasible|invalid|(un|im)balanced"
              + "|unsolved|unsuccessful|unfinished|incomplete).*");

  private final String heading;
  private final String key;
  private final List<String> validStatuses;
  private final Map<String, Boolean> failures = new HashMap<>();
  private final Set<String> stoppedWithCosts = new TreeSet<>();

  StatusColumn(String heading, List<String> validStatuses) {
    this.heading = heading;
    this.key = Column.key(heading);
    this.validStatuses = validStatuses.stream().map(StatusColumn::word).toList();
  }

  boolean fails(String value) {
    Boolean fails = failures.get(value);
    if (fails == null) {
      fails = judge(word(value));
      if (failures.size() < MOST_REMEMBERED) {
        failures.put(value, fails);
      }
    }
    return fails;
  }

  /** Takes the status of a failed run with a cost, which may count if it was only stopped. */
  void sawCost(String value) {
    if (isFreeText()
        && (!FAILED.matcher(word(value)).matches()
            || word(value).matches(".*(time|limit|tle).*"))) {
      stoppedWithCosts.add(value);
    }
  }

  /** Returns true for a word for yes, false for one for no, and else nothing. */
  static Optional<Boolean> yesOrNo(String value) {
    boolean yes = YES.contains(word(value)) || word(value).equals("1");
    return Optional.of(yes).filter(any -> yes || NO.contains(word(value)));
  }

  private boolean judge(String word) {
    if (TRUE_IF_FAILED.contains(key)) {
      return YES.contains(word) || (word.equals("1") && isFlag());
    } else if (TRUE_IF_VALID.contains(key)) {
      return NO.contains(word);
    } else if (!validStatuses.isEmpty()) {
      return !validStatuses.contains(word);
    }
    return !isValid(word) && (FAILED.matcher(word).matches() || hasWordForValid());
  }

  private boolean isFlag() {
    List<String> others = words().stream().filter(word -> !word.equals("1")).toList();
    return !key.equals("timeout")
        || (!others.isEmpty() && others.stream().allMatch(w -> w.isEmpty() || NO.contains(w)));
  }

  private boolean hasWordForValid() {
    return words().stream().anyMatch(StatusColumn::isValid);
  }

  private static boolean isValid(String word) {
    return VALID.matcher(word).matches();
  }

  /** Judges each value again, now that all are known, and returns whether any has changed. */
  boolean revise() {
    if (isFreeText() && words().equals(Set.of("0", "1")) && !key.matches("(exit|return).*")) {
      throw new InputException(
          "column %s holds 0 and 1; say which marks a valid run, as in --valid-status 1",
          quote(heading));
    }
    Map<String, Boolean> before = Map.copyOf(failures);
    before.keySet().forEach(value -> failures.put(value, judge(word(value))));
    return !before.equals(failures);
  }

  /** Names the values that were taken as valid for want of any known word for that. */
  void addTo(Remarks remarks) {
    List<String> kept = failures.keySet().stream().filter(value -> !fails(value)).sorted().toList();
    if (isFreeText() && !hasWordForValid() && kept.size() > 1) {
      remarks
          .warnings()
          .add(
              "column %s holds %s, which all count as valid runs; if some do not, name the valid ones with --valid-status"
                  .formatted(quote(heading), Column.list(kept)));
    }
    List<String> stopped = stoppedWithCosts.stream().filter(this::fails).toList();
    if (!stopped.isEmpty()) {
      String all = Stream.concat(kept.stream(), stopped.stream()).collect(Collectors.joining(","));
      remarks.note(
          "the rows whose %s is %s have costs; to count them as valid, give --valid-status %s",
          TextInput.quote(heading), Column.list(stopped), Words.forShell(all));
    }
  }

  private boolean isFreeText() {
    return validStatuses.isEmpty() && !TRUE_IF_FAILED.contains(key) && !TRUE_IF_VALID.contains(key);
  }

  private Set<String> words() {
    return failures.keySet().stream().map(StatusColumn::word).collect(Collectors.toSet());
  }

  private static String word(String value) {
    String canonical = RowFilter.canonical(value);
    return canonical.matches("-?\\d.*") ? canonical : Column.key(canonical);
  }
}
