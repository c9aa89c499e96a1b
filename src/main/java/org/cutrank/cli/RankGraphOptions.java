package org.cutrank.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.measure.given.GivenGraph;
import org.cutrank.measure.given.GivenRequest;
import org.cutrank.source.file.GraphFile;
import org.cutrank.support.InputException;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags with which {@code rank} measures on the user's own graphs. */
final class RankGraphOptions {
  /** In the order in which they are admitted when time is short. */
  private static final List<String> DEFAULTS =
      List.of(
          "kl",
          "multilevel",
          "quickcycle",
          "vcycle",
          "flowcycle",
          "bp",
          "anneal",
          "metis",
          "fm",
          "jsa",
          "clo",
          "fsa");

  private static final double DEFAULT_SECONDS = 60;

  /** Without --runs: the most runs of one contestant, over all graphs. */
  private static final int MOST_RUNS = 50_000;

  private static final int LEAST_RUNS_PER_GRAPH = 100;

  /** What commonly lies beside the graphs of a benchmark set. */
  private static final Pattern NOT_A_GRAPH =
      Pattern.compile(
          "(?i)\\..*|(readme|licen[cs]e|copying).*|.*\\.(md|json|sh|py|pdf|png|html|log|xyz|part(\\.\\d+)?)");

  @Option(
      names = "--graph",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Time and sample the heuristics on these graphs, or on all in a folder.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"--total-time", "--budget"},
      paramLabel = "TIME",
      converter = Converters.Seconds.class,
      description =
          "Wall time to spend measuring for --graph (default: 60s; with --runs, no limit).")
  private @Nullable Double totalSeconds;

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

  @Mixin private GraphFileOptions format;
  @Mixin private BalanceOptions balance;
  @Mixin SolverOptions solvers;

  boolean given() {
    return !paths.isEmpty();
  }

  TextEncoding encoding(Messages messages) {
    return format.encoding().encoding(messages);
  }

  /** Reads the graphs, and measures nothing. */
  GivenRequest request(List<String> algorithms, @Nullable Path out, Messages messages)
      throws IOException {
    if (runs != null && runs < 1) {
      throw new InputException("--runs is " + runs + "; give 1 or more");
    }
    List<Contestant> contestants =
        Catalog.parseAll(
            algorithms.isEmpty()
                ? Catalog.withDeclared(DEFAULTS.stream().filter(Catalog::isAvailable).toList())
                : algorithms);
    List<GivenGraph> graphs = new ArrayList<>();
    for (Path path : files(out, messages)) {
      GraphFile file = format.read(path, messages, balance.isGiven());
      if (file.graph().vertices() < 2) {
        throw InputException.in(file.name(), "has under 2 vertices, so it cannot be bisected");
      }
      graphs.add(GivenGraph.of(file, balance.of(file)));
    }
    return new GivenRequest(
        contestants,
        graphs,
        seed,
        requireNonNullElse(totalSeconds, runs == null ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY),
        requireNonNullElse(runs, Math.max(LEAST_RUNS_PER_GRAPH, MOST_RUNS / graphs.size())));
  }

  /** Returns each named file once, and the files in and under each named folder but the results. */
  private List<Path> files(@Nullable Path out, Messages messages) throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> found = Files.isDirectory(path) ? graphsIn(path, out, messages) : List.of(path);
      if (found.isEmpty()) {
        throw InputException.in(path, "holds no graph files");
      }
      found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
    }
    return List.copyOf(files.values());
  }

  private static List<Path> graphsIn(Path folder, @Nullable Path out, Messages messages)
      throws IOException {
    if (out != null && Files.exists(out) && Files.isSameFile(folder, out)) {
      throw InputException.in(out, "holds the graphs; give --out a folder of its own");
    }
    List<Path> graphs = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (NOT_A_GRAPH.matcher(name).matches() || Files.exists(entry.resolve(FolderLock.FILE))) {
          if (!name.startsWith(".")) {
            messages.note("skipped " + entry + ", which does not look like a graph");
          }
        } else if (Files.isRegularFile(entry)) {
          graphs.add(entry);
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          graphs.addAll(graphsIn(entry, null, messages));
        }
      }
    }
    return graphs;
  }
}
