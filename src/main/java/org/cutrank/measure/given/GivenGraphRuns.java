package org.cutrank.measure.given;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.measure.time.Machine;
import org.cutrank.measure.time.Timings;
import org.cutrank.support.jobs.Parallel;

/** What was measured on a user's graphs. */
public final class GivenGraphRuns {
  public static final String TABLE = StoredRuns.TABLE;

  /** The reason for each contestant that cannot be ranked. */
  public final Map<String, String> leftOut;

  /** How outside programs were charged, and which builds ran. */
  public final List<String> notes;

  private final StoredRuns stored;

  /** Also leaves out those with no valid run, and those that broke their contract in any. */
  GivenGraphRuns(StoredRuns stored, Map<String, String> unfinished, List<String> notes) {
    Map<String, String> reasons = new LinkedHashMap<>(unfinished);
    var valid = stored.runs().stream().filter(GivenRun::isValid);
    Set<String> solving = valid.map(GivenRun::algorithm).collect(Collectors.toSet());
    for (GivenRun run : stored.runs()) {
      if (!solving.contains(run.algorithm()) || run.failure() == RunFailure.FAULTY) {
        reasons.putIfAbsent(run.algorithm(), run.describeFailure());
      }
    }
    this.stored = stored.where(run -> !reasons.containsKey(run.algorithm()));
    this.leftOut = reasons;
    this.notes = notes;
  }

  public static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(RunsFile.NAME));
  }

  /** Reads folders that {@link #isIn hold} runs, and refuses those that must not be mixed. */
  public static GivenGraphRuns read(List<Path> folders) throws IOException {
    StoredRuns all = StoredRuns.join(readEach(folders), folders.get(0));
    return new GivenGraphRuns(all, all.manifest().leftOut, List.of());
  }

  private static List<StoredRuns> readEach(List<Path> folders) throws IOException {
    return Parallel.map(folders.size(), 1, i -> StoredRuns.read(folders.get(i)));
  }

  /**
   * Adds the folders' runs and partitions to those in {@code out}, and only reads the folders.
   * Before any write, {@code gaps} takes what is missing, repeated or unfinished.
   */
  public static GivenGraphRuns merge(List<Path> folders, Path out, Consumer<List<String>> gaps)
      throws IOException {
    List<StoredRuns> parts = new ArrayList<>(readEach(folders));
    List<Shard> shards = parts.stream().map(part -> part.manifest().shard).toList();
    var found = Shard.gaps(folders, shards, shard -> "run the same 'sample' with --shard " + shard);
    var unfinished = parts.stream().filter(part -> part.manifest().unfinished);
    unfinished.forEach(part -> found.add(part.folder() + " is unfinished"));
    StoredRuns.join(parts, out);
    gaps.accept(found);
    try (MeasuredFolder locked = MeasuredFolder.refusing(out).lock()) {
      if (!locked.existing(TABLE, RunsFolder.ENSEMBLE_TABLES[0]).isEmpty()) {
        parts.add(0, StoredRuns.read(out));
      }
      StoredRuns all = StoredRuns.join(parts, out);
      Set<GivenRun> kept = Set.copyOf(all.runs());
      IOConsumer.forEach(parts, part -> part.where(kept::contains).copyPartitionsTo(out));
      all.write();
      IOConsumer.forEach(locked.existing(RunsFolder.ENSEMBLE_TABLES), Files::delete);
      return new GivenGraphRuns(all, all.manifest().leftOut, List.of());
    }
  }

  /** Returns exactly those to rank, in the order of their table. */
  public List<GivenRun> runs() {
    return stored.runs();
  }

  /** Returns the file of the best partition of each {@link GivenRun#series}. */
  public Map<List<String>, Path> partitions() {
    Function<GivenRun, Path> file = run -> stored.folder().resolve(run.partition());
    return stored.withPartitions().stream().collect(Collectors.toMap(GivenRun::series, file));
  }

  /** Returns the different machines on which the graphs were measured. */
  public List<Machine> machines() {
    Map<String, Machine> distinct = new TreeMap<>();
    var all = runs().stream().map(GivenRun::instance).distinct().map(stored.manifest()::machineOf);
    all.forEach(machine -> distinct.put(machine.identity(), machine));
    return List.copyOf(distinct.values());
  }

  /** Returns the machine, if there is one, and the contestants' versions, but no times. */
  public Timings timings() {
    Machine only = machines().size() == 1 ? machines().get(0) : null;
    return new Timings(TABLE, List.of(), only, null, stored.manifest().algorithms, List.of());
  }

  public double imbalance() {
    return stored.manifest().imbalance;
  }

  /** Returns the N of graphs as one ensemble. */
  public static int meanSize(Collection<Integer> sizes) {
    return (int) Math.round(sizes.stream().mapToInt(size -> size).average().orElse(0));
  }
}
