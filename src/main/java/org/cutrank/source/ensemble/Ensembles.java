package org.cutrank.source.ensemble;

import java.util.Locale;
import org.cutrank.support.InputException;
import org.cutrank.support.Limits;
import org.cutrank.support.Numbers;

/** Finds ensembles by their ids. */
public final class Ensembles {
  /** The paper's ensemble, G(N, 5/(N-1)). */
  public static final Ensemble PAPER = new Gnp(5, true);

  private Ensembles() {}

  /** Reads an id such as {@code regular:degree=3}. A bare family has degree 5. */
  public static Ensemble parse(String id) {
    String lower = id.strip().toLowerCase(Locale.ROOT);
    String[] parts = (lower.contains(":") ? lower : lower + ":degree=5").split("=", 2);
    String value = parts.length == 2 ? parts[1] : "";
    String choices = "gnp, regular or geometric, with a degree, or gnp with p";
    return switch (parts[0]) {
      case "gnp:degree" -> new Gnp(degree(value), true);
      case "gnp:p" -> new Gnp(number(value, 1, "the edge probability p", "0 to 1"), false);
      case "regular:degree" -> new RandomRegular(wholeDegree(value));
      case "geometric:degree" -> new RandomGeometric(degree(value));
      default -> throw new InputException("unknown ensemble '%s'; choose %s", id, choices);
    };
  }

  private static int wholeDegree(String text) {
    double degree = degree(text);
    String cause = "a regular graph cannot have degree %s; give a whole one";
    InputException.refuseIf(degree != Math.rint(degree), cause, text);
    return (int) degree;
  }

  private static double degree(String text) {
    return number(text, Limits.MAX_VERTICES, "the degree α", "0 to N - 1");
  }

  private static double number(String text, double max, String name, String range) {
    double value = Numbers.parse(text);
    String cause = "%s = %s is out of range; give a number from %s";
    InputException.refuseIf(!(value >= 0 && value <= max), cause, name, text, range);
    return value;
  }
}
