package org.cutrank.cli;

import static java.util.Objects.requireNonNullElse;
import static org.cutrank.support.InputException.refuseIf;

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
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.given.GivenGraph;
import org.cutrank.measure.given.GivenGraph.LoadedGraph;
import org.cutrank.measure.given.GivenRequest;
import org.cutrank.source.file.GraphFile;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.jobs.FolderLock;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags with which {@code rank} and {@code sample} measure on the user's own graphs. */
final class GivenGraphOptions {
  /** In the order in which they are admitted when time is short. */
  private static final String DEFAULTS =
      "kl multilevel quickcycle vcycle flowcycle bp anneal metis fm jsa clo fsa";

  private static final double DEFAULT_SECONDS = 60;

  /** Without --runs: the most runs of one contestant, over all graphs. */
  private static final int MAX_RUNS = 50_000;

  private static final int MIN_RUNS_PER_GRAPH = 100;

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
          "Wall time to spend measuring for --graph (default: 60s, or what the named"
              + " contestants' first runs take; with --runs, no limit).")
  private @Nullable Double totalSeconds;

  @Option(
      names = "--again",
      paramLabel = "NAME",
      description = "With --graph: set this contestant's stored runs aside, and measure it anew.")
  private List<String> again = new ArrayList<>();

  @Mixin private GraphFileOptions format;
  @Mixin private BalanceOptions balance;

  boolean given() {
    return !paths.isEmpty();
  }

  TextEncoding encoding(Messages messages) {
    return format.encoding.encoding(messages);
  }

  /** Reads the graphs, and measures nothing. */
  GivenRequest request(
      List<String> algorithms,
      long seed,
      @Nullable Integer runs,
      int threads,
      Shard shard,
      @Nullable Path out,
      Messages messages)
      throws IOException {
    refuseIf(runs != null && runs < 1, "--runs is %s; give 1 or more", runs);
    Parallel.checkThreads(threads);
    List<String> named = algorithms.isEmpty() ? Catalog.withDeclared(List.of()) : algorithms;
    Stream<String> defaults = algorithms.isEmpty() ? Stream.of(DEFAULTS.split(" ")) : Stream.of();
    Stream<String> usual = defaults.filter(Catalog::isAvailable);
    List<Contestant> contestants = Catalog.parseAll(Stream.concat(named.stream(), usual).toList());
    List<Contestant> required = totalSeconds == null ? among(contestants, named) : List.of();
    List<Contestant> anew = among(contestants, again);
    List<Path> files = files(out, messages);
    double seconds =
        requireNonNullElse(totalSeconds, runs == null ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY);
    int maxRuns = requireNonNullElse(runs, Math.max(MIN_RUNS_PER_GRAPH, MAX_RUNS / files.size()));
    List<GivenGraph> graphs = GivenGraph.read(files, shard, this::load, contestants, messages);
    var effort = new GivenRequest.Effort(seconds, maxRuns, threads, shard);
    return new GivenRequest(contestants, required, anew, graphs, balance.imbalance(), seed, effort);
  }

  private static List<Contestant> among(List<Contestant> all, List<String> names) {
    List<Contestant> named = names.isEmpty() ? List.of() : Catalog.parseAll(names);
    String problem = "--again names %s, which is not among the contestants %s";
    named.forEach(each -> refuseIf(!all.contains(each), problem, each, all));
    return named;
  }

  private LoadedGraph load(Path path, Messages messages) throws IOException {
    GraphFile file = format.read(path, messages, balance.isGiven());
    String problem = "%s: has under 2 vertices, so it cannot be bisected";
    refuseIf(file.graph().vertices() < 2, problem, file.name());
    return new LoadedGraph(file, balance.of(file));
  }

  /** Returns each named file once, and the files in and under each named folder but the results. */
  List<Path> files(@Nullable Path out, Messages messages) throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> found = Files.isDirectory(path) ? graphsIn(path, out, messages) : List.of(path);
      refuseIf(found.isEmpty(), "%s: holds no graph files", path);
      found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
    }
    return List.copyOf(files.values());
  }

  private static List<Path> graphsIn(Path folder, @Nullable Path out, Messages messages)
      throws IOException {
    boolean isOut = out != null && Files.exists(out) && Files.isSameFile(folder, out);
    refuseIf(isOut, "%s: holds the graphs; give --out a folder of its own", out);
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
