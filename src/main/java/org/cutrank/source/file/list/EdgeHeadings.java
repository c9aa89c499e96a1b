package org.cutrank.source.file.list;

import java.util.List;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.support.io.Column;

/** The headings that people give to the columns of a list of edges. */
final class EdgeHeadings {
  static final Column SOURCE =
      column(
          "source from src source_id source_node from_id from_node from_node_id origin start",
          "start_node start_id tail node1 node_a vertex1 id1 v1 u i");
  static final Column TARGET =
      column(
          "target to dst dest tgt target_id target_node to_id to_node to_node_id destination",
          "end end_node end_id head node2 node_b vertex2 id2 v2 v j");
  static final Column WEIGHT =
      column("weight weights edge_weight w wt value cost capacity strength count");

  /** An empty heading, and what pandas and readr call it. */
  static final String UNNAMED = "|Unnamed: 0|\\.\\.\\.1";

  static final String ROW_NUMBER = "(?i)(edge.?)?id|index|" + UNNAMED;
  static final String NO_VERTEX = "(?i)id|index|ts?|time|timestamp|date|year|weight|";
  static final String NO_WEIGHT =
      "(?is).*(time|stamp|epoch|date|year|day|type|label|layer|group|key).*|ts?|when";

  private EdgeHeadings() {}

  private static Column column(String... words) {
    List<String> headings = List.of(String.join(" ", words).split(" "));
    return new Column(headings.get(0), headings, false, "");
  }

  /** Returns whether one of the first rows has the usual headings of an edge's two ends. */
  static boolean nameEnds(TablePreview table) {
    var first = table.rows().stream().limit(FilePreview.MAX_TITLES + 1).map(row -> row.cells());
    var words = first.filter(cells -> cells.stream().noneMatch(FilePreview::isNumeric));
    return words.anyMatch(cells -> isSpelledOut(SOURCE, cells) && isSpelledOut(TARGET, cells));
  }

  /** A heading such as u or v2 is as likely to be a vertex. */
  private static boolean isSpelledOut(Column column, List<String> cells) {
    int index = column.indexIn(cells);
    return index >= 0 && !cells.get(index).matches(".\\d?");
  }
}
