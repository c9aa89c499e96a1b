package org.cutrank.support.figure;

import java.util.Comparator;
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
    return millimetres.isEmpty()
        ? usual
        : (int) Math.round(millimetres.get(0) / MILLIMETRES_PER_UNIT);
  }

  public int height(int usual) {
    return millimetres.size() < 2
        ? usual
        : (int) Math.round(millimetres.get(1) / MILLIMETRES_PER_UNIT);
  }

  /** Replaces each name that stands by itself in a label. */
  public String named(String label) {
    String any =
        names.keySet().stream()
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    Matcher found = Pattern.compile("(?<![^\\s(])(" + any + ")(?![^\\s,?)])").matcher(label);
    return names.isEmpty()
        ? label
        : found.replaceAll(at -> Matcher.quoteReplacement(names.getOrDefault(at.group(), "")));
  }
}
