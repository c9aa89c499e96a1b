package org.cutrank.support.figure;

import static java.util.Map.entry;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cutrank.support.ContestantName;

/** One colour for each family of heuristics. */
public final class Palette {
  /** For a place where several contestants are as good as each other. */
  public static final Color LEVEL = new Color(0xC9C2B2);

  /** For a place where the data cannot tell which is best. */
  public static final Color UNDECIDED = new Color(0xDDE1E6);

  /** From the colour-blind-safe sets of Okabe and Ito and of Paul Tol. */
  private static final List<Map.Entry<String, Integer>> FIXED =
      List.of(
          entry("kl", 0x0072B2),
          entry("multilevel", 0xE69F00),
          entry("clo", 0x009E73),
          entry("jsa", 0x882255),
          entry("anneal", 0x88CCEE),
          entry("bp", 0xD55E00),
          entry("vcycle", 0xEECC66),
          entry("metis", 0x332288),
          entry("fm", 0x44AA99),
          entry("quench", 0x555555),
          entry("fsa", 0xCC79A7),
          entry("ksa", 0x999933),
          entry("asa", 0x56B4E9),
          entry("flowcycle", 0x117733),
          entry("quickcycle", 0xAA4499),
          entry("random", 0xBBBBBB),
          entry("auto", 0x000000));

  /** After Cynthia Brewer's YlGnBu. */
  private static final int[] SEQUENCE = {0xFFFFCC, 0xA1DAB4, 0x41B6C4, 0x2C7FB8, 0x253494};

  private static final float GOLDEN_TURN = 0.381966f;

  private final Map<String, Color> colors = new HashMap<>();

  private Palette() {}

  /** Returns the colours for the contestants of one figure or page. */
  public static Palette of(Collection<String> contestants) {
    List<String> families = contestants.stream().map(Palette::family).distinct().sorted().toList();
    Palette palette = new Palette();
    Deque<Color> free = new ArrayDeque<>();
    for (Map.Entry<String, Integer> fixed : FIXED) {
      palette.colors.put(fixed.getKey(), new Color(fixed.getValue()));
      if (!families.contains(fixed.getKey()) && !isGrey(new Color(fixed.getValue()))) {
        free.add(new Color(fixed.getValue()));
      }
    }
    // Unknown names take, alphabetically, the fixed colours that are free, and then further hues.
    for (String family : families) {
      int index = palette.colors.size();
      palette.colors.computeIfAbsent(family, name -> free.isEmpty() ? hue(index) : free.remove());
    }
    return palette;
  }

  /** Returns colours in which each effort of a family has its own. */
  public static Function<String, Color> ofEach(List<String> contestants) {
    Set<String> families = new HashSet<>();
    Map<String, String> keys = new HashMap<>();
    contestants.forEach(
        name -> keys.put(name, families.add(family(name)) ? name : name.replace(':', ' ')));
    Palette palette = of(keys.values());
    return name -> palette.color(keys.getOrDefault(name, name));
  }

  /** Returns the colour of a built-in contestant, or of one that this palette was made for. */
  public Color color(String contestant) {
    Color color = colors.get(family(contestant));
    if (color == null) {
      throw new IllegalArgumentException(contestant + " is not in this palette");
    }
    return color;
  }

  /** Returns a colour from pale yellow at 0 to dark blue at 1, which keeps its order in grey. */
  public static Color sequential(double fraction) {
    double place = fraction * (SEQUENCE.length - 1);
    int below = Math.min((int) place, SEQUENCE.length - 2);
    return mix(new Color(SEQUENCE[below]), new Color(SEQUENCE[below + 1]), place - below);
  }

  /** Returns the colour that lies a share of the way from one to another. */
  public static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  /** Returns black or white, whichever reads better on a background. */
  public static Color textOn(Color background) {
    return luma(background) > 135 ? Color.BLACK : Color.WHITE;
  }

  static double luma(Color color) {
    return 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue();
  }

  /** Returns a colour as CSS writes it. */
  public static String hex(Color color) {
    return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xFFFFFF);
  }

  /** Grey would pass for a region without a winner. */
  private static boolean isGrey(Color color) {
    return color.getRed() == color.getGreen() && color.getGreen() == color.getBlue();
  }

  private static String family(String contestant) {
    return ContestantName.parse(contestant).heuristic();
  }

  private static Color hue(int index) {
    return Color.getHSBColor(index * GOLDEN_TURN, 0.65f, 0.55f + 0.17f * (index % 3));
  }
}
