package org.cutrank.rank.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cutrank.support.Words;
import org.cutrank.support.io.Column;

/** Rows that hold several runs, each in a column of its own, and the flags that read them. */
final class WideRows {
  private static final Pattern COST_WORD =
      Pattern.compile("(?i)cost|cut|objective|obj|score|value|length");
  private static final Pattern TIME_WORD =
      Pattern.compile("(?i)time|sec|elapsed|duration|cpu|wall");

  /** Words, numbers and what lies between them. */
  private static final String TOKENS =
      "(?<=\\p{L})(?!\\p{L})|(?<!\\p{L})(?=\\p{L})|(?<=\\d)(?!\\d)|(?<!\\d)(?=\\d)|(?<=\\p{Ll})(?=\\p{Lu})";

  /** One run of each row. Its algorithm is empty unless the user named one for these columns. */
  record Slot(Column cost, Column seconds, double unitSeconds, String algorithm) {}

  private WideRows() {}

  /** Returns a heading and those that differ from it in one word or number, as z1 from z0. */
  static List<String> alike(String heading, List<String> headings, Predicate<String> kept) {
    List<String> tokens = tokens(heading);
    Map<Integer, List<String>> byPlace = new TreeMap<>(Map.of(-1, List.of(heading)));
    for (int place = 0; place < tokens.size(); place++) {
      int varied = place;
      var same =
          headings.stream()
              .filter(other -> with(other, varied, tokens.get(varied)).equals(heading));
      byPlace.put(place, same.filter(other -> other.equals(heading) || kept.test(other)).toList());
    }
    return Collections.max(byPlace.values(), Comparator.comparingInt(List::size));
  }

  /** Returns the flags that read a table with no one column of costs, if it has several alike. */
  static Optional<String> flags(List<String> headings, boolean hasAlgorithms) {
    Predicate<String> isCost =
        heading -> tokens(heading).stream().anyMatch(COST_WORD.asMatchPredicate());
    var sets = headings.stream().filter(isCost).map(heading -> alike(heading, headings, isCost));
    return sets.filter(costs -> costs.size() > 1)
        .findFirst()
        .map(costs -> flags(costs, "", headings, hasAlgorithms));
  }

  /** Takes the heading of the times that are read, if any are. */
  static String flags(
      List<String> costs, String seconds, List<String> headings, boolean hasAlgorithms) {
    List<String> first = tokens(costs.get(0));
    int place = Arrays.mismatch(first.toArray(), tokens(costs.get(1)).toArray());
    boolean tagged =
        place < first.size()
            && costs.stream()
                .allMatch(cost -> with(cost, place, first.get(place)).equals(costs.get(0)));
    List<String> tags =
        costs.stream().map(cost -> tagged ? tokens(cost).get(place) : cost).toList();
    List<String> flags = new ArrayList<>(List.of(flag("cost", costs)));
    for (String heading : headings) {
      int at = tokens(heading).indexOf(tags.get(0));
      List<String> times = tags.stream().map(tag -> with(heading, at, tag)).toList();
      boolean isTime =
          seconds.isEmpty() ? TIME_WORD.matcher(heading).find() : times.contains(seconds);
      if (at >= 0 && isTime && headings.containsAll(times) && flags.size() == 1) {
        flags.add(flag("seconds", times));
      }
    }
    if (!hasAlgorithms && !tags.get(0).matches("\\d+")) {
      flags.add(flag("algorithm", tags));
    }
    return String.join(" ", flags);
  }

  private static String flag(String role, List<String> values) {
    return "--column " + Words.forShell(role + "=" + String.join(",", values));
  }

  private static List<String> tokens(String heading) {
    return List.of(heading.split(TOKENS));
  }

  private static String with(String heading, int place, String token) {
    List<String> tokens = new ArrayList<>(tokens(heading));
    if (place >= 0 && place < tokens.size()) {
      tokens.set(place, token);
    }
    return String.join("", tokens);
  }
}
