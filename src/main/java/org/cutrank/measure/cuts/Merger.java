package org.cutrank.measure.cuts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.cutrank.support.jobs.Messages;

/** Joins shards, or other folders of one seed and ensemble, into one folder. */
public final class Merger {
  private static final int MAX_NAMED = 20;

  private record InputFolder(Path folder, SampleFile manifest) {
    Shard shard() {
      return manifest.shard();
    }

    /** Presets change between releases, so the command takes the plan that is stored. */
    String commandFor(Object shard, String out) {
      return "cutrank sample --plan-of %s --shard %s --out %s".formatted(word(), shard, out);
    }

    String word() {
      return Words.forShell(folder.toString());
    }
  }

  private Merger() {}

  /**
   * Adds the folders' cuts to those in {@code out}, and returns the file. The folders are only
   * read.
   *
   * @param partial whether missing, repeated and unfinished shards are warnings and not errors
   */
  public static Path merge(
      List<Path> folders, Path out, boolean partial, boolean compress, Messages messages)
      throws IOException {
    List<InputFolder> sources = new ArrayList<>();
    for (Path folder : folders) {
      sources.add(new InputFolder(folder, manifest(folder)));
    }
    SampleFile merged = sources.get(0).manifest.asWhole(compress);
    for (InputFolder source : sources) {
      String remedy = "it does not match the other folders";
      var folder = new MeasuredFolder(source.folder, MeasuredFolder.OnMismatch.REFUSE, remedy);
      merged = merged.joining(source.manifest, folder);
    }
    List<InputFolder> shards =
        sources.stream().filter(source -> source.shard().count() > 1).toList();
    List<String> gaps = shards.isEmpty() ? new ArrayList<>() : missingOrRepeated(shards);
    for (InputFolder source : sources) {
      PendingRuns pending = new PendingRuns(source.manifest.plan(), source.shard());
      CutsFolder.scanRuns(source.folder, pending::markDone);
      if (pending.runs() > 0) {
        String which = source.shard().count() > 1 ? " (shard " + source.shard() + ")" : "";
        String command = source.commandFor(source.shard(), source.word());
        String gap = "%s%s is unfinished: %s runs are missing (%s)";
        gaps.add(gap.formatted(source.folder, which, pending.runs(), command));
      }
    }
    if (!gaps.isEmpty() && !partial) {
      throw new InputException(
          String.join("; ", gaps)
              + ". Give each shard once, after its 'sample' has ended, or pass --partial to merge"
              + " what there is");
    }
    gaps.forEach(messages::warn);
    try (CutsFolder cuts = new CutsFolder(out, merged)) {
      return cuts.absorb(folders);
    }
  }

  /** Counts the runs of a plan in a finished folder, in constant memory. */
  public static long runsOf(Plan plan, Path folder) throws IOException {
    long[] count = {0};
    Consumer<CutRow> counter =
        row -> count[0] += plan.blocks().stream().anyMatch(block -> block.holds(row)) ? 1 : 0;
    CutsFolder.scanRuns(folder, counter);
    return count[0];
  }

  /** Returns what a folder of cuts was asked to hold. */
  public static SampleFile manifest(Path folder) throws IOException {
    String cause = Files.isDirectory(folder) ? "has no sample.json" : "is not a folder";
    return SampleFile.read(folder)
        .orElseThrow(
            () -> InputException.in(folder, cause + "; name the --out folders of 'sample'"));
  }

  private static List<String> missingOrRepeated(List<InputFolder> shards) {
    List<String> gaps = new ArrayList<>();
    InputFolder first = shards.get(0);
    Map<Integer, Path> seen = new HashMap<>();
    for (InputFolder source : shards) {
      checkSameSplit(first, source);
      Path earlier = seen.putIfAbsent(source.shard().index(), source.folder);
      if (earlier != null) {
        gaps.add(
            "shard %s is repeated, in %s and %s".formatted(source.shard(), earlier, source.folder));
      }
    }
    int count = first.shard().count();
    int missing = count - seen.size();
    if (missing > 0) {
      IntStream absent = IntStream.range(0, count).filter(index -> !seen.containsKey(index));
      List<String> firstMissing = absent.limit(MAX_NAMED).mapToObj(i -> i + "/" + count).toList();
      String named = Words.firstOf(firstMissing, MAX_NAMED, missing);
      String gap = missing == 1 ? "shard %s is missing (%s)" : "shards %s are missing (%s)";
      gaps.add(gap.formatted(named, first.commandFor(firstMissing.get(0), "DIR")));
    }
    return gaps;
  }

  private static void checkSameSplit(InputFolder first, InputFolder other) {
    if (other.shard().count() != first.shard().count()) {
      String cause =
          "is shard %s, which does not match shard %s in %s; merge the shards of one split";
      throw InputException.in(other.folder, cause, other.shard(), first.shard(), first.folder);
    } else if (!other.manifest.plan().equals(first.manifest.plan())) {
      String cause =
          "does not match %s in its heuristics, sizes, graphs or runs; sample every shard with the"
              + " same flags, or give it that plan: %s";
      throw InputException.in(
          other.folder, cause, first.folder, first.commandFor(other.shard(), other.word()));
    }
  }
}
