package org.cutrank.measure.store;

import static org.cutrank.support.InputException.refuseIf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.cutrank.contestant.KernelVersion;
import org.cutrank.support.io.Json;

/** What made some stored measurements. Those that differ in it must not be mixed. */
public interface Manifest {
  /** Returns what all the measurements share, each under the words that a message calls it. */
  List<Map.Entry<String, ?>> settings();

  /** Returns what was run under each name. */
  default Map<String, KernelVersion> algorithms() {
    return Map.of();
  }

  /** Returns the first setting in which the stored ones differ, such as "seed 1, not 2". */
  default Optional<String> otherSetting(Manifest stored) {
    for (int i = 0; i < settings().size(); i++) {
      Map.Entry<String, ?> ours = settings().get(i);
      Object theirs = stored.settings().get(i).getValue();
      if (!theirs.equals(ours.getValue())) {
        return Optional.of(ours.getKey() + " " + theirs + ", not " + ours.getValue());
      }
    }
    return Optional.empty();
  }

  /** Returns how an algorithm has changed since it was stored, if both manifests have it. */
  default Optional<String> otherKernel(Manifest stored, String algorithm) {
    KernelVersion ours = algorithms().get(algorithm);
    KernelVersion theirs = stored.algorithms().get(algorithm);
    return ours == null || theirs == null || ours.matches(theirs)
        ? Optional.empty()
        : Optional.of(algorithm + " " + theirs.describe() + ", not " + ours.describe());
  }

  /** Returns the algorithms of both. Ours replaces a stored one, unless it only lacks the build. */
  default Map<String, KernelVersion> algorithmsWith(Manifest stored) {
    Map<String, KernelVersion> all = new TreeMap<>(stored.algorithms());
    BinaryOperator<KernelVersion> fuller =
        (theirs, ours) -> ours.build() == null && ours.matches(theirs) ? theirs : ours;
    algorithms().forEach((name, kernel) -> all.merge(name, kernel, fuller));
    return all;
  }

  /** Reads a manifest of any version up to the newest, or nothing if there is no such file. */
  static <M> Optional<M> read(Path file, Class<M> type, int newestVersion, String... required)
      throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    JsonNode tree = Json.readVersioned(file, newestVersion);
    for (String field : required) {
      refuseIf(
          !tree.hasNonNull(field), "%s: has no '%s'; restore it as cutrank wrote it", file, field);
      boolean isBadSeed = field.equals("seed") && !tree.get(field).isIntegralNumber();
      refuseIf(isBadSeed, "%s: has a 'seed' that is not a whole number", file);
    }
    return Optional.of(Json.convert(tree, type, file));
  }
}
