package org.cutrank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cutrank.measure.cuts.Merger;
import org.cutrank.measure.given.GivenGraphRuns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = {
      "Joins the shards of a sample, or other folders of one seed and ensemble or imbalance.",
      "It names missing, repeated, unfinished and mismatched shards, and changes none of them."
    },
    footer = {
      "  cutrank merge shards/* --out cuts",
      "  cutrank merge shards/* --partial --out cuts"
    })
final class MergeCommand extends Subcommand {

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders that 'sample' wrote.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The merged folder. Cuts already there are kept.")
  private Path out = Path.of("");

  @Option(
      names = "--partial",
      description = "Merge even if shards are missing, repeated or unfinished.")
  private boolean partial;

  @Option(names = "--compress", description = "Keep the cuts as cuts.csv.gz.")
  private boolean compress;

  @Override
  public Integer call() throws IOException {
    if (folders.stream().anyMatch(GivenGraphRuns::isIn)) {
      Consumer<List<String>> gaps = found -> Merger.requireWhole(found, partial, messages());
      SampleCommand.report(GivenGraphRuns.merge(folders, out, gaps), out, stdout(), messages());
      return 0;
    }
    Path file = Merger.merge(folders, out, partial, compress, messages());
    stdout().println(file + ": merged from " + folders.size() + " folders");
    return 0;
  }
}
