package org.cutrank.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.measure.time.ThisMachine;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.measure.time.Timings;
import org.cutrank.present.diagram.ModelDiagrams;
import org.cutrank.present.diagram.WinnerMap;
import org.cutrank.present.diagram.WinnersOverTime;
import org.cutrank.present.report.Report;
import org.cutrank.present.report.ReproductionCommands;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.rank.input.Dataset;
import org.cutrank.support.Words;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;

/**
 * Draws a study's diagram and report from what is stored, measuring nothing. The results hold a
 * folder of timings for each machine.
 */
public record StudyDrawer(Path results, PrintWriter out, Messages messages) {
  private static final int SIZES_PRINTED = 4;

  /** Redraws a study and those in its subfolders, with the named machine's timings. */
  public void redraw(Path folder, String machine) throws IOException {
    StudyFile study = StudyFile.read(folder);
    List<Job> jobs = new ArrayList<>(List.of(new Job(folder, study, choose(machine, study))));
    List<Path> nested;
    try (var children = Files.list(folder)) {
      nested = children.filter(StudyFile::isIn).sorted().toList();
    }
    for (Path child : nested) {
      StudyFile inner = StudyFile.read(child);
      String chosen = choose(machine, inner);
      if (hasTimed(chosen, inner)) {
        jobs.add(new Job(child, inner, chosen));
      } else {
        messages.note(child + " stays as it is: " + chosen + " has not timed all its heuristics");
      }
    }
    Parallel.map(jobs.size(), Parallel.cores(), i -> drawApart(jobs.get(i))).forEach(out::print);
  }

  private record Job(Path folder, StudyFile study, String machine) {}

  /** Returns what the job prints, so that studies drawn at once are listed in order. */
  private String drawApart(Job job) throws IOException {
    StringWriter printed = new StringWriter();
    new StudyDrawer(results, new PrintWriter(printed), messages)
        .draw(job.folder, job.study, job.machine);
    return printed.toString();
  }

  /** A blank name takes this machine's timings where they serve, and else the study's own. */
  private String choose(String named, StudyFile study) throws IOException {
    String machine = named.isBlank() ? ThisMachine.name() : named;
    if (!named.isBlank() || hasTimed(machine, study)) {
      return machine;
    }
    String note =
        "drawing the timings of %s, since this machine (%s) has not timed all the heuristics";
    messages.note(note, study.machine(), machine);
    return study.machine();
  }

  private boolean hasTimed(String machine, StudyFile study) throws IOException {
    Path folder = ThisMachine.folder(results, machine);
    return !TimingFiles.machines(folder).isEmpty()
        && TimingFiles.read(folder).algorithms().containsAll(study.drawn());
  }

  void draw(Path folder, StudyFile study, String machine) throws IOException {
    Timings timings = TimingFiles.read(results, machine);
    FolderLock lock = FolderLock.acquire(folder);
    try (lock) {
      Dataset cuts = CutsLoader.read(folder);
      Dataset dataset = cuts.timedBy(timings).choosing(study.drawn());
      dataset.warnings().forEach(messages::warn);
      ModelDiagrams models = new ModelDiagrams(dataset, true);
      models.files().writeFiles(folder);

      var commands = ReproductionCommands.reproducing(study.flags(), cuts, List.of());
      Report report = new Report(folder, models, commands);
      Path page = folder.resolve("report.html");
      if (study.followsPaper()) {
        report.writeFolder(folder);
        out.println(report.verdicts());
      } else {
        report.writePage(page);
      }
      models.ofAll().ifPresent(all -> printWinners("all the heuristics", all.map()));
      printWinners(Words.firstOf(study.drawn(), SIZES_PRINTED), models.diagrams().get(0).map());
      out.println("Timings: " + ThisMachine.folder(results, machine));
      out.println("Winners: " + folder.resolve("winners.csv"));
      out.println("Diagram: " + folder.resolve("diagram.svg") + " (and .png, .pdf)");
      Path ofAll = folder.resolve("diagram-all.svg");
      models.ofAll().ifPresent(all -> out.println("         " + ofAll + ", among all"));
      out.println("Report:  " + page);
    }
  }

  private void printWinners(String among, WinnerMap map) {
    List<Integer> sizes = map.ranker().sizes();
    out.println("What to run as the budget grows, among " + among + ":");
    var places =
        IntStream.range(0, SIZES_PRINTED).map(i -> i * (sizes.size() - 1) / (SIZES_PRINTED - 1));
    for (int size : places.distinct().map(sizes::get).toArray()) {
      var winners = new WinnersOverTime(map.ranker().atSize(map.model(), size));
      out.println("  N = " + size + ": " + winners.summary());
    }
  }
}
