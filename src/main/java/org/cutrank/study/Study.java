package org.cutrank.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.cuts.Sampler;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.time.Bench;
import org.cutrank.measure.time.ThisMachine;
import org.cutrank.measure.time.TimingCell;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.paper.experiments.Experiments;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.validation.Validation;
import org.cutrank.rank.validation.ValidationSummary;
import org.cutrank.support.io.Json;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.cutrank.support.jobs.Progress;

/** Runs the stages of a study one after another. Each skips what the folder already holds. */
public final class Study {
  private static final double DRAW_SECONDS = 10;

  /**
   * What to study, and where.
   *
   * @param drawsAll whether the diagram has every contestant even where the preset has the paper's
   * @param flags the command line's words for the preset and the plan, for the record
   * @param results holds a folder of timings for each machine
   * @param machine this machine's name, or blank for its default
   */
  public record Request(
      Preset preset,
      Plan plan,
      boolean drawsAll,
      List<String> flags,
      Path folder,
      Path results,
      String machine,
      int threads) {}

  private final Request request;
  private final Preset preset;
  private final Plan plan;
  private final Path folder;
  private final Path timings;
  private final Sampler sampler;
  private final Bench bench;
  private final PrintWriter out;
  private final Messages messages;

  /** Outside programs that gave no cut or no timing. */
  private final Set<String> leftOut = new HashSet<>();

  public Study(Request request, PrintWriter out, Messages messages) throws IOException {
    this.request = request;
    this.preset = request.preset;
    this.plan = request.plan;
    this.folder = request.folder;
    this.timings = ThisMachine.folder(request.results, request.machine);
    this.sampler = new Sampler(plan, Shard.WHOLE, request.threads);
    this.bench = new Bench(timings, plan.ensemble(), preset.timingEffort(), false);
    this.out = out;
    this.messages = messages;
  }

  /** Runs those of the stages that the preset has. */
  public void run(Set<StudyStage> stages) throws IOException {
    FolderLock lock = FolderLock.acquire(folder);
    try (lock) {
      // Whatever stages are asked for, a folder of another study is refused before any of them.
      double sampleSeconds = sampler.roughSecondsLeft(folder);
      Map<StudyStage, Double> seconds = new EnumMap<>(StudyStage.class);
      for (StudyStage stage : stages) {
        if (preset.has(stage)) {
          seconds.put(stage, stage == StudyStage.SAMPLE ? sampleSeconds : roughSeconds(stage));
        }
      }
      announce(seconds);
      IOConsumer.forEach(seconds.keySet(), this::runStage);
    }
    if (!stages.contains(StudyStage.DRAW)) {
      printFolder();
    }
  }

  private void printFolder() {
    out.println("Results: " + folder.toAbsolutePath().normalize());
  }

  private void runStage(StudyStage stage) throws IOException {
    var ofPaper = new Experiments(folder, plan.ensemble(), plan.seed(), preset.experimentEffort);
    switch (stage) {
      case SAMPLE -> sample();
      case EXPERIMENTS -> ofPaper.measure(request.threads, messages);
      case BENCH -> time();
      case VALIDATE -> validate();
      case DRAW -> draw();
    }
  }

  private double roughSeconds(StudyStage stage) throws IOException {
    int cores = Math.min(request.threads, Parallel.cores());
    return switch (stage) {
      case EXPERIMENTS -> preset.experimentEffort.cpuSeconds() / cores;
      case BENCH -> bench.estimateSeconds(cells());
      case VALIDATE -> preset.validationSeconds / cores;
      default -> DRAW_SECONDS;
    };
  }

  private void announce(Map<StudyStage, Double> seconds) {
    double total = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    StringJoiner parts = new StringJoiner(", ");
    seconds.forEach((stage, own) -> parts.add(stage + " " + Progress.duration(own)));
    messages.say("Estimated time: %s (%s).", Progress.duration(total), parts);
    messages.say("If stopped, the same command carries on. Keep the machine idle while it times.");
  }

  private void sample() throws IOException {
    Sampler.RunCounts counts = sampler.sample(folder, preset.compresses(), messages);
    leftOut.addAll(counts.leftOut().keySet());
    out.println("Cuts:    " + counts);
  }

  private void time() throws IOException {
    List<String> timed = bench.run(cells(), messages).algorithms();
    var ids = plan.contestants().stream().map(Contestant::id);
    ids.filter(id -> !timed.contains(id)).forEach(leftOut::add);
  }

  private void validate() throws IOException {
    List<String> validated =
        planned(id -> Catalog.PAPER_DIAGRAM.contains(id) || Preset.ALSO_VALIDATED.contains(id));
    if (validated.stream().allMatch(id -> Catalog.parse(id).isOutside())) {
      messages.note("nothing is validated, since that needs a heuristic on the class path");
      return;
    }
    Dataset timed = CutsLoader.read(folder).timedBy(TimingFiles.read(timings)).choosing(validated);
    ValidationSummary summary =
        new Validation(timed, plan.ensemble(), plan.seed(), preset.validationSeconds)
            .run(List.of(), request.threads, folder.resolve("validation"), messages);
    out.println(summary.headline().strip());
    out.flush();
  }

  private void draw() throws IOException {
    String machine = TimingFiles.name(timings);
    List<String> drawn = planned(Catalog.PAPER_DIAGRAM::contains);
    StudyFile study = new StudyFile(Json.FORMAT_VERSION, drawn, machine, request.flags);
    study.write(folder);
    printFolder();
    new StudyDrawer(request.results, out, messages).draw(folder, study, machine);
  }

  /** The choice is among a preset's own contestants; those that the user named all count. */
  private List<String> planned(Predicate<String> chosen) {
    boolean all = request.drawsAll || !preset.followsPaper();
    Predicate<Contestant> counts = each -> all || each.isOutside() || chosen.test(each.id());
    var ids = plan.contestants().stream().filter(counts).map(Contestant::id);
    return ids.filter(id -> !leftOut.contains(id)).toList();
  }

  private List<TimingCell> cells() {
    var kept = plan.blocks().stream().filter(block -> !leftOut.contains(block.algorithm()));
    return kept.map(block -> new TimingCell(plan.contestant(block), block.n())).distinct().toList();
  }
}
