package org.cutrank.rank.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.cuts.SampleFile;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.model.Names;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.TimeCurve;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.ContestantName;
import org.cutrank.support.Estimate;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs to rank, with their times and what is known of them. Every ranking starts here: {@link
 * CutsLoader}, {@link TableLoader} and {@link GivenLoader} make one from each kind of source. It
 * serves one thread.
 */
public final class Dataset {
  private final Runs runs;
  private final RunSource origin;
  private final Remarks remarks;

  /** Has no cells where each run has its own time. */
  private final Timings timings;

  private final Map<String, TimeCurve> times;
  private List<String> chosen = List.of();
  private @Nullable Ranker ranker;

  /** An instance with its own size. */
  public record NamedInstance(String name, int size) {}

  /**
   * Where the runs come from.
   *
   * @param subject names the graphs or the tables
   * @param maximize whether the costs are negated scores
   * @param instances by id; empty if they are grouped by size, since millions of names would not
   *     fit
   * @param sample how random graphs were sampled, where a folder tells
   */
  record RunSource(
      String subject,
      boolean maximize,
      List<NamedInstance> instances,
      @Nullable SampleFile sample,
      List<RunSummary> summaries) {}

  /**
   * What a loader has to say.
   *
   * @param leftOut the reason for each algorithm that cannot be ranked
   * @param notes what it made of the source
   * @param warnings what may make a ranking wrong
   */
  public record Remarks(Map<String, String> leftOut, List<String> notes, List<String> warnings) {
    Remarks() {
      this(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
    }

    void note(String text, Object... values) {
      notes.add(Words.format(text, values));
    }
  }

  Dataset(
      Runs runs, Map<String, TimeCurve> times, Timings timings, RunSource origin, Remarks remarks) {
    this.runs = runs;
    this.times = times;
    this.timings = timings;
    this.origin = origin;
    this.remarks = remarks;
  }

  /** Joins cuts with the times of one machine. */
  public Dataset timedBy(Timings timings) {
    Ensemble ensemble = ensemble();
    if (ensemble != null
        && timings.ensemble() != null
        && !ensemble.id().equals(timings.ensemble())) {
      throw new InputException(
          "the cuts are of the ensemble %s, but the timings are of %s; run 'bench' on the cuts' ensemble",
          ensemble.id(), timings.ensemble());
    }
    Map<String, TimeCurve> curves = new TreeMap<>();
    for (String algorithm : timings.algorithms()) {
      Map<Integer, Estimate> seconds = new TreeMap<>();
      Map<Integer, Double> spreads = new TreeMap<>();
      for (Timing cell : timings.series(algorithm)) {
        seconds.put(cell.n(), new Estimate(cell.cpuSeconds(), cell.standardError()));
        spreads.put(cell.n(), cell.basis().spread());
      }
      curves.put(algorithm, new TimeCurve(seconds, spreads));
    }
    return new Dataset(runs, curves, timings, origin, remarks).choosing(chosen);
  }

  /** Chooses contestants by name or family; none means all. Others' runs still count as seen. */
  public Dataset choosing(List<String> names) {
    Dataset copy = new Dataset(runs, times, timings, origin, remarks);
    copy.chosen = names;
    return copy;
  }

  public Dataset atSizes(List<Integer> sizes) {
    Runs kept = runs.filter(sample -> sizes.contains(sample.size()));
    return new Dataset(kept, times, timings, origin, remarks).choosing(chosen);
  }

  /** Returns the ranker of the chosen contestants, and refuses one without runs or timings. */
  public Ranker ranker() {
    if (ranker == null) {
      ranker = new Ranker(runs, times, chosen, origin.maximize);
      remarks.leftOut.forEach(ranker::leaveOut);
    }
    return ranker;
  }

  /** Returns the doubts about a ranking by size: of its source, runs, timings and their match. */
  public List<String> warnings() {
    List<String> ranked = ranker().algorithms();
    List<String> warnings = new ArrayList<>(remarks.warnings);
    remarks.leftOut.forEach((name, reason) -> warnings.add("left out " + name + ": " + reason));
    warnings.addAll(ranker().warnings());
    Predicate<Timing> used = cell -> !ContestantName.spellings(cell.algorithm(), ranked).isEmpty();
    warnings.addAll(timings.withCells(timings.cells().stream().filter(used).toList()).warnings());
    Map<String, KernelVersion> kernels = new TreeMap<>(kernels());
    kernels.keySet().retainAll(ranked);
    warnings.addAll(timings.mismatches("the cuts", kernels));
    return warnings;
  }

  /** Names the graphs and the machine. */
  public String caption() {
    Machine machine = timings.machine();
    String host = machine == null ? "" : machine.describe();
    Stream<String> parts = Stream.of(origin.subject, timings.wallOnly() ? "wall time" : "", host);
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
  }

  public Runs runs() {
    return runs;
  }

  /** Returns the chosen algorithms, those without a valid run included. */
  public List<String> algorithms() {
    return Names.choose(chosen, runs.algorithms());
  }

  public boolean maximize() {
    return origin.maximize;
  }

  /** Returns the instances by id, unless they are grouped by size. */
  public List<NamedInstance> instances() {
    return origin.instances;
  }

  /** Returns the chosen algorithms' plain results; none for sampled cuts or very many graphs. */
  public List<RunSummary> summaries() {
    List<String> shown = algorithms();
    return origin.summaries.stream().filter(each -> shown.contains(each.algorithm)).toList();
  }

  /** Returns a sentence that names any that were entered and cannot be ranked. */
  public Optional<String> missing() {
    String names = String.join(", ", remarks.leftOut.keySet());
    String sentence = "Not in this ranking: " + names + ". The reasons follow.";
    return names.isEmpty() ? Optional.empty() : Optional.of(sentence);
  }

  /** Names the graphs or the tables. */
  public String subject() {
    return origin.subject;
  }

  public Remarks remarks() {
    return remarks;
  }

  public Timings timings() {
    return timings;
  }

  public @Nullable Ensemble ensemble() {
    return origin.sample == null ? null : Ensembles.parse(origin.sample.ensemble());
  }

  public @Nullable Long seed() {
    return origin.sample == null ? null : origin.sample.seed();
  }

  /** Returns each sampled heuristic's version and parameters. */
  public Map<String, KernelVersion> kernels() {
    return origin.sample == null ? Map.of() : origin.sample.algorithms();
  }
}
