package org.cutrank.rank.input;

import java.nio.file.Path;
import java.util.List;
import org.cutrank.support.io.TextEncoding;

/**
 * Tables of runs, and how to read them.
 *
 * @param columns each as {@code ROLE=HEADING}
 * @param where each as {@code HEADING=VALUE}
 * @param validStatuses the statuses of valid runs; none means the usual words
 * @param maximize negates the costs, so that lower is still better
 */
public record TableRequest(
    List<Path> files,
    List<String> columns,
    List<String> where,
    List<String> validStatuses,
    boolean maximize,
    TextEncoding encoding) {

  /** Returns whether the tables are to be read without any instruction. */
  boolean isPlain() {
    return columns.isEmpty() && where.isEmpty() && validStatuses.isEmpty() && !maximize;
  }

  String caption() {
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return (names.size() > 3 ? names.size() + " tables" : String.join(", ", names))
        + (where.isEmpty() ? "" : " where " + String.join(", ", where));
  }
}
