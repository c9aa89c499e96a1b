package org.cutrank.measure.given;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.RunClock;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.CpuClock;
import org.cutrank.support.Numbers;
import org.cutrank.support.RunException;
import org.cutrank.support.jobs.Messages;
import org.jspecify.annotations.Nullable;

/** Runs contestants on the user's graphs, carrying on from the runs that a folder holds. */
public final class GivenGraphRunner {

  /** A printed time is doubted if the process used this many times as much, and this much a run. */
  private static final double DOUBTED_FACTOR = 10;

  private static final double DOUBTED_SECONDS = 0.1;

  private final GivenRequest request;
  private final Messages messages;
  private final Map<Contestant, List<RunSeries>> series = new LinkedHashMap<>();
  private @Nullable RunException unsaved;

  public GivenGraphRunner(GivenRequest request, Messages messages) {
    this.request = request;
    this.messages = messages;
  }

  /** Without a folder, the runs last as long as this process. The flag is {@link RunsFolder}'s. */
  public GivenGraphRuns run(@Nullable Path out, boolean mustSave) throws IOException {
    CpuClock.require();
    Path path = out == null ? temporaryFolder() : out;
    try (var locked = new MeasuredFolder(path, MeasuredFolder.OnMismatch.SET_ASIDE, "").lock()) {
      RunsFolder folder = new RunsFolder(locked, request, mustSave, messages);
      Map<String, String> leftOut;
      try {
        leftOut = measure(folder);
      } finally {
        unsaved = folder.close();
      }
      Set<GivenRun> entered = runs().collect(Collectors.toSet());
      var measured = new GivenGraphRuns(folder.stored().where(entered::contains), leftOut, notes());
      series.keySet().removeIf(contestant -> measured.leftOut.containsKey(contestant.id()));
      String reasons = String.join("\n  ", measured.leftOut.values());
      boolean isWhole = request.effort().shard().count() == 1;
      refuseIf(series.isEmpty() && isWhole, "nothing to rank: %s", reasons);
      return measured;
    }
  }

  /** Throws the failure that kept runs from being saved, if one did. */
  public void requireSaved() {
    if (unsaved != null) {
      throw unsaved;
    }
  }

  private static Path temporaryFolder() throws IOException {
    Path path = Files.createTempDirectory("cutrank");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(path.toFile())));
    return path;
  }

  private Map<String, String> measure(RunsFolder folder) throws IOException {
    restore(folder);
    GivenRequest.Effort effort = request.effort();
    double planned = (double) effort.maxRuns() * series.size() * request.graphs().size();
    double runs = planned - (double) runs().count();
    Map<String, String> leftOut;
    double work = Double.isFinite(effort.seconds()) ? effort.seconds() : runs;
    try (var progress = messages.progress("Measuring", work)) {
      leftOut =
          new RunScheduler(request, series, folder.manifest.secondsSpent, progress).run(messages);
    }
    folder.manifest.leftOut.putAll(leftOut);
    folder.manifest.unfinished = false;
    series.keySet().removeIf(contestant -> leftOut.containsKey(contestant.id()));

    folder.saving(() -> new EnsembleTables(series.values()).write(folder.stored().folder()));
    return leftOut;
  }

  private void restore(RunsFolder folder) {
    var stored = folder.runs.stream().collect(Collectors.groupingBy(GivenRun::series));
    for (Contestant contestant : request.contestants()) {
      List<RunSeries> own = new ArrayList<>();
      for (GivenGraph given : request.graphs()) {
        RunSeries next = new RunSeries(contestant, given, own.size(), folder);
        List<String> key = List.of(contestant.id(), given.instance);
        stored.getOrDefault(key, List.of()).forEach(next::restore);
        own.add(next);
      }
      series.put(contestant, own);
    }
    if (runs().count() > 0) {
      Path table = folder.stored().folder().resolve(StoredRuns.TABLE);
      messages.say("Carrying on from %s runs in %s.", runs().count(), table);
    }
  }

  private Stream<GivenRun> runs() {
    return series.values().stream().flatMap(List::stream).flatMap(each -> each.runs.stream());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (var own : series.entrySet()) {
      Contestant each = own.getKey();
      var scaled = request.graphs().stream().map(given -> given.scalingNotes.get(each));
      scaled.filter(Objects::nonNull).limit(1).forEach(notes::add);
      if (each.isOutside()) {
        String doubt = each.clock() == RunClock.PRINTED ? doubt(own.getValue()) : "";
        String note = "%s (build %s) is charged %s%s";
        notes.add(note.formatted(each, each.kernel().build(), each.clock().description, doubt));
      }
    }
    return notes;
  }

  private static String doubt(List<RunSeries> own) {
    List<GivenRun> runs = own.stream().flatMap(each -> each.runs.stream()).toList();
    double charged = runs.stream().mapToDouble(GivenRun::seconds).sum();
    double uncharged = own.stream().mapToDouble(each -> each.unchargedSeconds).sum();
    double tolerated = Math.max(DOUBTED_FACTOR * charged, DOUBTED_SECONDS * runs.size());
    String share = Numbers.percent(charged / (charged + uncharged));
    String doubt = ", which is only " + share + " of the CPU time that it used";
    return uncharged > tolerated ? doubt : "";
  }
}
