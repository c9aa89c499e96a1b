package org.cutrank.source.file.markup;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.VertexNames;
import org.cutrank.support.io.CsvRow;
import org.cutrank.support.io.TextInput;

/**
 * Reads Pajek's networks: {@code *Vertices n} with optional labels, then sections of edges, arcs,
 * lists of either, or a matrix. A project's partitions and vectors are skipped.
 */
public final class PajekReader extends GraphReader {
  private static final Pattern VERTICES = Pattern.compile("(?is)\\s*\\*vertices[\\s;]+\\d+.*");

  private final Map<Integer, String> labels = new HashMap<>();
  private String section = "";
  private int vertices = -1;

  /** In a two-mode network, how many of the vertices are a matrix's rows. Otherwise 0. */
  private int firstMode;

  private long cellsRead;
  private boolean hasEdgeSection;

  public PajekReader(FilePreview file) throws IOException {
    super(file);
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(file.share(VERTICES) > 0);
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
    Stream<String> all = IntStream.range(0, vertices).mapToObj(v -> labels.getOrDefault(v, ""));
    VertexNames names = labels.size() == vertices ? VertexNames.ofDistinct(all.toList()) : null;
    if (names == null && !labels.isEmpty()) {
      warn("some labels are missing or repeated, so vertices keep their numbers");
    }
    return names == null ? edges.finish(vertices) : edges.finish(names);
  }

  private void startSection(String name) {
    switch (name) {
      case "*vertices" -> {
        if (section.equals("skipped")) {
          return;
        }
        refuseIf(vertices >= 0, "starts a second network; keep one in the file");
        long count = words.count("the number of vertices");
        checkLimits(count, 0, input.lineNumber());
        vertices = (int) count;
        firstMode = (int) Math.min(vertices, Math.max(0, words.digits()));
      }
      case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {
        refuseIf(vertices < 0, "the line '*Vertices N' must come before the edges");
        hasEdgeSection = true;
      }
      case "*network" -> {}
      case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
        section = "skipped";
        return;
      }
      default ->
          throw input.error("the section %s is not part of a plain network", TextInput.quote(name));
    }
    section = name;
    cellsRead = 0;
  }

  private void endSection() {
    if (section.equals("*matrix")) {
      long rows = firstMode > 0 ? firstMode : vertices;
      checkCount(
          rows * (vertices - firstMode), cellsRead, "cells of the matrix", input.lineNumber());
      edges.expectBothDirections();
    }
  }

  private void readLine() throws IOException {
    switch (section) {
      case "*vertices" -> readLabel();
      case "*edges", "*arcs" -> readEdge();
      case "*edgeslist", "*arcslist" -> {
        for (int v = words.vertex(vertices); words.hasNext(); ) {
          edges.add(v, words.vertex(vertices), 1);
        }
      }
      case "*matrix" -> readCells();
      case "skipped" -> {}
      default -> warnOfTitle(input.lineNumber(), input.line());
    }
  }

  private void readLabel() throws IOException {
    int vertex = words.vertex(vertices);
    List<String> cells = CsvRow.cells(input.line(), ' ');
    if (cells.size() > 1 && labels.put(vertex, cells.get(1)) != null) {
      throw input.error("labels vertex %s again; is the line *Edges missing?", vertex + 1);
    }
  }

  /** Words after the weight, such as {@code c Blue}, say how to draw the edge. */
  private void readEdge() {
    int u = words.vertex(vertices);
    int v = words.vertex(vertices);
    edges.add(u, v, startsNumber() ? words.weight(options.allowsWeights() && u != v) : 1);
    if (startsNumber()) {
      words.expectEnd();
    }
  }

  private boolean startsNumber() {
    return "0123456789+-.".indexOf(words.peek()) >= 0;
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
