package org.cutrank.support.figure;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the user chooses of every figure.
 *
 * @param millimetres the printed width, and perhaps the height; none for a screen
 * @param costRange the two ends of an axis of costs; none to go by the data
 * @param names what to call contestants
 * @param note stands below the figure, and may be empty
 */
public record FigureStyle(
    List<Double> millimetres,
    List<Double> costRange,
    Map<String, String> names,
    boolean titled,
    String note) {
  public static final FigureStyle PLAIN = new FigureStyle(List.of(), List.of(), Map.of(), true, "");

  /** In print, a font of 12 units is 7.4 points. */
  static final double MILLIMETRES_PER_UNIT = 0.2175;

  public FigureStyle onScreen() {
    return new FigureStyle(List.of(), costRange, names, true, note);
  }

  public int width(int usual) {
    boolean given = !millimetres.isEmpty();
    return given ? (int) Math.round(millimetres.get(0) / MILLIMETRES_PER_UNIT) : usual;
  }

  public int height(int usual) {
    boolean given = millimetres.size() == 2;
    return given ? (int) Math.round(millimetres.get(1) / MILLIMETRES_PER_UNIT) : usual;
  }

  /** Replaces each name that stands by itself in a label. */
  public String named(String label) {
    var longestFirst = names.keySet().stream().sorted(comparingInt(name -> -name.length()));
    String any = longestFirst.map(Pattern::quote).collect(Collectors.joining("|"));
    Matcher found = Pattern.compile("(?<![^\\s(])(" + any + ")(?![^\\s,?)])").matcher(label);
    return found.replaceAll(at -> Matcher.quoteReplacement(names.getOrDefault(at.group(), "")));
  }
}
