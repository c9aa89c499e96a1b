package org.cutrank.rank.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutrank.rank.model.BestOfKCurve;

/** A baseline that needs no model of restarts: of those that fit, take the highest merit. */
record RuleOfThumb(String name, int runsToFit, ToDoubleFunction<BestOfKCurve> merit) {
  static List<RuleOfThumb> all(List<String> algorithms) {
    List<RuleOfThumb> rules = new ArrayList<>();
    rules.add(new RuleOfThumb("best single run that fits", 1, each -> -each.cost(1)));
    rules.add(new RuleOfThumb("slowest that fits twice", 2, BestOfKCurve::seconds));
    for (String id : algorithms) {
      rules.add(
          new RuleOfThumb(
              id + " if it fits twice", 2, each -> each.algorithm().equals(id) ? 1 : 0));
    }
    return rules;
  }

  /** Takes the fastest where none fits, and the faster of equals. */
  String pick(List<BestOfKCurve> fastestFirst, double budgetSeconds) {
    var fitting = fastestFirst.stream().filter(each -> each.runsIn(budgetSeconds) >= runsToFit);
    return fitting.max(Comparator.comparingDouble(merit)).orElse(fastestFirst.get(0)).algorithm();
  }
}
