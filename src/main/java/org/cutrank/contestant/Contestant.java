package org.cutrank.contestant;

import static org.cutrank.support.InputException.refuseIf;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cutrank.contestant.outside.Program;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.metis.Metis;
import org.cutrank.kernel.metis.MetisLibrary;
import org.cutrank.kernel.metis.WeightRange;
import org.cutrank.support.Numbers;
import org.jspecify.annotations.Nullable;

/** A heuristic with its parameters set: one name in the {@code algorithm} column. */
public final class Contestant implements Settings {
  private final Heuristic heuristic;
  private final Map<String, Double> given;
  private final String id;

  Contestant(Heuristic heuristic, Map<String, Double> given) {
    this.heuristic = heuristic;
    this.given = new TreeMap<>(given);
    StringBuilder name = new StringBuilder(heuristic.name());
    this.given.forEach((key, value) -> name.append(":" + key + "=" + Numbers.plain(value)));
    this.id = name.toString();
  }

  /** Returns the name and the parameters that were given, such as {@code bp:sweeps=300}. */
  public String id() {
    return id;
  }

  public Heuristic heuristic() {
    return heuristic;
  }

  /** Returns every parameter's value, defaults included, for the record kept with results. */
  public SortedMap<String, Double> parameters() {
    SortedMap<String, Double> all = new TreeMap<>();
    heuristic.parameters().forEach(parameter -> all.put(parameter.name(), real(parameter)));
    return Collections.unmodifiableSortedMap(all);
  }

  /** Returns what stored results must agree on before they are mixed. */
  public KernelVersion kernel() {
    return kernel(0);
  }

  /** METIS has its own version under an imbalance, so its results at exact halves stay valid. */
  KernelVersion kernel(double imbalance) {
    int version = heuristic instanceof Metis metis ? metis.version(imbalance) : heuristic.version();
    return new KernelVersion(version, parameters(), build());
  }

  private @Nullable String build() {
    if (heuristic instanceof Program program) {
      return program.build;
    } else if (heuristic instanceof Metis) {
      return MetisLibrary.require().describe();
    }
    return Catalog.isBuiltIn(heuristic) ? null : PlugInBuilds.OF_CLASS.get(heuristic.getClass());
  }

  /** Returns a note if this is not our code, and the graph's weights are too large for it. */
  public Optional<String> scalingNote(Graph graph, Balance balance) {
    boolean isScaled =
        heuristic instanceof Program program
            ? program.solver.weightRangeOn(graph, balance).isExceededBy(graph, balance)
            : heuristic instanceof Metis && WeightRange.INT.isExceededBy(graph, balance);
    String note = "for " + id + ", weights are scaled down to suit it; ";
    String exact = "cuts and the balance are counted with the exact ones";
    return isScaled ? Optional.of(note + exact) : Optional.empty();
  }

  public boolean isOutside() {
    return heuristic instanceof Program;
  }

  /** Returns the time that a run is charged. */
  public RunClock clock() {
    if (heuristic instanceof Program program) {
      return program.solver.printedSeconds() != null ? RunClock.PRINTED : RunClock.CHILD;
    }
    return RunClock.THREAD;
  }

  @Override
  public double real(Parameter parameter) {
    return given.getOrDefault(parameter.name(), parameter.defaultValue());
  }

  /** See {@link Heuristic#roughSeconds}. */
  public double roughSeconds(int vertices, double edges) {
    return heuristic.roughSeconds(vertices, edges, this);
  }

  public Bisector bind(Graph graph) {
    return bind(graph, Balance.halves(graph.vertices()));
  }

  public Bisector bind(Graph graph, Balance balance) {
    int n = graph.vertices();
    refuseIf(n < 2, "N = %s cannot be bisected; use a graph of 2 or more vertices", n);
    return heuristic.bind(graph, this, balance);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Contestant contestant && id.equals(contestant.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public String toString() {
    return id;
  }
}
