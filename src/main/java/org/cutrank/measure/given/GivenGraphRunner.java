package org.cutrank.measure.given;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.RunClock;
import org.cutrank.measure.store.MeasuredFolder;
import org.cutrank.support.CpuClock;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.jobs.Messages;
import org.cutrank.support.jobs.Progress;
import org.jspecify.annotations.Nullable;

/** Runs contestants on the user's graphs, carrying on from the runs that a folder holds. */
public final class GivenGraphRunner {

  /** A printed time is doubted if the process used this many times as much, and this much a run. */
  private static final double DOUBTED_FACTOR = 10;

  private static final double DOUBTED_SECONDS = 0.1;

  private final GivenRequest request;
  private final Messages messages;
  private final Map<Contestant, List<RunSeries>> series = new LinkedHashMap<>();

  public GivenGraphRunner(GivenRequest request, Messages messages) {
    this.request = request;
    this.messages = messages;
  }

  /** Without a folder, the runs are kept until this process ends. */
  public GivenGraphRuns run(@Nullable Path out) throws IOException {
    CpuClock.require();
    Path path = out == null ? temporaryFolder() : out;
    try (MeasuredFolder locked = RunsFolder.lock(path)) {
      return measure(locked);
    }
  }

  private static Path temporaryFolder() throws IOException {
    Path folder = Files.createTempDirectory("cutrank");
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
    return folder;
  }

  private GivenGraphRuns measure(MeasuredFolder locked) throws IOException {
    RunsFile asked = RunsFile.of(request);
    try (RunsFolder folder = new RunsFolder(locked, asked, request::stoppedEarly, messages)) {
      restore(folder);
      Map<String, String> leftOut;
      double work =
          request.hasTimeLimit()
              ? request.totalSeconds()
              : (double) request.maxRuns() * series.size() * request.graphs().size()
                  - runs().size();
      try (Progress progress = messages.progress("Measuring", work)) {
        leftOut = new RunScheduler(request, series, folder, progress).run();
      }
      folder.leaveOut(leftOut);
      series.keySet().removeIf(contestant -> leftOut.containsKey(contestant.id()));
      if (series.isEmpty()) {
        throw new InputException("nothing to rank: " + String.join("\n  ", leftOut.values()));
      }
      new EnsembleTables(series.values(), request.meanSize()).write(locked.path());
      Set<GivenRun> entered = Set.copyOf(runs());
      return new GivenGraphRuns(
          folder.runs().stream().filter(entered::contains).toList(),
          asked.leavingOut(leftOut),
          notes());
    }
  }

  private void restore(RunsFolder folder) {
    Map<List<String>, RunSeries> byName = new HashMap<>();
    for (Contestant contestant : request.contestants()) {
      List<RunSeries> own = new ArrayList<>();
      for (GivenGraph given : request.graphs()) {
        long key = folder.manifest().graphKey(given.instance(), own.size());
        own.add(new RunSeries(contestant, given, key, request.seed()));
        byName.put(List.of(contestant.id(), given.instance()), own.get(own.size() - 1));
      }
      series.put(contestant, own);
    }
    for (GivenRun run : folder.runs()) {
      RunSeries asked = byName.get(List.of(run.algorithm(), run.instance()));
      if (asked != null) {
        asked.add(run);
      }
    }
    if (!runs().isEmpty()) {
      messages.say("Carrying on from " + runs().size() + " runs in " + folder.table() + ".");
    }
  }

  private List<GivenRun> runs() {
    return series.values().stream()
        .flatMap(List::stream)
        .flatMap(each -> each.runs().stream())
        .toList();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    series.forEach(
        (contestant, own) -> {
          request.graphs().stream()
              .flatMap(given -> contestant.scalingNote(given.graph(), given.balance()).stream())
              .findFirst()
              .ifPresent(notes::add);
          if (contestant.isOutside()) {
            notes.add(
                "%s (build %s) is charged %s%s"
                    .formatted(
                        contestant,
                        contestant.kernel().build(),
                        contestant.clock().description(),
                        contestant.clock() == RunClock.PRINTED ? doubt(own) : ""));
          }
        });
    return notes;
  }

  private static String doubt(List<RunSeries> own) {
    List<GivenRun> runs = own.stream().flatMap(each -> each.runs().stream()).toList();
    double charged = runs.stream().mapToDouble(GivenRun::seconds).sum();
    double uncharged = own.stream().mapToDouble(RunSeries::unchargedSeconds).sum();
    return uncharged > DOUBTED_FACTOR * charged && uncharged > DOUBTED_SECONDS * runs.size()
        ? ", which is only %s of the CPU time that it used"
            .formatted(Numbers.percent(charged / (charged + uncharged)))
        : "";
  }
}
