package org.cutrank.support.io;

import static org.cutrank.support.InputException.refuseIf;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.cutrank.support.InputException;

/** Reads and writes JSON: trees, records, maps and lists. */
public final class Json {
  /** The {@code formatVersion} of the results that this release stores. */
  public static final int FORMAT_VERSION = 1;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();
  private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
  private static final DefaultPrettyPrinter PRETTY =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withObjectEmptySeparator("")
                  .withArrayEmptySeparator(""))
          .withObjectIndenter(INDENTER)
          .withArrayIndenter(INDENTER);

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static ArrayNode array() {
    return MAPPER.createArrayNode();
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  public static JsonNode read(Path file) throws IOException {
    return parse(TextInput.readString(file), file);
  }

  /** Parses text, which messages call by the given name. */
  public static JsonNode parse(String text, Object name) {
    refuseIf(text.isBlank(), "%s: is empty, where JSON is expected", name);
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException broken) {
      JsonLocation place = broken.getLocation();
      long line = place == null ? 1 : Math.max(1, place.getLineNr());
      throw InputException.at(name, line, "is not valid JSON: " + cause(broken));
    }
  }

  /** Reads a stored result, and refuses one whose {@code formatVersion} is absent or later. */
  public static JsonNode readVersioned(Path file) throws IOException {
    return readVersioned(file, FORMAT_VERSION);
  }

  public static JsonNode readVersioned(Path file, int newestVersion) throws IOException {
    JsonNode root = read(file);
    JsonNode version = root.path("formatVersion");
    boolean isValid = version.isIntegralNumber() && version.asDouble() >= 1;
    refuseIf(!isValid, "%s: has no valid formatVersion, so cutrank did not write it", file);
    String later =
        "%s: has format version %s, but this release reads up to version %s; use a newer cutrank";
    refuseIf(version.asDouble() > newestVersion, later, file, version, newestVersion);
    return root;
  }

  /** Turns a tree from the named file into a record. Unknown fields are ignored. */
  public static <T> T convert(JsonNode tree, Class<T> type, Object name) {
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException broken) {
      throw InputException.in(name, "has unexpected content: " + cause(broken));
    }
  }

  /** Returns indented JSON, without a line ending after it. */
  public static String pretty(Object value) {
    try {
      return MAPPER.writer(PRETTY).writeValueAsString(value);
    } catch (JsonProcessingException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  /** Writes a file whole or not at all. */
  public static void write(Path file, Object value) throws IOException {
    AtomicFiles.writeString(file, pretty(value) + "\n");
  }

  private static String cause(JsonProcessingException broken) {
    // The tail of Jackson's message is about Jackson's own settings.
    return String.valueOf(broken.getOriginalMessage())
        .replaceAll("(?s)( \\(start marker| \\(for \\w+ starting| \\(bound as|\n).*", "");
  }
}
