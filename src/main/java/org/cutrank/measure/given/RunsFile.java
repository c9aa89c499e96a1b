package org.cutrank.measure.given;

import static java.util.Map.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.store.Manifest;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.ThisMachine;
import org.cutrank.source.ensemble.Seeds;

/**
 * The content of {@code runs.json}: what made the rows of {@code runs.csv}.
 *
 * @param graphs each instance's fingerprint, which covers its balance rule
 * @param request a fingerprint of the latest command's contestants and graphs
 * @param secondsSpent the wall time that commands with that request have spent measuring
 * @param leftOut why contestants could not be ranked when they were last entered
 * @param scaled each outside program and instance for which the weights are scaled down
 */
record RunsFile(
    int formatVersion,
    long seed,
    double imbalance,
    Machine machine,
    Map<String, KernelVersion> algorithms,
    Map<String, String> graphs,
    String request,
    double secondsSpent,
    Map<String, String> leftOut,
    Set<List<String>> scaled)
    implements Manifest {
  static final String NAME = "runs.json";

  /** Seeds by fingerprint. A release that knows only version 1 would add runs of other seeds. */
  private static final int VERSION = 2;

  RunsFile {
    leftOut = leftOut == null ? Map.of() : leftOut;
    scaled = scaled == null ? Set.of() : scaled;
  }

  static RunsFile of(GivenRequest asked) {
    double imbalance = asked.graphs().get(0).balance().imbalance();
    Map<String, KernelVersion> kernels = KernelVersion.of(asked.contestants(), imbalance);
    Map<String, String> graphs = new TreeMap<>();
    asked.graphs().forEach(given -> graphs.put(given.instance(), given.fingerprint()));
    String request = Long.toHexString(Seeds.stream(asked.seed(), kernels + " " + graphs));
    Machine machine = ThisMachine.describe();
    return new RunsFile(
        VERSION,
        asked.seed(),
        imbalance,
        machine,
        kernels,
        graphs,
        request,
        0,
        Map.of(),
        asked.scaled());
  }

  static Optional<RunsFile> read(Path folder) throws IOException {
    String[] required = {"seed", "machine", "algorithms", "graphs", "request"};
    return Manifest.read(folder.resolve(NAME), RunsFile.class, VERSION, required);
  }

  @Override
  public List<Map.Entry<String, ?>> settings() {
    return List.of(
        entry("seed", seed),
        entry("--imbalance", imbalance),
        entry("the machine", machine.identity()));
  }

  /** Returns why a stored run may not join runs made like this. */
  Optional<String> difference(RunsFile stored, GivenRun run) {
    String graph = stored.graphs.get(run.instance());
    List<String> pair = List.of(run.algorithm(), run.instance());
    if (!stored.algorithms.containsKey(run.algorithm())) {
      return Optional.of("an unknown " + run.algorithm());
    } else if (graph == null || !graph.equals(graphs.getOrDefault(run.instance(), graph))) {
      return Optional.of("another " + run.instance());
    } else if (scaled.contains(pair) && !stored.scaled.contains(pair)) {
      return Optional.of("weights too large for " + run.algorithm());
    }
    return otherKernel(stored, run.algorithm());
  }

  /** Returns the number from which a graph's seeds derive: in version 1, its place in the list. */
  long graphKey(String instance, int place) {
    return formatVersion == 1 ? place : Long.parseUnsignedLong(graphs.get(instance), 16);
  }

  /** Keeps the stored seeding, and the record of stored runs that this command does not ask for. */
  RunsFile joining(RunsFile stored) {
    Map<String, String> allGraphs = new TreeMap<>(stored.graphs);
    allGraphs.putAll(graphs);
    double spent = request.equals(stored.request) ? stored.secondsSpent : 0;
    var kernels = algorithmsWith(stored);
    Map<String, String> notEntered = new TreeMap<>(stored.leftOut);
    notEntered.keySet().removeAll(algorithms.keySet());
    Set<List<String>> allScaled = new LinkedHashSet<>(stored.scaled);
    allScaled.addAll(scaled);
    return new RunsFile(
        stored.formatVersion,
        seed,
        imbalance,
        machine,
        kernels,
        allGraphs,
        request,
        spent,
        notEntered,
        allScaled);
  }

  RunsFile having(double spent) {
    return new RunsFile(
        formatVersion,
        seed,
        imbalance,
        machine,
        algorithms,
        graphs,
        request,
        spent,
        leftOut,
        scaled);
  }

  RunsFile leavingOut(Map<String, String> reasons) {
    Map<String, String> all = new TreeMap<>(leftOut);
    all.putAll(reasons);
    return new RunsFile(
        formatVersion,
        seed,
        imbalance,
        machine,
        algorithms,
        graphs,
        request,
        secondsSpent,
        all,
        scaled);
  }
}
