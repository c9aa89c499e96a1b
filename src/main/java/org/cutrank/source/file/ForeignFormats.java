package org.cutrank.source.file;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.FilePreview.PreviewLine;
import org.cutrank.support.InputException;

/** Refuses by name the files that are not read, before one can pass for a list of edges. */
final class ForeignFormats {
  private static final int OPENING_LINES = 6;
  private static final String EXPORT = "export it as GraphML, GML or a list of edges";
  private static final String CONVERT_MESH =
      "write its elements as a METIS mesh, then " + VertexSets.MESH_REMEDY;
  private static final String GRAPHVIZ = "(/\\*.*\\*/\\s*)?(strict\\s+)?(di)?graph\\b.*\\s*\\{";
  private static final String MESH =
      "\\$(meshformat|nod)|meshversionformatted|c?off\\s*\\n\\s*\\d|ply\\s*\\nformat"
          + "|(?s:.*)\\ndataset\\s+(unstructured|polydata)|(?s:.*)(?m:^v(\\s+-?\\d*\\.\\d\\S*){3})";

  private final FilePreview file;
  private final String opening;

  ForeignFormats(FilePreview file) {
    this.file = file;
    this.opening = file.opening(OPENING_LINES).stripLeading();
  }

  void refuse() throws IOException {
    refuseStart(
        "version https://git-lfs", "a Git LFS pointer", "get the file itself with 'git lfs pull'");
    refuseStart("<(!doctype html|html)", "a web page", "download the raw file");
    refuseStart("(?s)<.*<gexf|<gexf", "a GEXF file", EXPORT);
    refuseStart("<[?!]", "XML, but not GraphML", EXPORT);
    refuseStart("[{\\[]", "JSON or a printed list", EXPORT);
    refuseStart(GRAPHVIZ, "a Graphviz file", "convert it with gv2gml");
    refuseStart("nodedef>", "a GDF file", EXPORT);
    refuseStart(
        "dl[\\s,]+(n[rc]?\\s*=|n\\s+\\d+\\s+format)", "a UCINET DL file", "export it as Pajek");
    refuseStart("\\(tlp\\b|leda\\.graph", "a Tulip or LEDA file", EXPORT);
    refuseStart("(weighted)?adjacencygraph\\b", "a Ligra file", EXPORT);
    String byNauty = "convert it with nauty's listg or NetworkX";
    refuseStart(">>(graph|sparse|digraph)6<<", "a graph6 file", byNauty);
    String asList = "write its graph as a list of edges";
    refuseStart("(?s)(?=name\\s*:).*\\ndimension\\s*:", "a TSPLIB file", asList);
    refuseStart(
        "(.*\\n){1,2}[rcpiq][suhzr][ae](\\s+\\d+){3,4}\\s*\\n\\s*\\(",
        "a Harwell-Boeing or Rutherford-Boeing matrix",
        "download its Matrix Market form, or convert it with Scotch: gcv -ib FILE out.grf");
    refuseStart(MESH, "a mesh", CONVERT_MESH);
    boolean nets = file.hasExtension("hgr|hmetis|patoh") && VertexSets.countsItsLines(file);
    refuseIf(nets, "a hypergraph", VertexSets.HYPERGRAPH_REMEDY);
    refuseIf(
        file.hasExtension("ele|msh") && VertexSets.countsItsLines(file), "a mesh", CONVERT_MESH);
    String byNetworkX = "save it with write_edgelist or write_graphml";
    refuseIf(isMultilineAdjacencyList(), "NetworkX's multi-line adjacency list", byNetworkX);
    refuseIf(isLgl(), "an LGL file", EXPORT);
    refuseIf(isTgf(), "in Trivial Graph Format", EXPORT);
  }

  /** The pattern is matched at the start of the first lines, joined. */
  private void refuseStart(String start, String name, String remedy) {
    Pattern pattern = Pattern.compile(start, Pattern.CASE_INSENSITIVE);
    refuseIf(pattern.matcher(opening).lookingAt(), name, remedy);
  }

  void refuseIf(boolean found, String name, String remedy) {
    String refusal = "%s: is %s, which is no format that cutrank reads; %s";
    InputException.refuseIf(found, refusal, file.source().place(), name, remedy);
  }

  /** A line of a vertex and its degree, then a line for each neighbour with its dictionary. */
  private boolean isMultilineAdjacencyList() {
    Stream<String> lines = file.lines().stream().map(PreviewLine::text);
    return file.lines().get(0).text().matches("[^{]*\\s\\d+")
        && lines.anyMatch(line -> line.matches("(\\S+|\\(.*\\)) \\{.*") && !line.contains(") ("));
  }

  /** What looks like a comment names a vertex; each line below is a neighbour and a weight. */
  private boolean isLgl() {
    List<PreviewLine> comments = file.comments();
    Set<String> neighbors = new HashSet<>();
    file.lines().forEach(line -> neighbors.add(line.text().strip().split("\\s", 2)[0]));
    boolean recurs =
        comments.stream().anyMatch(line -> neighbors.contains(line.text().substring(1).strip()));
    boolean alternates = comments.size() > 1 && file.lines().get(0).number() == 2 && recurs;
    return (alternates || (file.hasExtension("lgl") && !comments.isEmpty()))
        && comments.get(0).number() == 1
        && comments.stream().allMatch(line -> line.text().matches("# \\S+"))
        && file.lines().stream().allMatch(line -> line.words().size() <= 2);
  }

  /** Vertices numbered in order, with labels that are no numbers, then a bare # and the edges. */
  private boolean isTgf() {
    var marks = file.comments().stream().filter(line -> line.text().equals("#"));
    long end = marks.mapToLong(PreviewLine::number).findFirst().orElse(Long.MAX_VALUE);
    List<PreviewLine> above = file.lines().stream().filter(line -> line.number() < end).toList();
    boolean numbered =
        above.stream().allMatch(line -> line.text().matches(line.number() + "(\\s+\\D.*)?"));
    boolean marked = end < Long.MAX_VALUE;
    return above.size() > 1 && (file.hasExtension("tgf") ? marked || numbered : marked && numbered);
  }
}
