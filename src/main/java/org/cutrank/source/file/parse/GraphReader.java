package org.cutrank.source.file.parse;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.cutrank.graph.Graph;
import org.cutrank.support.Limits;
import org.cutrank.support.Words;
import org.cutrank.support.io.NumberStyle;
import org.cutrank.support.io.RereadableFile;
import org.cutrank.support.io.TextEncoding;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a file in one format: its input, its weights and its warnings. A subclass takes
 * words or rows from the input, adds the edges, and finishes them.
 */
public abstract class GraphReader {

  public static final String OTHER_MEMBER = "; --member picks another file of the archive";

  public final TextInput input;
  public final ReadOptions options;
  public final FilePreview preview;
  public final Decimals decimals = new Decimals();
  public final VertexWeights vertexWeights = new VertexWeights();

  protected final WordScanner words;
  protected final EdgeList edges;

  private final Set<String> warnings = new LinkedHashSet<>();
  private NumberStyle style = new NumberStyle(' ');

  protected GraphReader(FilePreview file) throws IOException {
    this(file, null);
  }

  /** Starts at the top of the file, with each line rewritten into a form that the reader knows. */
  @SuppressWarnings("this-escape") // The scanner and the list only keep it for later.
  protected GraphReader(FilePreview file, @Nullable UnaryOperator<String> rewrite)
      throws IOException {
    RereadableFile source = file.source();
    if (source.pickedMember() != null) {
      warnings.add("read " + TextInput.quote(source.pickedMember()) + OTHER_MEMBER);
    }
    // A graph's warnings are kept without the file's name.
    Consumer<String> guesses =
        warning -> warnings.add(warning.substring(source.place().length() + 2));
    options = file.options();
    TextInput lines = source.reopen(new TextEncoding(options.encoding(), guesses));
    input = rewrite == null ? lines : lines.map(rewrite);
    preview = rewrite == null ? file : file.map(rewrite);
    preview.fractions().forEach(style::observe);
    words = new WordScanner(this);
    edges = new EdgeList(this);
  }

  /** Learns the decimal mark from the weights near the start of the file. */
  public void learnNumbers(char delimiter, Collection<String> samples) {
    style = new NumberStyle(delimiter);
    samples.forEach(style::observe);
  }

  /** Returns the code of a weight in {@link #decimals}. */
  public long weight(String text) {
    long digits = 0;
    int point = -1;
    boolean simple = style.pointIsDecimal() && text.length() <= Decimals.MAX_DIGITS;
    for (int i = 0; simple && i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > 0) {
        point = i;
      } else {
        simple = c >= '0' && c <= '9';
        digits = 10 * digits + c - '0';
      }
    }
    int scale = point < 0 ? 0 : text.length() - point - 1;
    return simple && !text.isEmpty()
        ? Decimals.encode(digits, scale)
        : decimals.encode(checkedWeight(text));
  }

  /** Returns the code of an adjacency matrix's cell, which is 0 where there is no edge. */
  public long cellWeight(String text, boolean offDiagonal) {
    if (text.equals("0")) {
      return 0;
    }
    boolean weighted = offDiagonal && options.allowsWeights();
    return weighted ? weight(text) : Math.abs(number(text, "the value").signum());
  }

  private BigDecimal checkedWeight(String text) {
    BigDecimal weight = number(text, "the weight");
    String negative = "the weight %s is negative; to ignore all weights, give --unweighted";
    refuseIf(weight.signum() < 0, negative, text);
    boolean extreme = weight.signum() > 0 && Math.abs(weight.precision() - weight.scale()) > 400;
    String outside = "the weight %s is outside 1e-400 to 1e400; rescale, or give --unweighted";
    refuseIf(extreme, outside, text);
    return weight;
  }

  public BigDecimal number(String text, String role) {
    try {
      return style.parse(Decimals.plain(text), false);
    } catch (NumberFormatException problem) {
      throw input.error("%s %s", role, String.valueOf(problem.getMessage()));
    }
  }

  /** Refuses the current line. The values are boxed even if all is well, so not for hot loops. */
  public void refuseIf(boolean wrong, String cause, Object... values) {
    if (wrong) {
      throw input.error(cause, values);
    }
  }

  /** As {@link #refuseIf}, for an earlier line. */
  public void refuseAt(long line, boolean wrong, String cause, Object... values) {
    if (wrong) {
      throw input.error(line, cause, values);
    }
  }

  /** Refuses the counts of a header, on the given line, if they are past the limits. */
  public void checkLimits(long vertices, long edges, long line) {
    if (vertices > Limits.MAX_VERTICES || edges > Limits.MAX_EDGES) {
      String limit = Limits.MAX_VERTICES + " vertices and " + Limits.MAX_EDGES + " edges";
      throw input.error(
          line, "claims %s vertices and %s edges, past the limit of %s", vertices, edges, limit);
    }
  }

  /** Refuses a file that has named this many vertices so far, if that is past the limit. */
  public void checkVertices(long vertices) {
    if (vertices > Limits.MAX_VERTICES) {
      throw input.error("is past the limit of %s vertices", Limits.MAX_VERTICES);
    }
  }

  /** Refuses a header, on the given line, whose count is not that of the things listed. */
  public void checkCount(long claimed, long listed, String things, long line) {
    String fault = listed < claimed ? "cut short or wrong count" : "wrong count";
    String cause = "%s: the header says %s %s, but %s are listed";
    refuseAt(line, claimed != listed, cause, fault, claimed, things, listed);
  }

  public void warn(String text, Object... values) {
    warnings.add(Words.format(text, values));
  }

  /** Keeps a vertex's weight. One that cannot be used is refused only if weights are asked for. */
  public void vertexWeight(int vertex, String text) {
    try {
      long weight = style.parse(Decimals.plain(text), false).longValueExact();
      if (weight >= 0) {
        vertexWeights.set(vertex, weight);
        return;
      }
    } catch (ArithmeticException | NumberFormatException notWhole) {
      // Reported below, like a negative weight.
    }
    refuseVertexWeights(
        "the vertex weight %s is not a whole number of 0 or more", TextInput.quote(text));
  }

  /** Keeps the first reason why the vertex weights cannot be used. */
  public void refuseVertexWeights(String cause, Object... values) {
    if (vertexWeights.refusal == null) {
      String remedy = "; without --imbalance, vertex weights are ignored";
      vertexWeights.refusal = input.error(cause + remedy, values).getMessage();
    }
  }

  public void warnOfTitle(long line, String text) {
    warn("line " + line + ", " + TextInput.quote(text) + ", is skipped as a title");
  }

  public void warnOfSimplifying(long loops, long repeats, boolean weighted) {
    String dropped = "dropped " + Words.count(loops, "loop");
    String merged = "merged " + Words.count(repeats, "repeated or reversed edge");
    merged += weighted ? ", keeping the larger weight" : "";
    if (loops > 0 || repeats > 0) {
      warn(loops == 0 ? merged : repeats == 0 ? dropped : dropped + " and " + merged);
    }
  }

  /** Builds the graph of sorted, symmetric rows. */
  public ParsedGraph build(AdjacencyRows rows, @Nullable IntFunction<String> names) {
    long[] codes = rows.weights;
    if (codes == null && options.wantsWeights()) {
      warn("has no edge weights, so every edge counts 1");
    }
    WeightScaling scaling = codes == null ? WeightScaling.NONE : WeightScaling.of(codes, decimals);
    Graph graph = Graph.ofRows(rows.offsets, rows.neighbors, scaling.integers());
    if (scaling.exact() != null) {
      warn("the search uses weights rounded to fit 60 bits; bisect recounts the cut exactly");
    }
    return new ParsedGraph(
        graph, scaling, names, vertexWeights, List.copyOf(warnings), Evidence.CERTAIN, null);
  }
}
