package org.cutrank.measure.given;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.contestant.Restarts;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.store.Manifest;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.ThisMachine;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.io.RecordCsv;
import org.jspecify.annotations.Nullable;

/** The content of {@code runs.json}: what made the rows of {@code runs.csv}. */
final class RunsFile implements Manifest {
  static final String NAME = "runs.json";

  /** A folder keeps its version's way of seeding. From 3 on, each graph has its machine. */
  private static final int VERSION = 3;

  public int formatVersion = VERSION;
  public long seed;
  public double imbalance;

  /** That of the latest command, and of every graph that has no other. */
  public @Nullable Machine machine;

  public Map<String, Machine> machines = new TreeMap<>();
  public Map<String, KernelVersion> algorithms = new TreeMap<>();

  /** Each instance's fingerprint, which covers its balance rule. */
  public Map<String, String> graphs = new TreeMap<>();

  public Shard shard = Shard.WHOLE;

  /** A fingerprint of the latest command's contestants and graphs. */
  public String request = "";

  /** The wall time that commands with that request have spent measuring. */
  public double secondsSpent;

  public boolean unfinished;

  /** Marks runs that were set aside on request, and so never come back. */
  public boolean rejected;

  /** Why contestants could not be ranked when they were last entered. */
  public Map<String, String> leftOut = new TreeMap<>();

  /** Each outside program and instance for which the weights are scaled down. */
  public Set<List<String>> scaled = new LinkedHashSet<>();

  static RunsFile of(GivenRequest asked) {
    RunsFile file = new RunsFile();
    Machine here = ThisMachine.describe();
    file.machine = here;
    file.seed = asked.seed();
    file.imbalance = asked.imbalance();
    file.shard = asked.effort().shard();
    file.algorithms.putAll(KernelVersion.of(asked.contestants(), asked.imbalance()));
    for (GivenGraph given : asked.graphs()) {
      file.graphs.put(given.instance, given.fingerprint);
      file.machines.put(given.instance, here);
      var scaled = asked.contestants().stream().filter(given.scalingNotes::containsKey);
      var programs = scaled.filter(Contestant::isOutside).map(Contestant::id);
      programs.forEach(id -> file.scaled.add(List.of(id, given.instance)));
    }
    file.request = Long.toHexString(Seeds.stream(file.seed, file.algorithms + " " + file.graphs));
    return file;
  }

  static Optional<RunsFile> read(Path folder) throws IOException {
    String[] required = {"seed", "machine", "algorithms", "graphs", "request"};
    return Manifest.read(folder.resolve(NAME), RunsFile.class, VERSION, required);
  }

  @Override
  public List<Map.Entry<String, ?>> settings() {
    return List.of(entry("seed", seed), entry("--imbalance", imbalance));
  }

  @Override
  public Map<String, KernelVersion> algorithms() {
    return algorithms;
  }

  /** Tells whether runs have seeds, and graphs machines. A folder keeps the form that it has. */
  private boolean isCurrent() {
    return formatVersion == VERSION;
  }

  RecordCsv<GivenRun> table() {
    return isCurrent() ? GivenRun.CSV : GivenRun.CSV.earlier();
  }

  Machine machineOf(String instance) {
    return machines.getOrDefault(instance, requireNonNull(machine));
  }

  /** Returns why a stored run may not join runs made like this. */
  Optional<String> difference(RunsFile stored, GivenRun run) {
    String instance = run.instance();
    String graph = stored.graphs.get(instance);
    Machine theirs = stored.machineOf(instance);
    Machine ours = machineOf(instance);
    if (otherSetting(stored).isPresent()) {
      return otherSetting(stored);
    } else if (!stored.algorithms.containsKey(run.algorithm())) {
      return Optional.of("an unknown " + run.algorithm());
    } else if (graph == null || !graph.equals(graphs.getOrDefault(instance, graph))) {
      return Optional.of("another " + instance);
    } else if ((graphs.containsKey(instance) || !stored.isCurrent())
        && !theirs.measuresLike(ours)) {
      return Optional.of("the machine " + theirs.identity() + ", not " + ours.identity());
    } else if (scaled.contains(run.series()) && !stored.scaled.contains(run.series())) {
      return Optional.of("weights too large for " + run.algorithm());
    }
    return otherKernel(stored, run.algorithm());
  }

  /** Takes over the record of stored runs that join these, and with it their seeding. */
  void adopt(RunsFile stored) {
    formatVersion = stored.formatVersion;
    stored.leftOut.forEach(
        (name, reason) ->
            leftOut.computeIfAbsent(name, any -> algorithms.containsKey(name) ? null : reason));
    algorithms = algorithmsWith(stored);
    stored.graphs.forEach(graphs::putIfAbsent);
    stored.graphs.keySet().forEach(name -> machines.putIfAbsent(name, stored.machineOf(name)));
    scaled.addAll(stored.scaled);
    secondsSpent = request.equals(stored.request) ? stored.secondsSpent : 0;
  }

  /** A run's seed for the heuristic, and if known the one that {@code bisect} turns into it. */
  record RunSeed(long own, String forBisect) {}

  /** Takes the graph's place in the command, by which version 1 seeds. */
  RunSeed seed(GivenGraph given, int place, String algorithm, int run) {
    long graph = formatVersion == 1 ? place : Long.parseUnsignedLong(given.fingerprint, 16);
    long drawn = Seeds.ofRun(seed, given.vertices, graph, algorithm, run);
    // A spreadsheet keeps 15 digits.
    long shown = drawn >>> 15;
    RunSeed repeatable = new RunSeed(Restarts.seedOfRun(shown, 0), Long.toString(shown));
    return isCurrent() ? repeatable : new RunSeed(drawn, "");
  }
}
