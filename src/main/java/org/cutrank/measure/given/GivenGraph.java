package org.cutrank.measure.given;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cutrank.contestant.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.source.file.GraphFile;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;

/** A user's graph. It stays in memory only while there is room, so a set may exceed the heap. */
public final class GivenGraph {
  /** Reads a file with its balance rule, and tells its warnings. */
  public interface Loader {
    LoadedGraph load(Path file, Messages messages) throws IOException;
  }

  /** A graph in memory. */
  public record LoadedGraph(GraphFile file, Balance balance) {
    Graph graph() {
      return file.graph();
    }

    /** Tells whether stored runs solved this very problem: the edges, their unit and the rule. */
    String fingerprint() {
      Graph graph = graph();
      long hash = Seeds.stream(balance.maxSideWeight(), file.unit() + " " + balance.imbalance());
      for (int v = 0; v < graph.vertices(); v++) {
        hash = Seeds.combine(Seeds.combine(hash, graph.degree(v)), balance.vertexWeight(v));
        for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
          hash = Seeds.combine(Seeds.combine(hash, graph.neighbors()[e]), graph.weight(e));
        }
      }
      return "%016x".formatted(hash);
    }
  }

  /** Its name in the table of runs. */
  String instance;

  final String fingerprint;
  public final int vertices;
  final int edges;
  final boolean hasVertexWeights;

  /** For each contestant whose weights are scaled down, a note that says so. */
  final Map<Contestant, String> scalingNotes = new HashMap<>();

  private final Path path;
  private final Loader loader;
  private final @Nullable LoadedGraph fromPipe;
  private SoftReference<LoadedGraph> cached;

  private GivenGraph(Path path, Loader loader, List<Contestant> contestants, Messages messages)
      throws IOException {
    this.path = path;
    this.loader = loader;
    LoadedGraph loaded = loader.load(path, messages);
    instance = name(loaded.file.name());
    fingerprint = loaded.fingerprint();
    vertices = loaded.graph().vertices();
    edges = loaded.graph().edges();
    hasVertexWeights = loaded.balance.hasVertexWeights();
    for (Contestant each : contestants) {
      each.scalingNote(loaded.graph(), loaded.balance)
          .ifPresent(note -> scalingNotes.put(each, note));
    }
    cached = new SoftReference<>(loaded);
    fromPipe = Files.isRegularFile(path) ? null : loaded;
  }

  /** Reads a shard's part of the files, which are dealt out from the largest down. */
  public static List<GivenGraph> read(
      List<Path> files, Shard shard, Loader loader, List<Contestant> contestants, Messages messages)
      throws IOException {
    Comparator<Path> largestFirst = Comparator.comparingLong(file -> -file.toFile().length());
    List<Path> dealt =
        files.stream().sorted(largestFirst.thenComparing(file -> name(file.toString()))).toList();
    Map<String, Long> uses =
        files.stream().collect(groupingBy(file -> stem(name(file.toString())), counting()));
    Set<Path> own = new HashSet<>();
    for (int place = shard.index(); place < dealt.size(); place += shard.count()) {
      own.add(dealt.get(place));
    }
    Set<String> taken = new HashSet<>();
    List<GivenGraph> graphs = new ArrayList<>();
    for (Path file : files) {
      boolean hasNamesake = uses.getOrDefault(stem(name(file.toString())), 0L) > 1;
      if (hasNamesake || own.contains(file)) {
        GivenGraph graph = new GivenGraph(file, loader, contestants, messages);
        // A table takes x.graph and x.mtx for one instance, so a fingerprint tells them apart.
        // Unlike a number, it does not change with the order of the files.
        String name = (hasNamesake ? graph.fingerprint.substring(0, 4) + "-" : "") + graph.instance;
        graph.instance = name;
        for (int copy = 2; !taken.add(stem(graph.instance)); copy++) {
          graph.instance = copy + "-" + name;
        }
        graphs.add(graph);
      }
    }
    graphs.removeIf(graph -> !own.contains(graph.path));
    return graphs;
  }

  private static String name(String file) {
    return file.replaceAll(".*[/\\\\]", "").replaceAll("\\p{Cc}", " ").strip();
  }

  private static String stem(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("(\\.[a-z]\\w*)+$", "");
  }

  synchronized LoadedGraph load() throws IOException {
    LoadedGraph loaded = fromPipe != null ? fromPipe : cached.get();
    if (loaded == null) {
      loaded = loader.load(path, Messages.SILENT);
      if (!loaded.fingerprint().equals(fingerprint)) {
        throw new RunException(
            "%s has changed while it was being measured; run the command again", path);
      }
      cached = new SoftReference<>(loaded);
    }
    return loaded;
  }
}
