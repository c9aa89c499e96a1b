package org.cutrank;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;

/**
 * Ranks measured heuristics at any size and CPU time, as the {@code rank} command does. It is safe
 * to share between threads.
 *
 * <pre>{@code
 * Standing winner = Rankings.read(cuts, timings).at(1000, 0.5).get(0);
 * }</pre>
 */
public final class Rankings {
  private final Dataset dataset;
  private final Model model;
  private final double margin;
  private final List<String> warnings;

  private Rankings(Dataset dataset, Model model, double margin) {
    this.margin = margin;
    this.dataset = dataset;
    this.model = model;
    synchronized (dataset) {
      this.warnings = List.copyOf(dataset.warnings());
    }
  }

  /**
   * Reads the results of {@code sample} and {@code bench}, as folders or CSV files.
   *
   * @param algorithms those to rank; none means all that have cuts
   */
  public static Rankings read(Path cuts, Path timings, String... algorithms) throws IOException {
    Dataset timed = CutsLoader.read(cuts).timedBy(TimingFiles.read(timings));
    Dataset chosen = timed.choosing(List.of(algorithms));
    return new Rankings(chosen, Model.ADVISED, RankVerdict.DEFAULT_MARGIN);
  }

  /** Returns the same data under the paper's plain Gaussian model. */
  public Rankings gaussian() {
    return new Rankings(dataset, Model.GAUSSIAN, margin);
  }

  /** Returns the same data under the empirical model, which never looks past the runs made. */
  public Rankings empirical() {
    return new Rankings(dataset, Model.EMPIRICAL, margin);
  }

  /**
   * Returns the same data, with cuts that differ by less than this share as level (default 0.001).
   */
  public Rankings withMargin(double share) {
    refuseIf(!(share >= 0 && share < 1), "the margin is %s; give a share from 0 to under 1", share);
    return new Rankings(dataset, model, share);
  }

  /** Returns the heuristics that can finish a run in the time, best first. There may be none. */
  public List<Standing> at(int vertices, double budgetSeconds) {
    return decide(vertices, budgetSeconds).standings();
  }

  /** Returns the standings with their verdict. */
  public Decision decide(int vertices, double budgetSeconds) {
    boolean isTime = budgetSeconds > 0 && Double.isFinite(budgetSeconds);
    String problem = "cannot rank at N = %s and %s s; give N of 2 or more and a positive time";
    refuseIf(vertices < 2 || !isTime, problem, vertices, budgetSeconds);
    synchronized (dataset) {
      dataset.ranker().setMargin(margin);
      return new Decision(dataset.ranker().rank(model, vertices, budgetSeconds));
    }
  }

  /** Returns the doubts about the data that weaken the ranking. */
  public List<String> warnings() {
    return warnings;
  }
}
