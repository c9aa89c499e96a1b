package org.cutrank.present.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.Words;

/** Works out the commands behind stored cuts, with made-up names in place of local paths. */
public final class ReproductionCommands {
  private static final String FOLDER = "my-study";

  private ReproductionCommands() {}

  /** Returns those that measure again, where the cuts tell how, then {@code report} with flags. */
  public static List<List<String>> reproducing(
      List<String> studyFlags, Dataset cuts, List<String> reportFlags) {
    List<List<String>> commands = new ArrayList<>();
    List<String> inputs = List.of("--cuts", FOLDER);
    Ensemble ensemble = cuts.ensemble();
    if (!studyFlags.isEmpty()) {
      commands.add(command("study", studyFlags, List.of("--out", FOLDER)));
    } else if (ensemble != null && cuts.seed() != null && isOneGrid(cuts.runs())) {
      commands.addAll(sampleAndBench(cuts, ensemble));
      inputs = List.of("--cuts", FOLDER, "--timings", "my-timings");
    } else {
      inputs = List.of("--cuts", "YOUR_CUTS", "--timings", "YOUR_TIMINGS");
    }
    commands.add(command("report", inputs, reportFlags));
    return commands;
  }

  private static List<List<String>> sampleAndBench(Dataset cuts, Ensemble ensemble) {
    Runs runs = cuts.runs();
    Sample any = runs.samplesAt(runs.sizes().get(0)).get(0);
    String sizes = runs.sizes().stream().map(String::valueOf).collect(joining(","));
    String algorithms = String.join(",", runs.algorithms());
    List<String> grid =
        List.of("--ensemble", ensemble.id(), "--algorithms", algorithms, "--sizes", sizes);
    String effort =
        "--graphs %s --runs %s --seed %s --out %s"
            .formatted(any.graphs(), any.histogram(0).runs(), cuts.seed(), FOLDER);
    return List.of(
        command("sample", grid, List.of(effort.split(" ", -1))),
        command("bench", grid, List.of("--out", "my-timings")));
  }

  /** Returns whether every heuristic has the same graphs and runs at every size. */
  private static boolean isOneGrid(Runs runs) {
    List<Sample> all = runs.algorithms().stream().flatMap(id -> runs.samples(id).stream()).toList();
    int graphs = all.get(0).graphs();
    long total = (long) graphs * all.get(0).histogram(0).runs();
    return all.size() == runs.algorithms().size() * runs.sizes().size()
        && all.stream()
            .allMatch(s -> s.graphs() == graphs && s.id(graphs - 1) < graphs && s.runs() == total);
  }

  private static List<String> command(String name, List<String> flags, List<String> more) {
    return Stream.of(List.of(name), flags, more).flatMap(List::stream).toList();
  }

  /** Returns a line for a POSIX shell for each command, which is given from its name on. */
  public static String script(List<List<String>> commands) {
    var lines =
        commands.stream().map(words -> words.stream().map(Words::forShell).collect(joining(" ")));
    return lines.map(line -> "java -jar target/cutrank.jar " + line).collect(joining("\n"));
  }
}
