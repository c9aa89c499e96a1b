package org.cutrank.measure.given;

import static org.cutrank.support.InputException.refuseIf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.measure.cuts.Shard;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.TextInput;

/** Rows of a folder's {@code runs.csv}, with the record of what made them. */
record StoredRuns(Path folder, RunsFile manifest, List<GivenRun> runs) {
  static final String TABLE = "runs.csv";

  /** Leaves out a last line that does not end: a number cut short still looks like one. */
  static StoredRuns read(Path folder) throws IOException {
    String lack = "has no runs.json to say what made its runs; choose another folder";
    RunsFile manifest = RunsFile.read(folder).orElseThrow(() -> InputException.in(folder, lack));
    Path table = folder.resolve(TABLE);
    byte[] bytes = Files.exists(table) ? Files.readAllBytes(table) : new byte[0];
    int end = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf('\n') + 1;
    var ended = TextInput.of(new ByteArrayInputStream(bytes, 0, end), table.toString());
    List<GivenRun> runs = end == 0 ? List.of() : GivenRun.CSV.read(ended);
    String damage = "%s: run %s of %s on %s is not as cutrank writes it; restore or delete its row";
    for (GivenRun run : runs) {
      refuseIf(!run.isWhole(), damage, table, run.run(), run.algorithm(), run.instance());
    }
    return new StoredRuns(folder, manifest, runs);
  }

  StoredRuns where(Predicate<GivenRun> kept) {
    return new StoredRuns(folder, manifest, runs.stream().filter(kept).toList());
  }

  /** Returns the best run of each contestant on each graph, where the folder has its partition. */
  List<GivenRun> withPartitions() {
    Map<List<String>, GivenRun> best = new LinkedHashMap<>();
    var valid = runs.stream().filter(GivenRun::isValid);
    valid.forEach(run -> best.merge(run.series(), run, BinaryOperator.minBy(GivenRun.BEST_FIRST)));
    best.values().removeIf(run -> !Files.exists(folder.resolve(run.partition())));
    return List.copyOf(best.values());
  }

  void copyPartitionsTo(Path other) throws IOException {
    for (GivenRun run : other.equals(folder) ? List.<GivenRun>of() : withPartitions()) {
      FileUtils.copyFile(
          folder.resolve(run.partition()).toFile(), other.resolve(run.partition()).toFile());
    }
  }

  void deletePartitions() throws IOException {
    IOConsumer.forEach(withPartitions(), run -> Files.delete(folder.resolve(run.partition())));
  }

  /** Writes the record first, so that no row is ever without one. */
  void write() throws IOException {
    Json.write(folder.resolve(RunsFile.NAME), manifest);
    manifest.table().write(folder.resolve(TABLE), runs);
  }

  /** Joins folders for another one, or refuses to mix them. Repeated runs count once. */
  static StoredRuns join(List<StoredRuns> parts, Path into) {
    RunsFile first = parts.get(0).manifest;
    RunsFile joined = Json.convert(Json.tree(first), RunsFile.class, into);
    Map<List<?>, GivenRun> runs = new LinkedHashMap<>();
    for (StoredRuns part : parts) {
      String remedy = "it does not match " + parts.get(0).folder + " and the others";
      var folder = new MeasuredFolder(part.folder, MeasuredFolder.OnMismatch.REFUSE, remedy);
      for (GivenRun run : part.runs) {
        folder.admits(joined.difference(part.manifest, run));
        runs.putIfAbsent(List.of(run.series(), run.run(), run.seed()), run);
      }
      joined.adopt(part.manifest);
      joined.leftOut.putAll(part.manifest.leftOut);
      if (joined.formatVersion != first.formatVersion) {
        folder.mismatch("another release's seeds");
      }
    }
    joined.shard = Shard.WHOLE;
    return new StoredRuns(into, joined, List.copyOf(runs.values()));
  }
}
