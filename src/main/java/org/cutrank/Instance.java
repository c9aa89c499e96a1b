package org.cutrank;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutrank.contestant.BestPartition;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Restarts;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.source.file.GraphFile;
import org.cutrank.source.file.GraphFiles;
import org.cutrank.source.file.GraphFormat;
import org.cutrank.source.file.parse.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A graph to bisect, with its file's vertex names and units of weight. It is immutable, and any
 * number of threads may bisect it at once.
 *
 * <pre>{@code
 * Bisection best = Instance.read(Path.of("mesh.graph")).bisect("kl", Duration.ofSeconds(2), 1);
 * }</pre>
 */
public final class Instance {
  private static final Map<ReadOption, GraphFormat> FORMATS =
      Map.of(
          ReadOption.METIS, GraphFormat.METIS,
          ReadOption.MATRIX_MARKET, GraphFormat.MATRIX_MARKET,
          ReadOption.DIMACS, GraphFormat.DIMACS,
          ReadOption.GSET, GraphFormat.GSET,
          ReadOption.EDGE_LIST, GraphFormat.EDGE_LIST,
          ReadOption.ADJACENCY_LIST, GraphFormat.ADJACENCY_LIST,
          ReadOption.ADJACENCY_MATRIX, GraphFormat.ADJACENCY_MATRIX);

  private final GraphFile file;

  /** Null until one is asked for: then the halves are equal, and vertex weights are ignored. */
  private final @Nullable Balance balance;

  private Instance(GraphFile file, @Nullable Balance balance) {
    this.file = file;
    this.balance = balance;
  }

  /** Wraps a graph built with {@link Graph#builder}. */
  public static Instance of(Graph graph) {
    return new Instance(GraphFile.of(Objects.requireNonNull(graph)), null);
  }

  /**
   * Reads a graph file of any supported format, plain, compressed or in an archive.
   *
   * @throws IllegalArgumentException if the file is broken or ambiguous, with its line and the
   *     cause
   * @throws IOException if the file cannot be read
   */
  public static Instance read(Path file, ReadOption... options) throws IOException {
    return readAs(file, null, options);
  }

  /** As {@link #read(Path, ReadOption...)}, for a file in a known encoding. */
  public static Instance read(Path file, Charset encoding, ReadOption... options)
      throws IOException {
    return readAs(file, Objects.requireNonNull(encoding), options);
  }

  private static Instance readAs(Path file, @Nullable Charset encoding, ReadOption[] options)
      throws IOException {
    GraphFormat format = choice(options, FORMATS);
    String id = format == null ? null : format.id();
    var weighted = choice(options, Map.of(ReadOption.WEIGHTED, true, ReadOption.UNWEIGHTED, false));
    var headed = choice(options, Map.of(ReadOption.HEADER, true, ReadOption.NO_HEADER, false));
    ReadOptions reading = new ReadOptions(id, weighted, headed, encoding, null);
    return new Instance(GraphFiles.read(file, reading), null);
  }

  private static <T> @Nullable T choice(ReadOption[] options, Map<ReadOption, T> meanings) {
    var given = Arrays.stream(options).distinct().filter(meanings::containsKey).toList();
    refuseIf(given.size() > 1, "%s contradict each other; keep one", given);
    return given.isEmpty() ? null : meanings.get(given.get(0));
  }

  /**
   * Returns this graph with the rule of {@code --imbalance}, under which the file's vertex weights
   * count. An imbalance of 3% is 0.03.
   *
   * @throws IllegalArgumentException if one vertex is too heavy for a side, or has several weights
   */
  public Instance withImbalance(double imbalance) {
    long[] weights = file.vertexWeights();
    int n = graph().vertices();
    return withBalance(weights == null ? Balance.of(n, imbalance) : Balance.of(weights, imbalance));
  }

  /** Returns this graph with any rule, such as one with vertex weights of your own. */
  public Instance withBalance(Balance rule) {
    String problem = "the balance rule is for %s vertices, not %s";
    refuseIf(rule.vertices() != graph().vertices(), problem, rule.vertices(), graph().vertices());
    return new Instance(file, rule);
  }

  /** Returns the rule that its bisections keep. */
  public Balance balance() {
    return balance == null ? Balance.halves(graph().vertices()) : balance;
  }

  /**
   * Returns the graph that heuristics see. If the file's weights are fractional or huge, the graph
   * holds them scaled to whole numbers.
   */
  public Graph graph() {
    return file.graph();
  }

  /**
   * Returns what the file calls a vertex of {@link #graph}: its name, or else its number counted
   * from 1.
   */
  public String vertexName(int vertex) {
    return file.vertexName(Objects.checkIndex(vertex, graph().vertices()));
  }

  /** Returns what was dropped, merged or ignored in reading the file. */
  public List<String> warnings() {
    return file.warnings(balance != null);
  }

  /**
   * Returns the best of some runs, which is the same on every machine for the same seed.
   *
   * @param algorithm a built-in or plugged-in heuristic, such as {@code kl} or {@code fsa:hot=3}
   */
  public Bisection bisect(String algorithm, int runs, long seed) {
    return result(Restarts.ofRuns(graph(), balance(), Catalog.parse(algorithm), seed, runs));
  }

  /**
   * Restarts a heuristic until the calling thread has spent a budget of CPU time. It always
   * finishes one run. {@code auto} is given the whole budget for a single run.
   */
  public Bisection bisect(String algorithm, Duration budget, long seed) {
    double seconds = (double) budget.toSeconds() + budget.toNanosPart() / 1e9;
    return result(Restarts.within(graph(), balance(), Catalog.parse(algorithm), seed, seconds));
  }

  private Bisection result(BestPartition best) {
    return new Bisection(best, balance(), file.cut(best.sides()));
  }
}
