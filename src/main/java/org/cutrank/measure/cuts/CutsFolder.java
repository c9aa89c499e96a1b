package org.cutrank.measure.cuts;

import static org.cutrank.support.InputException.refuseIf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.measure.store.LineAppender;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.io.AtomicFiles;
import org.cutrank.support.io.TextInput;

/**
 * A folder of cuts, locked for writing. New rows are appended to {@code cuts.csv} as they come; at
 * the end a sorted copy takes its place, so the finished file does not depend on their order. Every
 * step leaves all rows in {@code cuts.csv}, {@code cuts.csv.gz} or both.
 */
public final class CutsFolder implements Closeable {
  private static final String PLAIN = "cuts.csv";
  private static final String COMPRESSED = "cuts.csv.gz";
  private static final String LEFTOVERS = "{.sort-*,.????????-????-????-????-????????????}.tmp";

  private final MeasuredFolder folder;
  private final Path finished;
  private boolean sorted;

  /** Locks the folder and records what is asked for, unless it holds cuts of another kind. */
  public CutsFolder(Path path, SampleFile asked) throws IOException {
    folder = MeasuredFolder.refusing(path).lock();
    try {
      SampleFile manifest = admit(path, asked);
      try (var leftovers = Files.newDirectoryStream(path, LEFTOVERS)) {
        IOConsumer.forEach(leftovers, Files::delete);
      }
      Set<String> retried = neverSucceeded(path, asked);
      List<FailedRun> failures = FailedRun.read(path);
      if (failures.removeIf(run -> retried.contains(run.algorithm()))) {
        FailedRun.write(path, failures);
      }
      manifest.write(path);
      finished = folder.file(manifest.compressed() ? COMPRESSED : PLAIN);
    } catch (IOException | RuntimeException problem) {
      folder.close();
      throw problem;
    }
  }

  /** Returns the manifest that the folder would have, or refuses. Writes nothing. */
  static SampleFile admit(Path path, SampleFile asked) throws IOException {
    MeasuredFolder folder = MeasuredFolder.refusing(path);
    SampleFile stored = SampleFile.read(path).orElse(null);
    if (stored == null && !files(path).isEmpty()) {
      throw folder.refusal("has cuts but no sample.json to say what made them");
    } else if (stored == null) {
      return asked;
    }
    SampleFile joined = asked.joining(stored.without(neverSucceeded(path, asked)), folder);
    String cause = "%s: holds %s, not %s; give each its own --out, and join shards with 'merge'";
    boolean isOther = !stored.shard().equals(asked.shard());
    refuseIf(isOther, cause, path, describe(stored.shard()), describe(asked.shard()));
    return joined;
  }

  private static String describe(Shard shard) {
    return shard.equals(Shard.WHOLE) ? "a whole sample" : "shard " + shard;
  }

  /** A program that has only failed starts afresh when asked for again: it may have been mended. */
  private static Set<String> neverSucceeded(Path path, SampleFile asked) throws IOException {
    Set<String> names = new HashSet<>();
    FailedRun.read(path).forEach(run -> names.add(run.algorithm()));
    names.retainAll(asked.algorithms().keySet());
    if (!names.isEmpty()) {
      scanCuts(path, row -> names.remove(row.algorithm()));
    }
    return names;
  }

  private static List<Path> files(Path path) {
    return MeasuredFolder.refusing(path).existing(PLAIN, COMPRESSED);
  }

  /** Passes on every stored row of a folder, and returns whether they are whole and in order. */
  static boolean scanCuts(Path path, Consumer<CutRow> consumer) throws IOException {
    Map<String, ?> known = SampleFile.read(path).map(SampleFile::algorithms).orElse(Map.of());
    boolean ordered = true;
    CutRow last = null;
    for (Path file : files(path)) {
      try (RowReader reader = new RowReader(file)) {
        for (CutRow row; (row = reader.next()) != null; last = row) {
          if (!known.containsKey(row.algorithm())) {
            throw reader.badRow("sample.json has no heuristic " + TextInput.quote(row.algorithm()));
          }
          ordered &= last == null || CutRow.compare(last, row) < 0;
          consumer.accept(row);
        }
        ordered &= !reader.torn();
      }
    }
    return ordered;
  }

  /** As {@link #scanCuts}, with the failed runs, which count as made, as rows without a cut. */
  static boolean scanRuns(Path path, Consumer<CutRow> consumer) throws IOException {
    FailedRun.read(path).forEach(run -> consumer.accept(run.withoutCut()));
    return scanCuts(path, consumer);
  }

  void scanRuns(Consumer<CutRow> consumer) throws IOException {
    sorted = scanRuns(folder.path(), consumer);
  }

  LineAppender append() throws IOException {
    settle(folder.file(PLAIN));
    sorted = false;
    return folder.append(PLAIN);
  }

  /** Leaves one sorted file, and returns it. */
  Path finish() throws IOException {
    return settle(finished);
  }

  /** Adds the rows of other folders, which the caller has checked, and returns the sorted file. */
  public Path absorb(List<Path> others) throws IOException {
    List<FailedRun> failures = FailedRun.read(folder.path());
    for (Path other : others) {
      failures.addAll(FailedRun.read(other));
    }
    FailedRun.write(folder.path(), failures);
    return rewrite(finished, others);
  }

  private Path settle(Path target) throws IOException {
    boolean isSettled = sorted && files(folder.path()).equals(List.of(target));
    return isSettled ? target : rewrite(target, List.of());
  }

  private Path rewrite(Path target, List<Path> others) throws IOException {
    List<Path> sources = new ArrayList<>(files(folder.path()));
    others.forEach(other -> sources.addAll(files(other)));
    try (RowSorter sorter = new RowSorter(folder.path(), RowSorter.CHUNK_ROWS)) {
      IOConsumer.forEach(sources, sorter::addAll);
      AtomicFiles.writeByExtension(target, sorter::writeTo);
    } catch (IOException problem) {
      throw LineAppender.cannotWrite(target, problem);
    }
    Files.deleteIfExists(folder.file(target.endsWith(PLAIN) ? COMPRESSED : PLAIN));
    sorted = true;
    return target;
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
