package org.cutrank.rank.validation;

import static java.util.Objects.requireNonNullElse;
import static org.cutrank.rank.validation.ValidationTables.share;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;
import org.cutrank.support.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * How each model's advice fared in real runs. Errors and regrets are fractions of the real cut.
 *
 * @param timings the name of the timings that the models used
 * @param baselines the rules of thumb; null where the first release wrote the file, like every
 *     field that it lacked
 */
public record ValidationSummary(
    int formatVersion,
    String ensemble,
    long seed,
    String timings,
    List<String> algorithms,
    List<Score> models,
    @Nullable List<Score> baselines,
    @Nullable List<RunTimeRatio> runTimes,
    List<ScoredCell> cells) {
  /** The regret that {@code good} counts up to. */
  static final double GOOD_REGRET = 0.005;

  private static final String SUMMARY = "summary.json";

  /**
   * One model at one size and time. The real figures are null if its winner had no result.
   *
   * @param finished the share of graphs on which the winner finished a run
   * @param realError the standard error of the real cut
   * @param best the contestant with the lowest real cut, or empty if none had a result
   * @param error predicted cut / real cut − 1
   * @param regret real cut / best cut − 1
   * @param regretNoise the half-width of the regret's 95% interval
   */
  public record ScoredCell(
      String model,
      int n,
      double seconds,
      int graphs,
      String winner,
      long k,
      double predictedCut,
      double finished,
      @Nullable Double realCut,
      @Nullable Double realError,
      String best,
      @Nullable Double bestCut,
      @Nullable Double error,
      @Nullable Double regret,
      @Nullable Double regretNoise,
      @Nullable Double low,
      @Nullable Double high,
      @Nullable String verdict) {
    boolean isRight() {
      return regret != null
          && new Regret(regret, regretNoise == null ? 0 : regretNoise).isNegligibleOrNoise();
    }
  }

  /**
   * One model or rule over all cells. A cell whose winner had no result is not good, and counts in
   * the median as the largest error; the two worst figures leave such cells out.
   *
   * @param good the cells with a regret of at most {@link #GOOD_REGRET}
   * @param unfinished the cells whose winner usually had no result
   * @param negligible the cells with a regret of at most 0.1%
   * @param negligibleOrNoise those, and the cells whose regret is within the real runs' noise
   * @param accuracy null for a rule, which predicts no cuts
   */
  public record Score(
      String model,
      int cells,
      int good,
      int unfinished,
      @Nullable Double worstRegret,
      @Nullable Double medianError,
      @Nullable Double worstError,
      @Nullable Integer negligible,
      @Nullable Integer negligibleOrNoise,
      @Nullable Double meanRegret,
      @Nullable Accuracy accuracy) {}

  /** The real time of a run over the time that the models used. */
  public record RunTimeRatio(String algorithm, int n, double ratio) {}

  List<Score> rules() {
    return baselines == null ? List.of() : baselines;
  }

  /** Reads the summary that {@link Validation} left in a folder, if there is one. */
  public static Optional<ValidationSummary> read(Path folder) throws IOException {
    Path file = folder.resolve(SUMMARY);
    return Files.exists(file)
        ? Optional.of(Json.convert(Json.readVersioned(file), ValidationSummary.class, file))
        : Optional.empty();
  }

  void write(Path folder) throws IOException {
    Table.of(cells).storedComponents(ScoredCell.class).write(folder.resolve("cells.csv"));
    Json.write(folder.resolve(SUMMARY), this);
  }

  /** Returns the scores as text. */
  public String table() {
    String advice = ValidationTables.advice(this).text();
    return advice + "\n" + ValidationTables.ranges(this).text() + "\n" + scope() + headline();
  }

  /** Says what was tested; nothing for the first release's files. */
  public String scope() {
    Accuracy accuracy = models.get(0).accuracy();
    if (accuracy == null || runTimes == null) {
      return "";
    }
    var sizes = cells.stream().mapToInt(ScoredCell::n).distinct().summaryStatistics();
    var ratios = runTimes.stream().mapToDouble(RunTimeRatio::ratio).summaryStatistics();
    long close = runTimes.stream().filter(each -> Math.abs(each.ratio() - 1) <= 0.15).count();
    String span = sizes.getCount() + " sizes from " + sizes.getMin() + " to " + sizes.getMax();
    String furthest = Numbers.significant(accuracy.furthest(), 2);
    String range = Numbers.fixed(ratios.getMin(), 2) + " to " + Numbers.fixed(ratios.getMax(), 2);
    return """
        Tested: %s; %s; k up to %s times the sampled runs.
        Real runs took %s times their timings; %d of %d were within 15%%.
        """
        .formatted(String.join(", ", algorithms), span, furthest, range, close, runTimes.size());
  }

  /** Says in a line or two how the default model fared; nothing for the first release's files. */
  public String headline() {
    Score model = models.get(0);
    Accuracy accuracy = model.accuracy();
    ToIntFunction<Score> right = each -> requireNonNullElse(each.negligibleOrNoise(), 0);
    Score rule = rules().stream().max(Comparator.comparingInt(right)).orElse(null);
    if (accuracy == null || rule == null) {
      return "";
    }
    String best = share(model.negligibleOrNoise(), model.cells());
    String byRule = share(rule.negligibleOrNoise(), rule.cells());
    String held = share(accuracy.groups().get(0).heldWithinNoise(), model.cells());
    String advice =
        """
        In real runs the winner was best, within 0.1%% or noise, in %s of %d cells (best rule of thumb: %s).
        Its range held the real cut, allowing for noise, in %s; %d of %d decided cells were wrong.
        """;
    String claims =
        "Of %d claims that a heuristic is safe, %s missed the margin beyond noise, by at most %s.\n";
    String worst = Numbers.percent(requireNonNullElse(accuracy.worstSafeMiss(), 0.0), 2);
    return advice.formatted(
            best, model.cells(), byRule, held, accuracy.decidedWrong(), accuracy.decided())
        + (accuracy.safe() == null
            ? ""
            : claims.formatted(accuracy.safe(), accuracy.safeMissed(), worst));
  }
}
