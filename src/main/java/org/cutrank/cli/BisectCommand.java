package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.contestant.BestPartition;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.Restarts;
import org.cutrank.heuristic.Balance;
import org.cutrank.source.file.GraphFile;
import org.cutrank.source.file.PartitionWriter;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.TextInput;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bisect",
    description = "Splits a graph into two equal halves, or nearly equal ones, with a small cut.",
    footer = {
      "  cutrank bisect mesh.graph --budget 2s --output mesh.part",
      "  cutrank bisect mesh.graph --budget 2s --imbalance 3%%",
      "  cutrank bisect friends.csv --algorithm kl --runs 100 --seed 7 --output sides.tsv --json",
      "  cutrank bisect signed.txt.gz --unweighted --algorithm multilevel"
    })
final class BisectCommand extends Subcommand {
  private static final double OVERRUN_WORTH_A_WARNING = 1.2;

  @Parameters(
      paramLabel = "FILE",
      description = "A graph, plain or compressed; - for standard input.")
  private Path file = Path.of("-");

  @Option(
      names = "--algorithm",
      paramLabel = "A",
      description =
          "A heuristic and any parameters, as in bp:sweeps=300 (default: auto, or the first of --solvers).")
  private @Nullable String algorithm;

  @Option(names = "--runs", paramLabel = "K", description = "Keep the best of K runs (default: 1).")
  private @Nullable Long runs;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description = "Restart until this CPU time, such as 2s or 500ms, is spent.")
  private @Nullable Double budgetSeconds;

  @Option(names = "--seed", paramLabel = "S", description = "Random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description = "Write the partition: 0 or 1 a line, after the vertex's name if it has one.")
  private @Nullable Path output;

  @Mixin private BalanceOptions imbalance;
  @Mixin private GraphFileOptions reading;
  @Mixin SolverOptions solvers;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Messages messages = messages();
    checkFlags();
    Contestant contestant =
        Catalog.parse(algorithm == null ? Catalog.withDeclared(List.of("auto")).get(0) : algorithm);
    GraphFile graph = reading.read(file, messages, imbalance.isGiven());
    Balance balance = imbalance.of(graph);
    BestPartition best =
        budgetSeconds == null
            ? Restarts.ofRuns(graph.graph(), balance, contestant, seed, runs == null ? 1 : runs)
            : Restarts.within(graph.graph(), balance, contestant, seed, budgetSeconds);
    contestant.scalingNote(graph.graph(), balance).ifPresent(messages::note);
    best.notes().forEach(messages::warn);
    warnOfOverrun(best, messages);
    if (printsPartition()) {
      PartitionWriter.write(graph, best.sides(), stdout());
    } else if (output != null) {
      PartitionWriter.write(graph, best.sides(), output);
    }
    BigDecimal cut = graph.cut(best.sides());
    (printsPartition() ? stderr() : stdout())
        .println(json ? json(graph, balance, best, cut) : text(balance, best, cut));
    return 0;
  }

  private void warnOfOverrun(BestPartition best, Messages messages) {
    if (budgetSeconds != null && best.cpuSeconds() > OVERRUN_WORTH_A_WARNING * budgetSeconds) {
      String tooShort = "that was too short, and a first cut is always finished";
      String cause = best.runs() == 1 ? tooShort : "a run is never cut off";
      String warning = "the search took %s, over the budget of %s: %s";
      messages.warn(warning, Numbers.time(best.cpuSeconds()), Numbers.time(budgetSeconds), cause);
    }
  }

  private boolean printsPartition() {
    return output != null && output.toString().equals("-");
  }

  /** Refuses now what would otherwise fail after the search. */
  private void checkFlags() throws IOException {
    boolean stopsTwice = runs != null && budgetSeconds != null;
    refuseIf(stopsTwice, "--runs and --budget both say when to stop; keep one");
    boolean printsTwice = json && printsPartition();
    refuseIf(printsTwice, "--json and '--output -' both need standard output; name a file");
    if (output == null || printsPartition()) {
      return;
    }
    refuseIf(Files.isDirectory(output), "%s: is a folder; name a file to write", output);
    Path input = TextInput.isStandardInput(file) ? Path.of("/dev/stdin") : file;
    boolean same =
        Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output);
    refuseIf(same, "%s: is the graph itself; give another name to --output", output);
    Path folder = output.toAbsolutePath();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    boolean writable = folder == null || (Files.isDirectory(folder) && Files.isWritable(folder));
    String problem = "%s: cannot be written: %s is no writable folder";
    refuseIf(!writable && !Files.exists(output), problem, output, folder);
  }

  private String json(GraphFile graph, Balance balance, BestPartition best, BigDecimal cut) {
    ObjectNode result = Json.object().put("cut", cut).put("cpuSeconds", best.cpuSeconds());
    result.put("algorithm", best.contestant().id()).put("runs", best.runs()).put("seed", seed);
    result.put("vertices", graph.graph().vertices()).put("edges", graph.graph().edges());
    result.putArray("sizes").add(best.size(0)).add(best.size(1));
    if (imbalance.isGiven()) {
      result.put("imbalance", balance.imbalance()).put("maxWeight", balance.maxSideWeight());
    }
    byte[] sides = best.sides();
    result.putArray("weights").add(balance.sideWeight(sides, 0)).add(balance.sideWeight(sides, 1));
    result.put("clock", best.contestant().clock().toString());
    String build = best.contestant().kernel().build();
    return Json.pretty(build == null ? result : result.put("build", build));
  }

  private String text(Balance balance, BestPartition best, BigDecimal cut) {
    List<String> lines = new ArrayList<>();
    lines.add("cut        " + cut);
    lines.add("halves     " + best.size(0) + " and " + best.size(1) + " vertices");
    if (imbalance.isGiven()) {
      String weights =
          balance.sideWeight(best.sides(), 0) + " and " + balance.sideWeight(best.sides(), 1);
      lines.add("weights    " + weights + ", where a side may weigh " + balance.maxSideWeight());
    }
    Contestant contestant = best.contestant();
    lines.add("algorithm  " + contestant);
    lines.add("runs       " + best.runs());
    lines.add("CPU time   " + Numbers.fixed(best.cpuSeconds(), 3) + " s");
    if (contestant.isOutside()) {
      lines.add("clock      " + contestant.clock());
      lines.add("build      " + contestant.kernel().build());
    }
    return String.join("\n", lines);
  }
}
