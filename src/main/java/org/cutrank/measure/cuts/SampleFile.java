package org.cutrank.measure.cuts;

import static java.util.Map.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.measure.store.Manifest;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.io.Json;

/**
 * The content of {@code sample.json}: what made a folder's cuts. It has every heuristic ever
 * sampled into the folder, and the latest command's plan; the folder may hold more, or not yet all.
 */
public record SampleFile(
    int formatVersion,
    long seed,
    String ensemble,
    Map<String, KernelVersion> algorithms,
    Shard shard,
    boolean compressed,
    List<RunBlock> plan)
    implements Manifest {
  private static final String FILE = "sample.json";

  /** With outside programs: a reader of version 1 would miss their builds and failed runs. */
  private static final int OUTSIDE_VERSION = 2;

  public SampleFile {
    algorithms = new TreeMap<>(Map.copyOf(algorithms));
    plan = List.copyOf(plan);
  }

  public static SampleFile of(Plan plan, Shard shard, boolean compressed) {
    int version = plan.contestants().stream().anyMatch(Contestant::isOutside) ? OUTSIDE_VERSION : 1;
    Map<String, KernelVersion> kernels = KernelVersion.of(plan.contestants());
    return new SampleFile(
        version, plan.seed(), plan.ensemble().id(), kernels, shard, compressed, plan.blocks());
  }

  public static Optional<SampleFile> read(Path folder) throws IOException {
    String[] required = {"seed", "ensemble", "algorithms", "shard", "plan"};
    return Manifest.read(folder.resolve(FILE), SampleFile.class, OUTSIDE_VERSION, required);
  }

  @Override
  public List<Map.Entry<String, ?>> settings() {
    return List.of(entry("seed", seed), entry("the ensemble", ensemble));
  }

  void write(Path folder) throws IOException {
    Json.write(folder.resolve(FILE), this);
  }

  /** Returns the plan of the latest command, with this program's heuristics. */
  public Plan toPlan() {
    List<Contestant> contestants =
        plan.stream().map(RunBlock::algorithm).distinct().map(Catalog::parse).toList();
    return new Plan(seed, Ensembles.parse(ensemble), contestants, plan);
  }

  SampleFile without(Set<String> names) {
    Map<String, KernelVersion> kept = new TreeMap<>(algorithms);
    kept.keySet().removeAll(names);
    return new SampleFile(formatVersion, seed, ensemble, kept, shard, compressed, plan);
  }

  SampleFile asWhole(boolean compress) {
    return new SampleFile(formatVersion, seed, ensemble, algorithms, Shard.WHOLE, compress, plan);
  }

  /** Returns this manifest with a folder's heuristics added, or refuses to mix their cuts. */
  SampleFile joining(SampleFile stored, MeasuredFolder folder) {
    folder.admits(otherSetting(stored));
    algorithms.keySet().forEach(name -> folder.admits(otherKernel(stored, name)));
    int version = Math.max(formatVersion, stored.formatVersion);
    boolean compress = compressed || stored.compressed;
    return new SampleFile(version, seed, ensemble, algorithmsWith(stored), shard, compress, plan);
  }
}
