package org.cutrank.source.file.parse;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutrank.support.io.CsvRow;
import org.jspecify.annotations.Nullable;

/** Numbers the vertices of a list of edges as their names turn up. */
public final class VertexNames {
  private static final int ABSENT = -1;
  private static final Pattern ROUND = Pattern.compile("[1-9](\\.\\d*[1-9])?[eE]\\+(0\\d|1[0-7])");

  // Most large files name vertices by number, and those need no strings.
  private final Long2IntOpenHashMap byNumber = new Long2IntOpenHashMap();
  private final Object2IntOpenHashMap<String> byText = new Object2IntOpenHashMap<>();
  private final LongArrayList numbers = new LongArrayList();
  private final List<@Nullable String> texts = new ArrayList<>();
  private long maxNumber = -1;

  public VertexNames() {
    byNumber.defaultReturnValue(ABSENT);
    byText.defaultReturnValue(ABSENT);
  }

  /** Numbers the labels in order, or returns null unless each is present and unlike the others. */
  public static @Nullable VertexNames ofDistinct(List<String> labels) {
    VertexNames names = new VertexNames();
    for (int v = 0; v < labels.size(); v++) {
      if (labels.get(v).isBlank() || names.add(labels.get(v)) != v) {
        return null;
      }
    }
    return names;
  }

  public int add(CsvRow row, int cell) {
    long number = row.digits(cell);
    boolean padded = row.startsWith(cell, '0') && !row.text(cell).equals("0");
    return number >= 0 && !padded ? add(number) : add(row.text(cell));
  }

  public int add(String name) {
    String key = key(name);
    if (isPlainNumber(key)) {
      return add(valueOf(key));
    }
    int vertex = byText.getInt(key);
    if (vertex == ABSENT) {
      vertex = append(valueOf(key), name.strip());
      byText.put(key, vertex);
    }
    return vertex;
  }

  /** Spellings that look alike are one vertex. So are 7 and 7.0, which data frames mix. */
  private static String key(String name) {
    String key = Normalizer.normalize(name.replace('\u00a0', ' ').strip(), Normalizer.Form.NFC);
    String whole = key.endsWith(".0") ? key.substring(0, key.length() - 2) : key;
    return isPlainNumber(whole) ? whole : key;
  }

  public int add(long number) {
    int vertex = byNumber.get(number);
    if (vertex == ABSENT) {
      vertex = append(number, null);
      byNumber.put(number, vertex);
    }
    return vertex;
  }

  private int append(long number, @Nullable String text) {
    numbers.add(number);
    texts.add(text);
    maxNumber = Math.max(maxNumber, number < 0 ? Long.MAX_VALUE : number);
    return numbers.size() - 1;
  }

  private static boolean isPlainNumber(String name) {
    return valueOf(name) >= 0 && (name.length() == 1 || name.charAt(0) != '0');
  }

  /** Returns the value of a name of up to 18 digits, or -1. R writes 100000 as 1e+05. */
  public static long valueOf(String name) {
    if (name.contains("+") && ROUND.matcher(name).matches()) {
      BigDecimal number = new BigDecimal(name);
      return number.scale() <= 0 ? number.longValue() : -1;
    }
    return name.length() <= 18 && FilePreview.isDigits(name) ? Long.parseLong(name) : -1;
  }

  public boolean contains(String name) {
    String key = key(name);
    return isPlainNumber(key) ? byNumber.containsKey(valueOf(key)) : byText.containsKey(key);
  }

  public int size() {
    return numbers.size();
  }

  /** Returns the largest name, or the largest long if some name is not a number. */
  public long maxNumber() {
    return maxNumber;
  }

  public boolean startsAtZero() {
    return numbers.contains(0);
  }

  /** Returns a vertex's name as a number, or -1. */
  public long number(int vertex) {
    return numbers.getLong(vertex);
  }

  /** Returns the vertices by name, numbers first, so that the order of rows changes no result. */
  int[] sorted() {
    int[] order = IntStream.range(0, size()).toArray();
    IntComparator byValue = (a, b) -> Long.compareUnsigned(number(a), number(b));
    IntArrays.quickSort(order, byValue.thenComparing((int a, int b) -> name(a).compareTo(name(b))));
    return order;
  }

  /** Returns the names in the given order, and frees the tables that find them. */
  IntFunction<String> inOrder(int[] order) {
    byNumber.clear();
    byNumber.trim();
    byText.clear();
    byText.trim();
    return vertex -> name(order[vertex]);
  }

  public String name(int vertex) {
    String text = texts.get(vertex);
    return text != null ? text : Long.toString(numbers.getLong(vertex));
  }
}
