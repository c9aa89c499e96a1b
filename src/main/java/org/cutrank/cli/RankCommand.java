package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.cli.Converters.Question;
import org.cutrank.contestant.Contestant;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.given.GivenGraphRunner;
import org.cutrank.measure.given.GivenGraphRuns;
import org.cutrank.measure.given.GivenRequest;
import org.cutrank.present.diagram.CostCurves;
import org.cutrank.present.diagram.WinnerDiagram;
import org.cutrank.present.diagram.WinnerShares;
import org.cutrank.present.fits.SizeLawTable;
import org.cutrank.present.report.PlainResults;
import org.cutrank.present.report.RankReport;
import org.cutrank.present.report.ReproductionCommands;
import org.cutrank.present.report.SizeAnswer;
import org.cutrank.present.set.SetReport;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.input.GivenLoader;
import org.cutrank.rank.input.Grouping;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Names;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Remedy;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetOptions;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.document.Document;
import org.cutrank.support.figure.FigureStyle;
import org.cutrank.support.io.TextEncoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rank",
    description = {
      "Ranks heuristics by the mean best of the k = ⌊τ/t⌋ runs that fit in a time τ.",
      "It reads --cuts with --timings, or --results, or it measures on your own --graph."
    },
    footer = {
      "  cutrank rank --cuts analysis --timings jmh-results/amd-epyc-2c-jdk17 --out diagram",
      "  cutrank rank --cuts cuts.csv --timings timings.csv --model gaussian --at 1000,0.5 --json",
      "  cutrank rank --cuts analysis --timings jmh-results/amd-epyc-2c-jdk17 --target 1000,470",
      "  cutrank rank --results runs.csv --maximize --out diagram",
      "  cutrank rank --results ours.csv theirs.csv --where k=2 --relative --at 60s --out set",
      "  cutrank rank --graph mesh.graph --out mesh",
      "  cutrank rank --results mesh --at 100ms"
    })
final class RankCommand extends Subcommand {
  private static final String BY_SIZE_ONLY =
      "--cuts --timings --target --curves --size-range --team --finishers --clock --by-size";

  private static final String MEASURING_ONLY = "--runs --seed --threads --solvers --timeout";

  @Mixin private RankInputs inputs;

  @Mixin private TableOptions tables;
  @Mixin private GivenGraphOptions graphs;
  @Mixin SolverOptions solvers;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "With --graph: make at most R runs of each contestant on each graph.")
  private @Nullable Integer runs;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seeds the runs on --graph (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "With --graph: threads (default: 1).")
  private int threads = 1;

  @Option(
      names = "--by-size",
      description = "Rank your graphs each at its own size, and draw the (N, τ) diagram over them.")
  private boolean bySize;

  @Option(
      names = "--versus",
      paramLabel = "NAME",
      description =
          "Pair NAME with each of the others, in place of the first. It implies --relative.")
  private @Nullable String versus;

  @Option(
      names = "--relative",
      description =
          "Rank a benchmark set, from --results or --graph: divide each instance's costs by its"
              + " best, and take geometric means. --units NAME then counts τ, in --at too, in"
              + " NAME's mean run on each instance.")
  private boolean relative;

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "With --relative: divide by the mean cost of one run of NAME, not by the best.")
  private @Nullable String baseline;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "advised (default; the runs' own best of k, with a bound on further gains), gaussian (the paper's"
              + " mean − e(k)·σ) or empirical (each graph's own distribution).")
  private Model model = Model.ADVISED;

  @Option(
      names = "--at",
      paramLabel = "N,SECONDS",
      converter = Converters.TimeQuestion.class,
      description = "Print the ranking at one point. With one size or --relative, leave out N.")
  private @Nullable Question at;

  @Option(
      names = "--target",
      paramLabel = "N,CUT",
      converter = Converters.CostQuestion.class,
      description = "Print the time that each contestant needs to reach a cut.")
  private @Nullable Question target;

  @Option(
      names = "--margin",
      paramLabel = "SHARE",
      converter = Converters.Fraction.class,
      description =
          "A contestant that loses at most this is safe, as 0.5%% or 0.005 (default: 0.1%%).")
  private double margin = RankVerdict.DEFAULT_MARGIN;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the tables, the figures and report.html here.")
  private @Nullable Path out;

  @Option(
      names = "--curves",
      paramLabel = "N",
      split = ",",
      description = "With --out: also draw cut against τ, and its inverse, at these sizes.")
  private List<String> curves = new ArrayList<>();

  @Mixin private DiagramOptions diagram;
  @Mixin private FigureOptions figures;

  private @Nullable GivenGraphRunner runner;

  @Override
  public Integer call() throws IOException {
    // Measuring can take minutes, so mistakes in the flags are caught first.
    relative |= versus != null;
    refuseStrayFlags();
    warnOfUnusedFlags();
    List<Integer> curveSizes = Sizes.parseAll(curves);
    Dataset dataset = load(curveSizes);
    FigureStyle style = figures.style(dataset.algorithms(), dataset.subject());
    Document answer = new Document();
    dataset.missing().ifPresent(answer::paragraph);
    var files =
        relative
            ? rankSet(dataset, style, answer)
            : rankBySize(announced(dataset), curveSizes, style, answer);
    try {
      if (runner != null) {
        runner.requireSaved();
      }
      if (out != null) {
        files.accept(out);
        answer.field("out", out.toString());
        answer.subheading("The tables, the figures and report.html are in " + out);
      }
    } finally {
      // A full disk must not cost the ranking too.
      stdout().print(json ? answer.json() : answer.text());
    }
    return 0;
  }

  private void refuseStrayFlags() {
    String unit = diagram.unitContestant();
    long named = Stream.of(inputs.given(), tables.given(), graphs.given()).filter(is -> is).count();
    refuseIf(named != 1, "name one thing to rank: --cuts with --timings, or --results, or --graph");
    refuseIf(
        !curves.isEmpty() && out == null, "--curves draws figures; name their folder with --out");
    refuseIf(diagram.hasBadClock(), "give the clock rate in GHz, as in --clock 3.2");
    tables.refuseStrayFlags();
    refuseIf(!relative && baseline != null, "--baseline goes with --relative");
    if (relative) {
      String oneK = "the paper's models take one k for all instances";
      refuseIf(model != Model.ADVISED, "%s; leave out --model, or --relative", oneK);
      String stray = " is for rankings by size; leave it out, or --relative";
      given(List.of(BY_SIZE_ONLY.split(" "))).forEach(flag -> refuseIf(true, flag + stray));
      refuseIf(diagram.inCycles(), "with --relative, --units takes seconds or a contestant");
      boolean isInSeconds = unit != null && at != null && at.hasUnit();
      refuseIf(isInSeconds, "with --units " + unit + ", --at counts its runs, as in --at 0.5");
    }
  }

  private void warnOfUnusedFlags() {
    if (!graphs.given()) {
      List<String> measuring = new ArrayList<>(List.of(MEASURING_ONLY.split(" ")));
      measuring.addAll(flagsOf("graphs"));
      measuring.remove("--encoding");
      warnOfUnused(measuring, "without --graph");
    }
    warnOfUnused(out == null ? flagsOf("figures") : List.of(), "without --out");
    if (!surveys()) {
      List<String> shaping = relative ? List.of("--time-range") : flagsOf("diagram");
      warnOfUnused(shaping, "on --at and --target; it shapes what --out draws");
      warnOfUnused(at == null ? List.of("--margin") : List.of(), "on --target");
    } else if (!diagram.inCycles()) {
      warnOfUnused(List.of("--clock"), "without --units cycles");
    }
  }

  /** Returns whether every τ is ranked, and not only one point. */
  private boolean surveys() {
    return out != null || (at == null && target == null);
  }

  private Dataset load(List<Integer> curveSizes) throws IOException {
    TextEncoding encoding = graphs.encoding(messages());
    Grouping grouping = relative ? Grouping.AS_SET : bySize ? Grouping.BY_SIZE : Grouping.POOLED;
    if (inputs.given()) {
      return inputs.read(encoding).choosing(inputs.algorithms());
    } else if (tables.given()) {
      return GivenLoader.read(tables.request(encoding), grouping).choosing(inputs.algorithms());
    }
    GivenRequest request =
        graphs.request(inputs.algorithms(), seed, runs, threads, Shard.WHOLE, out, messages());
    List<String> entered = request.contestants().stream().map(Contestant::id).toList();
    var references = Stream.of(baseline, versus).filter(Objects::nonNull);
    Names.choose(Stream.concat(diagram.names().stream(), references).toList(), entered);
    figures.style(entered, "");
    List<Integer> sizes = new ArrayList<>(curveSizes);
    sizes.addAll(diagram.sizes());
    var questions = Stream.of(at, target).filter(Objects::nonNull);
    questions.forEach(asked -> asked.size().ifPresent(sizes::add));
    int mean = GivenGraphRuns.meanSize(request.graphs().stream().map(one -> one.vertices).toList());
    boolean isOther = grouping == Grouping.POOLED && sizes.stream().anyMatch(size -> size != mean);
    String remedy = "leave out the other sizes, or give --by-size";
    refuseIf(isOther, "these graphs are ranked together, at N = %s; %s", mean, remedy);
    runner = new GivenGraphRunner(request, messages());
    return GivenLoader.of(runner.run(out, false), grouping);
  }

  /** Adds the answer to a document, and returns what writes the files. */
  private IOConsumer<Path> rankBySize(
      Dataset dataset, List<Integer> curveSizes, FigureStyle style, Document document) {
    Ranker ranker = dataset.ranker();
    ranker.setMargin(margin);
    SizeAnswer answer = new SizeAnswer(ranker, model, document.field("model", model.id()));
    if (at != null) {
      answer.addRanking(
          size(at, "--at", ranker.sizes()), at.value(), ranking -> remedyCommand(dataset, ranking));
    }
    if (target != null) {
      answer.addTarget(size(target, "--target", ranker.sizes()), target.value());
    }
    if (!surveys()) {
      return folder -> {};
    }
    WinnerDiagram drawn = new WinnerDiagram(diagram.map(dataset, model), dataset.caption());
    WinnerShares shares = diagram.shares(drawn.map());
    answer.addSurvey(drawn, shares);
    return folder -> {
      new SizeLawTable(ranker).notes().forEach(messages()::note);
      new PlainResults(dataset).write(folder, style);
      Document files = drawn.files(shares).styled(style);
      curveSizes.forEach(size -> new CostCurves(ranker, model, size).store(files));
      files.writeFiles(folder);
      RankReport.write(dataset, drawn, style, words(), folder);
    };
  }

  /** Returns the commands that make the runs which would decide, where cutrank can make them. */
  private String remedyCommand(Dataset dataset, Ranking ranking) {
    Remedy remedy = ranking.remedy();
    Ensemble ensemble = dataset.ensemble();
    List<List<String>> commands = new ArrayList<>();
    if (graphs.given() && !remedy.runs().isEmpty() && remedy.instances() <= ranking.instances()) {
      Stream<String> more = Stream.of("--runs", "" + Collections.max(remedy.runs().values()));
      commands.add(Stream.concat(withoutEffort(originalWords()), more).toList());
    } else if (ensemble != null) {
      String sample = "sample --ensemble " + ensemble.id() + " --seed " + dataset.seed();
      String scope = " --sizes " + ranking.size() + " --graphs " + remedy.instances();
      for (var each : remedy.runs().entrySet()) {
        long wanted = Math.max(2, each.getValue());
        String line = sample + scope + " --algorithms " + each.getKey() + " --runs " + wanted;
        Stream<String> folder = Stream.of("--out", inputs.cutsPath().toString());
        commands.add(Stream.concat(Stream.of(line.split(" ")), folder).toList());
      }
    }
    return ReproductionCommands.script(commands);
  }

  private static Stream<String> withoutEffort(List<String> words) {
    List<String> effort = List.of("--runs", "--total-time", "--budget", "--again");
    IntPredicate isFlag = i -> effort.contains(words.get(i).split("=", 2)[0]);
    IntPredicate isValue = i -> i > 0 && effort.contains(words.get(i - 1));
    var kept = IntStream.range(0, words.size()).filter(isFlag.or(isValue).negate());
    return kept.mapToObj(words::get);
  }

  /** Returns the size asked for, or else the only one measured. */
  private int size(Question question, String flag, List<Integer> measured) {
    int size = question.size().orElse(measured.get(0));
    String asSet = tables.given() ? ", or rank them as one set with --relative" : "";
    String problem = "there are runs at several sizes; put N first, as in '%s %s,...'%s";
    refuseIf(question.size().isEmpty() && measured.size() > 1, problem, flag, size, asSet);
    refuseIf(size == 1 && !tables.given(), "N = 1 cannot be bisected; use N of 2 or more");
    if (size != Runs.NO_SIZE && measured.equals(List.of(Runs.NO_SIZE))) {
      messages().note("the runs have no sizes, so the N in " + flag + " is not used");
      return Runs.NO_SIZE;
    }
    return size;
  }

  private IOConsumer<Path> rankSet(Dataset dataset, FigureStyle style, Document answer) {
    dataset.remarks().notes().forEach(messages()::note);
    var options = new SetOptions(margin, diagram.unitContestant(), baseline, versus);
    BenchmarkSet set = new BenchmarkSet(dataset, options);
    set.warnings().forEach(messages()::warn);
    SetReport report = new SetReport(set);
    IntPredicate isNotOfAll = size -> set.instances().stream().anyMatch(one -> one.size() != size);
    if (at != null && at.size().stream().anyMatch(isNotOfAll)) {
      messages().note("--relative ranks the whole set, so the N in --at is not used");
    }
    if (at != null && out == null) {
      report.addAnswer(answer, at.value());
      return folder -> {};
    }
    SetSurvey survey = SetSurvey.of(set, diagram.budgets(set));
    double budget = at == null ? survey.bestCoveredBudget() : at.value();
    report.addAnswer(answer, budget);
    report.addIntervals(answer, survey);
    return folder -> report.write(folder, survey, budget, style, words());
  }

  private List<String> originalWords() {
    List<String> all = spec.root().commandLine().getParseResult().originalArgs();
    return all.subList(Math.max(0, all.indexOf("rank")), all.size());
  }

  private List<String> words() {
    return originalWords().stream().map(Document::withoutFolders).toList();
  }
}
