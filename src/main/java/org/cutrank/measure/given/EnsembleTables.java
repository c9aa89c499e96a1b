package org.cutrank.measure.given;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.measure.time.Timing;
import org.cutrank.measure.time.Timing.TimeBasis;
import org.cutrank.measure.time.TimingsCsv;
import org.cutrank.support.io.RecordCsv;

/** The graphs as one ensemble of their mean size, in tables for {@code rank --cuts}. */
final class EnsembleTables {
  /** Successive runs share the machine's speed, so the error comes from the means of batches. */
  private static final int BATCHES = 5;

  private final List<List<RunSeries>> contestants;
  private final int size;

  /** These tables cannot show an unsolved graph or a faulty run, so they omit its contestant. */
  EnsembleTables(Collection<List<RunSeries>> ranked) {
    var sound = ranked.stream().filter(own -> own.stream().allMatch(RunSeries::isSound));
    contestants = sound.filter(own -> !own.isEmpty()).toList();
    var graphs = contestants.stream().limit(1).flatMap(List::stream);
    size = GivenGraphRuns.meanSize(graphs.map(each -> each.given.vertices).toList());
  }

  void write(Path folder) throws IOException {
    record CutLine(String algorithm, int n, int graph, int run, double cut) {}
    List<CutLine> rows = new ArrayList<>();
    for (List<RunSeries> own : contestants) {
      for (int graph = 0; graph < own.size(); graph++) {
        for (GivenRun run : own.get(graph).runs) {
          rows.add(new CutLine(run.algorithm(), size, graph, run.run(), run.cost()));
        }
      }
    }
    rows.removeIf(row -> Double.isNaN(row.cut));
    new RecordCsv<>(CutLine.class).write(folder.resolve("graph-cuts.csv"), rows);
    TimingsCsv.write(
        folder.resolve("graph-timings.csv"), contestants.stream().map(this::timing).toList());
  }

  /** Returns the mean time that one valid run takes, the failed ones before it included. */
  private Timing timing(List<RunSeries> own) {
    double seconds = 0;
    double variance = 0;
    double wall = 0;
    double bytes = 0;
    int freedom = 0;
    for (RunSeries series : own) {
      List<GivenRun> runs = series.runs;
      double tries = (double) runs.size() / runs.stream().filter(GivenRun::isValid).count();
      int batches = Math.min(BATCHES, runs.size());
      SummaryStatistics means = new SummaryStatistics();
      for (int i = 0; i < batches; i++) {
        var batch = runs.subList(i * runs.size() / batches, (i + 1) * runs.size() / batches);
        means.addValue(tries * mean(batch));
      }
      seconds += tries * mean(runs);
      wall += tries * series.secondsPerRun();
      boolean counted = series.allocations.getCount() > 0 && !series.contestant.isOutside();
      bytes += counted ? tries * series.allocations.getAverage() : Double.NaN;
      variance += batches < 2 ? Double.NaN : means.getVariance() / batches;
      freedom = freedom == 0 ? batches - 1 : Math.min(freedom, batches - 1);
    }
    String name = own.get(0).contestant.id();
    var read = new Timing.Readings(seconds, wall, false, bytes);
    double error = Math.sqrt(variance);
    return new Timing(name, size, seconds, error, freedom, 1, Double.NaN, read, TimeBasis.NONE)
        .scaled(1.0 / own.size());
  }

  private static double mean(List<GivenRun> runs) {
    return runs.stream().mapToDouble(GivenRun::seconds).average().orElseThrow();
  }
}
