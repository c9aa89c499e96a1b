package org.cutrank.source.file.markup;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads Pajek's networks: {@code *Vertices n} with optional labels, then sections of edges, arcs,
 * lists of either, or a matrix. A project's partitions and vectors are skipped. Infomap and Orange
 * may leave the count out, and list vertices with any numbers.
 */
public final class PajekReader extends GraphReader {
  private static final Pattern VERTICES =
      Pattern.compile("(?is)\\s*\\*vertices([\\s;]+\\d.*|[\\s;]*)");
  private static final Pattern EDGES =
      Pattern.compile("(?i)\\s*\\*(edges|arcs|links|bipartite).*\\n\\s*\\d+:?\\s+\\d");
  private static final Pattern WEIGHT = Pattern.compile("(?i)[-+.\\d].*|nan?|inf(inity)?");

  private final Map<Long, String> labels = new TreeMap<>();
  private String section = "";
  private int vertices = -1;

  /** The vertices, unless they are 1 to n. */
  private @Nullable VertexNames ids;

  /** In a two-mode network, how many of the vertices are a matrix's rows. Otherwise 0. */
  private int firstMode;

  private long cellsRead;
  private boolean hasEdgeSection;

  public PajekReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(
        file.share(VERTICES) > 0 || EDGES.matcher(file.opening(2)).lookingAt());
  }

  public ParsedGraph read() throws IOException {
    while (words.nextFilledLine()) {
      if (words.peek() == '*') {
        endSection();
        startSection(words.word("the section").toLowerCase(Locale.ROOT));
      } else {
        readLine();
      }
    }
    endSection();
    String lack = "it has no *Edges, *Arcs or *Matrix";
    refuseIf(!hasEdgeSection, "the file is cut short, or is no network: " + lack);
    boolean allListed = labels.size() == (ids == null ? vertices : ids.size());
    VertexNames names = allListed ? VertexNames.ofDistinct(List.copyOf(labels.values())) : null;
    if (names == null && !labels.values().stream().allMatch(String::isEmpty)) {
      warn("some labels are missing or repeated, so vertices keep their numbers");
    }
    names = names == null ? ids : names;
    return names == null ? edges.finish(vertices) : edges.finish(names);
  }

  private void startSection(String name) {
    cellsRead = 0;
    section =
        switch (name) {
          case "*vertices" -> section.equals("skipped") ? section : startVertices();
          case "*edges", "*arcs", "*links", "*bipartite" -> startEdges("edges");
          case "*edgeslist", "*arcslist" -> startEdges("lists");
          case "*matrix" -> startEdges("matrix");
          case "*network", "*description" -> "titles";
          case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> "skipped";
          default ->
              throw input.error("%s is no section of a plain network", TextInput.quote(name));
        };
  }

  private String startVertices() {
    refuseIf(vertices >= 0 || hasEdgeSection, "starts a second network; keep one in the file");
    long count = words.hasNext() ? words.count("the number of vertices") : -1;
    checkLimits(count, 0, input.lineNumber());
    vertices = (int) count;
    firstMode = (int) Math.max(0, Math.min(vertices, words.digits()));
    return "vertices";
  }

  private String startEdges(String kind) {
    boolean fromOne =
        vertices >= 0 && labels.keySet().stream().allMatch(id -> id >= 1 && id <= vertices);
    if (!hasEdgeSection && !fromOne) {
      if (vertices >= 0) {
        checkCount(vertices, labels.size(), "vertices", input.lineNumber());
      }
      ids = new VertexNames();
      labels.keySet().forEach(ids::add);
    }
    refuseIf(vertices < 0 && kind.equals("matrix"), "the line '*Vertices N' must come before it");
    hasEdgeSection = true;
    return kind;
  }

  private void endSection() {
    if (section.equals("matrix")) {
      long rows = firstMode > 0 ? firstMode : vertices;
      checkCount(
          rows * (vertices - firstMode), cellsRead, "cells of the matrix", input.lineNumber());
      edges.expectBothDirections();
    }
  }

  private void readLine() throws IOException {
    switch (section) {
      case "vertices" -> readLabel();
      case "edges" -> readEdge();
      case "lists" -> {
        for (int v = source(); words.hasNext(); ) {
          edges.add(v, vertex(), 1);
        }
      }
      case "matrix" -> readCells();
      case "skipped" -> {}
      default -> warnOfTitle(input.lineNumber(), input.line());
    }
  }

  private void readLabel() throws IOException {
    long id = words.count("a vertex number");
    List<String> cells = CsvRow.cells(input.line(), ' ');
    String label = cells.size() > 1 ? cells.get(1) : "";
    boolean again = labels.putIfAbsent(id, label) != null && !label.isEmpty();
    refuseIf(again, "labels vertex %s again; is the line *Edges missing?", id);
  }

  /** A line may start with the number of its relation, as in {@code 2: 1 5}. */
  private int source() {
    words.skipNumberedPrefix();
    return vertex();
  }

  private int vertex() {
    if (ids == null) {
      return words.vertex(vertices);
    }
    int vertex = ids.add(words.count("a vertex number"));
    if (vertices >= 0 && vertex >= vertices) {
      throw input.error("vertex %s is not listed under *Vertices", ids.name(vertex));
    }
    return vertex;
  }

  /** What follows the weight, such as {@code c Blue}, says how to draw the edge. */
  private void readEdge() {
    int u = source();
    int v = vertex();
    String third = words.hasNext() ? words.word("the weight") : "";
    boolean weighted = options.allowsWeights() && u != v && WEIGHT.matcher(third).matches();
    edges.add(u, v, weighted ? weight(third) : 1);
    if (weighted && Character.isDigit(words.peek())) {
      warn("numbers after an edge's weight are ignored");
    }
  }

  private void readCells() {
    int columns = vertices - firstMode;
    for (; words.hasNext(); cellsRead++) {
      if (columns == 0 || cellsRead / columns >= (firstMode > 0 ? firstMode : vertices)) {
        words.expectEnd();
      }
      int u = (int) (cellsRead / columns);
      int v = firstMode + (int) (cellsRead % columns);
      long weight = cellWeight(words.word("the value"), u != v);
      if (weight != 0) {
        edges.add(u, v, weight);
      }
    }
  }
}
