package org.cutrank.sampling;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutrank.catalog.Catalog;
import org.cutrank.catalog.Contestant;
import org.cutrank.ensemble.Ensembles;
import org.cutrank.io.InputException;
import org.cutrank.io.Json;
import org.cutrank.timing.Kernel;

/**
 * The content of {@code sample.json}: what made a folder's cuts.
 *
 * @param algorithms every heuristic ever sampled into the folder
 * @param plan what the latest command asked for; the folder may hold more, or not yet all
 */
public record Manifest(
    int formatVersion,
    long seed,
    String ensemble,
    Map<String, Kernel> algorithms,
    Shard shard,
    boolean compressed,
    List<Quota> plan) {
  private static final String FILE = "sample.json";

  public Manifest {
    algorithms = new TreeMap<>(Map.copyOf(algorithms));
    plan = List.copyOf(plan);
  }

  public static Manifest of(Plan plan, Shard shard, boolean compressed) {
    Map<String, Kernel> kernels = new TreeMap<>();
    for (Contestant contestant : plan.contestants()) {
      kernels.put(contestant.id(), contestant.kernel());
    }
    return new Manifest(
        Json.FORMAT_VERSION,
        plan.seed(),
        plan.ensemble().id(),
        kernels,
        shard,
        compressed,
        plan.quotas());
  }

  public static Optional<Manifest> read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    JsonNode tree = Json.readVersioned(file);
    for (String field : List.of("seed", "ensemble", "algorithms", "shard", "plan")) {
      if (!tree.hasNonNull(field)) {
        throw InputException.in(file, "has no '" + field + "'; restore it as 'sample' wrote it");
      }
    }
    return Optional.of(Json.convert(tree, Manifest.class, file));
  }

  void write(Path folder) throws IOException {
    Json.write(folder.resolve(FILE), this);
  }

  /** Returns the plan of the latest command, with this program's heuristics. */
  public Plan toPlan() {
    List<Contestant> contestants =
        plan.stream().map(Quota::algorithm).distinct().map(Catalog::parse).toList();
    return new Plan(seed, Ensembles.parse(ensemble), contestants, plan);
  }

  Manifest asking(Shard newShard, List<Quota> newPlan, boolean compress) {
    return new Manifest(formatVersion, seed, ensemble, algorithms, newShard, compress, newPlan);
  }

  /**
   * Returns this manifest with a folder's heuristics added, unless their cuts must not be mixed.
   */
  Manifest joining(Manifest stored, Path folder, String remedy) {
    Optional<String> difference = differenceOf(stored);
    if (difference.isPresent()) {
      throw InputException.in(folder, "was sampled with " + difference.get() + "; " + remedy);
    }
    Map<String, Kernel> all = new TreeMap<>(algorithms);
    all.putAll(stored.algorithms);
    return new Manifest(
        formatVersion, seed, ensemble, all, shard, compressed || stored.compressed, plan);
  }

  private Optional<String> differenceOf(Manifest stored) {
    if (stored.seed != seed) {
      return Optional.of("seed " + stored.seed + ", not " + seed);
    } else if (!stored.ensemble.equals(ensemble)) {
      return Optional.of("the ensemble " + stored.ensemble + ", not " + ensemble);
    }
    for (Map.Entry<String, Kernel> theirs : stored.algorithms.entrySet()) {
      Kernel ours = algorithms.get(theirs.getKey());
      if (ours != null && !ours.equals(theirs.getValue())) {
        return Optional.of(
            theirs.getKey() + " " + theirs.getValue().describe() + ", not " + ours.describe());
      }
    }
    return Optional.empty();
  }
}
