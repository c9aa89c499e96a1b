package org.cutrank.measure.given;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.support.io.RecordCsv;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code runs.csv}.
 *
 * @param cost in the file's units; NaN if the run failed
 * @param seconds what the run is charged, on the {@code clock}
 * @param status "ok", or a {@link RunFailure}
 * @param seed with which {@code bisect} repeats the run; empty in a folder of an earlier format
 */
public record GivenRun(
    String algorithm,
    String instance,
    int size,
    int run,
    double cost,
    double seconds,
    String status,
    String clock,
    double wallSeconds,
    String reason,
    String seed) {
  static final String VALID = "ok";
  static final RecordCsv<GivenRun> CSV = new RecordCsv<>(GivenRun.class, "seed");
  static final Comparator<GivenRun> BEST_FIRST =
      Comparator.comparingDouble(GivenRun::cost).thenComparingInt(GivenRun::run);

  public boolean isValid() {
    return status.equals(VALID);
  }

  @Nullable RunFailure failure() {
    var named = Stream.of(RunFailure.values()).filter(each -> each.toString().equals(status));
    return named.findAny().orElse(null);
  }

  String describeFailure() {
    return "on %s, %s %s".formatted(instance, algorithm, reason);
  }

  boolean isWhole() {
    boolean hasOutcome = isValid() ? cost >= 0 : failure() != null;
    return size > 1 && seconds >= 0 && wallSeconds >= 0 && hasOutcome;
  }

  /** Returns what the runs of one contestant on one graph share. */
  public List<String> series() {
    return List.of(algorithm, instance);
  }

  /** Returns where its partition is kept if it is the best, relative to the folder. */
  String partition() {
    // The colon of a parameter cannot stand in a file's name on Windows.
    return "partitions/" + instance + "/" + algorithm.replace(':', '+') + "." + run + ".part";
  }
}
