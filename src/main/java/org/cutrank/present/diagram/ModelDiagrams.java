package org.cutrank.present.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.support.InputException;
import org.cutrank.support.document.Document;
import org.jspecify.annotations.Nullable;

/** A study's diagrams on the default axes, worked out once for the files and the page. */
public final class ModelDiagrams {
  private final Dataset dataset;
  private final List<WinnerDiagram> diagrams = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private @Nullable WinnerDiagram ofAll;

  /** Takes whether to add the answer among all timed heuristics, if only some are chosen. */
  public ModelDiagrams(Dataset dataset, boolean withAll) {
    this.dataset = dataset;
    for (Model model : Model.values()) {
      try {
        diagrams.add(diagram(dataset, model));
      } catch (InputException needsMoreRuns) {
        refusals.add(String.valueOf(needsMoreRuns.getMessage()));
      }
    }
    if (diagrams.isEmpty()) {
      throw new InputException(refusals.get(0));
    }
    Predicate<String> isTimed = name -> dataset.timings().series(name).size() > 1;
    List<String> timed = dataset.runs().algorithms().stream().filter(isTimed).toList();
    List<String> chosen = dataset.algorithms();
    if (withAll && timed.size() > chosen.size() && timed.containsAll(chosen)) {
      ofAll = diagram(dataset.choosing(timed), Model.ADVISED);
    }
  }

  private static WinnerDiagram diagram(Dataset dataset, Model model) {
    WinnerMap map = WinnerMap.of(dataset.ranker(), model, AxisRanges.around(dataset.ranker()));
    return new WinnerDiagram(map, dataset.caption());
  }

  public Dataset dataset() {
    return dataset;
  }

  /** Returns the chosen contestants' in each model that the runs allow, the advised one first. */
  public List<WinnerDiagram> diagrams() {
    return diagrams;
  }

  /** Returns the advised model's among all the heuristics, unless they are the chosen ones. */
  public Optional<WinnerDiagram> ofAll() {
    return Optional.ofNullable(ofAll);
  }

  /** Says why each other model has none. */
  public List<String> refusals() {
    return refusals;
  }

  /** Returns their tables and figures. */
  public Document files() {
    WinnerDiagram main = diagrams.get(0);
    Document files = main.files(WinnerShares.of(main.map()));
    diagrams.stream().skip(1).forEach(other -> other.store(files, "-" + other.map().model().id()));
    Stream.of("winners-all", "answered-all", "diagram-all").forEach(files::omit);
    if (ofAll != null) {
      ofAll.store(files.store("answered-all", WinnerShares.answered(ofAll.map())), "-all");
    }
    return files;
  }
}
