package org.cutrank.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.cutrank.cli.Cli;
import org.cutrank.study.Folders;

/** The lists and results that the releases wrote. Never regenerate them. */
final class Pins {
  static final Path FIRST = Path.of("src/test/resources/release-1");
  static final Path SECOND = Path.of("src/test/resources/release-2");
  static final List<Path> RELEASES = List.of(FIRST, SECOND);

  static final Path STUDY = FIRST.resolve("study");
  static final Path TIMINGS = SECOND.resolve("timings");
  static final Path GRAPHS = SECOND.resolve("graphs");

  /** What {@code rank --graph sparse.graph cubic.graph} measured, with {@link #GIVEN_REQUEST}. */
  static final Path GIVEN = SECOND.resolve("given");

  static final String GIVEN_REQUEST = "--algorithms kl,quench --runs 12";

  private Pins() {}

  /**
   * Copies a folder of timings or of runs, and gives it this machine and today's versions of the
   * heuristics. Otherwise it would rightly not be carried on.
   */
  static Path copyAsIfMeasuredHere(Path pinned, Path copy) throws IOException {
    Folders.copy(pinned, copy);
    JsonNode here = measuredHere();
    boolean holdsRuns = Files.exists(copy.resolve("runs.json"));
    Path file = copy.resolve(holdsRuns ? "runs.json" : "machine.json");
    ObjectNode manifest = (ObjectNode) Surface.json(Files.readString(file));
    ObjectNode machine = holdsRuns ? manifest.withObjectProperty("machine") : manifest;
    machine.setAll((ObjectNode) here.get("machine"));
    manifest.set("algorithms", here.get("algorithms"));
    Files.writeString(file, manifest.toPrettyString());
    return copy;
  }

  private static JsonNode measuredHere;

  private static synchronized JsonNode measuredHere() throws IOException {
    if (measuredHere == null) {
      Path folder = Files.createTempDirectory("here");
      Cli.succeed(
          "rank",
          "--graph",
          GRAPHS,
          "--algorithms=kl,quench",
          "--runs=2",
          "--at=1ms",
          "--out",
          folder);
      measuredHere = Surface.json(Files.readString(folder.resolve("runs.json")));
      FileUtils.deleteDirectory(folder.toFile());
    }
    return measuredHere;
  }
}
