package org.cutrank.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Json;

/**
 * The content of {@code study.json}, from which a study is drawn again: the diagram's contestants,
 * the name of the folder of timings that it measured, and its command's flags without any path.
 */
public record StudyFile(int formatVersion, List<String> drawn, String machine, List<String> flags) {
  private static final String FILE = "study.json";

  public StudyFile {
    drawn = List.copyOf(drawn);
    Objects.requireNonNull(machine, "no machine");
    flags = List.copyOf(flags);
  }

  static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  /** Returns the folder's study, or nothing for cuts that no study made. */
  public static Optional<StudyFile> find(Path folder) throws IOException {
    return isIn(folder) ? Optional.of(read(folder)) : Optional.empty();
  }

  static StudyFile read(Path folder) throws IOException {
    String remedy = "run 'study' there first, or draw bare cuts with 'rank'";
    InputException.refuseIf(!isIn(folder), "%s: has no %s; %s", folder, FILE, remedy);
    Path file = folder.resolve(FILE);
    return Json.convert(Json.readVersioned(file), StudyFile.class, file);
  }

  boolean followsPaper() {
    return !flags.contains(Preset.FRONTIER.toString());
  }

  void write(Path folder) throws IOException {
    Json.write(folder.resolve(FILE), this);
  }
}
