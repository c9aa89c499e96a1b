package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cutrank.measure.cuts.Plan;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.study.Preset;
import org.cutrank.study.Study;
import org.cutrank.study.StudyDrawer;
import org.cutrank.study.StudyStage;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description = {
      "Does everything: samples cuts, times the heuristics, ranks them, draws and reports.",
      "It saves as it goes: the same command carries on, and a larger one adds only what is new."
    },
    footer = {
      "  cutrank study --preset quick --out study",
      "  cutrank study --algorithms kl,fm,fsa --sizes 100,300,1000 --degree 3 --out sparse",
      "  cutrank study --preset full --only sample,experiments --out full",
      "  cutrank study --redraw --machine laptop --timings-dir jmh-results --out analysis"
    })
final class StudyCommand extends Subcommand {
  private static final Set<String> REDRAW_FLAGS =
      Set.of("--redraw", "--out", "--timings-dir", "--machine");

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "smoke (seconds), quick (the default), full, paper, or frontier (every contestant).")
  private Preset preset = Preset.QUICK;

  @Mixin private ScopeOptions scope;

  @Option(names = "--out", paramLabel = "DIR", description = "The study's folder (default: study).")
  private Path out = Path.of("study");

  @Option(
      names = "--timings-dir",
      paramLabel = "DIR",
      description = "Holds a folder of timings for each machine (default: jmh-results in --out).")
  private @Nullable Path timingsDir;

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "The folder's name in --timings-dir (default: from the CPU and the JDK).")
  private String machine = "";

  @Option(names = "--threads", paramLabel = "T", description = "Threads (default: all cores).")
  private int threads = Parallel.cores();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "STAGE",
      description = "Run only these of ${COMPLETION-CANDIDATES}.")
  private List<StudyStage> only = new ArrayList<>();

  @Option(
      names = "--redraw",
      description = "Draw the study in --out, and any in its subfolders, again. Measures nothing.")
  private boolean redraw;

  @Override
  public Integer call() throws IOException {
    PrintWriter stdout = stdout();
    Messages messages = messages();
    Path results = timingsDir != null ? timingsDir : out.resolve(TimingFiles.RESULTS);
    if (redraw) {
      refuseMeasuringFlags();
      new StudyDrawer(results, stdout, messages).redraw(out, machine);
      return 0;
    }
    List<String> flags = new ArrayList<>(List.of("--preset", preset.toString()));
    flags.addAll(scope.flags());
    Plan plan = scope.plan(preset, messages);
    boolean drawsAll = scope.namesAlgorithms();
    var request = new Study.Request(preset, plan, drawsAll, flags, out, results, machine, threads);
    new Study(request, stdout, messages)
        .run(only.isEmpty() ? EnumSet.allOf(StudyStage.class) : EnumSet.copyOf(only));
    return 0;
  }

  private void refuseMeasuringFlags() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String problem =
          "--redraw draws the study as it was made; leave out %s, or use 'rank' for another view";
      refuseIf(!REDRAW_FLAGS.contains(option.longestName()), problem, option.longestName());
    }
  }
}
