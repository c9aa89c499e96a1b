package org.cutrank.source.file.markup;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cutrank.source.file.parse.Evidence;
import org.cutrank.source.file.parse.FilePreview;
import org.cutrank.source.file.parse.GraphReader;
import org.cutrank.source.file.parse.ParsedGraph;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Graph Modelling Language (Himsolt, 1997). JGraphT 1.5's importer is not used: it reads
 * the weight 1e-05 as 1, and drops edges whose ids pass 32 bits, both without an error.
 */
public final class GmlReader extends GraphReader {
  private static final Pattern START =
      Pattern.compile(
          "(?im)[^{<]*?^\\s*((creator|version)\\s+(\"[^\"]*\"|\\S+)\\s*){0,2}"
              + "graph\\s*\\[\\s*([a-z_]\\w*[\\s\\[]|\\])");

  private final GmlTokens tokens = new GmlTokens(input);
  private final DeclaredGraph graph = new DeclaredGraph(this, edges);
  private final String weightKey;
  private boolean hasWeights;
  private boolean hasValues;

  private GmlReader(FilePreview file, String weightKey) throws IOException {
    super(file);

    this.weightKey = weightKey;
  }

  public static Evidence evidence(FilePreview file) {
    return Evidence.CERTAIN.when(START.matcher(file.opening(FilePreview.MAX_TITLES)).lookingAt());
  }

  /** Gephi and Newman's collection call the weight {@code value}, which takes a second pass. */
  public static ParsedGraph read(FilePreview file) throws IOException {
    GmlReader first = new GmlReader(file, "weight");
    ParsedGraph graph = first.read();
    boolean byValue = first.hasValues && !first.hasWeights && first.options.allowsWeights();
    return byValue ? new GmlReader(file, "value").read() : graph;
  }

  private ParsedGraph read() throws IOException {
    refuseIf(!findGraph(), "'graph [' is missing");
    for (String key; (key = nextKey()) != null; ) {
      long line = input.lineNumber();
      if (!tokens.is("[")) {
        continue;
      }
      Map<String, String> values = readList();
      if (key.equals("node")) {
        String label = values.getOrDefault("label", values.get("name"));
        graph.node(line, values.get("id"), label, values.get("weight"));
      } else if (key.equals("edge")) {
        hasWeights |= values.containsKey("weight");
        hasValues |= FilePreview.isNumeric(values.getOrDefault("value", ""));
        graph.edge(line, values.get("source"), values.get("target"), values.get(weightKey));
      }
    }
    refuseIf(findGraph(), "starts a second graph; keep one in the file");
    if (weightKey.equals("value")) {
      graph.warnOfValueAsWeight();
    }
    return graph.finish();
  }

  private boolean findGraph() throws IOException {
    for (boolean afterKey = false; tokens.next(); afterKey = tokens.is("graph")) {
      if (afterKey && tokens.is("[")) {
        return true;
      } else if (tokens.is("]") || tokens.is("node") || tokens.is("edge")) {
        throw input.error(
            TextInput.quote(tokens.text()) + " is outside the graph; the brackets do not match");
      } else if (tokens.is("[")) {
        readList();
      }
    }
    return false;
  }

  /** Returns the plain values of the list that was just opened, and skips the lists within it. */
  private Map<String, String> readList() throws IOException {
    Map<String, String> values = new HashMap<>();
    for (int depth = 1; depth > 0; ) {
      String key = nextKey();
      if (key == null) {
        depth--;
      } else if (tokens.is("[")) {
        depth++;
      } else if (depth == 1
          && values.put(key, tokens.text()) != null
          && key.matches("id|source|target|weight")) {
        throw input.error("gives '%s' twice for one node or edge", key);
      }
    }
    return values;
  }

  /** Returns the next key and moves to its value, or returns null at the end of the list. */
  private @Nullable String nextKey() throws IOException {
    advance();
    if (tokens.is("]")) {
      return null;
    } else if (!tokens.isKey()) {
      throw input.error(TextInput.quote(tokens.text()) + " stands where a key is expected");
    }
    String key = tokens.text().toLowerCase(Locale.ROOT);
    advance();
    if (tokens.is("]")) {
      throw input.error(TextInput.quote(key) + " has no value");
    }
    return key;
  }

  private void advance() throws IOException {
    refuseIf(!tokens.next(), "the file is cut short: a bracket is never closed");
  }
}
