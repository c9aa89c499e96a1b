package org.cutrank.source.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.support.InputException;

/** Refuses by name the files that are not read, before one can pass for a list of edges. */
final class ForeignFormats {
  private static final int OPENING_LINES = 6;
  private static final String EXPORT = "export it as GraphML, GML or a list of edges";
  private static final String CONVERT_MESH =
      "write its elements as a METIS mesh, then " + VertexSets.MESH_REMEDY;

  /** The pattern is matched at the start of the first lines, joined. */
  private record ForeignFormat(String start, String name, String remedy) {}

  private static final List<ForeignFormat> FORMATS =
      List.of(
          new ForeignFormat(
              "version https://git-lfs",
              "a Git LFS pointer",
              "get the file itself with 'git lfs pull'"),
          new ForeignFormat("<(!doctype html|html)", "a web page", "download the raw file"),
          new ForeignFormat("(?s)<.*<gexf|<gexf", "a GEXF file", EXPORT),
          new ForeignFormat("<[?!]", "XML, but not GraphML", EXPORT),
          new ForeignFormat("[{\\[]", "JSON or a printed list", EXPORT),
          new ForeignFormat(
              "(/\\*.*\\*/\\s*)?(strict\\s+)?(di)?graph\\b.*\\s*\\{",
              "a Graphviz file",
              "convert it with gv2gml"),
          new ForeignFormat("nodedef>", "a GDF file", EXPORT),
          new ForeignFormat(
              "dl[\\s,]+(n[rc]?\\s*=|n\\s+\\d+\\s+format)",
              "a UCINET DL file",
              "export it as Pajek"),
          new ForeignFormat("\\(tlp\\b|leda\\.graph", "a Tulip or LEDA file", EXPORT),
          new ForeignFormat("(weighted)?adjacencygraph\\b", "a Ligra file", EXPORT),
          new ForeignFormat(
              ">>(graph|sparse|digraph)6<<",
              "a graph6 file",
              "convert it with nauty's listg or NetworkX"),
          new ForeignFormat(
              "(?s)(?=name\\s*:).*\\ndimension\\s*:",
              "a TSPLIB file",
              "write its graph as a list of edges"),
          new ForeignFormat(
              "(.*\\n){1,2}[rcpiq][suhzr][ae](\\s+\\d+){3,4}\\s*\\n\\s*\\(",
              "a Harwell-Boeing or Rutherford-Boeing matrix",
              "download its Matrix Market form, or convert it with Scotch: gcv -ib FILE out.grf"),
          new ForeignFormat(
              "\\$meshformat|meshversionformatted|c?off\\s*\\n\\s*\\d|ply\\s*\\nformat|(?s:.*)\\ndataset\\s+(unstructured|polydata)"
                  + "|(?s:.*)(?m:^v(\\s+-?\\d*\\.\\d\\S*){3})",
              "a mesh", CONVERT_MESH));

  private ForeignFormats() {}

  static void refuse(FilePreview file) {

    String opening = file.opening(OPENING_LINES).stripLeading();
    for (ForeignFormat format : FORMATS) {
      if (Pattern.compile(format.start(), Pattern.CASE_INSENSITIVE).matcher(opening).lookingAt()) {
        throw refusal(file, format.name(), format.remedy());
      }
    }
    if (file.hasExtension("hgr|hmetis|patoh")) {
      throw refusal(file, "a hypergraph", VertexSets.HYPERGRAPH_REMEDY);
    } else if (file.hasExtension("ele|msh")) {
      throw refusal(file, "a mesh", CONVERT_MESH);
    } else if (isMultilineAdjacencyList(file)) {
      throw refusal(
          file,
          "NetworkX's multi-line adjacency list",
          "save it with write_edgelist or write_graphml");
    } else if (file.hasExtension("lgl") || isLgl(file)) {
      throw refusal(file, "an LGL file", EXPORT);
    } else if (file.hasExtension("tgf") || isTgf(file)) {
      throw refusal(file, "in Trivial Graph Format", EXPORT);
    }
  }

  static InputException refusal(FilePreview file, String name, String remedy) {
    return InputException.in(
        file.source().name(), "is " + name + ", which is no format that cutrank reads; " + remedy);
  }

  /** A line of a vertex and its degree, then a line for each neighbour with its dictionary. */
  private static boolean isMultilineAdjacencyList(FilePreview file) {
    return file.lines().get(0).text().matches("[^{]*\\s\\d+")
        && file.lines().stream()
            .anyMatch(
                line ->
                    line.text().matches("(\\S+|\\(.*\\)) \\{.*") && !line.text().contains(") ("));
  }

  /**
   * What looks like a comment names a vertex, and each line below it is a neighbour and a weight.
   */
  private static boolean isLgl(FilePreview file) {
    List<FilePreview.PreviewLine> comments = file.comments();
    Set<String> neighbors = new HashSet<>();
    file.lines().forEach(line -> neighbors.add(line.text().strip().split("\\s", 2)[0]));
    return comments.size() > 1
        && comments.get(0).number() == 1
        && file.lines().get(0).number() == 2
        && comments.stream().allMatch(line -> line.text().matches("# \\S+"))
        && comments.stream().anyMatch(line -> neighbors.contains(line.text().substring(2)))
        && file.lines().stream().allMatch(line -> line.words().size() <= 2);
  }

  /**
   * Vertices numbered in order, each with a label that is no number, then a bare # and the edges.
   */
  private static boolean isTgf(FilePreview file) {
    long end = file.comments().isEmpty() ? 0 : file.comments().get(0).number();
    List<FilePreview.PreviewLine> above =
        file.lines().stream().filter(line -> line.number() < end).toList();
    return above.size() > 1
        && file.comments().get(0).text().equals("#")
        && above.stream().allMatch(line -> line.text().matches(line.number() + "(\\s+\\D.*)?"));
  }
}
