package org.cutrank.measure.cuts;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.cutrank.support.jobs.Messages;

/** Joins shards, or other folders of one seed and ensemble, into one folder. */
public final class Merger {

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
   * read. If partial, missing, repeated and unfinished shards are warnings and not errors.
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
    var shards = sources.stream().filter(source -> source.shard().count() > 1).toList();
    List<Shard> split = sources.stream().map(InputFolder::shard).toList();
    List<String> gaps = Shard.gaps(folders, split, shard -> shards.get(0).commandFor(shard, "DIR"));
    shards.forEach(other -> checkSamePlan(shards.get(0), other));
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
    requireWhole(gaps, partial, messages);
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
    String problem = cause + "; name the --out folders of 'sample'";
    return SampleFile.read(folder).orElseThrow(() -> InputException.in(folder, problem));
  }

  /** Refuses gaps among the shards, or only warns of them. */
  public static void requireWhole(List<String> gaps, boolean partial, Messages messages) {
    String remedy =
        "Give each shard once, after its 'sample' has ended, or pass --partial to merge what there is";
    refuseIf(!gaps.isEmpty() && !partial, "%s. %s", String.join("; ", gaps), remedy);
    gaps.forEach(messages::warn);
  }

  private static void checkSamePlan(InputFolder first, InputFolder other) {
    String cause = "%s: does not match %s in its heuristics, sizes, graphs or runs; %s: %s";
    String remedy = "sample every shard with the same flags, or give it that plan";
    String command = first.commandFor(other.shard(), other.word());
    boolean differs = !other.manifest.plan().equals(first.manifest.plan());
    refuseIf(differs, cause, other.folder, first.folder, remedy, command);
  }
}
