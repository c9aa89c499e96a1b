package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.support.InputException;
import org.cutrank.support.figure.FigureStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make figures fit for print. */
final class FigureOptions {
  private static final Pattern SIZE =
      Pattern.compile("(?i)(\\d+\\.?\\d*)(?:x(\\d+\\.?\\d*))? ?(mm|cm|in)");
  private static final Map<String, Double> MILLIMETRES = Map.of("mm", 1.0, "cm", 10.0, "in", 25.4);

  @Option(
      names = "--figure-size",
      paramLabel = "WIDTH[xHEIGHT]",
      description = "The printed size of the figures' files, as in 85mm, 85x60mm or 3.3in.")
  private @Nullable String size;

  @Option(
      names = "--cost-range",
      paramLabel = "MIN,MAX",
      split = ",",
      description = "The figures' axis of costs, or with --relative of ratios.")
  private List<Double> costRange = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "A=TEXT",
      description = "What figures and summary.tex call a contestant.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--no-title", description = "Leave the titles out of the figures' files.")
  private boolean untitled;

  /** Takes the contestants, and what is to stand below each figure. */
  FigureStyle style(List<String> contestants, String note) {
    double span = costRange.size() == 2 ? costRange.get(1) - costRange.get(0) : 0;
    boolean ascends = costRange.isEmpty() || (span > 0 && Double.isFinite(span));
    refuseIf(!ascends, "--cost-range takes the lower end first, as in 1,1.2");
    Map<String, String> labels = new HashMap<>();
    for (String flag : names) {
      // A contestant's own name may hold '='.
      Predicate<String> fits = id -> flag.regionMatches(true, 0, id + "=", 0, id.length() + 1);
      var longest = contestants.stream().filter(fits).max(Comparator.comparingInt(String::length));
      String problem = "--name takes A=TEXT, not '%s'; A is one of %s";
      String name = longest.orElseThrow(() -> new InputException(problem, flag, contestants));
      labels.put(name, flag.substring(name.length() + 1));
    }
    return new FigureStyle(
        size == null ? List.of() : millimetres(size), costRange, labels, !untitled, note);
  }

  private static List<Double> millimetres(String size) {
    Matcher parts = SIZE.matcher(size.strip());
    refuseIf(!parts.matches(), "--figure-size is '%s'; write it as 85mm, 85x60mm or 3.3in", size);
    double unit = MILLIMETRES.getOrDefault(parts.group(3).toLowerCase(Locale.ROOT), 1.0);
    var typed = Stream.of(parts.group(1), parts.group(2)).filter(Objects::nonNull);
    List<Double> lengths = typed.map(text -> unit * Double.parseDouble(text)).toList();
    boolean inRange = lengths.stream().allMatch(each -> each >= 40 && each <= 500);
    refuseIf(!inRange, "--figure-size is '%s'; give 40 to 500 mm", size);
    return lengths;
  }
}
