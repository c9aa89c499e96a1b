package org.cutrank.contestant.outside;

import static org.cutrank.support.io.TextInput.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cutrank.support.InputException;

/** Checks JSON that a person typed, and tells them what to mend. */
final class TypedJson {
  private TypedJson() {}

  /** Refuses a repeated name too: a tree would keep only the last, and so lose a solver. */
  static Map<JsonPointer, Integer> linesOfNames(String text, Path file) throws IOException {
    Map<JsonPointer, Integer> lines = new HashMap<>();
    try (var parser = new JsonFactory().createParser(text)) {
      while (parser.nextToken() != null && !parser.getParsingContext().inRoot()) {
        int line = parser.currentTokenLocation().getLineNr();
        JsonPointer place = parser.getParsingContext().pathAsPointer();
        if (parser.hasToken(JsonToken.FIELD_NAME) && lines.put(place, line) != null) {
          throw InputException.at(file, line, "has %s twice; keep one", quote(parser.getText()));
        }
      }
      if (parser.nextToken() != null) {
        int line = parser.currentTokenLocation().getLineNr();
        throw InputException.at(file, line, "has more after its end; put all solvers in one {...}");
      }
      return lines;
    } catch (JsonParseException broken) {
      int offset = (int) Math.min(broken.getLocation().getCharOffset(), text.length() - 1);
      String cause = cause(text.substring(0, offset), text.substring(offset).stripTrailing());
      throw InputException.at(
          file, text.substring(0, offset).split("\n", -1).length, "is not valid JSON" + cause);
    }
  }

  private static String cause(String before, String rest) {
    if (rest.isEmpty() || rest.startsWith("\n")) {
      return ": a quote or a bracket is not closed";
    }
    String at = " at " + quote(rest.split("\n", 2)[0]) + ": ";
    if (before.endsWith("\\") || before.endsWith("\\u")) {
      return at + "write each backslash twice";
    } else if (before.strip().endsWith(",") && "]},".contains(rest.substring(0, 1))) {
      return at + "remove the comma before it";
    } else if (rest.startsWith("/") || rest.startsWith("#")) {
      return at + "it can hold no comments";
    }
    return at + "put names and text in \"straight double quotes\", with commas between items";
  }
}
