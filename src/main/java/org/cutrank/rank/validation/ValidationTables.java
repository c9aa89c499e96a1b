package org.cutrank.rank.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.rank.validation.Accuracy.PredictionGroup;
import org.cutrank.rank.validation.ValidationSummary.Score;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;
import org.jspecify.annotations.Nullable;

/** A validation's scores for people. What an earlier release did not score is shown as "-". */
public final class ValidationTables {

  private ValidationTables() {}

  /** Returns the regret of each model and rule of thumb, and the error of the winner's cut. */
  public static Table<?> advice(ValidationSummary summary) {
    return Table.of(Stream.concat(summary.models().stream(), summary.rules().stream()).toList())
        .shown("advice", Score::model)
        .shown("cells", Score::cells)
        .shown("≤ 0.1% or noise", score -> share(score.negligibleOrNoise(), score.cells()))
        .shown("≤ 0.1%", score -> share(score.negligible(), score.cells()))
        .shown("≤ 0.5%", score -> share(score.good(), score.cells()))
        .shown("no result", Score::unfinished)
        .shown("mean regret", score -> percent(score.meanRegret(), 3))
        .shown("worst regret", score -> percent(score.worstRegret(), 2))
        .shown("median error", score -> percent(score.medianError(), 2))
        .shown("worst error", score -> percent(score.worstError(), 2));
  }

  /** Returns how often each model's ranges held, and the median error of its gains. */
  public static Table<?> ranges(ValidationSummary summary) {
    record ModelGroup(String model, PredictionGroup group) {}
    List<ModelGroup> rows = new ArrayList<>();
    for (Score score : summary.models()) {
      if (score.accuracy() != null) {
        score.accuracy().groups().forEach(group -> rows.add(new ModelGroup(score.model(), group)));
      }
    }
    rows.removeIf(row -> row.group.predictions() == 0);
    return Table.of(rows)
        .shown("predictions", row -> row.model + ", " + row.group.name())
        .shown("count", row -> row.group.predictions())
        .shown("range holds", row -> share(row.group.held(), row.group.predictions()))
        .shown(
            "or within noise", row -> share(row.group.heldWithinNoise(), row.group.predictions()))
        .shown("median width", row -> percent(row.group.medianWidth(), 2))
        .shown("gain error", row -> percent(row.group.medianGainError(), 1));
  }

  static String share(@Nullable Integer count, int all) {
    return Numbers.percent(count == null ? Double.NaN : (double) count / all, 0);
  }

  private static String percent(@Nullable Double share, int decimals) {
    return Numbers.percent(share == null ? Double.NaN : share, decimals);
  }
}
