package org.cutrank.support.document;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.cutrank.support.Estimate;
import org.cutrank.support.Markup;
import org.cutrank.support.Numbers;
import org.cutrank.support.io.CsvWriter;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.RecordCsv;
import org.jspecify.annotations.Nullable;

/**
 * Rows and the columns that read them. A <i>stored</i> column goes into CSV and JSON with every
 * digit, and a <i>shown</i> one into text and HTML.
 */
public final class Table<R> {
  private static final Pattern SNAKE_JOINT = Pattern.compile("_(.)");

  private final List<R> rows;
  private final List<Field<R>> stored = new ArrayList<>();
  private final List<Field<R>> shown = new ArrayList<>();

  private record Field<T>(String name, Getter<T> value) {}

  /** Reads one cell of a row. Null and NaN are empty cells. */
  public interface Getter<T> {
    @Nullable Object get(T row);
  }

  private Table(List<R> rows) {
    this.rows = rows;
  }

  public static <R> Table<R> of(List<R> rows) {
    return new Table<>(rows);
  }

  public Table<R> stored(String id, Getter<R> value) {
    stored.add(new Field<>(id, value));
    return this;
  }

  /** Stores a value of a part that some rows lack. */
  public <P> Table<R> stored(String id, Function<R, Optional<P>> part, Getter<P> value) {
    return stored(id, row -> part.apply(row).map(value::get).orElse(null));
  }

  /** Stores the named components, in snake or camel case, of a record that may be null. */
  public Table<R> storedOf(Getter<R> part, String... ids) {
    for (String id : ids) {
      String name = SNAKE_JOINT.matcher(id).replaceAll(at -> at.group(1).toUpperCase(Locale.ROOT));
      stored(id, row -> component(part.get(row), name));
    }
    return this;
  }

  private static @Nullable Object component(@Nullable Object record, String name) {
    if (record == null) {
      return null;
    }
    try {
      Method accessor = record.getClass().getDeclaredMethod(name);
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException misnamed) {
      throw new IllegalStateException(misnamed);
    }
  }

  /** Stores each component of a record, with its name in snake case. */
  public Table<R> storedComponents(Class<R> type) {
    return storedOf(row -> row, new RecordCsv<>(type).headings().toArray(String[]::new));
  }

  /** Shows a real number to four digits, an estimate as value ± error, and null as "-". */
  public Table<R> shown(String heading, Getter<R> value) {
    shown.add(new Field<>(heading, value));
    return this;
  }

  /** Adds a column that is stored and shown under one name. */
  public Table<R> column(String id, Getter<R> value) {
    return column(id, id.replace('_', ' '), value);
  }

  public Table<R> column(String id, String heading, Getter<R> value) {
    return stored(id, value).shown(heading, value);
  }

  /** Adds a column shown as value ± error, and stored as {@code id} and {@code id_error}. */
  public Table<R> estimate(String id, Function<R, Estimate> value) {
    return stored(id, row -> value.apply(row).value())
        .stored(id + "_error", row -> value.apply(row).error())
        .shown(id.replace('_', ' '), value::apply);
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Writes CSV, gzipped if the file's name ends in {@code .gz}. */
  public void write(Path file) throws IOException {
    var cells = rows.stream().map(row -> stored.stream().map(each -> each.value.get(row)).toList());
    List<String> header = stored.stream().map(Field::name).toList();
    CsvWriter.write(file, header, csv -> IOConsumer.forEach(cells, csv::row));
  }

  /** Returns an object for each row. A number that is not finite is null, as JSON has none. */
  public ArrayNode json() {
    ArrayNode array = Json.array();
    for (R row : rows) {
      ObjectNode object = array.addObject();
      for (Field<R> field : stored) {
        Object value = field.value.get(row);
        boolean unknown = value == null || (value instanceof Double real && !Double.isFinite(real));
        object.set(field.name, value == null || unknown ? null : Json.tree(value));
      }
    }
    return array;
  }

  /** Aligns the first column to the left and the others to the right. Each line ends in LF. */
  public String text() {
    List<List<String>> lines = cells();
    int[] widths = new int[shown.size()];
    lines.forEach(line -> Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String cell = line.get(i).replaceAll("\\p{Cc}", " ");
        String padding = " ".repeat(widths[i] - cell.length());
        text.append(i == 0 ? cell + padding : "  " + padding + cell);
      }
      text.append('\n');
    }
    return text.toString();
  }

  public String markdown() {
    List<String> lines = new ArrayList<>();
    cells().forEach(line -> lines.add("| " + String.join(" | ", line) + " |\n"));
    lines.add(1, "|---".repeat(shown.size()) + "|\n");
    return String.join("", lines);
  }

  String html() {
    List<List<String>> lines = cells();
    String body = lines.stream().skip(1).map(line -> html("td", line)).collect(joining());
    return "<div class=\"scroll\"><table>\n<thead>%s</thead>\n<tbody>\n%s</tbody></table></div>\n"
        .formatted(html("th", lines.get(0)), body);
  }

  private static String html(String tag, List<String> cells) {
    var tags = cells.stream().map(cell -> "<" + tag + ">" + Markup.escape(cell) + "</" + tag + ">");
    return tags.collect(joining("", "<tr>", "</tr>\n"));
  }

  /** Returns the headings, and then the rows. */
  public List<List<String>> cells() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(shown.stream().map(Field::name).toList());
    rows.forEach(row -> lines.add(shown.stream().map(one -> format(one.value.get(row))).toList()));
    return lines;
  }

  private static String format(@Nullable Object cell) {
    if (cell instanceof Estimate estimate) {
      return Numbers.withError(estimate.value(), estimate.error());
    }
    return cell instanceof Double real ? Numbers.number(real) : Objects.toString(cell, "-");
  }
}
