package org.cutrank.cli;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutrank.support.InputException;
import org.cutrank.support.jobs.Messages;

/** The value of {@code --at} or {@code --target}: a size, or 0 for none, and a time or a cut. */
record RankQuestion(String flag, int size, double value) {
  static RankQuestion of(String text, String flag, ToDoubleFunction<String> parser) {
    if (!text.contains(",")) {
      return new RankQuestion(flag, 0, parser.applyAsDouble(text));
    }
    Pair pair = Pair.of(text, flag, "1000,0.5");
    return new RankQuestion(flag, Sizes.parse(pair.first()), parser.applyAsDouble(pair.second()));
  }

  /** Returns the size asked for, or else the only one measured. */
  int sizeAmong(List<Integer> measured, boolean anyProblem, Messages messages) {
    if (size == 0 && measured.size() > 1) {
      throw new InputException(
          "there are runs at several sizes; put N first, as in '%s %s,...'%s"
              .formatted(
                  flag,
                  measured.get(0),
                  anyProblem ? ", or rank them as one set with --relative" : ""));
    } else if (size == 1 && !anyProblem) {
      throw new InputException("N = 1 cannot be bisected; use N of 2 or more");
    } else if (size > 1 && measured.equals(List.of(1))) {
      messages.note("the runs have no sizes, so the N in " + flag + " is not used");
      return 1;
    }
    return size == 0 ? measured.get(0) : size;
  }
}
