package org.cutrank.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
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
    footerHeading = "%nExamples:%n",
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
    PrintWriter out = stdout();
    out.println(json ? Json.pretty(summary) : text(summary));
    return 0;
  }

  private static String text(GraphSummary graph) {
    return String.format(
        Locale.ROOT,
        """
        format      %s
        vertices    %d%s
        edges       %d
        weights     %s
        degree      %d to %d, mean %s
        isolated    %d
        components  %d, the largest of %d vertices""",
        graph.format(),
        graph.vertices(),
        graph.named() ? ", named" : "",
        graph.edges(),
        graph.weighted() ? graph.totalWeight() + " in all" : "none",
        graph.minDegree(),
        graph.maxDegree(),
        Numbers.fixed(graph.meanDegree(), 2),
        graph.isolated(),
        graph.components(),
        graph.largestComponent());
  }
}
