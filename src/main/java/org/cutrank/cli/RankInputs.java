package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.measure.time.TimingFiles;
import org.cutrank.rank.input.CutsLoader;
import org.cutrank.rank.input.Dataset;
import org.cutrank.rank.input.GivenLoader;
import org.cutrank.support.ContestantName;
import org.cutrank.support.InputException;
import org.cutrank.support.io.TextEncoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name stored cuts, their timings and the contestants. */
final class RankInputs {
  @Option(
      names = "--cuts",
      paramLabel = "FILE",
      description = "A CSV of algorithm,n,graph,run,cut, or a folder made by sample or study.")
  private @Nullable Path cuts;

  @Option(
      names = "--timings",
      paramLabel = "FILE",
      description =
          "A CSV of algorithm,n,cpu_seconds, a JMH file, or a folder made by bench"
              + " (default: those in the study folder given as --cuts).")
  private @Nullable Path timings;

  @Option(
      names = "--machine",
      paramLabel = "NAME",
      description = "Whose timings to use, where the folder holds several machines'.")
  private @Nullable String machine;

  @Option(
      names = "--algorithms",
      paramLabel = "A",
      split = ",",
      description = "The contestants; a family's name takes all its efforts (default: all).")
  private List<String> algorithms = new ArrayList<>();

  boolean given() {
    return cuts != null || timings != null || machine != null;
  }

  List<String> algorithms() {
    return ContestantName.split(algorithms);
  }

  /** Returns the cuts with their timings, and all their contestants. */
  Dataset read(TextEncoding encoding) throws IOException {
    Dataset untimed = CutsLoader.read(cutsPath(), encoding);
    Path source = timings == null ? cutsPath().resolve(TimingFiles.RESULTS) : timings;
    boolean isTimed = timings != null || Files.isDirectory(source);
    refuseIf(!isTimed, "no timings; name them with --timings, or make them with 'bench'");
    Dataset timed = untimed.timedBy(TimingFiles.read(source, machine, encoding));
    return GivenLoader.behind(untimed, cutsPath(), source).orElse(timed);
  }

  Path cutsPath() {
    if (cuts == null) {
      throw new InputException("no cuts; name them with --cuts, or make them with 'sample'");
    }
    return cuts;
  }
}
