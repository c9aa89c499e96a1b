package org.cutrank.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cutrank.source.file.GraphSummary;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Checks a graph file and describes the graph in it.",
    footer = {
      "  cutrank info mesh.graph",
      "  cutrank info matrix.mtx.gz --weighted --json",
      "  cutrank generate --n 1000 | cutrank info -"
    })
final class InfoCommand extends Subcommand {

  @Parameters(
      paramLabel = "FILE",
      description = "A graph, plain, compressed or in an archive; - for standard input.")
  private Path file = Path.of("-");

  @Mixin private GraphFileOptions reading;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    GraphSummary summary = GraphSummary.of(reading.read(file, messages()));
    stdout().println(json ? Json.pretty(summary) : text(summary));
    return 0;
  }

  private static String text(GraphSummary graph) {
    String largest = "the largest of " + graph.largestComponent() + " vertices";
    String degrees = graph.minDegree() + " to " + graph.maxDegree();
    return String.join(
        "\n",
        "format      " + graph.format(),
        "vertices    " + graph.vertices() + (graph.named() ? ", named" : ""),
        "edges       " + graph.edges(),
        "weights     " + (graph.weighted() ? graph.totalWeight() + " in all" : "none"),
        "degree      " + degrees + ", mean " + Numbers.fixed(graph.meanDegree(), 2),
        "isolated    " + graph.isolated(),
        "components  " + graph.components() + ", " + largest);
  }
}
