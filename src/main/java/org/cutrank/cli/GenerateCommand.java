package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.cutrank.graph.Graph;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.source.file.MetisWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Draws a random graph and writes it in METIS format.",
    footer = {
      "  cutrank generate --n 1000 --degree 5 --seed 1 --output random.graph",
      "  cutrank generate --n 1000 --ensemble geometric --degree 20 --output disk.graph.gz",
      "  cutrank generate --n 100 --p 0.5 | cutrank bisect - --algorithm kl"
    })
final class GenerateCommand extends Subcommand {

  @Option(names = "--n", required = true, paramLabel = "N", description = "Number of vertices.")
  private int vertices;

  @Mixin private EnsembleOptions ensembleOptions;

  @Option(names = "--seed", paramLabel = "S", description = "Random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--graph",
      paramLabel = "G",
      description = "Which graph of 'sample' with the same seed and size to draw (default: 0).")
  private int index;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description = "Where to write; gzipped if it ends in .gz (default: standard output).")
  private Path output = Path.of("-");

  @Override
  public Integer call() throws IOException {
    refuseIf(index < 0, "--graph is " + index + "; graphs are counted from 0");
    Ensemble ensemble = ensembleOptions.ensemble();
    Graph graph = ensemble.generate(vertices, Seeds.ofGraph(seed, vertices, index));
    if (output.toString().equals("-")) {
      PrintWriter out = stdout();
      MetisWriter.write(graph, null, out);
      return out.checkError() ? 1 : 0;
    }
    MetisWriter.write(graph, output);
    String line = "Wrote %s: %s, %s vertices, %s edges.";
    stderr().println(line.formatted(output, ensemble.label(), vertices, graph.edges()));
    return 0;
  }
}
