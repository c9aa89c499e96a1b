package org.cutrank.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.paper.experiments.Experiments;
import org.cutrank.paper.experiments.Experiments.ExperimentEffort;
import org.cutrank.present.diagram.ModelDiagrams;
import org.cutrank.present.report.Report;
import org.cutrank.present.report.ReproductionCommands;
import org.cutrank.rank.input.Dataset;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.study.StudyFile;
import org.cutrank.support.InputException;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = {
      "Writes one offline HTML page: the diagram, the paper's results, and verdicts on its claims.",
      "A study keeps its own contestants, unless --algorithms names others.",
      "It measures nothing unless --experiments or --histogram asks it to."
    },
    footer = {
      "  cutrank report --cuts analysis --timings jmh-results/amd-epyc-2c-jdk17 --out my-report",
      "  cutrank report --cuts cuts.csv --timings timings.csv --out page.html",
      "  cutrank report --cuts my-study --histogram fsa,quench"
    })
final class ReportCommand extends Subcommand {
  @Mixin private RankInputs inputs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Gets report.html, and the tables and figures under paper/ (default: the folder of the"
              + " cuts). A name that ends in .html gets the page alone.")
  private @Nullable Path out;

  @Option(
      names = "--experiments",
      paramLabel = "quick|full",
      description = "First measure the paper's own experiments, into the folder of the cuts.")
  private @Nullable ExperimentEffort effort;

  @Option(
      names = "--histogram",
      paramLabel = "A",
      split = ",",
      description = "First measure these heuristics' cuts on one graph of N = 1000, likewise.")
  private List<String> histograms = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Messages messages = messages();
    Path source = inputs.cutsPath();
    Optional<StudyFile> study = StudyFile.find(source);
    List<String> named = inputs.algorithms();
    List<String> drawn = named.isEmpty() ? study.map(StudyFile::drawn).orElse(named) : named;
    // Mistakes in the inputs are found before anything is measured.
    Dataset cuts = announced(inputs.read(TextEncoding.DETECTED).choosing(drawn));
    if (effort != null || !histograms.isEmpty()) {
      measure(source, cuts, messages);
    }
    List<String> made = study.map(StudyFile::flags).orElse(List.of());
    var commands = ReproductionCommands.reproducing(made, cuts, flags());
    Report report = new Report(source, new ModelDiagrams(cuts, named.isEmpty()), commands);
    Path beside = Files.isDirectory(source) ? source : source.resolveSibling("");
    Path target = out != null ? out : beside;
    boolean pageOnly = target.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?");
    Path page = pageOnly ? report.writePage(target) : report.writeFolder(target);
    stdout().println(report.verdicts());
    stdout().println("Report: " + page);
    return 0;
  }

  private void measure(Path study, Dataset cuts, Messages messages) throws IOException {
    Ensemble ensemble = cuts.ensemble();
    Long seed = cuts.seed();
    if (ensemble == null || seed == null || !Files.isDirectory(study)) {
      String remedy = "give --cuts a folder made by sample or study";
      throw new InputException("to measure, report needs the ensemble and seed; " + remedy);
    }
    List<Contestant> named = histograms.isEmpty() ? List.of() : Catalog.parseAll(histograms);
    if (effort != null) {
      new Experiments(study, ensemble, seed, effort).measure(Parallel.cores(), messages);
    }
    new Experiments(study, ensemble, seed, effort == null ? ExperimentEffort.QUICK : effort)
        .measureHistograms(named, Parallel.cores(), messages);
  }

  private List<String> flags() {
    List<String> flags = new ArrayList<>(flag("--algorithms", inputs.algorithms()));
    flags.addAll(effort == null ? List.of() : List.of("--experiments", effort.id()));
    flags.addAll(flag("--histogram", histograms));
    return flags;
  }
}
