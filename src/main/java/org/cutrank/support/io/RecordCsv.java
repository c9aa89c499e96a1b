package org.cutrank.support.io;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that cutrank writes and reads back, with a column for each component of a record, in
 * snake case. A component is text, an enum, a whole number of 0 or more, or a real one that is NaN
 * if blank.
 */
public final class RecordCsv<R> {
  private final Class<R> type;
  private final RecordComponent[] components;
  private final Column[] columns;

  /** Takes the columns that files of earlier releases lack. */
  public RecordCsv(Class<R> type, String... laterColumns) {
    this.type = type;
    components = type.getRecordComponents();
    columns = new Column[components.length];
    for (int i = 0; i < columns.length; i++) {
      String name = components[i].getName().replaceAll("\\p{Lu}", "_$0").toLowerCase(Locale.ROOT);
      columns[i] = new Column(name, List.of(name), !List.of(laterColumns).contains(name), "");
    }
  }

  private RecordCsv(RecordCsv<R> whole, int width) {
    type = whole.type;
    components = Arrays.copyOf(whole.components, width);
    columns = Arrays.copyOf(whole.columns, width);
  }

  /** Returns a writer of the table as it was before its last columns were added. */
  public RecordCsv<R> earlier() {
    return new RecordCsv<>(
        this, (int) Stream.of(columns).filter(column -> column.required).count());
  }

  public List<String> headings() {
    return Stream.of(columns).map(Column::name).toList();
  }

  public List<@Nullable Object> cells(R row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (RecordComponent component : components) {
      cells.add(unchecked(component.getAccessor(), accessor -> accessor.invoke(row)));
    }
    return cells;
  }

  public void write(Path file, Iterable<R> rows) throws IOException {
    CsvWriter.write(file, headings(), csv -> IOConsumer.forEach(rows, row -> csv.row(cells(row))));
  }

  public List<R> read(Path file) throws IOException {
    return read(TextInput.open(file));
  }

  public List<R> read(TextInput input) throws IOException {
    var constructors = List.of(type.getDeclaredConstructors());
    Constructor<?> all =
        Collections.max(constructors, comparingInt(Constructor::getParameterCount));
    List<R> rows = new ArrayList<>();
    try (CsvReader csv = CsvReader.open(input, columns)) {
      while (csv.next()) {
        Object[] values = new Object[columns.length];
        Arrays.setAll(values, i -> value(csv, columns[i], components[i].getType()));
        rows.add(type.cast(unchecked(all, constructor -> constructor.newInstance(values))));
      }
    }
    return rows;
  }

  private static Object value(CsvReader csv, Column column, Class<?> kind) {
    if (kind.isEnum()) {
      return Stream.of(kind.getEnumConstants())
          .filter(each -> each.toString().equals(csv.text(column)))
          .findFirst()
          .orElseThrow(() -> csv.error(column, "is not a %s that cutrank writes", column.name()));
    }
    return switch (kind.getName()) {
      case "int" -> (Object) csv.whole(column, 0, Integer.MAX_VALUE - 1);
      case "long" -> (Object) csv.whole(column);
      case "double" -> (Object) (csv.isBlank(column) ? Double.NaN : csv.number(column));
      default -> csv.textOrEmpty(column);
    };
  }

  private interface Call<M> {
    @Nullable Object on(M member) throws ReflectiveOperationException;
  }

  private static <M extends AccessibleObject> @Nullable Object unchecked(M member, Call<M> call) {
    try {
      member.setAccessible(true);
      return call.on(member);
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
