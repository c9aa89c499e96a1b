package org.cutrank.source.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.function.IOFunction;
import org.cutrank.source.file.counted.DimacsReader;
import org.cutrank.source.file.counted.JohnsonReader;
import org.cutrank.source.file.counted.MatrixMarketReader;
import org.cutrank.source.file.counted.MetisReader;
import org.cutrank.source.file.counted.MetisShape;
import org.cutrank.source.file.counted.PaceReader;
import org.cutrank.source.file.counted.ScotchReader;
import org.cutrank.source.file.counted.SteinLibReader;
import org.cutrank.source.file.list.AdjacencyListReader;
import org.cutrank.source.file.list.AdjacencyMatrixReader;
import org.cutrank.source.file.list.EdgeListReader;
import org.cutrank.source.file.list.KonectReader;
import org.cutrank.source.file.markup.GmlReader;
import org.cutrank.source.file.markup.GraphMlReader;
import org.cutrank.source.file.markup.PajekReader;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.InputException;

/**
 * The graph file formats. A line gives the names for {@code --format}, what messages call the
 * format, how to recognise it and how to read it. They are tried in this order, so those that name
 * themselves come first, and those that can check themselves before those that cannot.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions are static methods.
public enum GraphFormat {
  MATRIX_MARKET(
      "mtx|matrixmarket|mm",
      "Matrix Market",
      MatrixMarketReader::evidence,
      file -> new MatrixMarketReader(file).read()),
  GRAPHML("graphml", "GraphML", GraphMlReader::evidence, file -> new GraphMlReader(file).read()),
  GML("gml", "GML", GmlReader::evidence, GmlReader::read),
  PAJEK("pajek|net", "Pajek", PajekReader::evidence, file -> new PajekReader(file).read()),
  STEINLIB(
      "stp|steinlib",
      "SteinLib",
      SteinLibReader::evidence,
      file -> new SteinLibReader(file).read()),
  DIMACS("dimacs", "DIMACS", DimacsReader::evidence, file -> new DimacsReader(file).read()),
  SCOTCH("scotch|grf", "Scotch", ScotchReader::evidence, file -> new ScotchReader(file).read()),
  JOHNSON(
      "johnson",
      "Johnson's layout",
      JohnsonReader::evidence,
      file -> new JohnsonReader(file).read()),
  METIS("metis|chaco", "METIS", MetisShape::evidence, MetisReader::read),
  KONECT("konect", "KONECT", KonectReader::evidence, KonectReader::read),
  PACE("pace", "PACE", PaceReader::evidence, PaceReader::read),
  ADJACENCY_MATRIX(
      "matrix|adjacencymatrix",
      "an adjacency matrix",
      AdjacencyMatrixReader::evidence,
      file -> new AdjacencyMatrixReader(file).read()),
  ADJACENCY_LIST(
      "adjlist|adjacencylist",
      "an adjacency list",
      AdjacencyListReader::evidence,
      AdjacencyListReader::read),
  EDGE_LIST(
      "edgelist|snap|edges", "a list of edges", file -> Evidence.PLAUSIBLE, EdgeListReader::read),
  // These two are layouts of a list of edges, which its reader finds.
  GSET("gset|rudy", "a list of edges", file -> Evidence.NONE, EdgeListReader::readWithCounts),
  CSV("csv|tsv", "a list of edges", file -> Evidence.NONE, EdgeListReader::read);

  final String title;
  final IOFunction<FilePreview, Evidence> recogniser;
  final IOFunction<FilePreview, ParsedGraph> reader;

  private final String names;

  GraphFormat(
      String names,
      String title,
      IOFunction<FilePreview, Evidence> recogniser,
      IOFunction<FilePreview, ParsedGraph> reader) {
    this.names = names;
    this.title = title;
    this.recogniser = recogniser;
    this.reader = reader;
  }

  public String id() {
    return names.split("\\|", 2)[0];
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(GraphFormat::id).sorted().toList();
  }

  public static GraphFormat parse(String name) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    for (GraphFormat format : values()) {
      if (key.matches(format.names)) {
        return format;
      }
    }
    throw new InputException(
        "unknown graph format '%s'; choose from %s", name, String.join(", ", ids()));
  }
}
