package org.cutrank.present.diagram;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cutrank.rank.model.Ranker;
import org.cutrank.support.InputException;

/** The unit of a diagram's time axis, with its length in seconds at each size. */
public record TimeScale(String unit, IntToDoubleFunction secondsPerUnit) {
  public static final TimeScale SECONDS = new TimeScale("seconds", size -> 1);

  public static TimeScale cycles(double hertz) {
    return new TimeScale("CPU cycles", size -> 1 / hertz);
  }

  /** Counts time in runs of one contestant at the same size. */
  public static TimeScale runsOf(Ranker ranker, String name) {
    List<String> named = ranker.named(List.of(name));
    if (named.size() > 1) {
      throw new InputException(
          "'%s' cannot be the unit of time; name one of %s", name, String.join(", ", named));
    }
    String algorithm = named.get(0);
    return new TimeScale("runs of " + algorithm, size -> ranker.seconds(algorithm, size));
  }

  public double seconds(double time, int size) {
    return time * secondsPerUnit.applyAsDouble(size);
  }
}
