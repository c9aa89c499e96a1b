package org.cutrank.paper.experiments;

import static java.util.Map.entry;
import static org.cutrank.support.InputException.refuseIf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutrank.measure.store.Manifest;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.paper.experiments.Experiments.ExperimentEffort;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.support.Release;
import org.cutrank.support.io.Json;

/** The content of one experiment's file: what made it, and its rows. */
record ExperimentFile(
    int formatVersion, String release, String ensemble, long seed, String effort, JsonNode rows)
    implements Manifest {
  static ExperimentFile of(Ensemble ensemble, long seed, String effort, List<?> rows) {
    return new ExperimentFile(
        Json.FORMAT_VERSION, Release.version(), ensemble.id(), seed, effort, Json.tree(rows));
  }

  /** Returns nothing if there is no such file, and refuses one of another ensemble or seed. */
  static Optional<ExperimentFile> read(Path file, Ensemble ensemble, long seed) throws IOException {
    var stored =
        Manifest.read(file, ExperimentFile.class, Json.FORMAT_VERSION, "ensemble", "seed", "rows");
    new MeasuredFolder(file, MeasuredFolder.OnMismatch.REFUSE, "move it away or use another folder")
        .admits(stored.flatMap(of(ensemble, seed, "", List.of())::otherSetting));
    return stored;
  }

  @Override
  public List<Map.Entry<String, ?>> settings() {
    return List.of(entry("seed", seed), entry("the ensemble", ensemble));
  }

  /** Returns whether the rows will do for a request. An effort of a later release always does. */
  boolean isEnoughFor(ExperimentEffort asked) {
    return Stream.of(ExperimentEffort.values())
        .noneMatch(less -> less.compareTo(asked) < 0 && less.id().equals(effort));
  }

  /** Reads the rows, which must have every field of the record. */
  <R> List<R> rows(Path file, Class<R> type) {
    refuseIf(!rows.isArray(), "%s: has no rows; delete the file and measure again", file);
    rows.forEach(row -> requireFields(file, row, type));
    return rows.valueStream().map(row -> Json.convert(row, type, file)).toList();
  }

  private static void requireFields(Path file, JsonNode row, Class<?> type) {
    for (var field : type.getRecordComponents()) {
      String problem = "%s: has a row without %s; delete the file and measure again";
      refuseIf(!row.hasNonNull(field.getName()), problem, file, field.getName());
      if (field.getType().isRecord()) {
        requireFields(file, row.path(field.getName()), field.getType());
      }
    }
  }
}
