package org.cutrank.source.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.support.InputException;
import org.cutrank.support.io.FileSuffixes;
import org.cutrank.support.io.MemberChoice;
import org.cutrank.support.io.RereadableFile;
import org.jspecify.annotations.Nullable;

/** Reads a graph file in the format that is given, or that its content shows. */
public final class GraphFiles {
  /** From here on, a file of a format that is not read could pass for one that is. */
  private static final GraphFormat FIRST_UNCHECKED = GraphFormat.ADJACENCY_MATRIX;

  private final FilePreview file;
  private final String name;
  private final Map<GraphFormat, ParsedGraph> readings = new EnumMap<>(GraphFormat.class);
  private final Map<GraphFormat, String> failures = new EnumMap<>(GraphFormat.class);
  private @Nullable GraphFormat broken;

  private GraphFiles(FilePreview file) {
    this.file = file;
    this.name = file.source().place();
  }

  public static GraphFile read(Path file) throws IOException {
    return read(file, ReadOptions.DEFAULT);
  }

  /** Reads a file, or standard input for {@code -}. */
  public static GraphFile read(Path path, ReadOptions options) throws IOException {
    GraphFormat format = options.format() == null ? null : GraphFormat.parse(options.format());
    var member = new MemberChoice(options.member(), FileSuffixes.GRAPH, "choose one with --member");
    RereadableFile file = RereadableFile.of(path, member);
    try (file) {
      FilePreview preview = FilePreview.of(file, options);
      return format == null
          ? new GraphFiles(preview).detect()
          : new GraphFile(file.name(), format, format.reader.apply(preview));
    } catch (InputException fault) {
      String advised = fault.getMessage() + GraphReader.OTHER_MEMBER;
      throw file.pickedMember() == null ? fault : new InputException(advised);
    }
  }

  /**
   * Tries each format that the first lines allow. A reading is accepted if it is certain, or if no
   * other explains the whole file. Otherwise the error names those in question.
   */
  private GraphFile detect() throws IOException {
    for (GraphFormat format : GraphFormat.values()) {
      if (format == FIRST_UNCHECKED) {
        new ForeignFormats(file).refuse();
      }
      Evidence evidence = format.recogniser.apply(file);
      if (evidence == Evidence.CERTAIN) {
        return new GraphFile(file.source().name(), format, format.reader.apply(file));
      } else if (evidence == Evidence.NONE) {
        continue;
      }
      ParsedGraph graph = attempt(format, evidence);
      // A list's counts are too weak a check to outweigh a format that is likely, but broken.
      boolean outweighed = broken != null && format == GraphFormat.EDGE_LIST;
      if (graph != null && graph.evidence() == Evidence.CERTAIN && !outweighed) {
        return new GraphFile(file.source().name(), format, graph);
      } else if (graph != null && graph.evidence() != Evidence.NONE) {
        readings.put(format, graph);
      }
    }
    VertexSets.refuseHypergraphOrMesh(file);
    if (broken == null && readings.size() == 1) {
      Map.Entry<GraphFormat, ParsedGraph> only = readings.entrySet().iterator().next();
      if (only.getValue().evidence() != Evidence.POSSIBLE) {
        return new GraphFile(file.source().name(), only.getKey(), only.getValue());
      }
    }
    throw new InputException(readings.isEmpty() ? faults() : doubt());
  }

  private @Nullable ParsedGraph attempt(GraphFormat format, Evidence evidence) throws IOException {
    try {
      return format.reader.apply(file);
    } catch (InputException failure) {
      if (evidence == Evidence.LIKELY && broken == null) {
        broken = format;
        failures.clear();
      }
      if (evidence != Evidence.POSSIBLE && (broken == null || broken == format)) {
        failures.put(format, String.valueOf(failure.getMessage()));
      }
      return null;
    }
  }

  private String faults() {
    if (broken != null) {
      return failures.get(broken) + " (read as " + broken.title + ")";
    } else if (Set.copyOf(failures.values()).size() == 1) {
      return failures.values().iterator().next();
    }
    return name + ": fits no format." + causes();
  }

  private String doubt() {
    Function<GraphFormat, String> offer =
        format -> format.title + " (--format " + format.id() + ")";
    String formats = readings.keySet().stream().map(offer).collect(Collectors.joining(" or "));
    String rest = readings.size() > 1 ? "; say which" : ", or a broken file." + causes();
    return name + ": is ambiguous: it may be " + formats + rest;
  }

  /** Leaves out each failure's remedy, which could misread a file of another format. */
  private String causes() {
    StringBuilder causes = new StringBuilder();
    for (var failure : failures.entrySet()) {
      String cause =
          failure.getValue().substring(name.length()).replaceFirst("(?s); [^;]*--.*", "");
      causes.append(" As ").append(failure.getKey().title).append(cause).append('.');
    }
    return causes.toString();
  }
}
