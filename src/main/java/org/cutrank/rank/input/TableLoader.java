package org.cutrank.rank.input;

import static java.util.stream.Collectors.joining;
import static org.cutrank.support.io.TextInput.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.measure.time.Timings;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.stats.RepeatedRunException;
import org.cutrank.rank.stats.RepeatedRunException.RunKey;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.InputException;
import org.cutrank.support.io.RereadableFile;

/** Loads tables of any solver's runs on any problem, each with its own time. */
public final class TableLoader {
  private TableLoader() {}

  public static Dataset read(TableRequest request, Grouping grouping) throws IOException {
    List<RereadableFile> files = new ArrayList<>();
    try {
      for (Path file : request.files()) {
        refuseRepeat(file, request.files().subList(0, files.size()));
        files.add(RereadableFile.of(file));
      }
      TableRows rows = new TableRows(files, request);
      RunCollector collector;
      do {
        collector = new RunCollector(grouping, Runs.NO_SIZE, request.maximize());
        RunCollector into = collector;
        rows.forEach((run, csv) -> into.add(run, csv::place));
      } while (rows.revise());
      Remarks remarks = rows.remarks();
      String source = files.stream().map(RereadableFile::name).collect(joining(", "));
      try {
        return collector.dataset(source, request.caption(), Timings.of(source, List.of()), remarks);
      } catch (RepeatedRunException repeat) {
        throw locate(repeat, rows, collector, remarks.warnings());
      }
    } finally {
      for (RereadableFile file : files) {
        file.close();
      }
    }
  }

  private static void refuseRepeat(Path file, List<Path> earlier) throws IOException {
    for (Path other : earlier) {
      if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
        throw InputException.in(file, "is named twice, which would count each run twice");
      }
    }
  }

  /** Reads the files again, since keeping every row's line would cost more than the runs do. */
  private static InputException locate(
      RepeatedRunException repeat, TableRows rows, RunCollector collector, List<String> warnings)
      throws IOException {
    List<String> places = new ArrayList<>();
    rows.forEach(
        (run, csv) -> {
          RunKey key =
              new RunKey(
                  run.algorithm(), collector.size(run), collector.instanceId(run), run.run());
          if (key.equals(repeat.key) && places.add(csv.place()) && places.size() > 1) {
            String what = quote(run.algorithm()) + " on " + quote(run.instance());
            String remedy = warnings.isEmpty() ? RunRows.REPEAT_REMEDY : warnings.get(0);
            throw csv.error(
                "run %s of %s is already in %s; %s",
                csv.text(TableColumns.RUN), what, places.get(0), remedy);
          }
        });
    return new InputException(repeat.getMessage() + "; " + RunRows.REPEAT_REMEDY);
  }
}
