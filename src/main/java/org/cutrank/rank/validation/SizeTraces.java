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
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.CsvWriter;

/** Every contestant's traces at one size. Each ran on the graphs from 0 up to some number. */
final class SizeTraces {
  private static final Column ALGORITHM = Column.required("algorithm");
  private static final Column GRAPH = Column.required("graph");
  private static final Column EDGES = Column.required("edges");
  private static final Column RUNS = Column.required("runs");
  private static final Column SECONDS = Column.required("seconds");
  private static final Column CUT = Column.required("cut");
  private static final Column MEAN_CUT = Column.optional("mean_cut");
  private static final List<Column> COLUMNS =
      List.of(ALGORITHM, GRAPH, EDGES, RUNS, SECONDS, CUT, MEAN_CUT);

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
    CsvWriter.write(
        file,
        COLUMNS.stream().map(Column::name).toList(),
        csv -> {
          for (RestartTrace trace : all) {
            String algorithm = trace.algorithm();
            for (Step step : trace.steps()) {
              double mean = Numbers.round(step.meanCut(), 7);
              csv.row(
                  algorithm,
                  trace.graph(),
                  trace.edges(),
                  step.runs(),
                  step.seconds(),
                  step.cut(),
                  mean);
            }
          }
        });
  }

  static SizeTraces read(Path file) throws IOException {
    Map<String, RestartTrace> all = new LinkedHashMap<>();
    try (CsvReader csv = CsvReader.open(file, COLUMNS.toArray(Column[]::new))) {
      while (csv.next()) {
        String algorithm = csv.text(ALGORITHM);
        int graph = csv.whole(GRAPH, 0, ValidationTimes.MOST_GRAPHS);
        int edges = csv.whole(EDGES, 0, Integer.MAX_VALUE);
        double mean = csv.isBlank(MEAN_CUT) ? Double.NaN : csv.number(MEAN_CUT);
        Step step = new Step(csv.whole(RUNS), csv.number(SECONDS), csv.whole(CUT), mean);
        var fresh = new RestartTrace(algorithm, graph, edges, new ArrayList<>());
        all.computeIfAbsent(graph + " " + algorithm, key -> fresh).steps().add(step);
      }
    }
    return new SizeTraces(List.copyOf(all.values()));
  }
}
