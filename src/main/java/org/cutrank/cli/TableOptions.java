package org.cutrank.cli;

import static org.cutrank.support.InputException.refuseIf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutrank.rank.input.TableRequest;
import org.cutrank.support.io.TextEncoding;
import picocli.CommandLine.Option;

/** The flags that name tables of runs, and say how to read them. */
final class TableOptions {
  @Option(
      names = "--results",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Any solvers' runs, one a row: CSVs of algorithm,instance,size,cost,seconds; or the"
              + " folder that --graph measured into.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADING",
      description =
          "With --results: the column that holds the algorithm, instance, size, cost, seconds or"
              + " status, if its heading is unusual. A+B makes one name of two columns, and A,B"
              + " reads several runs from a row.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "HEADING=VALUE",
      description = "With --results: keep only these rows. Repeat a heading to allow more values.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--valid-status",
      paramLabel = "VALUE",
      split = ",",
      description =
          "With --results: the statuses of valid runs (default: ok, optimal and the like).")
  private List<String> validStatuses = new ArrayList<>();

  @Option(names = "--maximize", description = "With --results: a higher cost is better.")
  private boolean maximize;

  boolean given() {
    return !files.isEmpty();
  }

  void refuseStrayFlags() {
    refuseIf(!given() && maximize, "cuts are always minimised; --maximize goes with --results");
    boolean selects = !(columns.isEmpty() && where.isEmpty() && validStatuses.isEmpty());
    refuseIf(!given() && selects, "--column, --where and --valid-status go with --results");
  }

  TableRequest request(TextEncoding encoding) {
    return new TableRequest(files, columns, where, validStatuses, maximize, encoding);
  }
}
