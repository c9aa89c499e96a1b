package org.cutrank.rank.input;

import static org.cutrank.support.io.TextInput.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cutrank.rank.input.Dataset.NamedInstance;
import org.cutrank.rank.input.Dataset.Remarks;
import org.cutrank.rank.input.RunOutcomes.RunOutcome;
import org.cutrank.rank.input.TableColumns.Role;
import org.cutrank.rank.input.WideRows.Slot;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.InputException;
import org.cutrank.support.SummaryLabel;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;
import org.cutrank.support.io.FileSuffixes;
import org.cutrank.support.io.RereadableFile;
import org.cutrank.support.io.TextEncoding;

/** Streams the runs in some tables, and notes what it made of them. */
final class TableRows {

  /** One row. The instance has its name, and an id that is unique within its size. */
  record TableRun(
      String algorithm, String instance, long instanceId, int size, long run, RunOutcome outcome) {
    NamedInstance named() {
      return new NamedInstance(instance, size);
    }

    long instanceKey() {
      return RunRows.mix(RunRows.mix(0, instanceId), size);
    }

    long groupKey() {
      return RunRows.mix(instanceKey(), algorithm.hashCode());
    }
  }

  private final List<RereadableFile> files;
  private final TextEncoding encoding;
  private final TableColumns columns;
  private final List<RowFilter> filters;
  private final RunOutcomes outcomes;
  private final InstanceNames names = new InstanceNames();
  private final Column[] wanted;
  private final Map<String, Boolean> totals = new HashMap<>();

  private final Set<String> fileNotes = new LinkedHashSet<>();
  private RowTally summaries = new RowTally();
  private UnusedColumns unused = new UnusedColumns();
  private boolean sized;
  private String lastSpelling = "";
  private long lastWriter;
  private String lastName = "";

  TableRows(List<RereadableFile> files, TableRequest request) throws IOException {
    this.files = files;
    this.encoding = request.encoding();
    this.columns = new TableColumns(request);
    this.filters = RowFilter.parse(request.where());
    this.outcomes = new RunOutcomes(columns, request.validStatuses());
    List<Column> read = columns.all();
    read.addAll(RunOutcomes.columns());
    filters.forEach(filter -> read.add(filter.column));
    this.wanted = read.toArray(Column[]::new);
    readHeaders();
  }

  private void readHeaders() throws IOException {
    List<String> headings = new ArrayList<>();
    List<String> unsized = new ArrayList<>();
    for (RereadableFile file : files) {
      try (CsvReader csv = openOrAdvise(file)) {
        headings.addAll(csv.headings());
        String guesses = columns.guesses(csv);
        if (!guesses.isEmpty()) {
          fileNotes.add("reading " + guesses + "; choose otherwise with --column");
        }
        if (!csv.has(columns.of(Role.ALGORITHM))
            && columns.slots(csv).get(0).algorithm().isEmpty()) {
          fileNotes.add(file.name() + " has no column of algorithms, so its name stands for one");
        }
        if (!csv.has(columns.of(Role.SIZE))) {
          unsized.add(file.name());
        }
        filters.stream()
            .filter(filter -> !csv.has(filter.column))
            .map(filter -> quote(filter.column.name()))
            .forEach(c -> fileNotes.add(file.name() + " has no column " + c + " for --where"));
      }
    }
    List<String> distinct = headings.stream().distinct().toList();
    columns.requireToldHeadings(distinct);
    filters.forEach(filter -> TableColumns.require(filter.column.name(), distinct, "--where"));
    sized = unsized.isEmpty();
    if (!sized && unsized.size() < files.size()) {
      fileNotes.add(unsized.get(0) + " gives no sizes, so those in the other files are not used");
    }
  }

  /** A table that lacks a column may have one for each of several runs. */
  private CsvReader openOrAdvise(RereadableFile file) throws IOException {
    try {
      return CsvReader.open(file.open(encoding), wanted);
    } catch (InputException lacking) {
      List<String> headings;
      try (CsvReader csv = CsvReader.open(file.open(encoding), columns.of(Role.INSTANCE))) {
        headings = csv.headings();
      } catch (InputException alsoLacking) {
        throw lacking;
      }
      if (columns.of(Role.COST).indexIn(headings) >= 0) {
        throw lacking;
      }
      var flags = WideRows.flags(headings, columns.of(Role.ALGORITHM).indexIn(headings) >= 0);
      String cause = "has several runs in each row; read them with %s";
      throw flags.map(text -> InputException.in(file.name(), cause, text)).orElse(lacking);
    }
  }

  /** Passes on each run, with the reader at its row. */
  void forEach(BiConsumer<TableRun, CsvReader> action) throws IOException {
    unused = new UnusedColumns();
    summaries = new RowTally();
    for (RereadableFile file : files) {
      try (CsvReader csv = CsvReader.open(file.open(encoding), wanted)) {
        List<Slot> slots = columns.slots(csv);
        // Sizes that are not used count as any other column.
        var read =
            columns.all().stream().filter(column -> sized || !column.equals(columns.of(Role.SIZE)));
        unused.start(csv, columns, Stream.concat(read, outcomes.start(csv).stream()));
        String ownName =
            FileSuffixes.strip(file.name().replaceAll(".*[/\\\\]", ""), FileSuffixes.values());
        while (csv.next()) {
          if (isSummary(csv)) {
            summaries.add(csv::place);
          } else if (isKept(csv)) {
            for (int place = 0; place < slots.size(); place++) {
              Slot slot = slots.get(place);
              // Rows of a wide table may differ in their numbers of runs.
              boolean ownTime =
                  !slots.get(0).seconds().equals(slots.get(slots.size() - 1).seconds());
              if (slots.size() == 1
                  || !csv.isBlank(slot.cost())
                  || (ownTime && !csv.isBlank(slot.seconds()))) {
                TableRun run = run(csv, slot, place, file.name(), ownName);
                if (place == 0) {
                  unused.observe(run, csv);
                }
                action.accept(run, csv);
              }
            }
          }
        }
      }
    }
    filters.forEach(RowFilter::requireMatch);
  }

  private boolean isKept(CsvReader csv) {
    boolean kept = true;
    for (RowFilter filter : filters) {
      kept &= filter.keeps(csv);
    }
    return kept;
  }

  private boolean isSummary(CsvReader csv) {
    String algorithm = csv.textOrEmpty(columns.of(Role.ALGORITHM));
    String instance = csv.textOrEmpty(columns.of(Role.INSTANCE));
    if ((algorithm.isEmpty() && csv.has(columns.of(Role.ALGORITHM))) || instance.isEmpty()) {
      return Stream.of(algorithm, instance, csv.text(0)).anyMatch(SummaryLabel::isSubtotal);
    }
    return totals.computeIfAbsent(algorithm, SummaryLabel::isTotal)
        || (!instance.equals(lastSpelling) && SummaryLabel.isStatistic(instance))
        || isLabel(csv, TableColumns.RUN)
        || isLabel(csv, TableColumns.SEED);
  }

  private static boolean isLabel(CsvReader csv, Column column) {
    return !csv.isBlank(column)
        && !csv.isNumber(column)
        && SummaryLabel.isStatistic(csv.text(column));
  }

  private TableRun run(CsvReader csv, Slot slot, int place, String file, String ownName) {
    Column algorithms = columns.of(Role.ALGORITHM);
    boolean inRow = slot.algorithm().isEmpty() && csv.has(algorithms);
    String given = slot.algorithm().isEmpty() ? ownName : slot.algorithm();
    String algorithm =
        qualified(inRow ? RunRows.name(csv, algorithms) : given, Role.ALGORITHM, csv);
    int size = sized ? csv.whole(columns.of(Role.SIZE), 1, Integer.MAX_VALUE) : Runs.NO_SIZE;
    String spelling = RunRows.name(csv, columns.of(Role.INSTANCE));
    long writer =
        RunRows.mix(RunRows.mix(RunRows.mix(0, file.hashCode()), algorithm.hashCode()), size);
    if (writer != lastWriter || !spelling.equals(lastSpelling)) {
      lastName = names.name(spelling, writer);
      lastSpelling = spelling;
      lastWriter = writer;
    }
    String instance = qualified(lastName, Role.INSTANCE, csv);
    long run = csv.has(TableColumns.RUN) ? RunRows.id(csv.text(TableColumns.RUN)) : Runs.UNKNOWN;
    long own = place == 0 || run == Runs.UNKNOWN ? run : RunRows.id(run + " " + place);
    return new TableRun(
        algorithm, instance, RunRows.id(instance), size, own, outcomes.read(csv, slot));
  }

  private String qualified(String name, Role role, CsvReader csv) {
    String whole = name;
    for (Column column : columns.qualifiers(role)) {
      whole += "/" + csv.textOrEmpty(column);
    }
    return whole;
  }

  /** Returns whether the last reading showed that it had misjudged rows. The next will not. */
  boolean revise() {
    lastSpelling = "";
    boolean renamed = names.revise();
    return outcomes.revise() || renamed;
  }

  /** Returns what it made of the tables, and refuses those that mix different problems. */
  Remarks remarks() {
    Remarks remarks = new Remarks();
    remarks.notes().addAll(fileNotes);
    names.addNotes(remarks.notes());
    if (summaries.count() > 0) {
      remarks.notes().add("skipped " + summaries.describe("summary row"));
    }
    unused.check(remarks);
    outcomes.addTo(remarks);
    return remarks;
  }
}
