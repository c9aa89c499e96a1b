package org.cutrank.contestant.outside;

import static org.cutrank.support.io.TextInput.quote;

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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cutrank.kernel.metis.WeightRange;
import org.cutrank.support.Durations;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.TextInput;
import org.jspecify.annotations.Nullable;

/** Reads the file of {@code --solvers}. Whatever can be refused before a run is refused here. */
record SolversFile(Path file, String name, JsonNode entry) {
  private static final List<String> FIELDS =
      List.of("command", "seconds", "timeout", "parameters", "environment", "maxTotalWeight");
  private static final List<String> PLACEHOLDERS =
      List.of(
          "graph",
          "partition",
          "partitionFolder",
          "seed",
          "imbalance",
          "imbalancePercent",
          "maxWeight");
  private static final Pattern LONE_PLACEHOLDER = Pattern.compile("(?:-[\\w-]+=?)?\\{(\\w+)}");
  private static final String EXAMPLE = "[\"./mine\", \"{graph}\", \"{partition}\"]";

  /** Names and values become part of a contestant's name, which CSV must not have to quote. */
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.-]+");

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
    require(
        WORD.matcher(name).matches() && Character.isLetterOrDigit(name.codePointAt(0)),
        "needs another name: a letter or digit, then letters, digits, '.', - and _");
    for (Map.Entry<String, JsonNode> field : entry.properties()) {
      if (!FIELDS.contains(field.getKey())) {
        String known = String.join(", ", FIELDS);
        throw error("has the unknown field %s; the fields are %s", quote(field.getKey()), known);
      }
    }
    boolean isList = entry.path("command").isArray() && !entry.path("command").isEmpty();
    require(isList, "needs a \"command\" that is a list, such as %s; no shell splits it", EXAMPLE);
    List<String> command = texts(entry.path("command"), "command");
    List<String> arguments = command.subList(1, command.size());
    Map<String, List<String>> choices = choices();
    checkPlaceholders(arguments, choices.keySet());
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

  private void checkPlaceholders(List<String> arguments, Set<String> parameters) {
    List<String> known = Stream.concat(PLACEHOLDERS.stream(), parameters.stream()).toList();
    for (String argument : arguments) {
      // Within a longer text, such as an inline script, braces may be the program's own.
      Matcher alone = LONE_PLACEHOLDER.matcher(argument);
      if (alone.matches() && !known.contains(alone.group(1))) {
        String all = String.join("}, {", known);
        throw error("has the unknown placeholder in '%s'; choose from {%s}", argument, all);
      }
    }
    Predicate<String> isUsed = key -> String.join(" ", arguments).contains("{" + key + "}");
    require(
        isUsed.test("partition") || isUsed.test("partitionFolder"),
        "has no {partition} in its command, so it cannot know which file to write");
    for (String key : parameters) {
      require(isUsed.test(key), "has the parameter %s, but no {%1$s} in its command", key);
    }
  }

  /** Relative paths start at the solvers file, unless they exist only from the current folder. */
  private Path folder(List<String> command) {
    Path beside = file.toAbsolutePath().resolveSibling("");
    Path current = Path.of("").toAbsolutePath();
    boolean fitsCurrent = filesNamed(command, current) > filesNamed(command, beside);
    return fitsCurrent || !Files.isRegularFile(file) ? current : beside;
  }

  private static long filesNamed(List<String> command, Path folder) {
    return command.stream().filter(word -> Executables.fileNamed(word, folder).isPresent()).count();
  }

  private Path executable(String word, Path folder) {
    boolean bare = !word.contains("/") && !word.contains("\\");
    String places = (bare ? "on the PATH, " : "") + "beside this file or in the current folder";
    Optional<Path> onPath = bare ? Executables.onPath(word) : Optional.empty();
    Path found =
        onPath
            .or(() -> Executables.fileNamed(word, folder))
            .or(() -> Executables.fileNamed(word + ".exe", folder))
            .orElseThrow(() -> error("runs '%s', which is not %s", word, places));
    require(Files.isExecutable(found), "runs '%s', which is not executable; try chmod +x", word);
    return found;
  }

  private Map<String, List<String>> choices() {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> parameter : object("parameters").properties()) {
      String key = parameter.getKey();
      List<String> values = texts(parameter.getValue(), "parameters");
      boolean isTaken = key.equalsIgnoreCase("ladder") || PLACEHOLDERS.contains(key);
      boolean isName = key.matches("[a-zA-Z]\\w*");
      require(isName && !isTaken, "cannot have a parameter named %s", quote(key));
      if (values.isEmpty() || !values.stream().allMatch(WORD.asMatchPredicate())) {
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
    JsonNode value = entry.path(field);
    require(
        value.isObject() || !entry.hasNonNull(field), "needs an object, {...}, for \"%s\"", field);
    return value;
  }

  private List<String> texts(JsonNode list, String field) {
    List<String> texts = new ArrayList<>();
    (list.isArray() ? list : List.of(list)).forEach(item -> texts.add(text(item, field)));
    return List.copyOf(texts);
  }

  private String text(JsonNode value, String field) {
    boolean isText = value.isValueNode() && !value.isNull() && !value.asText().contains("\0");
    require(isText, "has %s in \"%s\", where text belongs", value, field);
    return value.asText();
  }

  private void require(boolean holds, String cause, Object... values) {
    if (!holds) {
      throw error(cause, values);
    }
  }

  private InputException error(String cause, Object... values) {
    return InputException.in(file, "the solver %s %s", quote(name), Words.format(cause, values));
  }
}
