package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.util.Locale;
import java.util.OptionalDouble;
import org.cutrank.measure.time.JmhEffort;
import org.cutrank.measure.time.Timing;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how long {@code bench} measures. */
final class EffortOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "quick (1 fork or more), full (3 or more, the default) or paper (5 longer ones).")
  private String preset = "";

  @Option(
      names = "--forks",
      paramLabel = "K",
      description = "JVMs a cell; no more unless --target-error asks.")
  private @Nullable Integer forks;

  @Option(
      names = "--target-error",
      paramLabel = "PERCENT",
      converter = Converters.Percentage.class,
      description = "Add forks to a cell until its standard error is this small, such as 2%%.")
  private double targetError = Double.NaN;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description =
          "Add forks to noisy cells until then, such as 10m. Every cell gets at least one.")
  private @Nullable Double timeLimit;

  boolean isQuick() {
    return preset.equalsIgnoreCase("quick");
  }

  JmhEffort effort() {
    JmhEffort effort =
        switch (preset.toLowerCase(Locale.ROOT)) {
          case "quick" -> JmhEffort.QUICK;
          case "full", "" -> JmhEffort.FULL;
          case "paper" -> JmhEffort.PAPER;
          default ->
              throw new InputException(
                  "unknown preset '" + preset + "'; choose quick, full or paper");
        };
    refuseIf(forks != null && forks < 1, "--forks is %s; give 1 or more", forks);
    JmhEffort forked = forks == null ? effort : effort.withForks(forks);
    String problem = "--target-error must be over %s, which is the error that no fork reduces";
    refuseIf(targetError <= Timing.SHARED_ERROR, problem, Numbers.percent(Timing.SHARED_ERROR));
    return Double.isNaN(targetError) ? forked : forked.withTargetError(targetError);
  }

  /** A target that the user names is pursued however long it takes. */
  OptionalDouble timeLimit() {
    if (timeLimit != null) {
      return OptionalDouble.of(timeLimit);
    }
    return Double.isNaN(targetError)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.POSITIVE_INFINITY);
  }
}
