package org.cutrank.rank.input;

import static org.cutrank.support.InputException.refuseIf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.measure.cuts.FailedRun;
import org.cutrank.measure.cuts.SampleFile;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.Dataset.RunSource;
import org.cutrank.rank.stats.RepeatedRunException;
import org.cutrank.rank.stats.RepeatedRunException.RunKey;
import org.cutrank.rank.stats.Runs;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.InputException;
import org.cutrank.support.SummaryLabel;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.io.TextInput;

/** Loads stored cuts. A result folder also tells how they were made; a bare table does not. */
public final class CutsLoader {
  private static final Column ALGORITHM = Column.required("algorithm", "heuristic");
  private static final Column SIZE = Column.required("n", "size", "vertices");
  private static final Column GRAPH = Column.required("graph", "instance");
  private static final Column RUN = Column.required("run");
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
    boolean own = TABLES.contains(String.valueOf(table.getFileName()));
    List<FailedRun> failed = own ? FailedRun.read(table.resolveSibling("")) : List.of();
    Remarks remarks = new Remarks();
    if (sample == null && !failed.isEmpty()) {
      remarks.note("counting the %s failed runs that are listed beside %s", failed.size(), table);
    }
    Runs runs = readTable(table, encoding, failed, remarks);
    Ensemble ensemble = sample == null ? null : Ensembles.parse(sample.ensemble());
    String subject = ensemble == null ? "" : ensemble.label();
    RunSource origin = new RunSource(subject, false, List.of(), sample, List.of());
    runs = ensemble == null ? runs : runs.withExpectedEdges(ensemble::expectedEdges);
    return new Dataset(runs, Map.of(), Timings.of("", List.of()), origin, remarks);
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
    List<Path> tables = TABLES.stream().map(folder::resolve).filter(Files::isRegularFile).toList();
    if (tables.isEmpty()) {
      throw InputException.in(
          folder, "has no cuts.csv or cuts.csv.gz; make one with 'sample --out'");
    }
    return tables.get(0);
  }

  private static Runs readTable(
      Path file, TextEncoding encoding, List<FailedRun> failed, Remarks remarks)
      throws IOException {
    Runs.Builder builder = Runs.builder();
    for (FailedRun run : failed) {
      builder.add(run.algorithm(), run.n(), run.graph(), Runs.UNKNOWN, Double.NaN, Runs.UNKNOWN);
    }
    try (CsvReader csv = open(file, encoding)) {
      Map<String, Boolean> totals = new HashMap<>();
      while (csv.next()) {
        String name = csv.textOrEmpty(ALGORITHM);
        if (totals.computeIfAbsent(name, SummaryLabel::isTotal)
            || (csv.isBlank(GRAPH) && SummaryLabel.isSubtotal(name))) {
          remarks.note("%s: skipped '%s', which sums up other rows", csv.place(), name);
          continue;
        }
        double cut = RunRows.checked(csv.number(CUT), csv, CUT);
        if (cut < 0) {
          throw csv.error(CUT, "is negative; for costs that are not cuts, use 'rank --results'");
        }
        RunKey key = key(csv);
        int edges = csv.isBlank(EDGES) ? Runs.UNKNOWN : csv.whole(EDGES, 0, Integer.MAX_VALUE);
        builder.add(key.algorithm(), key.size(), key.graph(), key.run(), cut, edges);
      }
      Runs runs = builder.build();
      refuseIf(runs.algorithms().isEmpty(), "%s: has a header but no runs", file);
      return runs;
    } catch (RepeatedRunException repeat) {
      throw locate(repeat, file, encoding);
    }
  }

  private static CsvReader open(Path file, TextEncoding encoding) throws IOException {
    return CsvReader.open(TextInput.open(file, encoding), ALGORITHM, SIZE, GRAPH, RUN, CUT, EDGES);
  }

  private static RunKey key(CsvReader csv) {
    String algorithm = RunRows.name(csv, ALGORITHM);
    int size = csv.whole(SIZE, 2, Integer.MAX_VALUE);
    return new RunKey(
        algorithm, size, RunRows.id(RunRows.name(csv, GRAPH)), RunRows.id(csv.text(RUN)));
  }

  /** Reads the file again, since keeping every row's line would cost more than the runs do. */
  private static InputException locate(
      RepeatedRunException repeat, Path file, TextEncoding encoding) throws IOException {
    try (CsvReader csv = Files.isRegularFile(file) ? open(file, encoding) : null) {
      for (long first = 0; csv != null && csv.next(); ) {
        if (first > 0 && key(csv).equals(repeat.key)) {
          String name = TextInput.quote(csv.text(ALGORITHM));
          return csv.error(
              "run %s of %s on graph %s at N = %s is already on line %s; %s",
              csv.text(RUN), name, csv.text(GRAPH), csv.text(SIZE), first, RunRows.REPEAT_REMEDY);
        }
        first = key(csv).equals(repeat.key) ? csv.lineNumber() : first;
      }
    }
    return InputException.in(file, repeat.getMessage() + "; " + RunRows.REPEAT_REMEDY);
  }
}
