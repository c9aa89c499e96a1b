package org.cutrank.contestant.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cutrank.kernel.metis.WeightRange;
import org.cutrank.support.Durations;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** Reads the file of {@code --solvers}. Whatever can be refused before a run is refused here. */
final class SolversFile {
  private static final List<String> FIELDS =
      List.of("command", "seconds", "timeout", "parameters", "environment", "maxTotalWeight");
  private static final String EXAMPLE = "[\"./mine\", \"{graph}\", \"{partition}\"]";

  /** Names and values become part of a contestant's name, which CSV must not have to quote. */
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.-]+");

  private final Path file;
  private final String name;
  private final JsonNode entry;

  private SolversFile(Path file, String name, JsonNode entry) {
    this.file = file;
    this.name = name;
    this.entry = entry;
  }

  static List<Solver> read(Path file) throws IOException {
    String text = TextInput.readString(file);
    JsonNode root = Json.parse(text, file);
    refuseRepeats(text, file);
    if (!root.isObject() || root.isEmpty() || root.path("command").isArray()) {
      throw InputException.in(
          file, "names no solver; write {\"mine\": {\"command\": " + EXAMPLE + "}}");
    }
    return root.properties().stream()
        .map(entry -> new SolversFile(file, entry.getKey(), entry.getValue()).solver())
        .toList();
  }

  /** A tree keeps only the last of two entries with one name, which would lose a solver. */
  private static void refuseRepeats(String text, Path file) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
      parser.skipChildren();
    } catch (JsonParseException repeat) {
      throw InputException.at(file, repeat.getLocation().getLineNr(), repeat.getOriginalMessage());
    }
  }

  private Solver solver() {
    if (!WORD.matcher(name).matches() || !Character.isLetterOrDigit(name.codePointAt(0))) {
      throw error("needs another name: a letter or digit, then letters, digits, '.', - and _");
    }
    for (Map.Entry<String, JsonNode> field : entry.properties()) {
      if (!FIELDS.contains(field.getKey())) {
        throw error(
            "has the unknown field %s; the fields are %s",
            TextInput.quote(field.getKey()), String.join(", ", FIELDS));
      }
    }
    if (!entry.path("command").isArray() || entry.path("command").isEmpty()) {
      throw error(
          "needs a \"command\" that is a list, such as " + EXAMPLE + "; no shell splits it");
    }
    List<String> command = texts(entry.path("command"), "command");
    List<String> arguments = command.subList(1, command.size());
    Map<String, List<String>> choices = choices();
    Optional<String> misuse = Placeholders.misuse(arguments, choices.keySet());
    if (misuse.isPresent()) {
      throw error(misuse.get());
    }
    Path folder = folder(command);
    return new Solver(
        name,
        "Declared in " + file.getFileName(),
        executable(command.get(0), folder),
        arguments,
        folder,
        environment(),
        choices,
        printedSeconds(),
        timeoutSeconds(),
        weightRange(),
        Solver.Origin.FILE);
  }

  /** Relative paths start at the solvers file, unless they exist only from the current folder. */
  private Path folder(List<String> command) {
    Path beside = file.toAbsolutePath().resolveSibling("");
    Path current = Path.of("").toAbsolutePath();
    return filesNamed(command, current) > filesNamed(command, beside) || !Files.isRegularFile(file)
        ? current
        : beside;
  }

  private static long filesNamed(List<String> command, Path folder) {
    return command.stream().filter(word -> Executables.fileNamed(word, folder).isPresent()).count();
  }

  private Path executable(String word, Path folder) {
    boolean bare = !word.contains("/") && !word.contains("\\");
    Optional<Path> onPath = bare ? Executables.onPath(word) : Optional.empty();
    Path found =
        onPath
            .or(() -> Executables.fileNamed(word, folder))
            .or(() -> Executables.fileNamed(word + ".exe", folder))
            .orElseThrow(
                () ->
                    error(
                        "runs '%s', which is not %sbeside this file or in the current folder",
                        word, bare ? "on the PATH, " : ""));
    if (!Files.isExecutable(found)) {
      throw error("runs '" + word + "', which is not executable; try chmod +x");
    }
    return found;
  }

  private Map<String, List<String>> choices() {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> parameter : object("parameters").properties()) {
      String key = parameter.getKey();
      List<String> values = texts(parameter.getValue(), "parameters");
      if (!key.matches("[a-zA-Z]\\w*")
          || key.toLowerCase(Locale.ROOT).equals("ladder")
          || Placeholders.BUILT_IN.contains(key)) {
        throw error("cannot have a parameter named " + TextInput.quote(key));
      } else if (values.isEmpty() || !values.stream().allMatch(WORD.asMatchPredicate())) {
        throw error(
            "needs a list of plain words or numbers for %s, such as [\"fast\", \"strong\"]", key);
      }
      choices.put(key, values);
    }
    return choices;
  }

  private Map<String, String> environment() {
    Map<String, String> variables = new TreeMap<>();
    for (Map.Entry<String, JsonNode> variable : object("environment").properties()) {
      variables.put(variable.getKey(), text(variable.getValue(), "environment"));
    }
    return variables;
  }

  private @Nullable Pattern printedSeconds() {
    if (!entry.hasNonNull("seconds")) {
      return null;
    }
    try {
      Pattern pattern = Pattern.compile(text(entry.path("seconds"), "seconds"), Pattern.MULTILINE);
      if (pattern.matcher("").groupCount() == 0) {
        throw error("needs brackets round the number in \"seconds\", as in \"took (\\\\S+) s\"");
      }
      return pattern;
    } catch (PatternSyntaxException broken) {
      throw error("has a \"seconds\" that is no regular expression: " + broken.getDescription());
    }
  }

  private @Nullable Double timeoutSeconds() {
    if (!entry.hasNonNull("timeout")) {
      return null;
    }
    String text = text(entry.path("timeout"), "timeout");
    try {
      return Durations.seconds(text);
    } catch (InputException bad) {
      throw error("has a bad \"timeout\": " + bad.getMessage());
    }
  }

  private WeightRange weightRange() {
    JsonNode total = entry.path("maxTotalWeight");
    if (!entry.hasNonNull("maxTotalWeight")) {
      return WeightRange.INT;
    } else if (!total.isNumber() || total.doubleValue() < 1) {
      throw error("needs a number of 1 or more for \"maxTotalWeight\", such as 1e18");
    }
    return new WeightRange((long) total.doubleValue());
  }

  private JsonNode object(String field) {
    if (entry.hasNonNull(field) && !entry.path(field).isObject()) {
      throw error("needs an object, {...}, for \"" + field + "\"");
    }
    return entry.path(field);
  }

  private List<String> texts(JsonNode list, String field) {
    List<String> texts = new ArrayList<>();
    (list.isArray() ? list : List.of(list)).forEach(item -> texts.add(text(item, field)));
    return List.copyOf(texts);
  }

  private String text(JsonNode value, String field) {
    if (!value.isValueNode() || value.isNull() || value.asText().contains("\0")) {
      throw error("has " + value + " in \"" + field + "\", where text belongs");
    }
    return value.asText();
  }

  private InputException error(String cause, Object... values) {
    return InputException.in(
        file, "the solver %s %s", TextInput.quote(name), Words.format(cause, values));
  }
}
