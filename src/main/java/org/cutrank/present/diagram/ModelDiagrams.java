package org.cutrank.present.diagram;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.support.InputException;

/** Each model's diagram on the default axes, worked out once for the files and the page. */
public final class ModelDiagrams {
  private final Dataset dataset;
  private final List<WinnerDiagram> diagrams = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  public ModelDiagrams(Dataset dataset) {
    this.dataset = dataset;
    Ranker ranker = dataset.ranker();
    for (Model model : Model.values()) {
      try {
        diagrams.add(
            new WinnerDiagram(
                WinnerMap.of(ranker, model, AxisRanges.around(ranker)), dataset.caption()));
      } catch (InputException needsMoreRuns) {
        refusals.add(String.valueOf(needsMoreRuns.getMessage()));
      }
    }
    if (diagrams.isEmpty()) {
      throw new InputException(refusals.get(0));
    }
  }

  public Dataset measurements() {
    return dataset;
  }

  /** Returns those of the models that the runs allow, the advised one first. */
  public List<WinnerDiagram> diagrams() {
    return diagrams;
  }

  /** Says why each other model has none. */
  public List<String> refusals() {
    return refusals;
  }
}
