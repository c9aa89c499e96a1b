package org.cutrank.rank.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutrank.measure.cuts.FailedRun;
import org.cutrank.measure.cuts.SampleFile;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.Dataset.RunSource;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.TextEncoding;

/** Loads stored cuts. A result folder also tells how they were made; a bare table does not. */
public final class CutsLoader {
  private static final RunRows ROWS =
      new RunRows(
          Column.required("algorithm", "heuristic"),
          Column.required("n", "size", "vertices"),
          Column.required("graph", "instance"),
          Column.required("run"));
  private static final List<String> TABLES = List.of("cuts.csv", "cuts.csv.gz");
  private static final Column CUT = Column.required("cut", "cost");
  private static final Column EDGES = Column.optional("edges");

  private CutsLoader() {}

  /** Streams a table of {@code algorithm,n,graph,run,cut}, or a folder that holds one. */
  public static Dataset read(Path path) throws IOException {
    return read(path, TextEncoding.DETECTED);
  }

  public static Dataset read(Path path, TextEncoding encoding) throws IOException {
    SampleFile sample = Files.isDirectory(path) ? SampleFile.read(path).orElse(null) : null;
    if (sample != null) {
      refuseInterrupted(path);
    }
    Path table = Files.isDirectory(path) ? tableIn(path) : path;
    List<FailedRun> failed =
        TABLES.contains(String.valueOf(table.getFileName()))
            ? FailedRun.read(table.resolveSibling(""))
            : List.of();
    Remarks remarks = new Remarks();
    if (sample == null && !failed.isEmpty()) {
      remarks
          .notes()
          .add("counting the " + failed.size() + " failed runs that are listed beside " + table);
    }
    Runs runs = readTable(table, encoding, failed);
    Ensemble ensemble = sample == null ? null : Ensembles.parse(sample.ensemble());
    RunSource origin =
        new RunSource(
            ensemble == null ? "" : ensemble.label(),
            false,
            List.of(),
            Timings.of("", List.of()),
            sample);
    return new Dataset(
        ensemble == null ? runs : runs.withExpectedEdges(ensemble::expectedEdges),
        Map.of(),
        origin,
        remarks,
        List.of());
  }

  /** An interrupted sample may end within a number, or have its rows in both files. */
  private static void refuseInterrupted(Path folder) throws IOException {
    Path plain = folder.resolve("cuts.csv");
    if (Files.isRegularFile(plain)
        && (Files.exists(folder.resolve("cuts.csv.gz")) || isTorn(plain))) {
      throw InputException.in(
          folder,
          "holds an interrupted sample; run the same 'sample' or 'study' command to finish it");
    }
  }

  private static boolean isTorn(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - 1));
      return in.read() >= ' ';
    }
  }

  private static Path tableIn(Path folder) {
    return TABLES.stream()
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    folder, "has no cuts.csv or cuts.csv.gz; make one with 'sample --out'"));
  }

  private static Runs readTable(Path file, TextEncoding encoding, List<FailedRun> failed)
      throws IOException {
    Runs.Builder builder = Runs.builder();
    for (FailedRun run : failed) {
      builder.add(run.algorithm(), run.n(), run.graph(), Runs.UNKNOWN, Double.NaN, Runs.UNKNOWN);
    }
    try (CsvReader csv = ROWS.open(file, encoding, CUT, EDGES)) {
      while (csv.next()) {
        double cut = RunRows.checked(csv.number(CUT), csv, CUT);
        if (cut < 0) {
          throw csv.error(CUT, "is negative; for costs that are not cuts, use 'rank --results'");
        }
        builder.add(
            ROWS.algorithmName(csv),
            csv.whole(ROWS.size(), 2, Integer.MAX_VALUE),
            ROWS.graphId(csv),
            ROWS.runId(csv),
            cut,
            csv.isBlank(EDGES) ? Runs.UNKNOWN : csv.whole(EDGES, 0, Integer.MAX_VALUE));
      }
    }
    return ROWS.build(builder, file, encoding);
  }
}
