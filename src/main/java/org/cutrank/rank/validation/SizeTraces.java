package org.cutrank.rank.validation;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.rank.validation.RestartTrace.Step;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.RecordCsv;

/** Every contestant's traces at one size. Each ran on the graphs from 0 up to some number. */
final class SizeTraces {
  private record StoredStep(
      String algorithm,
      int graph,
      int edges,
      long runs,
      double seconds,
      long cut,
      double meanCut) {}

  private static final RecordCsv<StoredStep> CSV = new RecordCsv<>(StoredStep.class, "mean_cut");

  private final List<RestartTrace> all;
  private final Map<String, List<RestartTrace>> byAlgorithm;
  private final Map<Integer, List<RestartTrace>> byGraph;

  /** Takes each contestant's traces in the order of the graphs. */
  SizeTraces(List<RestartTrace> all) {
    this.all = all;
    byAlgorithm = all.stream().collect(groupingBy(RestartTrace::algorithm));
    byGraph = all.stream().collect(groupingBy(RestartTrace::graph));
  }

  List<String> algorithms() {
    return byAlgorithm.keySet().stream().sorted().toList();
  }

  List<RestartTrace> of(String algorithm) {
    return byAlgorithm.getOrDefault(algorithm, List.of());
  }

  List<RestartTrace> onGraph(int graph) {
    return byGraph.getOrDefault(graph, List.of());
  }

  /** Returns on how many of the first graphs every trace lasted so long. */
  int graphsLasting(double budgetSeconds) {
    int graphs = 0;
    while (!onGraph(graphs).isEmpty()
        && onGraph(graphs).stream().allMatch(trace -> trace.last().seconds() >= budgetSeconds)) {
      graphs++;
    }
    return graphs;
  }

  /**
   * Returns the mean time of a run. Repeats of a deterministic run train the processor's branch
   * predictor, so where no run ever improved on the first, only the first runs count.
   */
  double secondsPerRun(String algorithm) {
    List<RestartTrace> own = of(algorithm);
    boolean repeats =
        own.stream().allMatch(trace -> trace.steps().get(0).cut() == trace.last().cut());
    List<Step> ends =
        own.stream().map(trace -> repeats ? trace.steps().get(0) : trace.last()).toList();
    return ends.stream().mapToDouble(Step::seconds).sum()
        / (double) ends.stream().mapToLong(Step::runs).sum();
  }

  void write(Path file) throws IOException {
    List<StoredStep> rows = new ArrayList<>();
    for (RestartTrace of : all) {
      for (Step at : of.steps()) {
        double mean = Numbers.round(at.meanCut(), 7);
        rows.add(
            new StoredStep(
                of.algorithm(), of.graph(), of.edges(), at.runs(), at.seconds(), at.cut(), mean));
      }
    }
    CSV.write(file, rows);
  }

  static SizeTraces read(Path file) throws IOException {
    Map<String, RestartTrace> all = new LinkedHashMap<>();
    for (StoredStep row : CSV.read(file)) {
      var fresh = new RestartTrace(row.algorithm, row.graph, row.edges, new ArrayList<>());
      RestartTrace trace = all.computeIfAbsent(row.graph + " " + row.algorithm, key -> fresh);
      trace.steps().add(new Step(row.runs, row.seconds, row.cut, row.meanCut));
    }
    return new SizeTraces(List.copyOf(all.values()));
  }
}
