package org.cutrank.support;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A name such as {@code kl}, {@code fsa:hot=3:cold=0.2} or {@code bp:ladder}, taken apart. Any text
 * parses, since tables hold names that no catalog knows. Two spellings of one name are equal.
 *
 * @param heuristic in lower case, with an alias replaced
 * @param settings sorted by key, in lower case, with numbers spelled one way
 */
public record ContestantName(
    String heuristic, List<Map.Entry<String, String>> settings, boolean ladder) {
  /** A comma separates only before a setting, since other solvers' names may hold one. */
  private static final Pattern SEPARATOR = Pattern.compile(":|,(?=\\s*(\\w+\\s*=|ladder))");

  public static ContestantName parse(String text) {
    String lower = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    String[] parts = SEPARATOR.split(lower, -1);
    List<Map.Entry<String, String>> settings = new ArrayList<>();
    boolean ladder = false;
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (parts[i].strip().equals("ladder")) {
        ladder = true;
      } else {
        settings.add(Map.entry(pair[0].strip(), pair.length == 2 ? spell(pair[1].strip()) : ""));
      }
    }
    settings.sort(Map.Entry.comparingByKey());
    String heuristic = parts[0].strip();
    return new ContestantName(
        heuristic.equals("chaco") ? "multilevel" : heuristic, List.copyOf(settings), ladder);
  }

  /** Returns each name's family: its heuristic, as the first of its efforts spells it. */
  public static Map<String, String> families(Collection<String> names) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, String> families = new LinkedHashMap<>();
    for (String name : names) {
      String own = SEPARATOR.split(name, 2)[0];
      families.put(name, spellings.computeIfAbsent(parse(name).heuristic, any -> own));
    }
    return families;
  }

  /** Returns the name itself if it is known, and otherwise its other spellings that are. */
  public static List<String> spellings(String name, Collection<String> known) {
    var alike = known.stream().filter(each -> parse(each).equals(parse(name)));
    return known.contains(name) ? List.of(name) : alike.toList();
  }

  /** Splits comma-separated names. In "fsa:hot=3,cold=0.2" the second part is a parameter. */
  public static List<String> split(List<String> lists) {
    List<String> names = new ArrayList<>();
    for (String part : String.join(",", lists).split(",", -1)) {
      if (part.contains("=") && !part.contains(":") && !names.isEmpty()) {
        names.add(names.remove(names.size() - 1) + ":" + part.strip());
      } else if (!part.isBlank()) {
        names.add(part.strip());
      }
    }
    return names;
  }

  /** Returns whether the other name has this heuristic and these settings, and perhaps more. */
  public boolean includes(ContestantName other) {
    return heuristic.equals(other.heuristic) && other.settings.containsAll(settings);
  }

  /** Returns the number that a setting's value spells, or NaN. */
  public static double number(String value) {
    return value.equals("true") ? 1 : value.equals("false") ? 0 : Numbers.parse(value);
  }

  public static String spell(String value) {
    return Double.isFinite(number(value)) ? Numbers.plain(number(value)) : value;
  }

  @Override
  public String toString() {
    String set = settings.stream().map(setting -> ":" + setting).collect(joining());
    return heuristic + set + (ladder ? ":ladder" : "");
  }
}
